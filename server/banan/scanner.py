"""Scanning a mask for wrong words, judging each distinct chunk once.

The mask is split at white space a block at a time, and chunks known to be clean are filtered out
without a Python step for each. Only the rest are tokenised, judged and located.
"""

import re
from collections.abc import Callable, Iterator
from itertools import filterfalse

from banan import bijoy
from banan.chunks import ChunkJudge, Spot
from banan.spacing import across_spaces
from banan.verdicts import Judge

_BLOCK = re.compile(r".{1,4096}\S*", re.DOTALL)
_MAX_CLEAN, _MAX_WRONG, _MAX_REMEMBERED_LENGTH = 200_000, 20_000, 200


def chunks_where(mask: str, is_passed: Callable[[str], bool]) -> Iterator[tuple[int, str]]:
    """Yield each chunk that is not passed over, with its offset."""
    for match in _BLOCK.finditer(mask):
        block, at = f" {match[0]} ", 0
        for chunk in filterfalse(is_passed, block.split()):
            at = block.find(chunk, at)
            while not (block[at - 1].isspace() and block[at + len(chunk)].isspace()):
                at = block.find(chunk, at + len(chunk))
            yield match.start() + at - 1, chunk
            at += len(chunk)


class Scanner:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._spots = ChunkJudge(judge).spots
        self._clean: set[str] = set()
        self._wrong: dict[str, list[Spot]] = {}

    def scan(self, mask: str, on_bijoy: Callable[[int], None]) -> Iterator[Spot]:
        """Yield the wrong words in order, with offsets into the mask."""
        done = 0
        for at, chunk in chunks_where(mask, self._clean.__contains__):
            spots = self._wrong.get(chunk)
            if spots is None:
                spots = self._judge_chunk(chunk)
            if not spots and chunk in self._wrong and bijoy.is_bijoy_at(mask, at):
                on_bijoy(at)
            for start, end, verdict, is_ending in spots:
                if at + start < done:
                    continue
                placed = Spot(at + start, at + end, verdict, is_ending)
                spot = across_spaces(self._judge, mask, placed, done)
                if spot and spot.verdict and spot.verdict.severity != "off":
                    done = spot.end
                    yield spot

    def _judge_chunk(self, chunk: str) -> list[Spot]:
        spots = [] if chunk.isascii() else self._spots(chunk)
        if len(chunk) > _MAX_REMEMBERED_LENGTH:
            return spots
        if spots or (not "\u0980" <= chunk[0] <= "\u09ff" and bijoy.could_be_bijoy(chunk)):
            if len(self._wrong) >= _MAX_WRONG:
                self._wrong.clear()
            self._wrong[chunk] = spots
        else:
            if len(self._clean) >= _MAX_CLEAN:
                self._clean.clear()
            self._clean.add(chunk)
        return spots
