"""What the build does for the project's lists of loanwords.

The counts come from little technical writing, where these words are common and often misspelt.
"""

from collections import defaultdict
from functools import cache

from banan_lexicon import names
from banan_lexicon.names.loanwords import loanword_key
from banan_lexicon.store.datafiles import read_lines, words_of

# A technical word's zipf is raised by so much, and so far.
_GAIN, _MAX_RAISED_ZIPF = 1.5, 3.8
# A short one would then be found inside too many typos.
_MIN_RAISED_LENGTH = 4
# As the word that a slip may stand for, any loanword counts as this common.
_MEANT_ZIPF = 4.2


@cache
def _technical() -> frozenset[str]:
    return frozenset(words_of(read_lines("words/computing.txt")))


def _all() -> list[str]:
    return sorted(_technical().union(words_of(read_lines("words/loanwords.txt"))))


def raised_zipf(word: str, zipf: float) -> float:
    is_raised = word in _technical() and len(word) >= _MIN_RAISED_LENGTH
    return max(zipf, min(zipf + _GAIN, _MAX_RAISED_ZIPF)) if is_raised else zipf


def as_meant() -> list[tuple[str, float]]:
    return [(word, _MEANT_ZIPF) for word in _all()]


def loanword_table() -> dict[str, str]:
    groups = defaultdict(list)
    for word in _all():
        if key := loanword_key(names.bare(word)):
            groups[key].append(word)
    return {key: " ".join(words) for key, words in groups.items()}
