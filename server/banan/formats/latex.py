"""LaTeX: the text, and the arguments that are printed."""

import re
from typing import NamedTuple

from banan.formats import latex_commands as commands
from banan.formats.canvas import Canvas, Closers
from banan.formats.decoded import any_line_ends
from banan.formats.mask import BLANK, CLOSER, ENTITY, OPAQUE, OPENER, Options, Prose
from banan.formats.syntax import LETTERS, Syntax

_SYNTAX = Syntax(
    re.compile(r"\\(?![%&#$_{}])|[\[\]~^\n]"), {char: "\\" + char for char in "%&#$_{}"}
)
_IN_PARAGRAPH = r"\n(?![ \t]*\n)"
# XeTeX takes Bangla's letters into a command's name.
_NAME = f"[A-Za-z@{LETTERS}]++"
_TOKEN = re.compile(
    r"(?=[\\%${}&~\]])(?:"
    rf"(?P<comment>%.*(?:{_IN_PARAGRAPH}[ \t]*+)?)"
    r"|(?P<code>\\(?:verb\*?|lstinline(?:\[[^\[\]\n]*+\])?)(?P<bar>[^\w\s{*]).*?(?:(?P=bar)|$)"
    rf"|\$\$(?:[^$\\\n]++|\\.|{_IN_PARAGRAPH})*+\$\$|\$(?:[^$\\\n]++|\\.|{_IN_PARAGRAPH})++\$"
    rf"|\\\((?:[^\\\n]++|\\[^()]|{_IN_PARAGRAPH})*+\\\)|\\\[(?:[^\\]++|\\[^\[\]])*+\\\])"
    rf"|\\(?P<edge>begin|end)[ \t]*+\{{(?P<environment>[\w{LETTERS}]++)\*?\}}"
    rf"|\\(?P<command>{_NAME})\*?|(?P<apart>\\\\\*?(?:\[[^\[\]\n]{{0,20}}\])?|&)"
    r"|(?P<symbol>\\(?s:.)|~)|(?P<bracket>[{}\]]))",
    re.MULTILINE,
)
_OPTIONAL = re.compile(r"(?:[ \t]*+\[(?:[^\[\]{}]++|\{[^{}]*+\})*+\]|<[0-9,+|-]++>)*+")
_ARGUMENT = re.compile(rf"[ \t]*+(?:\n[ \t]*+)?(?:\{{|\\{_NAME}(?:#[0-9])*+(?=[ \t]*[{{\[]))")
_INSIDE_KEY = re.compile(r"\\.|[{}]|\n[ \t]*\n|\Z")
_SPACE_BEFORE_MARK = re.compile(r"[ \t]+(?=[,;:?!।|])|")
_SYMBOLS = {"~": "\xa0", "\\-": OPENER * 2, "\\/": OPENER * 2, "\\@": OPENER * 2}
_SYMBOLS |= {"\\" + char: char + ENTITY for char in "%&#$_{} "}
_UNKNOWN = "?"
_SPACE = re.compile(r"\s")


class _Group(NamedTuple):
    closer: str
    start: int
    # The kind of this argument, and of those that follow it.
    kinds: str


@any_line_ends
def read(source: str, options: Options) -> Prose:
    return _Reader(source).read()


