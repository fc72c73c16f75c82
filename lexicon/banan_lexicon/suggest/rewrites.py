"""What a wrong word may stand for, by the patterns of a data file."""

import re
from functools import cache

from banan_lexicon.store.datafiles import read_rewrites


@cache
def _rules(name: str) -> list[tuple[re.Pattern[str], list[str]]]:
    return [(pattern, meant.split()) for pattern, meant in read_rewrites(name)]


def standard_forms(word: str) -> list[str]:
    """Return a word of everyday speech with each standard ending that it may have."""
    return [
        word[: match.start()] + match.expand(standard) + word[match.end() :]
        for pattern, standards in _rules("colloquial.txt")
        if (match := pattern.search(word, 1))
        for standard in standards
    ]


def as_heard(word: str) -> list[str]:
    """Return a word with each pattern of `by_ear.txt` put right, and then with all of them."""
    found, whole = [], word
    for pattern, meant in _rules("by_ear.txt"):
        if pattern.search(word):
            found += [pattern.sub(letters, word, 1) for letters in meant]
            whole = pattern.sub(meant[0], whole)
    return list(dict.fromkeys([*found, whole])) if found else []
