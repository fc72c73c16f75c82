"""A cursor over one line, which counts indentation in columns as CommonMark does."""

import re

_SPACE = re.compile(r"[ \t\r]*")
_TAB_STOP = 4


class Line:
    """`at` is the next character that is no space; `indent`, the unclaimed columns before it."""

    __slots__ = ("_column", "_text", "at", "char", "end", "indent", "start")

    def __init__(self, text: str, start: int) -> None:
        end = text.find("\n", start)
        self._text = text
        self.start = self.at = start
        self.end = len(text) if end < 0 else end
        self._column = 0
        self.advance(0)

    def advance(self, width: int) -> None:
        """Pass a marker of this width, and the spaces after it."""
        at = self.at + width
        column = begun = self._column + width
        if self._text[at : at + 1] in " \t\r" and (space := _SPACE.match(self._text, at)):
            at = space.end()
            if "\t" in space[0]:
                offset = column % _TAB_STOP
                column += len((" " * offset + space[0]).expandtabs(_TAB_STOP)) - offset
            else:
                column += len(space[0])
        self.at, self._column, self.indent = at, column, column - begun
        # Empty where the rest of the line is blank.
        self.char = self._text[at] if at < self.end else ""

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self._text, self.at, self.end)

    def search(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.search(self._text, self.at, self.end)
