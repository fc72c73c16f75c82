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
    near: frozenset[str]
    # Those that count right before the word: the near ones too.
    left: frozenset[str]
    after: frozenset[str]
    around: frozenset[str]
    # The ends of a word that stands right before, and of one that comes soon after.
    left_ends: tuple[str, ...]
    later_ends: tuple[str, ...]

    def touch(self, left: str, right: str) -> bool:
        if left in self.left or right in self.after or left.endswith(self.left_ends):
            return True
        return bool(self.around) and f"{left}_{right}" in self.around

    def are_near(self, before: Sequence[str], after: Sequence[str]) -> bool:
        if self.later_ends and any(f"^{word}".endswith(self.later_ends) for word in after):
            return True
        return not (self.near.isdisjoint(before) and self.near.isdisjoint(after))


def sense(word: str) -> Sense:
    english, bangla = _lines()[word].split(" = ")[:2]
    return Sense(word, english, bangla)


def cue_words(word: str, with_shields: bool = False) -> list[str]:
    """Return a word's cues as the file writes them."""
    written = " ".join(_lines()[word].split(" = ")[2:]).split()
    listed = [cue.lstrip("!") for cue in written if with_shields or cue[0] != "!"]
    return [one for cue in listed for one in (cue_words(cue[1:]) if cue[0] == "@" else [cue])]


@cache
def cues(word: str, with_shields: bool = False) -> Cues:
    every = cue_words(word, with_shields)
    if with_shields and every == cue_words(word):
        return cues(word)
    listed = [cue for cue in every if cue[0] not in "*~"]
    near = frozenset([cue + end for cue in listed if "_" not in cue for end in _CUE_ENDINGS])
    return Cues(
        near,
        near.union(cue[:-1] for cue in listed if cue[-1] == "_"),
        frozenset(cue[1:] for cue in listed if cue[0] == "_"),
        frozenset(cue for cue in listed if "_" in cue[1:-1]),
        tuple(cue[1:-1] for cue in every if cue[0] == "*"),
        tuple(f"^{cue[1:]}".removeprefix("^*") for cue in every if cue[0] == "~"),
    )


@cache
def _lines() -> dict[str, str]:
    return dict(line.split(" = ", 1) for line in read_lines("context/senses.txt"))
