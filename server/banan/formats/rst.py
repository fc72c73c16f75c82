"""reStructuredText, with Sphinx's directives and roles."""

import re
import unicodedata
from bisect import bisect_right

from banan.formats.canvas import Canvas
from banan.formats.decoded import any_line_ends
from banan.formats.mask import Options, Prose, Span, blank
from banan.formats.rst_inline import Inline, normal
from banan.formats.syntax import Syntax

# Markup depends on what stands beside it, so its neighbours count as marks too.
_SYNTAX = Syntax(
    re.compile(
        r"(?<=[\s(:/-])[*`|\[]|[*`|_](?=[\s,:;.?!।])|::|\n[ \t]*(?:[0-9]+[.)]|[-+:])?|[\\<>]"
    ),
    {char: "\\" + char for char in "*`_"},
)
_LINE = re.compile(r"([ \t]*+)(.*)\n?")
_ADORNMENT = re.compile(r"([!-/:-@\[-`{-~])\1++[ \t]*|[=~^-][ \t]*")
_GRID_BORDER = re.compile(r"\+[-=][-=+]*\+[ \t]*")
_SIMPLE_BORDER = re.compile(r"=++(?: ++=++)++[ \t]*")
_CELL_EDGE = re.compile(r"(?<!\S)\||\|(?!\S)| {2,}|\n|[-=+]{3,}")
_MARKER = re.compile(
    r"(?:(?:[-*+•|]|\(?(?:[0-9]++|#|[A-Za-z])[.)]|\.\. \[[^\s\]]++\]|:[^:`\n]++:)(?:[ \t]++|$))*+"
)
_EXPLICIT = re.compile(r"(?:\.\.|__)(?: ++(\|[^|]++\| ++)?([\w:.+-]+?) ?::(?!\S)[ \t]*+|(?!\S))")
_OPTION = re.compile(r":([\w-]++):(?:[ \t]++|$)")
_TARGET_ALIAS = re.compile(r":[ \t]+`?([^`:]+?)`?_$")
# Directives whose body is prose. The first kind has prose on its own line too.
_TITLED = frozenset(
    "note warning tip hint important caution danger error attention admonition seealso todo topic"
    " sidebar rubric table list-table centered replace contents dropdown tab-item card".split()
)
_QUOTES = frozenset("epigraph highlights pull-quote".split())
_BODIED = _QUOTES | frozenset(
    "figure image container compound only hlist versionadded versionchanged deprecated class"
    " rst-class function method attribute data exception option describe tab-set grid".split()
)


@any_line_ends
def read(source: str, options: Options) -> Prose:
    return _Reader(source).read()


def _width(text: str) -> int:
    """As docutils counts columns."""
    return sum(not unicodedata.combining(char) for char in text)


