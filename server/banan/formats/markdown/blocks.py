"""The block pass: CommonMark's algorithm, a line at a time.

A line first continues the open containers, then opens new ones, and what is left of it begins or
continues a leaf. Only the leaves that hold text are kept.
"""

import re
from math import inf

from banan.formats.markdown import containers, raw, tables
from banan.formats.markdown.leaves import Leaves
from banan.formats.markdown.lines import Line
from banan.formats.markdown.mdx import MODULE_START, Script
from banan.formats.markdown.templates import TEMPLATE, Pairs
from banan.formats.mask import Span

# Most of a document: headings, and lines that begin with a letter and so are a paragraph's.
_LETTER = r"(?!import|export)[^\x00-@\[-`{-\x7f]"
_PLAIN_LINES = re.compile(
    r"[\r\n]*+(?:(?P<marks>#{1,6}) ++(?P<heading>.*+)"
    rf"|(?P<lines>{_LETTER}.*+(?:\n{_LETTER}.*+)*+)(?P<gap>\n\r?\n)?)?"
)
_CONTAINER_MARKS = frozenset(">-+*0123456789[!?=")
_LEAF_MARKS = frozenset("#`~<-=*_|:")
_HEADING = re.compile(r"#{1,6}(?![^ \t\r])")
_UNDERLINE = re.compile(r"(?:=++|-++)[ \t\r]*$")
# The fence of an admonition in Docusaurus, VitePress and Pandoc.
_COLON_FENCE = re.compile(r":{3,}+[ \t]*[A-Za-z-]*")


class Blocks:
    def __init__(self, text: str, start: int, is_mdx: bool) -> None:
        self.leaves = Leaves(text)
        # Indented lines between a template's tags, which may be prose or code.
        self.doubtful: list[Span] = []
        self._text = text
        self._code_indent = inf if is_mdx else containers.CODE_INDENT
        self._containers = containers.Containers(self._code_indent)
        self._script = Script(text) if is_mdx else None
        self._pairs = Pairs(text)
        self._raw: raw.Raw | None = None
        self._columns = 0
        self._read(start)
        self.quotes = self._containers.quotes

    def _read(self, at: int) -> None:
        text, leaves, opened = self._text, self.leaves, self._containers.open
        while at < len(text):
            if not (opened or leaves.is_open or self._raw or self._columns):
                plain = _PLAIN_LINES.match(text, at)
                assert plain
                at, kind = plain.end(), plain.lastgroup
                if kind == "gap":
                    leaves.add(*plain.span("lines"))
                elif kind == "heading":
                    leaves.add_marked_heading(*plain.span(kind), len(plain["marks"]))
                elif kind == "lines":
                    leaves.extend(*plain.span(kind))
                    at += 1
                if kind:
                    continue
            line = Line(text, at)
            self._take(line)
            at = line.end + 1
        self._close(0, len(text))

    def _close(self, depth: int, end: int) -> None:
        """End the open leaf, and the containers from this depth on."""
        self.leaves.close(bool(self._raw))
        self._raw, self._columns = None, 0
        if depth < len(self._containers.open):
            self._containers.close(depth, end)

    def _take(self, line: Line) -> None:
        opened = self._containers.open
        depth = self._containers.continued_by(line) if opened else 0
        if self._raw:
            if depth == len(opened):
                return self._take_raw(line, self._raw)
            self._close(depth, line.start)
        while line.char in _CONTAINER_MARKS and line.indent < self._code_indent:
            interrupts = self.leaves.is_open and depth == len(opened)
            container = depth < containers.MAX_DEPTH and containers.opened_by(line, interrupts)
            if not container:
                break
            self._close(depth, line.start)
            opened.append(container)
            depth += 1
            if container.has_title:
                return self._take_title(line)
        if not line.char:
            self._close(depth, line.start)
        elif line.indent >= self._code_indent and not self.leaves.is_open:
            self._close(depth, line.start)
            if self._pairs.enclose(line.at):
                self._take_text(line, depth)
                self.doubtful.append((line.at, line.end))
                self.leaves.close()
        elif not (
            line.char in _LEAF_MARKS
            and line.indent < self._code_indent
            and self._begins_leaf(line, depth)
        ):
            self._take_text(line, depth)

    def _begins_leaf(self, line: Line, depth: int) -> bool:
        leaves = self.leaves
        if leaves.is_open and depth == len(self._containers.open):
            if line.match(_UNDERLINE) and leaves.close_as_heading(1 if line.char == "=" else 2):
                return True
            if leaves.is_open and line.match(tables.DELIMITER_ROW) and self._begins_table(line):
                return True
        if marks := line.match(_HEADING):
            self._close(depth, line.start)
            leaves.add_marked_heading(marks.end(), line.end, len(marks[0]))
        elif line.match(containers.RULE):
            self._close(depth, line.start)
        elif fence := line.match(_COLON_FENCE):
            self._close(depth, line.start)
            leaves.add(fence.end(), line.end)
        elif block := raw.opened_by(line, leaves.is_open, bool(self._script)):
            self._close(depth, line.start)
            self._raw = block
            if block.is_html:
                self._take_raw(line, block)
        else:
            return False
        return True

    def _begins_table(self, line: Line) -> bool:
        start, end = self.leaves.last_line
        header = tables.cells(self._text, start, end) if "|" in self._text[start:end] else []
        if len(header) != len(tables.cells(self._text, line.at, line.end)):
            return False
        self.leaves.close_before_last_line()
        for cell in header:
            self.leaves.add(*cell)
        self._columns = len(header)
        return True

    def _take_raw(self, line: Line, block: raw.Raw) -> None:
        if block.is_html:
            self.leaves.extend(line.at, line.end)
        if block.ends_with(line, self._code_indent):
            self._close(len(self._containers.open), line.start)

    def _take_title(self, line: Line) -> None:
        last_quote = self._text.rfind('"', line.at + 1, line.end)
        is_quoted = line.char == '"' and last_quote > 0
        self.leaves.add(line.at + is_quoted, last_quote if is_quoted else line.end)

    def _take_text(self, line: Line, depth: int) -> None:
        if self._columns and depth == len(self._containers.open):
            for cell in tables.cells(self._text, line.at, line.end)[: self._columns]:
                self.leaves.add(*cell)
            return
        if not self.leaves.is_open:
            self._close(depth, line.start)
            if self._script and line.at == line.start and line.match(MODULE_START):
                line.end = self._script.module_end(line.at)
                return
        if line.at in self._pairs.code:
            self._close(depth, line.start)
            line.end = Line(self._text, self._pairs.code[line.at]).end
            return
        # A tag that begins a line may hold anything, blank lines too.
        if line.char in "{<" and (end := self._tag_end(line.at)):
            line.end = Line(self._text, end).end
        self.leaves.extend(line.at, line.end)

    def _tag_end(self, at: int) -> int | None:
        if self._script:
            return self._script.end(at)
        tag = TEMPLATE.match(self._text, at)
        # The braces that seem to close an unfinished tag may be in the code below it.
        return tag.end() if tag and "\n```" not in tag[0] else None
