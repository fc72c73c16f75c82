"""The rules that judge a word by itself, which they do once for each distinct chunk.

Chunks known to be clean are filtered out without a Python step for each. Only the rest are
tokenised, judged and located.
"""

from collections.abc import Sequence
from itertools import filterfalse
from typing import NamedTuple

from banan.messages import Notice
from banan.rules.judge import Judge
from banan.rules.rule import Block, Document, Found, placed
from banan.rules.spelling.chunks import ChunkJudge, Suspect
from banan.rules.spelling.spacing import Spacing
from banan.text import bijoy

_LONG_TEXT = 100_000
_MAX_CLEAN, _MAX_OTHERS, _MAX_REMEMBERED_LENGTH = 300_000, 80_000, 200


class Spelt(NamedTuple):
    spots: list[Found]
    # The offsets of chunks that may be in the Bijoy encoding.
    legacy: list[int]


class Spelling:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._clean: set[str] = set()
        self._chunks = ChunkJudge(judge, self._clean)
        self._spacing = Spacing(judge)
        # A rare right word, or suspects. None of those means a chunk that may be Bijoy.
        self._others: dict[str, str | list[Suspect]] = {}
        self._has_common = False

    def read(self, block: Block) -> Spelt:
        self._prepare(block.workload)
        wrong, suspects, block.rare_words = self._sorted(block.chunks)
        text, severities, settle = block.text, self._judge.severities, self._spacing.settle
        spots: list[Found] = []
        legacy, done = [], 0
        for (at, _), own in zip(block.places(wrong), suspects, strict=True):
            if not own:
                legacy.append(at)
            for start, end, verdict, is_ending in own:
                if at + start >= done:
                    if spot := settle(text, at + start, at + end, verdict, is_ending, done):
                        spots.append(spot)
                        if severities[spot[2].rule] != "off":
                            done = spot[1]
        block.wrong_words = spots
        return Spelt(spots, legacy)

    def judge(self, document: Document, readings: Sequence[tuple[int, Spelt]]) -> None:
        document.spots = placed((at, spelt.spots) for at, spelt in readings)
        for offset in (at + start for at, spelt in readings for start in spelt.legacy):
            if bijoy.is_bijoy_at(document.text, offset):
                document.notices.append(Notice("bijoy", offset, self._judge.say(bijoy.NOTICE)))

    def _prepare(self, workload: int) -> None:
        """Bound the memory, and load the commonest words once that costs less than asking."""
        if len(self._others) > _MAX_OTHERS:
            self._others.clear()
        if len(self._clean) > _MAX_CLEAN:
            self._clean.clear()
            self._has_common = False
        if workload > _LONG_TEXT and not self._has_common:
            self._clean.update(self._chunks.common_words())
            self._has_common = True

    def _sorted(self, chunks: list[str]) -> tuple[list[str], list[list[Suspect]], list[str]]:
        """Return the chunks that may be wrong, the suspects of each, and the rare words."""
        clean, others, judge_chunk = self._clean, self._others, self._chunks.judge
        wrong, suspects, rare = [], [], []
        for chunk in filterfalse(clean.__contains__, chunks):
            if (found := others.get(chunk)) is None:
                found = judge_chunk(chunk)
                is_short = len(chunk) <= _MAX_REMEMBERED_LENGTH
                if not found and ("\u0980" <= chunk < "\u0a00" or not bijoy.could_be_bijoy(chunk)):
                    if is_short:
                        clean.add(chunk)
                    continue
                if is_short:
                    others[chunk] = found
            if isinstance(found, str):
                rare.append(found)
            else:
                wrong.append(chunk)
                suspects.append(found)
        return wrong, suspects, rare
