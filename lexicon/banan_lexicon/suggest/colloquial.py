"""The standard forms that a word of everyday speech may stand for (`data/colloquial.txt`)."""

import re
from functools import cache

from banan_lexicon.store.datafiles import read_lines


@cache
def _rules() -> list[tuple[re.Pattern[str], list[str]]]:
    rows = (line.partition(" > ") for line in read_lines("colloquial.txt"))
    return [(re.compile(pattern), standard.split()) for pattern, _, standard in rows]


def standard_forms(word: str) -> list[str]:
    return [
        word[: match.start()] + match.expand(standard) + word[match.end() :]
        for pattern, standards in _rules()
        if (match := pattern.search(word, 1))
        for standard in standards
    ]
