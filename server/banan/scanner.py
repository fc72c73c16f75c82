"""Scanning a mask for wrong words, judging each distinct chunk once.

The mask is split at white space a block at a time, and chunks known to be clean are filtered out
without a Python step for each. Only the rest are tokenised, judged and located.
"""

import re
from collections.abc import Callable, Iterator
from itertools import filterfalse

from banan import bijoy
from banan.chunks import ChunkJudge, Spot
from banan.spacing import Spacing
from banan.verdicts import Judge

_BLOCK = re.compile(r".{1,8192}\S*", re.DOTALL)
_BANGLA = frozenset(map(chr, range(0x980, 0xA00)))
_LONG_TEXT = 100_000
_MAX_CLEAN, _MAX_WRONG, _MAX_REMEMBERED_LENGTH = 300_000, 30_000, 200


class Scanner:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._chunks = ChunkJudge(judge)
        self._spacing = Spacing(judge)
        self._clean: set[str] = set()
        # No spots here means a chunk that may be Bijoy.
        self._wrong: dict[str, list[Spot]] = {}

    def scan(self, mask: str, on_bijoy: Callable[[int], None]) -> Iterator[Spot]:
        """Yield the wrong words in order, with offsets into the mask."""
        done = 0
        for at, spots in self._wrong_chunks(mask):
            if not spots and bijoy.is_bijoy_at(mask, at):
                on_bijoy(at)
            for start, end, verdict, is_ending in spots:
                if at + start >= done:
                    placed = Spot(at + start, at + end, verdict, is_ending)
                    spot = self._spacing.settle(mask, placed, done)
                    if spot and spot.verdict and spot.verdict.severity != "off":
                        done = spot.end
                        yield spot

    def _wrong_chunks(self, mask: str) -> Iterator[tuple[int, list[Spot]]]:
        if len(mask) > _LONG_TEXT:
            self._chunks.prepare_for_long_text()
        clean, wrong, judge_chunk = self._clean, self._wrong, self._chunks.spots
        for match in _BLOCK.finditer(mask):
            for remembered, limit in ((clean, _MAX_CLEAN), (wrong, _MAX_WRONG)):
                if len(remembered) > limit:
                    remembered.clear()
            block, at = f" {match[0]} ", 0
            for chunk in filterfalse(clean.__contains__, block.split()):
                if (spots := wrong.get(chunk)) is None:
                    spots = judge_chunk(chunk)
                    is_short = len(chunk) <= _MAX_REMEMBERED_LENGTH
                    if not spots and (chunk[0] in _BANGLA or not bijoy.could_be_bijoy(chunk)):
                        if is_short:
                            clean.add(chunk)
                        continue
                    if is_short:
                        wrong[chunk] = spots
                at = _find_chunk(block, chunk, at)
                yield match.start() + at - 1, spots
                at += len(chunk)


def _find_chunk(block: str, chunk: str, start: int) -> int:
    """Find a chunk between white spaces, and not as a part of a longer one."""
    at = block.find(chunk, start)
    while not (block[at - 1].isspace() and block[at + len(chunk)].isspace()):
        at = block.find(chunk, at + len(chunk))
    return at
