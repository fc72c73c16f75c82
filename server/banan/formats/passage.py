"""Prose as a reader sees it, with the map back to its source.

The text is the mask without its markup and the padding of its escapes. Few offsets are ever
mapped, so the map is only a count of what was dropped before each page of the mask.
"""

from bisect import bisect_right
from functools import cached_property

from banan.formats.mask import CLOSER, ENTITY, OPENER, Prose, Span

_PAGE = 1024


class Passage:
    def __init__(self, source: str, prose: Prose) -> None:
        self.source = source
        self.prose = prose
        # With one kind of filler, they can be counted in one pass.
        self._flat = prose.mask.replace(OPENER, ENTITY).replace(CLOSER, ENTITY)
        self.text = self._flat.replace(ENTITY, "")
        self._is_same_length = len(self.text) == len(source)

    def source_span(self, start: int, end: int) -> Span:
        """Return where some letters of the text stand in the source, with any markup among them."""
        if self._is_same_length:
            return start, end
        last = self._locate(end - 1) + 1
        while self.prose.mask.startswith(ENTITY, last):
            last += 1
        return self._locate(start), last

    def text_offset(self, source_offset: int) -> int:
        """Return the length of the text that comes before an offset of the source."""
        page, rest = divmod(source_offset, _PAGE)
        dropped = self._flat.count(ENTITY, page * _PAGE, source_offset)
        return self._page_starts[page] + rest - dropped

    def _locate(self, offset: int) -> int:
        page = bisect_right(self._page_starts, offset) - 1
        at, wanted = page * _PAGE, offset - self._page_starts[page] + 1
        # Each step takes as many characters as are still wanted; the fillers among them are owed.
        while wanted:
            at, wanted = at + wanted, self._flat.count(ENTITY, at, at + wanted)
        return at - 1

    @cached_property
    def _page_starts(self) -> list[int]:
        starts = [0]
        for at in range(0, len(self._flat), _PAGE):
            starts.append(starts[-1] + _PAGE - self._flat.count(ENTITY, at, at + _PAGE))
        return starts
