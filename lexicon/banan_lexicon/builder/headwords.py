"""The dictionary's headwords, mended where its conversion from an older font damaged them."""

from collections.abc import Container

from banan_lexicon.builder import sources
from banan_lexicon.store.datafiles import read_rewrites

_DROP = "-"


def mended_headwords(on_the_web: Container[str]) -> dict[str, set[str]]:
    """Return each word with its parts of speech."""
    repairs = read_rewrites("headword_repairs.txt")
    mended: dict[str, set[str]] = {}
    for word, parts in sources.headwords().items():
        for pattern, meant in () if word in on_the_web else repairs:
            word = pattern.sub(meant, word)
        if _DROP not in word:
            mended.setdefault(word, set()).update(parts)
    return mended
