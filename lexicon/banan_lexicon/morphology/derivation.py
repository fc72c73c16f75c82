"""Words made from known words: prefixes, suffixes and compounds (`data/derivation.txt`)."""

from collections.abc import Callable
from functools import cache

from banan_encoder.script import CONSONANTS, HASANTA, VOWELS
from banan_lexicon.store.datafiles import read_sections, words_of
from banan_lexicon.store.entry import HEADWORD, OFFENSIVE, PART, RIGHT, STEM, Entry

_MIN_BASE = 3
_MIN_COMPOUND, _MIN_NESTED, _MIN_SANDHI = 6, 6, 9
_SHORT_COMPOUND_ZIPF = 4.2
# The sign at a joint, and the vowels that the second word may have begun with.
_SANDHI = {"া": "অআ", "\u09cb": "উ"}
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

    def derives(self, word: str, may_nest: bool = True) -> bool:
        """Tell whether a word with no endings is made from known words."""
        if word.endswith(self._abstract):
            word = word[:-2]
            if self._base(word, 0):
                return True
        for cut in range(1, len(word)):
            if word[cut - 1] == HASANTA:
                continue
            left, right = word[:cut], word[cut:]
            if right[0] in _SANDHI:
                if len(word) >= _MIN_SANDHI and self._joins_by_sandhi(left, right):
                    return True
            elif right[0] in _FREE_START:
                if self._joins(left, right):
                    return True
                is_head = right in self._suffixes or (len(right) > _MIN_BASE and self._part(right))
                if may_nest and cut >= _MIN_NESTED and is_head and self.derives(left, False):
                    return True
        return False

    def _joins(self, left: str, right: str) -> bool:
        if right in self._suffixes and (self._base(left, 1.5) or left in self._prefixes):
            return True
        if left in self._numbers and (
            right in self._numbers or right in word_class("after-numbers")
        ):
            return True
        if left in word_class("pointers") and right in word_class("after-pointers"):
            return True
        if left in self._prefixes and len(right) > _MIN_BASE and self._base(right, 2.5):
            return True
        if left in self._weak:
            return len(right) > 5 and right[0] in CONSONANTS and self._base(right, 3.0, HEADWORD)
        length = len(left) + len(right)
        min_zipf = _SHORT_COMPOUND_ZIPF if length == _MIN_COMPOUND else 0
        return (
            length >= _MIN_COMPOUND and self._part(left, min_zipf) and self._part(right, min_zipf)
        )

    def _joins_by_sandhi(self, left: str, right: str) -> bool:
        """পলায়ন + উদ্যত gives পলায়নোদ্যত."""
        return (
            len(right) > _MIN_BASE
            and any(self._base(vowel + right[1:], 2.0, HEADWORD) for vowel in _SANDHI[right[0]])
            and (self._base(left, 2.0, HEADWORD) or self._base(left + "া", 2.0, HEADWORD))
        )

    def _part(self, word: str, min_zipf: float = 0) -> bool:
        found = self._look_up(word)
        return bool(found and found.flags & PART and found.zipf >= min_zipf)

    def _base(self, word: str, min_zipf: float, flags: int = 0) -> bool:
        if len(word) < _MIN_BASE or not (entry := self._look_up(word)) or entry.kind != RIGHT:
            return False
        if entry.flags & (STEM | OFFENSIVE | flags) != STEM | flags:
            return False
        return entry.zipf >= min_zipf or bool(entry.flags & HEADWORD and len(word) > _MIN_BASE)
