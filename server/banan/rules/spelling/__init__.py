"""The rules that judge a word by itself, which they do once for each distinct chunk.

Chunks known to be clean are filtered out without a Python step for each. Only the rest are
tokenised, judged and located.
"""

from collections.abc import Sequence
from itertools import filterfalse
from typing import NamedTuple

from banan.messages import Notice
from banan.rules.judge import Judge
from banan.rules.rule import Block, Document, Spot, placed
from banan.rules.spelling.chunks import ChunkJudge, Suspect
from banan.rules.spelling.spacing import Spacing
from banan.text import bijoy

_BANGLA = frozenset(map(chr, range(0x980, 0xA00)))
_LONG_TEXT = 100_000
_MAX_CLEAN, _MAX_WRONG, _MAX_REMEMBERED_LENGTH = 300_000, 30_000, 200


class Spelt(NamedTuple):
    spots: list[Spot]
    # The offsets of chunks that may be in the Bijoy encoding.
    legacy: list[int]


class Spelling:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._chunks = ChunkJudge(judge)
        self._spacing = Spacing(judge)
        self._clean: set[str] = set()
        # No suspects here means a chunk that may be Bijoy.
        self._wrong: dict[str, list[Suspect]] = {}
        self._length_read = 0

    def read(self, block: Block) -> Spelt:
        self._length_read += len(block.text)
        if self._length_read > _LONG_TEXT:
            self._chunks.prepare_for_long_text()
        wrong = self._wrong_chunks(block.chunks)
        spelt, done = Spelt([], []), 0
        for at, chunk in block.places(filter(wrong.__contains__, block.chunks)) if wrong else ():
            if not wrong[chunk]:
                spelt.legacy.append(at)
            for start, end, verdict, is_ending in wrong[chunk]:
                if at + start >= done:
                    suspect = Suspect(at + start, at + end, verdict, is_ending)
                    spot = self._spacing.settle(block.text, suspect, done)
                    if spot and spot.verdict:
                        spelt.spots.append(Spot(spot.start, spot.end, spot.verdict))
                        if self._judge.severities[spot.verdict.rule] != "off":
                            done = spot.end
        block.wrong_words = spelt.spots
        return spelt

    def judge(self, document: Document, readings: Sequence[tuple[int, Spelt]]) -> None:
        document.spots = placed((at, spelt.spots) for at, spelt in readings)
        for offset in (at + start for at, spelt in readings for start in spelt.legacy):
            if bijoy.is_bijoy_at(document.text, offset):
                document.notices.append(Notice("bijoy", offset, self._judge.say(bijoy.NOTICE)))

    def _wrong_chunks(self, chunks: list[str]) -> dict[str, list[Suspect]]:
        clean, wrong, judge_chunk = self._clean, self._wrong, self._chunks.suspects
        for remembered, limit in ((clean, _MAX_CLEAN), (wrong, _MAX_WRONG)):
            if len(remembered) > limit:
                remembered.clear()
        found = {}
        for chunk in filterfalse(clean.__contains__, chunks):
            if (suspects := wrong.get(chunk)) is None:
                suspects = judge_chunk(chunk)
                is_short = len(chunk) <= _MAX_REMEMBERED_LENGTH
                if not suspects and (chunk[0] in _BANGLA or not bijoy.could_be_bijoy(chunk)):
                    if is_short:
                        clean.add(chunk)
                    continue
                if is_short:
                    wrong[chunk] = suspects
            found[chunk] = suspects
        return found
