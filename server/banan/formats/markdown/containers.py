"""The blocks that hold other blocks: quotes, list items, footnotes and MkDocs' indented blocks."""

import re
from dataclasses import dataclass

from banan.formats.markdown.lines import Line
from banan.formats.mask import Span

# Deeper markers are read as text, which bounds the work for each line.
MAX_DEPTH = 64
CODE_INDENT = 4
RULE = re.compile(r"([-*_])(?:[ \t]*+\1){2,}+[ \t\r]*$")
_ITEM = re.compile(r"(?:[-+*]|([0-9]{1,9})[.)])(?=([ \t\r]*+$)|[ \t])")
_TASK = re.compile(r"\[[ xX]\](?=[ \t]+\S)")
_FOOTNOTE = re.compile(r"\[\^[^\[\]]+\]:")
_ALERT = re.compile(r"\[![A-Za-z-]+\][+-]?(?![(\[:])")
# An admonition, a collapsible block or a content tab, up to its title.
_MKDOCS = re.compile(
    r"""(?:!!!|\?\?\?\+?)[ \t]*(?:[A-Za-z][A-Za-z0-9_ \t-]*+|(?="))|===[+!]{0,2}[ \t]+(?=")"""
)


@dataclass(slots=True)
class Container:
    # The indentation that continues it; 0 for a block quote, which needs its marker.
    width: int
    start: int
    # An item that begins with a blank line cannot go on with another.
    is_empty: bool = False
    is_quotation: bool = False
    has_title: bool = False


class Containers:
    """The containers that are open, outermost first."""

    def __init__(self, code_indent: float) -> None:
        self.open: list[Container] = []
        self.quotes: list[Span] = []
        self._code_indent = code_indent

    def continued_by(self, line: Line) -> int:
        """Pass the line's prefixes, and return how many containers they continue."""
        for depth, container in enumerate(self.open):
            if not container.width:
                if line.char != ">" or line.indent >= self._code_indent:
                    return depth
                _pass_quote_marker(line)
            elif not line.char:
                if container.is_empty:
                    return depth
            elif line.indent >= container.width:
                line.indent -= container.width
                container.is_empty = False
            else:
                return depth
        return len(self.open)

    def close(self, depth: int, end: int) -> None:
        closed = self.open[depth:]
        del self.open[depth:]
        if quote := next((each for each in closed if each.is_quotation), None):
            if not any(each.is_quotation for each in self.open):
                self.quotes.append((quote.start, end))


def opened_by(line: Line, interrupts: bool) -> Container | None:
    """Pass the marker of a container that begins here, maybe in the middle of a paragraph."""
    start, indent = line.at, line.indent
    if line.char == ">":
        _pass_quote_marker(line)
        # GitHub's alerts and Obsidian's callouts are the writer's own words.
        if alert := line.indent < CODE_INDENT and line.match(_ALERT):
            line.advance(len(alert[0]))
            return Container(0, start, has_title=True)
        return Container(0, start, is_quotation=True)
    if item := line.match(_ITEM):
        if line.match(RULE) or interrupts and (item[2] is not None or int(item[1] or 1) != 1):
            return None
        line.advance(len(item[0]))
        gap = line.indent if line.char and line.indent <= CODE_INDENT else 1
        line.indent -= gap
        if not line.indent and line.match(_TASK):
            line.advance(len("[x]"))
            line.indent = 0
        return Container(indent + len(item[0]) + gap, start, is_empty=not line.char)
    if marker := line.match(_FOOTNOTE) or line.match(_MKDOCS):
        line.advance(len(marker[0]))
        line.indent = 0
        if marker.re is _FOOTNOTE:
            return Container(CODE_INDENT, start)
        return Container(CODE_INDENT, start, has_title=True)
    return None


def _pass_quote_marker(line: Line) -> None:
    line.advance(1)
    line.indent = max(line.indent - 1, 0)
