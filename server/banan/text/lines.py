"""Lines of a text. Only LF, CRLF and CR end one, as in editors and in LSP."""

import re
from bisect import bisect_right

_LINE_END = re.compile("\r\n?|\n")


class Lines:
    def __init__(self, text: str) -> None:
        self.text = text
        self.starts = [0]
        if "\r" in text and text.count("\r") != text.count("\r\n"):
            self.starts += [match.end() for match in _LINE_END.finditer(text)]
            return
        # Several times quicker than the pattern.
        find, add, at = text.find, self.starts.append, 0
        while at := find("\n", at) + 1:
            add(at)

    def locate(self, offset: int) -> tuple[int, int]:
        """Return an offset's line and column, both from 0."""
        line = bisect_right(self.starts, offset) - 1
        return line, offset - self.starts[line]

    def span(self, line: int) -> tuple[int, int]:
        """Return where a line starts and ends, without its line end."""
        start = self.starts[line]
        if line + 1 == len(self.starts):
            return start, len(self.text)
        end = self.starts[line + 1]
        return start, end - (2 if self.text.endswith("\r\n", start, end) else 1)


def split_lines(text: str, keep_ends: bool = False) -> list[str]:
    """Split a text into lines; a last line end starts no further line."""
    lines = re.split("(?<=\n)|(?<=\r)(?!\n)", text) if keep_ends else _LINE_END.split(text)
    return lines if lines[-1] else lines[:-1]