class _Reader:
    def __init__(self, source: str) -> None:
        self._source = source
        self._canvas, self._closers = Canvas(source, _SYNTAX), Closers(source)
        self._groups: list[_Group] = []
        self._quotes: list[int] = []

    def read(self) -> Prose:
        canvas = self._canvas
        while token := _TOKEN.search(self._source, canvas.done):
            canvas.copy(token.start())
            kind, end = token.lastgroup, token.end()
            if kind == "comment":
                canvas.comments.append(token.span())
                canvas.fill(end, OPENER)
            elif kind == "command":
                self._command(token[kind], end)
            elif kind == "environment":
                self._environment(token)
            elif kind == "bracket":
                self._bracket(token[0], end)
            elif kind == "symbol":
                canvas.put(token.start(), _SYMBOLS.get(token[0], OPAQUE * 2))
            else:
                canvas.fill(end, BLANK if kind == "apart" else OPAQUE)
        canvas.copy(len(self._source))
        return canvas.prose()

    def _command(self, name: str, end: int) -> None:
        kinds = commands.ARGUMENTS.get(name, "k" if commands.TAKES_KEY.search(name) else _UNKNOWN)
        if name in commands.SHORT_TITLES and self._source.startswith("[", end):
            self._open("]", end + 1, "b" + kinds.strip(_UNKNOWN))
        elif name in ("item", "par", "newline"):
            self._canvas.fill(end, BLANK)
        elif name == "foreignlanguage" and not self._source.startswith(("{ben", "{ban"), end):
            self._arguments(end, "kk", OPAQUE)
        else:
            self._arguments(end, kinds, OPAQUE)

    def _arguments(self, at: int, kinds: str, stand_in: str) -> None:
        """Pass over keys, up to the start of the first argument that is prose."""
        for place, kind in enumerate(kinds):
            at = self._end_of(_OPTIONAL, at)
            argument = _ARGUMENT.match(self._source, at)
            if kind == _UNKNOWN and not self._source.startswith("{", at):
                break
            if not argument or (kind != "k" and argument[0][-1] != "{"):
                break
            if kind != "k":
                self._open("}", argument.end(), kinds[place:])
                return
            at = self._end_of_key(argument.end()) if argument[0][-1] == "{" else argument.end()
        # TeX drops the space after a command's name.
        self._canvas.fill(self._end_of(_SPACE_BEFORE_MARK, at), stand_in)

    def _open(self, closer: str, start: int, kinds: str) -> None:
        self._groups.append(_Group(closer, start, kinds))
        self._canvas.fill(start, OPENER if kinds[0] == "i" else BLANK)

    def _bracket(self, bracket: str, end: int) -> None:
        if bracket == "{":
            is_next_argument = self._source[end - 2 : end - 1] == "}"
            self._open("}", end, "b" if is_next_argument else "i")
            return
        if not self._groups or self._groups[-1].closer != bracket:
            self._canvas.fill(end, "]" if bracket == "]" else BLANK)
            return
        _, start, kinds = self._groups.pop()
        if kinds == _UNKNOWN:
            # One word given to an unknown command may be a key.
            if not _SPACE.search(self._source, start, min(end, start + 200)):
                self._canvas.protected.append((start, end))
            if self._source.startswith("{", end):
                self._open("}", end + 1, kinds)
            else:
                self._canvas.fill(end, OPAQUE)
        elif kinds[1:]:
            self._arguments(end, kinds[1:], BLANK)
        else:
            self._canvas.fill(end, CLOSER if kinds == "i" else BLANK)

    def _environment(self, token: re.Match[str]) -> None:
        name, end, canvas = token["environment"], token.end(), self._canvas
        if token["edge"] == "end":
            if name in commands.QUOTES and self._quotes:
                canvas.quotes.append((self._quotes.pop(), end))
            canvas.fill(end, BLANK)
        elif name in commands.VERBATIM or self._is_other_language(name, end):
            closed = self._closers.end_of("\\end" + token[0][token[0].index("{") :], end)
            if not closed:
                canvas.protected.append((end, len(self._source)))
            canvas.fill(closed or end, BLANK)
        elif name in commands.TITLED and self._source.startswith("[", end):
            self._open("]", end + 1, "b")
        else:
            self._quotes += [end] if name in commands.QUOTES else []
            kinds = commands.ENVIRONMENT_ARGUMENTS.get(name, "b" if "frame" == name else _UNKNOWN)
            self._arguments(end, kinds, BLANK)

    def _is_other_language(self, name: str, at: int) -> bool:
        return name == "otherlanguage" and not self._source.startswith(("{ben", "{ban"), at)

    def _end_of_key(self, at: int) -> int:
        """Return where an open brace closes; at the latest, where its paragraph ends."""
        depth = 1
        for token in _INSIDE_KEY.finditer(self._source, at):
            depth += {"{": 1, "}": -1}.get(token[0], 0)
            if not depth or not token[0].strip():
                return token.end()
        return len(self._source)

    def _end_of(self, pattern: re.Pattern[str], at: int) -> int:
        match = pattern.match(self._source, at)
        return match.end() if match else at
