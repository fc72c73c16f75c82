"""What each easily confused word means, and the cue words that speak for it: `senses.txt`."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from banan_lexicon.store.datafiles import read_lines

# How many words on each side are looked at.
REACH = 4

_CUE_ENDINGS = ("", "ের", "র", "ে", "\u09df", "তে", "কে", "টা", "টি", "গুলো", "ই", "ও")


class Sense(NamedTuple):
    word: str
    english: str
    bangla: str


class Cues(NamedTuple):
    are_listed: bool
    near: frozenset[str]
    before: frozenset[str]
    after: frozenset[str]
    around: frozenset[str]

    def touch(self, left: str, right: str) -> bool:
        if left in self.before or left in self.near or right in self.after:
            return True
        return bool(self.around) and f"{left}_{right}" in self.around

    def are_near(self, before: Sequence[str], after: Sequence[str]) -> bool:
        return not (self.near.isdisjoint(before) and self.near.isdisjoint(after))


def sense(word: str) -> Sense:
    english, bangla = _lines()[word].split(" = ")[:2]
    return Sense(word, english, bangla)


def cue_words(word: str) -> list[str]:
    """Return a word's cues as the file writes them."""
    listed = " ".join(_lines()[word].split(" = ")[2:]).split()
    return [one for cue in listed for one in (cue_words(cue[1:]) if cue[0] == "@" else [cue])]


@cache
def cues(word: str) -> Cues:
    listed = cue_words(word)
    return Cues(
        bool(listed),
        frozenset(cue + ending for cue in listed if "_" not in cue for ending in _CUE_ENDINGS),
        frozenset(cue[:-1] for cue in listed if cue[-1] == "_"),
        frozenset(cue[1:] for cue in listed if cue[0] == "_"),
        frozenset(cue for cue in listed if "_" in cue[1:-1]),
    )


@cache
def _lines() -> dict[str, str]:
    return dict(line.split(" = ", 1) for line in read_lines("context/senses.txt"))
