"""The ways to read an unlisted word as listed parts: a stem or a compound, with endings.

The search is generous, and many typos parse. `formation.py` decides which parses are meant.
"""

import re
from collections.abc import Callable

from banan_encoder.script import CONSONANTS, HASANTA, VOWELS
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.parts import FIRST, LAST, SCORES, STEM, WRONG

_FREE_START = frozenset(CONSONANTS + VOWELS)
# The sign at a joint, and the vowels that the second word may have begun with.
_SANDHI = {"া": "অআ", "\u09cb": "উ"}
_MIN_SANDHI, _MIN_NESTED, _MIN_MIDDLE = 8, 9, 3
# টপটপ, কাঁপাকাঁপি
_TWICE = re.compile(r"(.{2,})(?:\1|া\1ি)")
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
            if len(stem) >= _MIN_TELLING_STEM:
                return []
            continue
        if stack.first_slot == "emphasis":
            found.append((0, "open", (), stem))
        elif roles and roles[STEM] in SCORES and not _is_repeated(stem, stack.text):
            found.append((SCORES[roles[STEM]], "stem", (stem,), stem))
        if not roles:
            bodies.append(stem)
    _add_compounds(word, bodies, parts_of, found)
    found += [(0, "twice", (), body) for body in bodies if _TWICE.fullmatch(body)]
    return found


def _is_repeated(stem: str, ending: str) -> bool:
    return len(ending) > 3 and stem.endswith(ending[:4])


def _add_compounds(word: str, bodies: list[str], parts_of: PartsOf, found: list[Parse]) -> None:
    size = len(word)
    may_nest = size >= _MIN_NESTED
    # Where the rest begins, and the score and parts of what stands before it.
    starts: list[tuple[int, float, tuple[str, ...]]] = [(0, 0, ())]
    for start, before, firsts in starts:
        for cut in range(start + 1, size - 1):
            roles = parts_of(word[start:cut])
            if not roles or roles[FIRST] not in SCORES:
                continue
            if start and (cut - start < _MIN_MIDDLE + (start < 3) or parts_of(word[:cut]) == WRONG):
                continue
            score, parts = before + SCORES[roles[FIRST]], (*firsts, word[start:cut])
            if (letter := word[cut]) in _FREE_START:
                kind, lasts = "three" if start else "two", [(body[cut:], body) for body in bodies]
                if may_nest and not start and cut < size - 4:
                    starts.append((cut, score, parts))
            elif letter in _SANDHI and size >= _MIN_SANDHI and not start and cut > 2:
                # পলায়ন + উদ্যত gives পলায়নোদ্যত.
                long = [body for body in bodies if len(body) - cut > 3]
                kind = "sandhi"
                lasts = [(vowel + b[cut + 1 :], b) for b in long for vowel in _SANDHI[letter]]
            else:
                continue
            for last, body in lasts:
                if (roles := parts_of(last)) and roles[LAST] in SCORES:
                    # ছেলেরাদের has two plurals, whatever রাদ may be.
                    if not endings.are_endings(word[cut:]):
                        found.append((score + SCORES[roles[LAST]], kind, (*parts, last), body))
