"""Where a sure fix may be made unasked."""

from bisect import bisect_left
from functools import cached_property
from typing import TYPE_CHECKING

from banan.formats.mask import Span, merged
from banan.formats.passage import Passage
from banan.rules.judge import Judge
from banan.rules.rule import Document, Spot

if TYPE_CHECKING:
    from banan.fixing.names import Names


class Guard:
    def __init__(self, passage: Passage, document: Document, judge: Judge) -> None:
        self._passage = passage
        self._spots = document.spots
        self._judge = judge

    def allows(self, spot: Spot) -> bool:
        from banan.fixing.references import is_reference

        if is_reference(self._passage.text, spot.start, spot.end):
            return False
        if self._names.holds(spot):
            return False
        start, end = self._passage.source_span(spot.start, spot.end)
        before = bisect_left(self._protected, (end, 0))
        return not (before and start < self._protected[before - 1][1])

    @cached_property
    def _protected(self) -> list[Span]:
        return merged(self._passage.prose.protected)

    @cached_property
    def _names(self) -> "Names":
        from banan.fixing.names import Names

        return Names(self._passage.text, self._spots, self._judge)
