"""What a reader writes its mask on, from left to right."""

from bisect import bisect_right

from banan.formats.mask import BLANK, Prose, Span
from banan.formats.syntax import Syntax


class Canvas:
    def __init__(self, source: str, syntax: Syntax) -> None:
        self.source = source
        self.comments: list[Span] = []
        self.protected: list[Span] = []
        self.quotes: list[Span] = []
        self.done = 0
        self._pieces: list[str] = []
        self._starts, self._syntaxes = [0], [syntax]

    def put(self, start: int, masked: str, syntax: Syntax | None = None) -> None:
        """Write a piece of the mask. What was passed over is blank. A syntax holds from here on."""
        if start > self.done:
            self._pieces.append(BLANK * (start - self.done))
        self._pieces.append(masked)
        self.done = start + len(masked)
        if syntax and syntax is not self._syntaxes[-1]:
            self._starts.append(start)
            self._syntaxes.append(syntax)

    def fill(self, end: int, stand_in: str) -> None:
        self.put(self.done, stand_in * (end - self.done))

    def copy(self, end: int) -> None:
        self.put(self.done, self.source[self.done : end])

    def prose(self) -> Prose:
        self.fill(len(self.source), BLANK)
        mask, self._pieces = "".join(self._pieces), []
        return Prose(mask, self.comments, (), self.protected, self.quotes, self._escape, self._fits)

    def _syntax_at(self, offset: int) -> Syntax:
        return self._syntaxes[bisect_right(self._starts, offset) - 1]

    def _escape(self, new: str, old: str, offset: int) -> str | None:
        return self._syntax_at(offset).escape(new, self.source, offset, offset + len(old))

    def _fits(self, written: str, start: int, end: int) -> bool:
        return self._syntax_at(start).accepts(written, self.source, start, end)


class Closers:
    """Finds closing delimiters, and never looks twice for one that is not there."""

    def __init__(self, source: str) -> None:
        self._source = source
        self._missing: set[str] = set()

    def end_of(self, closer: str, start: int) -> int | None:
        if closer not in self._missing and (at := self._source.find(closer, start)) >= 0:
            return at + len(closer)
        self._missing.add(closer)
        return None
