"""Typst: markup, also inside code's content blocks, and the strings that are printed."""

import re

from banan.formats.backslashes import character, mask_escapes
from banan.formats.canvas import Canvas
from banan.formats.decoded import any_line_ends
from banan.formats.mask import BLANK, CLOSER, ENTITY, OPAQUE, OPENER, Options, Prose
from banan.formats.syntax import BACKSLASH_CODE, LETTERS, Syntax

_MARKUP = Syntax(
    re.compile(r"/[/*]|\\(?![u#$@<*_`\[\]])|\n[ \t]*(?:[-+=/]|[0-9]+\.)?|(?<=[\w)\]])[;(]"),
    {char: "\\" + char for char in "#$@<*_`[]"},
    BACKSLASH_CODE,
)
_TERM = _MARKUP._replace(marks=re.compile(":|" + _MARKUP.marks.pattern))
_STRING = Syntax(re.compile("\n"), {'"': '\\"', "\\": "\\\\"}, BACKSLASH_CODE)

_WORD = rf"\w{LETTERS}\u200c\u200d"
_NAME = f"[{_WORD}][{_WORD}-]*+"
_ANYWHERE = (
    r"(?P<comment>//.*|/\*)|(?P<raw>`++)|(?P<opaque>https?://[^\s\]]*+"
    rf"|\$(?:[^$\\\n]++|\\.|\n(?![ \t]*\n))*+\$|<[{_WORD}:.-]++>|@{_NAME}(?:[:.]{_NAME})*+)"
)
_MARKUP_TOKEN = re.compile(
    r"(?P<term>^[ \t]*+/ )|(?P<apart>^[ \t]*+(?:=++|[-+]|[0-9]++\.)(?!\S)|\\(?!\S))"
    rf"|(?=[/`h$<@\\#*_~\[\]])(?:{_ANYWHERE}|\\u\{{(?P<code>[0-9a-fA-F]{{1,6}})\}}|(?P<escape>\\.)"
    r"|(?P<inline>#(?:strong|emph|text|underline|highlight|strike|smallcaps|link)"
    r"(?:\((?:[^()\[\]\n]++|\([^()\n]*+\))*+\))?\[)"
    r"|(?P<statement>#(?:let|set|show|import|include|return)\b)"
    r"|(?P<control>#(?:if|for|while|context)\b)"
    rf"|(?P<call>#(?:{_NAME}|\"[^\"\n]*+\"|(?=[({{\[])))|(?P<sign>[*_~\[\]]))",
    re.MULTILINE,
)
_CODE_TOKEN = re.compile(
    r"(?P<seen>\b(?:title|subtitle|caption|alt|description|abstract|supplement):[ \t]*+)?"
    rf'"(?P<string>(?:[^"\\\n]++|\\.)*+)"?|{_ANYWHERE}'
    # Prose after an empty line shows that a bracket was left open.
    rf"|(?P<prose>\n[ \t]*+\n(?=[={LETTERS}]))|(?P<sign>[()\[\]{{}};\n])"
)
_FIELDS = re.compile(rf"(?:\.{_NAME})*+")
_INSIDE_NAME = re.compile(f"(?<=[{_WORD}])_[{_WORD}]")
_ELSE = re.compile(r"[ \t]*+else\b")
_COMMENT_EDGE = re.compile(r"/\*|\*/")
_OTHER_LANGUAGE = re.compile(r'lang:\s*"(?!bn)')
_CLOSER_OF = {"(": ")", "{": "}"}
_HOLDS_MARKUP = ("document", "content", "inline", "foreign", "bracket")


@any_line_ends
def read(source: str, options: Options) -> Prose:
    return _Reader(source).read()


