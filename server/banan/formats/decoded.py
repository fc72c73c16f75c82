"""Text inside other text: reading what escapes stand for, and mapping the result back."""

import re
from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property, wraps
from itertools import accumulate
from typing import Concatenate, ParamSpec

from banan.formats.mask import ENTITY, MARKUP, Prose, Span

_FILLERS = re.compile(f"([{MARKUP}{ENTITY}]+)")
_Rest = ParamSpec("_Rest")


class Decoded:
    """A piece of a mask without its markup and padding, for another reader to read."""

    def __init__(self, masked: str, start: int = 0) -> None:
        parts = _FILLERS.split(masked)
        self._start, self._texts, self._fillers = start, parts[::2], parts[1::2]
        self.text = "".join(self._texts)

    def expanded(self, mask: str) -> str:
        """Return a mask of the text at the length of its source."""
        pieces, done = [], 0
        for end, filler in zip(self._ends, self._fillers, strict=False):
            # Only a letter is padded: the rest of an escaped tag is that tag.
            is_markup = end and mask[end - 1] in MARKUP
            pieces += [mask[done:end], mask[end - 1] * len(filler) if is_markup else filler]
            done = end
        return "".join([*pieces, mask[done:]])

    def source_spans(self, spans: Sequence[Span]) -> list[Span]:
        return [(self._source_offset(start), self._source_offset(end)) for start, end in spans]

    def text_offset(self, offset: int) -> int:
        part = bisect_right(self._source_starts, offset) - 1
        return min(offset - self._dropped[part], self._ends[part])

    def escape(self, inner: Prose, new: str, start: int, end: int) -> str | None:
        """Ask the inner format for its spelling of new letters, given offsets of the source."""
        start, end = self.text_offset(start), self.text_offset(end)
        return inner.escape(new, self.text[start:end], start) if inner.escape else new

    def accepts(self, inner: Prose, text: str, start: int, end: int) -> bool:
        start, end = self.text_offset(start), self.text_offset(end)
        return not inner.accepts or inner.accepts(text, start, end)

    def _source_offset(self, offset: int) -> int:
        return offset + self._dropped[min(bisect_right(self._ends, offset), len(self._fillers))]

    @cached_property
    def _ends(self) -> list[int]:
        return list(accumulate(map(len, self._texts)))

    @cached_property
    def _dropped(self) -> list[int]:
        return list(accumulate(map(len, self._fillers), initial=self._start))

    @cached_property
    def _source_starts(self) -> list[int]:
        return [a + b for a, b in zip([0, *self._ends], self._dropped, strict=False)]


def any_line_ends(
    read: Callable[Concatenate[str, _Rest], Prose],
) -> Callable[Concatenate[str, _Rest], Prose]:
    """Let a reader that knows only LF read CRLF, CR and a byte-order mark."""

    @wraps(read)
    def reader(source: str, /, *args: _Rest.args, **keywords: _Rest.kwargs) -> Prose:
        if source.startswith("\ufeff"):
            source = "\n" + source[1:]
        if "\r\n" not in source:
            return read(source.replace("\r", "\n"), *args, **keywords)
        decoded = Decoded(source.replace("\r\n", "\n" + ENTITY).replace("\r", "\n"))
        inner = read(decoded.text, *args, **keywords)
        return Prose(
            decoded.expanded(inner.mask),
            decoded.source_spans(inner.comments),
            decoded.source_spans(inner.links),
            decoded.source_spans(inner.protected),
            decoded.source_spans(inner.quotes),
            lambda new, old, at: decoded.escape(inner, new, at, at + len(old)),
            lambda new, start, end: decoded.accepts(inner, new.replace("\r\n", "\n"), start, end),
        )

    return reader
