"""The blocks that hold text, as the block pass collects them."""

import re
from typing import NamedTuple

from banan.formats.markdown.links import definitions
from banan.formats.mask import Span

_HEADING_ATTRIBUTES = re.compile(r"(?<![{\\])\{(?![{%])[^{}<>\\\n]*\}\Z")
_SPACE = " \t\r"


class Leaf(NamedTuple):
    start: int
    # As long as its source, with spaces for the prefixes of its containers.
    text: str
    is_html: bool = False


class Heading(NamedTuple):
    start: int
    end: int
    level: int
    has_id: bool


class Leaves:
    """The finished leaves, and the one that is still taking lines."""

    def __init__(self, text: str) -> None:
        self.found: list[Leaf] = []
        self.headings: list[Heading] = []
        self.labels: set[str] = set()
        self.is_open = False
        self.last_line: Span = (0, 0)
        self._text = text
        self._start = 0
        self._pieces: list[str] = []

    def add(self, start: int, end: int) -> None:
        """Add a leaf that is whole, and has no prefixes inside it."""
        text = self._text[start:end].lstrip(_SPACE)
        if text:
            self.found.append(Leaf(end - len(text), text.rstrip(_SPACE)))

    def add_heading(self, start: int, text: str, level: int) -> None:
        attributes = _HEADING_ATTRIBUTES.search(text) if text.endswith("}") else None
        if attributes:
            text = text[: attributes.start()].rstrip(_SPACE + "\n")
        has_id = bool(attributes and "#" in attributes[0])
        self.found.append(Leaf(start, text))
        self.headings.append(Heading(start, start + len(text), level, has_id))

    def add_marked_heading(self, start: int, end: int, level: int) -> None:
        """Add what follows a heading's opening marks."""
        text = self._text[start:end].lstrip(_SPACE)
        start, text = end - len(text), text.rstrip(_SPACE)
        bare = text.rstrip("#")
        self.add_heading(start, bare.rstrip(_SPACE) if bare[-1:] in _SPACE else text, level)

    def extend(self, start: int, end: int) -> None:
        """Add lines to the open leaf, or open one with them."""
        if self.is_open:
            self._pieces.append("\n".ljust(start - self.last_line[1]))
        else:
            self.is_open, self._start = True, start
        self._pieces.append(self._text[start:end])
        self.last_line = max(start, self._text.rfind("\n", start, end) + 1), end

    def close(self, is_html: bool = False) -> None:
        if self.is_open and (leaf := self._take(is_html, self.last_line[1])):
            self.found.append(leaf)

    def close_as_heading(self, level: int) -> bool:
        """Tell whether there was any text to be the heading."""
        if leaf := self._take(False, self.last_line[1]):
            self.add_heading(leaf.start, leaf.text, level)
        return bool(leaf)

    def close_before_last_line(self) -> None:
        if leaf := self._take(False, self.last_line[0]):
            self.found.append(leaf)

    def _take(self, is_html: bool, end: int) -> Leaf | None:
        start, text = self._start, "".join(self._pieces)[: end - self._start].rstrip(" \t\r\n")
        self.is_open, self._pieces = False, []
        if text.startswith("["):
            labels, length = definitions(text)
            self.labels.update(labels)
            start, text = start + length, text[length:]
        return Leaf(start, text, is_html) if text else None
