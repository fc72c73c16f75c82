"""The classes of affixes and small words in `data/derivation.txt`."""

from functools import cache

from banan_lexicon.store.datafiles import read_sections, words_of


@cache
def word_class(name: str) -> frozenset[str]:
    """Return one section of `data/derivation.txt`."""
    return frozenset(words_of(_sections()[name]))


@cache
def _sections() -> dict[str, list[str]]:
    return read_sections("derivation.txt")
