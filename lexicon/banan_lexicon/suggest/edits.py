"""The edits between two spellings, and the features by which a fitted model prices them.

rapidfuzz aligns the words after similar letters have been made equal, so that শ lines up with ষ
whatever else differs. Neighbouring changes then form one edit of a letter group (্ব to শ).
"""

from collections.abc import Iterator
from functools import cache

from rapidfuzz.distance import Levenshtein

from banan_encoder import canonical
from banan_encoder.script import CONSONANTS, VOWEL_SIGNS, VOWELS
from banan_lexicon.store.datafiles import read_sections
from banan_lexicon.store.sound import translation

_SIMILAR = canonical("কখ গঘ চছ জঝয টঠতথৎ ডঢদধ নণঞঙং পফ বভ রড়ঢ় শষস আা ইঈিী উঊুূ এে ওোঅ ঐৈ ঔৌ ঋৃ")
_FIRSTS = "".join(group[0] * len(group) for group in _SIMILAR.split())
_ALIKE = translation(_SIMILAR.replace(" ", ""), _FIRSTS)
_OUTLINE = translation(_SIMILAR.replace(" ", ""), _FIRSTS, "্ঁ\u09cb")
_KIND = (
    dict.fromkeys(CONSONANTS, "C") | dict.fromkeys(VOWEL_SIGNS, "S") | dict.fromkeys(VOWELS, "V")
)
_MAX_GROUP = 3

# (letter before, meant letters, typed letters, letter after); ^ and $ are the word's ends.
Edit = tuple[str, str, str, str]


def alike(word: str) -> str:
    return word.translate(_ALIKE)


def outline(word: str) -> str:
    """As `alike`, without the signs that are most often left out."""
    return word.translate(_OUTLINE)


def edits(meant: str, typed: str, typed_alike: str) -> list[Edit]:
    found: list[Edit] = []
    last_tag = "equal"
    padded = f"^{meant}$"
    blocks = Levenshtein.opcodes(meant.translate(_ALIKE), typed_alike).as_list()
    for tag, start, end, typed_start, typed_end in blocks:
        old, new = meant[start:end], typed[typed_start:typed_end]
        if tag != "equal":
            if last_tag != "equal":
                before, earlier_old, earlier_new, _ = found.pop()
                found.append((before, earlier_old + old, earlier_new + new, padded[end + 1]))
            else:
                found.append((padded[start], old, new, padded[end + 1]))
        elif old != new:
            for at, (one, other) in enumerate(zip(old, new, strict=True), start):
                if one != other:
                    found.append((padded[at], one, other, padded[at + 2]))
        last_tag = tag
    return found


def reordering(meant: str, typed: str) -> Edit:
    """Return the one edit between two orders of the same letters, which aligning would split."""
    places = [at for at, letter in enumerate(meant) if letter != typed[at]]
    start, end = places[0], places[-1] + 1
    padded = f"^{meant}$"
    return padded[start], meant[start:end], typed[start:end], padded[end + 1]


def edit_features(edit: Edit) -> Iterator[str]:
    before, meant, typed, after = edit
    shape = f"{min(len(meant), _MAX_GROUP)}>{min(len(typed), _MAX_GROUP)}"
    yield "shape " + shape
    if before == "^":
        yield "first " + shape
    if after == "$":
        yield "last " + shape
    if len(meant) <= _MAX_GROUP and len(typed) <= _MAX_GROUP:
        change = f"{meant}>{typed}"
        yield change
        yield f"{before}|{change}"
        yield f"{change}|{after}"
        yield f"{_KIND.get(before, before)}|{change}|{_KIND.get(after, after)}"
    if len(meant) == len(typed) == 1:
        yield f"kind {_KIND.get(meant, meant)}>{_KIND.get(typed, typed)}"
        if alike(meant) == alike(typed):
            yield "similar"
        yield from _slips().get((meant, typed), ())
        return
    if meant == typed[::-1]:
        yield "swap"
        yield f"swap {_KIND.get(meant[0], meant[0])}{_KIND.get(meant[1], meant[1])}"
        return
    if len(meant) == len(typed) and sorted(meant) == sorted(typed):
        yield f"moved {min(len(meant), 6)}"
        if meant[1:] == typed[:-1] or typed[1:] == meant[:-1] or "র্" in (meant[:2], typed[:2]):
            yield "one thing moved"
        return
    if len(typed) == 1 and not meant:
        if typed in (before, after):
            yield "repeat"
        yield from ("extra " + slip for slip in _slips().get((before, typed), ()))
    for letter in meant:
        yield "lost"
        yield "lost " + letter
    for letter in typed:
        yield "added"
        yield "added " + letter


@cache
def _slips() -> dict[tuple[str, str], list[str]]:
    """Return, for each pair of letters, the keyboards on which one is a slip for the other."""
    slips: dict[tuple[str, str], list[str]] = {}
    for keyboard, lines in read_sections("keyboards.txt").items():
        keys = {(y, x): key for y, line in enumerate(lines) for x, key in enumerate(line.split())}
        for (y, x), key in keys.items():
            around = (
                (y, x - 1),
                (y, x + 1),
                (y - 1, x),
                (y - 1, x + 1),
                (y + 1, x - 1),
                (y + 1, x),
            )
            beside = "".join(keys.get(place, "") for place in around)
            for slip, others in (("same key", key), ("next key", beside)):
                for pair in {(letter, other) for letter in key for other in others}:
                    slips.setdefault(pair, []).append(f"{keyboard} {slip}")
    return slips


def same_sounds(letter: str) -> str:
    """Return the other letters that sound like this one, or nearly so."""
    return next((group for group in _SIMILAR.split() if letter in group), "").replace(letter, "")


@cache
def next_keys(letter: str) -> str:
    """Return the other letters on or beside this one's key, on any keyboard."""
    return "".join(sorted({other for one, other in _slips() if one == letter} - {letter, "-"}))
