"""`spacing` between two right words: হয় নি, ভাই এর, মাতৃ ভাষা.

Most such pairs can also be right apart, so the language model weighs the two readings. A way of
writing that a long document keeps to throughout, as older books do হয় নি, is its own.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import compress
from operator import itemgetter
from typing import NamedTuple

from banan.rules.gaps.joining import NEGATION, Joiner
from banan.rules.judge import Judge
from banan.rules.rule import Block, Document, Spot, placed
from banan.text.sentences import neighbours
from banan_encoder import written
from banan_encoder.script import join_nuktas

_AFTER_A_WORD = "।,;?!.:)’”"
_WORD_END = re.compile(f"(?![^\\s{_AFTER_A_WORD}])")
_MARKS = ("", *_AFTER_A_WORD, *"।’ ।” ?’ ?” !’ !” ’, ”, ’। ”। )। ),".split())
_JOINED_NEGATION = re.compile("নি(?:(?<=[ে\u09bc\u09dfন]নি)|(?<=িনি)।)")
_APART = [(letter, written(letter)) for letter in "\u09dc\u09dd\u09df"]
_LONG_TEXT = 50_000
_MIN_HABIT = 8


class Gaps(NamedTuple):
    spots: list[Spot]
    negations_joined: int


class WrittenApart:
    def __init__(self, judge: Judge) -> None:
        self._joiner = Joiner(judge)
        self._join = lru_cache(maxsize=1 << 14)(self._joiner.join)
        seconds = _in_both_forms(self._joiner.seconds)
        self._seconds = frozenset(word + marks for word in seconds for marks in _MARKS)

    def read(self, block: Block) -> Gaps:
        text, chunks, spots = block.text, block.chunks, []
        pairs = [(chunks[at], chunks[at + 1].rstrip(_AFTER_A_WORD)) for at in self._suspects(block)]
        joins = {pair: join for pair in pairs if (join := self._join(*pair))}
        for (left, right), join in joins.items():
            for start in _places(text, f"{left} {right}"):
                end = start + len(left) + 1 + len(right)
                if self._joiner.is_meant(join, *neighbours(text, start, end)):
                    spots.append(Spot(start, end, join.verdict))
        return Gaps(sorted(spots, key=itemgetter(0)), len(_JOINED_NEGATION.findall(text)))

    def judge(self, document: Document, readings: Sequence[tuple[int, Gaps]]) -> None:
        spots = placed((at, gaps.spots) for at, gaps in readings)
        others = [s for s in spots if s.verdict.fault and s.verdict.fault.reason != NEGATION]
        joined = sum(gaps.negations_joined for _, gaps in readings)
        document.add(others if len(spots) - len(others) >= max(_MIN_HABIT, joined) else spots)

    def _suspects(self, block: Block) -> list[int]:
        """Pick out the few chunks that may join the next, with no Python step for the others."""
        lefts, rights = block.chunks, block.chunks[1:]
        if block.workload > _LONG_TEXT:
            partners = list(map(self._partners.get, lefts))
        else:
            partners = list(map(self._starts_after, lefts))
        places = range(len(rights))
        are_met = map(str.startswith, compress(rights, partners), filter(None, partners))
        return [
            *compress(places, map(self._seconds.__contains__, rights)),
            *compress(compress(places, partners), are_met),
        ]

    @cached_property
    def _partners(self) -> dict[str, tuple[str, ...]]:
        lefts = _in_both_forms(self._joiner.with_partners())
        return {left: self._starts_after(left) for left in lefts}

    def _starts_after(self, chunk: str) -> tuple[str, ...]:
        """Return how the next chunk must start for the two to be suspect."""
        if (word := join_nuktas(chunk)) in self._joiner.firsts:
            return ("",)
        partners = self._joiner.partners(word)
        # A word that mixes the two forms is not in `_partners`, and both ways must agree.
        is_listed = partners and chunk in _in_both_forms([word])
        return tuple(_in_both_forms(partners)) if is_listed else ()


def _places(text: str, words: str) -> Iterator[int]:
    """Yield where these whole words stand."""
    at = text.find(words)
    while at >= 0:
        if not text[at - 1 : at].strip() and _WORD_END.match(text, at + len(words)):
            yield at
        at = text.find(words, at + 1)


def _in_both_forms(words: Collection[str]) -> frozenset[str]:
    """Keyboards write ড়, ঢ় and য় as one character or as two."""
    listed = " ".join(words)
    for letter, parts in _APART:
        listed = listed.replace(letter, parts)
    return frozenset([*words, *listed.split()])
