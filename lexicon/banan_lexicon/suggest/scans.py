"""What a scanner or a bad conversion makes of letters that look alike.

`data/look_alikes.txt` has the well-known confusions, and `benchmarks/fit_misreadings.py` measures
how often a scanner makes these and many more.
"""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, islice

from banan_lexicon.store.datafiles import read_lines
from banan_lexicon.store.weights import load_weights

MAX_MISREAD = 4
# How many misreadings are tried alone, and how many in pairs.
_ALONE, _PAIRED = 60, 16


@cache
def look_alikes() -> list[tuple[str, str]]:
    """Return each (printed letters, what they are misread as)."""
    rows = (line.partition(" > ") for line in read_lines("look_alikes.txt"))
    return [(printed, read) for printed, _, reads in rows for read in reads.split()]


def misread(word: str) -> Iterator[str]:
    """Yield a right word with one group of letters misread."""
    for printed, read in look_alikes():
        if printed in word:
            yield from _each_replaced(word, printed, read)


def as_printed(word: str) -> Iterator[str]:
    """Yield what a misread word may have been."""
    for printed, read in look_alikes():
        if read in word:
            yield from _each_replaced(word, read, printed)


def likely_printed(word: str) -> Iterator[str]:
    """Yield the word with the likeliest misreadings put right: each alone, and in pairs."""
    table, padded = _misreadings(), f"^{word}$"
    found = [
        (chance, start, end, printed)
        for start in range(len(padded))
        for end in range(start + 1, min(start + MAX_MISREAD, len(padded)) + 1)
        for printed, chance in table.get(padded[start:end], ())
    ]
    # A misreading is found once by the letter before it, and again by the one after.
    mended = {
        padded[:start] + printed + padded[end:]: (start, end, printed)
        for _, start, end, printed in sorted(found, reverse=True)
    }
    yield from (text[1:-1] for text in islice(mended, _ALONE))
    for first, second in combinations(sorted(islice(mended.values(), _PAIRED)), 2):
        if first[1] <= second[0]:
            middle = first[2] + padded[first[1] : second[0]] + second[2]
            yield (padded[: first[0]] + middle + padded[second[1] :])[1:-1]


@cache
def _misreadings() -> dict[str, list[tuple[str, float]]]:
    table: dict[str, list[tuple[str, float]]] = {}
    for change, chance in load_weights("misreadings").items():
        printed, _, read = change.partition(">")
        table.setdefault(read, []).append((printed, chance))
    return table


def _each_replaced(word: str, old: str, new: str) -> Iterator[str]:
    at = word.find(old)
    while at >= 0:
        yield word[:at] + new + word[at + len(old) :]
        at = word.find(old, at + 1)
