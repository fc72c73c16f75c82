"""YAML: the values that are strings. A line that is not valid spoils only itself."""

import re
from collections.abc import Collection

from banan.formats.backslashes import mask_escapes
from banan.formats.canvas import Canvas
from banan.formats.decoded import any_line_ends
from banan.formats.json import QUOTED
from banan.formats.mask import ENTITY, Options, Prose
from banan.formats.message import MESSAGE_MARKS, put_value
from banan.formats.syntax import LETTERS, Syntax

_PLAIN_MARKS = MESSAGE_MARKS + r"""|:(?!\S)|\s#|(?<!\S)(?:[-?](?!\S)|[!&*@'"\[\]])"""
_PLAIN = Syntax(re.compile(_PLAIN_MARKS))
_FLOW = Syntax(re.compile(r"[,\[\]?]|" + _PLAIN_MARKS))
_SINGLE_QUOTED = Syntax(re.compile(MESSAGE_MARKS), {"'": "''"})
_BLOCK = Syntax(re.compile(r"\n[ \t]*|" + MESSAGE_MARKS))

_IN_QUOTES = r""""(?:[^"\\]++|\\(?s:.))*+"|'(?:[^']++|'')*+'"""
_PLAIN_LINE = r"(?:[^\s:]++|:(?=\S)|[ \t]++(?![#\s]|:(?!\S)|\Z)|[^\S \t\n])++"
_FLOW_WORD = r"(?:[^\s:,\[\]{}]++|:(?![\s,\[\]{}]))++"
_NODE = re.compile(
    r"\s*+(?:(?P<comment>#.*)|(?P<document>^(?:---|\.\.\.)(?!\S)|^%.*)|(?P<entry>[-?:](?!\S))"
    r"|(?P<property>[&!*]\S*+)|(?P<block>[|>][-+0-9]{0,2}(?=[ \t]*+(?:#|$)))|(?P<flow>[\[{])"
    rf"|(?P<scalar>{_IN_QUOTES}|{_PLAIN_LINE})(?P<colon>[ \t]*+:(?!\S))?)",
    re.MULTILINE,
)
_FLOW_NODE = re.compile(
    r"[\s,:]*+(?:(?P<comment>#.*)|(?P<open>[\[{])|(?P<close>[\]}])|(?P<property>[&!*][^\s,\]}]*+)"
    rf"|(?P<scalar>{_IN_QUOTES}|{_FLOW_WORD}(?:(?:[ \t]++|\s++(?<=[ \t]))(?!#){_FLOW_WORD})*+)"
    r"(?P<colon>[ \t]*+:)?)"
)
_NEXT_PLAIN_LINE = re.compile(
    rf"(?:[ \t]*+\n)++( *+)[ \t]*+(?!#|^---|^\.\.\.){_PLAIN_LINE}(?![ \t]*:)", re.MULTILINE
)
_NEXT_LINE = re.compile(r"(?:[ \t]*+\n)++( *+).+")
_REST_OF_LINE = re.compile(r"[ \t]*+(.*)")
_LETTER = re.compile(f"[{LETTERS}A-Za-z]")


@any_line_ends
def read(source: str, options: Options) -> Prose:
    return _Reader(source, None).read()


@any_line_ends
def read_keys(source: str, keys: Collection[str]) -> Prose:
    """Read only what stands under these top-level keys."""
    return _Reader(source, keys).read()


