"""What one block says of its wrong words."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from banan.rules.judge import Judge
from banan.rules.possible_name import MIN_LENGTH, RESPELLING, Reading, Unknown
from banan.rules.possible_name.beside import word_after, word_before
from banan.rules.rule import Block, Spot, Verdict
from banan_lexicon import UNKNOWN_WORD, language_model, names

if TYPE_CHECKING:
    from banan.rules.possible_name.signs import Signs

# No name is longer, nor has anything but Bangla letters.
_MAX_LENGTH = 30
_BANGLA_WORD = re.compile("[\u0980-\u09e3]+")
_RARE_COUNT = 30
# Neighbours would seldom outweigh letters that score outside this range, so they are not read.
_PLAIN_SLIP, _PLAIN_NAME = -5.0, 2.0


class Reader:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._rules = [UNKNOWN_WORD, *(r for r in RESPELLING if judge.severities[r] != "off")]
        self._bare = lru_cache(maxsize=1 << 13)(names.bare)

    def read(self, block: Block) -> Reading:
        unknown, misspelt, text = [], [], block.text
        for start, end, verdict in block.wrong_words:
            rule, word, fault, _, _, _ = verdict
            if rule not in self._rules or not fault or end - start > _MAX_LENGTH:
                continue
            if fault.correction:
                is_shown = self._is_shown(text, start, end, verdict)
                misspelt.append((start, self._bare(word), is_shown))
            elif _BANGLA_WORD.fullmatch(word):
                unknown.append(_scored(text, start, end, word))
        return Reading(unknown, misspelt, self._rare_stems(block.rare_words) if unknown else ())

    def _rare_stems(self, words: Sequence[str]) -> list[tuple[str, int]]:
        """Find the names that pass as words, which an unknown word may be a slip for."""
        if len(set(words)) == len(words):
            return []
        count = language_model().count
        return [
            (stem, uses)
            for word, uses in Counter(words).items()
            if uses > 1 and MIN_LENGTH <= len(word) <= _MAX_LENGTH
            if count(word) <= _RARE_COUNT and count(stem := self._bare(word)) <= _RARE_COUNT
        ]

    def _is_shown(self, text: str, start: int, end: int, verdict: Verdict) -> bool:
        has_cue = names.cues(word_before(text, start)) or names.cues(verdict.word)
        if not has_cue and not names.cues_of_stem(word_after(text, end)):
            return False
        return self._signs.is_plainly_a_name(text, Spot(start, end, verdict))

    @cached_property
    def _signs(self) -> "Signs":
        from banan.rules.possible_name.signs import Signs

        return Signs(self._judge)


def _scored(text: str, start: int, end: int, word: str) -> Unknown:
    model, around = names.model(), 0.0
    score, stem, nearest = model.letters(word)
    if _PLAIN_SLIP < score < _PLAIN_NAME:
        around += model.neighbour(word_before(text, start), "before")
        around += model.neighbour(word_after(text, end), "after")
    return start, stem, score, around, nearest
