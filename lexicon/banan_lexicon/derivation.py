"""Words made from known words: prefixes, suffixes and compounds (`data/derivation.txt`)."""

from collections.abc import Callable
from functools import cache

from banan_encoder.script import CONSONANTS, HASANTA, VOWEL_SIGNS, VOWELS
from banan_lexicon.datafiles import read_sections, words_of
from banan_lexicon.entry import HEADWORD, OFFENSIVE, PART, RIGHT, STEM, Entry

_MIN_BASE = 3
_NO_START = frozenset(VOWEL_SIGNS + HASANTA + "ঁংঃৎ")
_FREE_START = frozenset(CONSONANTS + VOWELS)

LookUp = Callable[[str], Entry | None]


@cache
def word_class(name: str) -> frozenset[str]:
    """Return one section of `data/derivation.txt`."""
    return frozenset(words_of(_sections()[name]))


@cache
def _sections() -> dict[str, list[str]]:
    return read_sections("derivation.txt")


class Deriver:
    def __init__(self, look_up: LookUp) -> None:
        self._look_up = look_up
        self._prefixes, self._suffixes = word_class("prefixes"), word_class("suffixes")
        self._weak, self._numbers = word_class("weak-prefixes"), word_class("numbers")
        self._abstract = tuple(end + "তা" for end in word_class("abstract"))

    def derives(self, word: str) -> bool:
        """Tell whether a word with no endings is made from known words."""
        if word.endswith(self._abstract):
            word = word[:-2]
            if self._base(word, 0):
                return True
        for cut in range(1, len(word)):
            if word[cut] in _NO_START or word[cut - 1] == HASANTA:
                continue
            if self._joins(word[:cut], word[cut:]):
                return True
        return False

    def _joins(self, left: str, right: str) -> bool:
        if right in self._suffixes and (self._base(left, 1.5) or left in self._prefixes):
            return True
        if left in self._numbers and right in word_class("after-numbers"):
            return True
        if left in self._prefixes and len(right) > _MIN_BASE and self._base(right, 2.5):
            return True
        if left in self._weak:
            return len(right) > 5 and right[0] in CONSONANTS and self._base(right, 3.0, HEADWORD)
        return (
            len(left) + len(right) > 2 * _MIN_BASE
            and right[0] in _FREE_START
            and self._base(left, 0, PART)
            and self._base(right, 0, PART)
        )

    def _base(self, word: str, min_zipf: float, flags: int = 0) -> bool:
        if len(word) < _MIN_BASE or not (entry := self._look_up(word)) or entry.kind != RIGHT:
            return False
        if entry.flags & (STEM | OFFENSIVE | flags) != STEM | flags:
            return False
        return entry.zipf >= min_zipf or bool(entry.flags & HEADWORD and len(word) > _MIN_BASE)
