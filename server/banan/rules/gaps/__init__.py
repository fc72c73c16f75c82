"""`spacing` between two right words: হয় নি, ভাই এর, মাতৃ ভাষা.

Most such pairs can also be right apart, so the language model weighs the two readings. A way of
writing that a long document keeps to throughout, as older books do হয় নি, is its own.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import compress, repeat
from operator import add
from typing import NamedTuple

from banan.rules.gaps.joining import NEGATION, Joiner
from banan.rules.judge import Judge
from banan.rules.rule import Block, Document, Spot, placed
from banan.text.sentences import neighbours
from banan.text.tokens import WORD
from banan_encoder import written
from banan_encoder.script import join_nuktas

_AFTER_A_WORD = "।,;?!.:)’”"
_NEXT_WORD = re.compile(f" ({WORD.pattern})(?![^\\s{_AFTER_A_WORD}])")
_JOINED_NEGATION = re.compile("নি(?:(?<=[ে\u09bc\u09dfন]নি)|(?<=িনি)।)")
_LONG_TEXT = 20_000
_MIN_HABIT = 8


class Gaps(NamedTuple):
    spots: list[Spot]
    negations_joined: int


class WrittenApart:
    def __init__(self, judge: Judge) -> None:
        self._lexicon = judge.lexicon
        self._joiner = Joiner(judge)
        self._join = lru_cache(maxsize=1 << 14)(self._joiner.join)
        self._seconds = _in_both_forms(list(self._joiner.seconds))
        self._common: frozenset[str] = frozenset()
        self._length_read = 0

    def read(self, block: Block) -> Gaps:
        text, spots = block.text, []
        joins = {pair: join for pair in self._suspect_pairs(block) if (join := self._join(*pair))}
        lefts = {left for left, _ in joins}
        for at, left in block.places(filter(lefts.__contains__, block.chunks)) if joins else ():
            right = _NEXT_WORD.match(text, at + len(left))
            if right and (join := joins.get((left, right[1]))):
                if self._joiner.is_meant(join, *neighbours(text, at, right.end())):
                    spots.append(Spot(at, right.end(), join.verdict))
        return Gaps(spots, len(_JOINED_NEGATION.findall(text)))

    def judge(self, document: Document, readings: Sequence[tuple[int, Gaps]]) -> None:
        spots = placed((at, gaps.spots) for at, gaps in readings)
        others = [s for s in spots if s.verdict.fault and s.verdict.fault.reason != NEGATION]
        joined = sum(gaps.negations_joined for _, gaps in readings)
        document.add(others if len(spots) - len(others) >= max(_MIN_HABIT, joined) else spots)

    def _suspect_pairs(self, block: Block) -> Iterator[tuple[str, str]]:
        """Pick out the few pairs worth a look, with no Python step for the others."""
        self._length_read += len(block.text)
        if self._length_read > _LONG_TEXT and not self._common:
            self._common = _in_both_forms(self._lexicon.common_words())
        lefts, firsts = block.chunks, self._joiner.firsts
        rights = list(map(str.rstrip, lefts[1:], repeat(_AFTER_A_WORD)))
        is_word = self._common.__contains__ if self._common else self._is_listed
        tests = [map(self._seconds.__contains__, rights), map(is_word, map(add, lefts, rights))]
        if not firsts.isdisjoint(lefts):
            tests.append(map(firsts.__contains__, lefts))
        for test in tests:
            yield from ((lefts[at], rights[at]) for at in compress(range(len(rights)), test))

    def _is_listed(self, letters: str) -> bool:
        return self._lexicon.is_listed(join_nuktas(letters))


def _in_both_forms(words: Sequence[str]) -> frozenset[str]:
    """Keyboards write ড়, ঢ় and য় as one character or as two."""
    listed = " ".join(words)
    for letter in "\u09dc\u09dd\u09df":
        listed = listed.replace(letter, written(letter))
    return frozenset([*words, *listed.split()])
