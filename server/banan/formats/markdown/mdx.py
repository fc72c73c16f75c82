"""Where MDX's JavaScript ends: expressions, JSX tags, and imports and exports."""

import re

MODULE_START = re.compile(r"(?:import|export)[ {*]")
_SKIPPED = (
    r"""\\.|"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+'|`(?:[^`\\]|\\.)*+`"""
    r"|/\*.*?(?:\*/|\Z)|(?<![:\w])//[^\n]*"
)
_BRACE = re.compile(rf"{_SKIPPED}|[{{}}]", re.DOTALL)
_BRACKET_OR_GAP = re.compile(rf"{_SKIPPED}|[{{}}()\[\]]|\n(?=[ \t\r]*\n)", re.DOTALL)
_TAG_NAME = re.compile(r"</?(?:[^\W\d][\w.:-]*+(?=[\s/>{])|(?=>))")
_IN_TAG = re.compile(r"""(?:[^<>{"']++|"[^"]*+"|'[^']*+')*+([>{])""")
# Each search for an end that is missing reads all the rest, so only a few are made.
_MAX_UNCLOSED = 8


class Script:
    def __init__(self, text: str) -> None:
        self._text = text
        self._unclosed = 0

    def end(self, at: int) -> int | None:
        """Return the end of the expression or the tag that begins here."""
        if self._text[at] == "{":
            return self._expression_end(at)
        if not (name := _TAG_NAME.match(self._text, at)):
            return None
        end: int | None = name.end()
        while end and self._unclosed < _MAX_UNCLOSED:
            if not (part := _IN_TAG.match(self._text, end)):
                self._unclosed += end > name.end()
                break
            if part[1] == ">":
                return part.end()
            end = self._expression_end(part.start(1))
        return None

    def module_end(self, at: int) -> int:
        """Return the end of imports and exports: the first blank line outside any bracket."""
        depth, first_gap = 0, None
        for mark in _BRACKET_OR_GAP.finditer(self._text, at):
            if mark[0] == "\n":
                if depth <= 0 or self._unclosed >= _MAX_UNCLOSED:
                    return mark.start()
                first_gap = first_gap or mark.start()
            elif len(mark[0]) == 1:
                depth += 1 if mark[0] in "{([" else -1
        if depth > 0 and first_gap:
            self._unclosed += 1
            return first_gap
        return len(self._text)

    def _expression_end(self, at: int) -> int | None:
        if self._unclosed < _MAX_UNCLOSED:
            depth = 0
            for mark in _BRACE.finditer(self._text, at):
                depth += (mark[0] == "{") - (mark[0] == "}")
                if not depth:
                    return mark.end()
            self._unclosed += 1
        return None