class _Reader:
    def __init__(self, source: str) -> None:
        self._source, self._canvas, self._inline = source, Canvas(source, _SYNTAX), Inline()
        self._paragraph: Span | None = None
        # Text that must keep its width, or may grow only so far: (start, end, room or None).
        self._fitted: list[tuple[int, int, int | None]] = []

    def read(self) -> Prose:
        at, source, canvas = 0, self._source, self._canvas
        # The column of the last text, and whether a directive's options may come next.
        column, has_options, quoted_to = 0, False, 0
        while at < len(source):
            line = self._line(at)
            indent, text, start, at = len(line[1].expandtabs()), line[2], line.start(2), line.end()
            if not text:
                at, has_options = self._after_paragraph(at, column), False
                continue
            if has_options and (option := _OPTION.match(text)):
                self._flush()
                at = self._block_end(at, indent)
                if option[1] in ("alt", "caption"):
                    self._paragraph = start + option.end(), at
                continue
            if self._paragraph and indent == column and not self._starts_block(text):
                self._paragraph = self._paragraph[0], line.end(2)
                continue
            if _ADORNMENT.fullmatch(text) and text.rstrip() not in ("..", "::"):
                self._title(len(text.rstrip()))
                continue
            if indent > column and not self._paragraph and start > quoted_to:
                quoted_to = self._block_end(at, indent - 1)
                canvas.quotes.append((start, quoted_to))
            self._flush()
            marker = _MARKER.match(text)
            assert marker
            column, start, text = indent + marker.end(), start + marker.end(), text[marker.end() :]
            if explicit := _EXPLICIT.match(text):
                at = self._explicit(explicit, start, at, column)
                column, has_options = column + 8, True
            elif _GRID_BORDER.fullmatch(text) or _SIMPLE_BORDER.fullmatch(text):
                at = self._table(start, at)
            elif text.startswith(">>>"):
                at = source.find("\n\n", start) + 1 or len(source)
            else:
                self._paragraph = start, line.end(2)
        self._flush()
        inline = self._inline
        canvas.protected += inline.names + [s for name, s in inline.defined if name in inline.used]
        return canvas.prose()._replace(accepts=self._accepts)

    def _line(self, at: int) -> re.Match[str]:
        line = _LINE.match(self._source, at)
        assert line
        return line

    def _starts_block(self, text: str) -> bool:
        return text.startswith(".. ") or _ADORNMENT.fullmatch(text) is not None

    def _flush(self) -> None:
        if self._paragraph:
            (start, end), self._paragraph = self._paragraph, None
            text = self._source[start:end].rstrip()
            text = text[:-2].rstrip() if text.endswith("::") else text
            self._canvas.put(start, self._inline.mask(text, start))

    def _after_paragraph(self, at: int, column: int) -> int:
        """End a paragraph, and pass over the literal block that it announces."""
        is_literal = self._paragraph and self._source[slice(*self._paragraph)].rstrip()[-2:] == "::"
        self._flush()
        if not is_literal:
            return at
        end = self._block_end(at, column)
        # A block that is not indented has a sign, such as >, before each line.
        if end == at and self._source[at : at + 1] in (">", "$", "%", "#", "!"):
            return self._source.find("\n\n", at) + 1 or len(self._source)
        return end

    def _block_end(self, at: int, column: int) -> int:
        """Return the end of the lines that are indented past a column."""
        end = at
        while at < len(self._source):
            line = self._line(at)
            at = line.end()
            if line[2]:
                if len(line[1].expandtabs()) <= column:
                    break
                end = at
        return end

    def _title(self, underline: int) -> None:
        if self._paragraph:
            title = self._source[slice(*self._paragraph)].rstrip()
            self._inline.defined.append((normal(title), self._paragraph))
            start, end = self._paragraph
            inset = start - self._source.rfind("\n", 0, start) - 1
            room = underline - inset - _width(title)
            # Several fixes may be made in one title, so each word has a share of the room.
            self._fitted.append((start, end, max(room, 0) // max(len(title.split()), 1)))
        self._flush()

    def _explicit(self, explicit: re.Match[str], start: int, at: int, column: int) -> int:
        name = (explicit[2] or "").lower().removeprefix("py:")
        if name in _TITLED:
            self._paragraph = start + explicit.end(), start + len(explicit.string)
        elif name in _QUOTES:
            self._canvas.quotes.append((start, self._block_end(at, column)))
        elif name not in _BODIED:
            # Two dots alone, before an empty line, are a whole comment.
            is_empty = explicit.string.rstrip() == ".." and not self._line(at)[2]
            at = at if is_empty else self._block_end(at, column)
            if alias := _TARGET_ALIAS.search(explicit.string[-200:]):
                self._inline.used.add(normal(alias[1]))
            if not name:
                self._canvas.comments.append((start, at))
        return at

    def _table(self, start: int, at: int) -> int:
        """Take a table. A simple one ends at a border before an empty line."""
        is_grid, was_border = self._source[start] == "+", False
        while at < len(self._source) and (
            (line := self._line(at))[2] or not (is_grid or was_border)
        ):
            at, was_border = line.end(), _SIMPLE_BORDER.fullmatch(line[2]) is not None
        self._fitted.append((start, at, None))
        cells = self._inline.mask(self._source[start:at], start)
        self._canvas.put(start, _CELL_EDGE.sub(blank, cells))
        return at

    def _accepts(self, written: str, start: int, end: int) -> bool:
        place = bisect_right(self._fitted, start, key=lambda fitted: fitted[0])
        if place and start < self._fitted[place - 1][1]:
            room = self._fitted[place - 1][2]
            growth = _width(written) - _width(self._source[start:end])
            if growth != 0 if room is None else growth > room:
                return False
        return _SYNTAX.accepts(written, self._source, start, end)