class _Reader:
    def __init__(self, source: str) -> None:
        self._source, self._canvas = source, Canvas(source, _MARKUP)
        # What is open: one of the kinds of markup or of code, or the bracket that will close it.
        self._open = ["document"]
        self._foreign = 0

    def read(self) -> Prose:
        canvas, size = self._canvas, len(self._source)
        while canvas.done < size:
            if self._open[-1] == "call":
                self._call()
            elif self._open[-1] in _HOLDS_MARKUP:
                token = _MARKUP_TOKEN.search(self._source, canvas.done)
                self._text(token.start() if token else size)
                if token:
                    self._markup(token)
            elif token := _CODE_TOKEN.search(self._source, canvas.done):
                self._code(token)
            else:
                break
        return canvas.prose()

    def _text(self, end: int) -> None:
        canvas = self._canvas
        if self._foreign:
            canvas.fill(end, OPAQUE)
        elif end > canvas.done:
            canvas.copy(end)

    def _markup(self, token: re.Match[str]) -> None:
        kind, text, (start, end) = token.lastgroup or "", token[0], token.span()
        canvas = self._canvas
        if kind in ("comment", "raw", "opaque"):
            self._anywhere(token)
        elif kind in ("code", "escape"):
            char = character(token["code"]) if kind == "code" else text[1]
            canvas.put(start, char.ljust(len(text), ENTITY))
        elif kind == "inline":
            is_foreign = _OTHER_LANGUAGE.search(text) is not None
            self._foreign += is_foreign
            self._open.append("foreign" if is_foreign else kind)
            canvas.fill(end, OPENER)
        elif kind in ("statement", "control", "call"):
            self._open.append(kind)
            canvas.fill(end, OPAQUE)
        elif _INSIDE_NAME.match(self._source, start):
            canvas.copy(end)
        elif text in ("*", "_"):
            closes = not self._source[start - 1 : start].isspace() and start > 0
            canvas.fill(end, CLOSER if closes else OPENER)
        elif text == "[":
            self._open.append("bracket")
            canvas.copy(end)
        elif text == "]" and len(self._open) > 1:
            closed = self._open.pop()
            self._foreign -= closed == "foreign"
            canvas.fill(end, {"bracket": "]", "content": BLANK}.get(closed, CLOSER))
            self._after_block()
        elif text == "~":
            canvas.put(start, "\xa0")
        else:
            canvas.put(start, BLANK * len(text), _TERM if kind == "term" else _MARKUP)

    def _call(self) -> None:
        """Go on with #name.field(arguments)[content], or end it."""
        fields = _FIELDS.match(self._source, self._canvas.done)
        assert fields
        end = fields.end()
        char = self._source[end : end + 1]
        if char in ("(", "[") or (char == "{" and self._source[end - 1] == "#"):
            self._open_bracket(char, end + 1)
        else:
            self._open.pop()
            self._canvas.fill(end + (char == ";"), OPAQUE)

    def _code(self, token: re.Match[str]) -> None:
        kind, text, end, canvas = token.lastgroup, token[0], token.end(), self._canvas
        is_line = self._open[-1] in ("statement", "control")
        if kind == "string":
            if token["seen"] and not self._foreign:
                canvas.put(token.start(kind), mask_escapes(token[kind]), _STRING)
            canvas.put(end, "", _MARKUP)
        elif kind == "prose":
            while self._open[-1] not in _HOLDS_MARKUP:
                self._open.pop()
            canvas.fill(end, BLANK)
        elif kind != "sign":
            self._anywhere(token)
        elif text in "([{":
            self._open_bracket(text, end)
        elif is_line and text in "\n;]":
            self._open.pop()
            canvas.fill(end - (text == "]"), BLANK)
        else:
            canvas.fill(end, OPAQUE)
            if text == self._open[-1]:
                self._open.pop()
                if text == "}":
                    self._after_block()

    def _open_bracket(self, bracket: str, end: int) -> None:
        self._open.append(_CLOSER_OF.get(bracket, "content"))
        self._canvas.fill(end, BLANK if bracket == "[" else OPAQUE)

    def _after_block(self) -> None:
        if self._open[-1] == "control" and not _ELSE.match(self._source, self._canvas.done):
            self._open.pop()

    def _anywhere(self, token: re.Match[str]) -> None:
        """Take a comment, raw text, maths, a label or an address."""
        text, (start, end) = token[0], token.span()
        if text == "/*":
            end = self._end_of_comment(start)
        elif token.lastgroup == "raw" and len(text) != 2:
            fence = self._source.find(text, end)
            # One backtick that its paragraph does not close is being typed.
            if fence >= 0 and (len(text) > 1 or self._source.find("\n\n", end, fence) < 0):
                end = fence + len(text)
            elif len(text) > 1:
                end = len(self._source)
        if token.lastgroup == "comment":
            self._canvas.comments.append((start, end))
        self._canvas.fill(end, BLANK if token.lastgroup == "comment" else OPAQUE)

    def _end_of_comment(self, start: int) -> int:
        depth = 0
        for edge in _COMMENT_EDGE.finditer(self._source, start):
            depth += 1 if edge[0] == "/*" else -1
            if not depth:
                return edge.end()
        return len(self._source)
