"""What one block says of its wrong words."""

from collections import Counter
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from banan.rules.judge import Judge
from banan.rules.possible_name import MIN_LENGTH, RESPELLING, Misspelt, Reading, Unknown
from banan.rules.possible_name.beside import word_after, word_before
from banan.rules.rule import Block, Spot
from banan.text.tokens import WORD
from banan_encoder import canonical
from banan_lexicon import UNKNOWN_WORD, language_model, names

if TYPE_CHECKING:
    from banan.rules.possible_name.signs import Signs

# No name is longer, nor has anything but Bangla letters.
_MAX_LENGTH = 30
_RARE_COUNT = 30
# Neighbours would seldom outweigh letters that score outside this range, so they are not read.
_PLAIN_SLIP, _PLAIN_NAME = -4.0, 3.0


class Reader:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._rules = [UNKNOWN_WORD, *(r for r in RESPELLING if judge.severities[r] != "off")]
        self._bare = lru_cache(maxsize=1 << 12)(names.bare)
        self._rare_stem = lru_cache(maxsize=1 << 13)(self._find_rare_stem)

    def read(self, block: Block) -> Reading:
        unknown, misspelt, text = [], [], block.text
        for spot in block.wrong_words:
            rule, word, fault = spot.verdict[:3]
            if rule not in self._rules or not fault or spot.end - spot.start > _MAX_LENGTH:
                continue
            if fault.correction:
                misspelt.append(Misspelt(spot.start, self._bare(word), self._is_shown(text, spot)))
            elif min(word) >= "\u0980" and max(word) < "\u09e4":
                unknown.append(_scored(text, spot))
        return Reading(unknown, misspelt, self._rare_words(block) if unknown else ())

    def _rare_words(self, block: Block) -> list[tuple[str, int]]:
        """Find the names that pass as compounds, which an unknown word may be a slip for."""
        counts = Counter(block.chunks).items()
        repeated = [(chunk, n) for chunk, n in counts if n > 1 and len(chunk) >= MIN_LENGTH]
        return [(stem, count) for chunk, count in repeated if (stem := self._rare_stem(chunk))]

    def _find_rare_stem(self, chunk: str) -> str:
        if len(chunk) > _MAX_LENGTH or not WORD.fullmatch(chunk):
            return ""
        count = language_model().count
        if count(word := canonical(chunk)) > _RARE_COUNT or self._judge.verdict(word):
            return ""
        return stem if count(stem := names.bare(word)) <= _RARE_COUNT else ""

    def _is_shown(self, text: str, spot: Spot) -> bool:
        has_cue = names.cues(word_before(text, spot.start)) or names.cues(spot.verdict.word)
        if not has_cue and not names.cues_of_stem(word_after(text, spot.end)):
            return False
        return self._signs.is_plainly_a_name(text, spot)

    @cached_property
    def _signs(self) -> "Signs":
        from banan.rules.possible_name.signs import Signs

        return Signs(self._judge)


def _scored(text: str, spot: Spot) -> Unknown:
    model, around = names.model(), 0.0
    score, stem, nearest = model.letters(spot.verdict.word)
    if _PLAIN_SLIP < score < _PLAIN_NAME:
        around += model.neighbour(word_before(text, spot.start), "before")
        around += model.neighbour(word_after(text, spot.end), "after")
    return Unknown(spot.start, stem, score, around, nearest)
