"""The ways to read an unlisted word as listed parts: a stem or a compound, with endings.

The search is generous, and many typos parse. `formation.py` decides which parses are meant.
"""

import re
from bisect import bisect_left
from collections.abc import Callable

from banan_encoder.script import FIRST_LETTERS, HASANTA
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.derivation import word_class
from banan_lexicon.morphology.parts import FIRST, LAST, SCORES, STEM, WRONG

# The sign at a joint, and the vowels that the second word may have begun with.
_SANDHI = {"া": ("অ", "আ"), "\u09cb": ("উ",)}
_NO_VOWEL: tuple[str, ...] = ("",)
_JOINTS = FIRST_LETTERS.union(_SANDHI)
_MIN_SANDHI, _MIN_NESTED, _MIN_MIDDLE = 8, 9, 3
# A short word said twice (ঝিকঝিক, কাঁপাকাঁপি), but not one key held down.
_TWICE = re.compile(r"(.{2,7})(?:\1|া\1ি)")
# A short wrong form starts too many right words to say anything about them.
_MIN_TELLING_STEM = 4

PartsOf = Callable[[str], str | None]
# (the parts' score, the kind, the parts, the word without its endings). Plain, to be quick.
Parse = tuple[float, str, tuple[str, ...], str]


def roles_of(kind: str, parts: tuple[str, ...]) -> list[int]:
    """Return the role of each part of a parse."""
    return [STEM] if kind == "stem" else [FIRST] * (len(parts) - 1) + [LAST] * bool(parts)


def parses(word: str, parts_of: PartsOf) -> list[Parse]:
    """Return the parses of a word. An `open` one holds only if its body is a listed right form."""
    if word[-1] == HASANTA:
        # Older print marks a silent last vowel: থাক্.
        return [(0, "open", (), word[:-1])]
    found: list[Parse] = []
    bodies = [word]
    for stem, stack in endings.split_list(word):
        roles = parts_of(stem)
        if roles == WRONG:
            # Only a longer stem outweighs it: ভালুকে is ভালুক + ে, whatever ভালু may be.
            if len(stem) >= _MIN_TELLING_STEM:
                return found
            continue
        if stack.first_slot == "emphasis":
            found.append((0, "open", (), stem))
        elif roles and roles[STEM] in SCORES and not _is_repeated(stem, stack.text):
            found.append((SCORES[roles[STEM]], "stem", (stem,), stem))
        if not roles:
            bodies.append(stem)
    _add_compounds(word, bodies, parts_of, found)
    if word.find(word[:2], 2) > 0:
        doubled = (body for body in bodies if _TWICE.fullmatch(body) and len(set(body)) > 1)
        found += [(0, "twice", (), b) for b in doubled if parts_of(b[: len(b) // 2]) != WRONG]
    return found


def _is_repeated(stem: str, ending: str) -> bool:
    return len(ending) > 3 and stem.endswith(ending[:4])


def _add_compounds(word: str, bodies: list[str], parts_of: PartsOf, found: list[Parse]) -> None:
    size = len(word)
    letters = _JOINTS if size >= _MIN_SANDHI else FIRST_LETTERS
    joints = [cut for cut in range(1, size - 1) if word[cut] in letters]
    # Where the rest begins, and the score and parts of what stands before it.
    starts: list[tuple[int, float, tuple[str, ...]]] = [(0, 0, ())]
    for start, before, firsts in starts:
        # A short piece fits into the middle of too many words.
        least = start + _MIN_MIDDLE + (start < 3)
        for cut in joints[bisect_left(joints, least) :] if start else joints:
            roles = parts_of(first := word[start:cut])
            if not roles or roles[FIRST] not in SCORES or (start and parts_of(word[:cut]) == WRONG):
                continue
            score = before + SCORES[roles[FIRST]]
            if (letter := word[cut]) not in _SANDHI:
                kind, vowels, rest = "three" if start else "two", _NO_VOWEL, cut
                if not start and size >= _MIN_NESTED and cut < size - 4:
                    starts.append((cut, score, (first,)))
            elif not start and cut > 2:
                # পলায়ন + উদ্যত gives পলায়নোদ্যত.
                kind, vowels, rest = "sandhi", _SANDHI[letter], cut + 1
            else:
                continue
            for body in bodies:
                for vowel in vowels:
                    roles = parts_of(last := vowel + body[rest:])
                    if not roles or roles[LAST] not in SCORES or (vowel and len(last) <= 3):
                        continue
                    # ছেলেরাদের has two plurals, whatever রাদ may be.
                    tail = word[cut:]
                    if not endings.are_endings(tail) and tail not in word_class("never-last"):
                        found.append(
                            (score + SCORES[roles[LAST]], kind, (*firsts, first, last), body)
                        )