class _Reader:
    def __init__(self, source: str, chosen: Collection[str] | None) -> None:
        self._source, self._chosen = source, chosen
        self._canvas = Canvas(source, _PLAIN)
        self._key = ""
        self._is_chosen = chosen is None
        self._top_column: int | None = None
        # Whether the next value is an explicit key, or has a tag that makes it no text.
        self._skips_value = False

    def read(self) -> Prose:
        source, at, line_start = self._source, 0, 0
        # The column of the key or dash that the next value belongs to.
        parent = -1
        # The column of an anchor or a tag before a key, which is where that entry starts.
        lead: int | None = None
        while node := _NODE.match(source, at):
            kind = node.lastgroup or ""
            start = node.start("scalar" if kind == "colon" else kind)
            if (line_end := source.rfind("\n", at, start)) >= 0:
                line_start, lead = line_end + 1, None
            column, at = start - line_start if lead is None else lead, node.end()
            lead = column if kind == "property" else None
            if kind == "colon":
                parent = column
                self._take_key(node["scalar"], column)
            elif kind == "scalar":
                if source[start] not in "\"'":
                    at = self._lines_below(_NEXT_PLAIN_LINE, at, parent)
                self._take_value(start, at, _PLAIN)
            elif kind == "entry":
                parent, self._skips_value = column, node[kind] == "?"
            elif kind == "block":
                at = self._take_block(node[kind], at, parent)
            elif kind == "flow":
                at = self._take_flow(at, parent)
            elif kind == "document":
                parent, self._key = -1, ""
            else:
                self._take_aside(node)
        return self._canvas.prose()

    def _lines_below(self, pattern: re.Pattern[str], at: int, parent: int) -> int:
        while (line := pattern.match(self._source, at)) and len(line[1]) > parent:
            at = line.end()
        return at

    def _take_aside(self, node: re.Match[str]) -> None:
        if node["comment"]:
            self._canvas.comments.append(node.span("comment"))
        elif node["property"][0] == "!" and node["property"] not in ("!", "!!str"):
            self._skips_value = True

    def _take_key(self, key: str, column: int | None) -> None:
        self._key, self._skips_value = key.strip("\"'"), False
        if self._chosen is None or column is None:
            return
        if self._top_column is None or column <= self._top_column:
            self._top_column, self._is_chosen = column, self._key in self._chosen
            self._key = ""  # The user has said that it is prose.

    def _take_block(self, indicator: str, at: int, parent: int) -> int:
        header = _REST_OF_LINE.match(self._source, at)
        assert header
        self._canvas.comments.append(header.span(1))
        if not (first := _NEXT_LINE.match(self._source, header.end())) or len(first[1]) <= parent:
            return header.end()
        # The first line gives the text's indentation, unless the header does.
        is_stated = indicator.strip("|>+-") != ""
        end = self._lines_below(
            _NEXT_LINE, header.end(), parent if is_stated else len(first[1]) - 1
        )
        self._take_value(first.end(1), end, _BLOCK)
        return end

    def _take_flow(self, at: int, parent: int) -> int:
        depth = 1
        while depth and (node := _FLOW_NODE.match(self._source, at)):
            kind = node.lastgroup
            if kind == "colon":
                # A key at the margin is past a bracket that was never closed.
                if parent >= 0 and self._source[node.start("scalar") - 1] == "\n":
                    break
                self._take_key(node["scalar"], 0 if parent < 0 and depth == 1 else None)
            elif kind == "scalar":
                self._take_value(*node.span(kind), _FLOW)
            elif kind in ("open", "close"):
                depth += 1 if kind == "open" else -1
            else:
                self._take_aside(node)
            at = node.end()
        return at

    def _take_value(self, start: int, end: int, syntax: Syntax) -> None:
        is_skipped, self._skips_value = self._skips_value, False
        if is_skipped or not self._is_chosen:
            return
        text = self._source[start:end]
        if syntax is not _BLOCK and (quote := text[:1]) in ('"', "'"):
            start, text = start + 1, text[1:].removesuffix(quote)
            if quote == '"':
                text, syntax = mask_escapes(text), QUOTED
            else:
                text, syntax = text.replace("''", "'" + ENTITY), _SINGLE_QUOTED
        elif not _LETTER.search(text):
            return  # With its digits mended, it would be a number.
        put_value(self._canvas, start, text, syntax, self._key)
