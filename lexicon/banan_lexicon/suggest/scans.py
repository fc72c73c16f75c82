"""What a scanner or a bad conversion makes of letters that look alike (`data/look_alikes.txt`)."""

from collections.abc import Iterator
from functools import cache

from banan_lexicon.store.datafiles import read_lines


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


def _each_replaced(word: str, old: str, new: str) -> Iterator[str]:
    at = word.find(old)
    while at >= 0:
        yield word[:at] + new + word[at + len(old) :]
        at = word.find(old, at + 1)
