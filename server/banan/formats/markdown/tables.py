"""The rows of GitHub's tables."""

import re

from banan.formats.mask import Span

DELIMITER_ROW = re.compile(r"(?=.*\|)\|?(?:[ \t]*+:?-++:?[ \t\r]*+(?:\||$))++[ \t\r]*$")
# A template's filter, as in {{ name | upcase }}, is gone before the table is read.
_CELL = re.compile(r"((?:[^|\\{]++|\\\|?|\{\{[^{}]*+\}\}|\{)*+)\|?")


def cells(text: str, start: int, end: int) -> list[Span]:
    end = start + len(text[start:end].rstrip(" \t\r"))
    start += text.startswith("|", start)
    return [cell.span(1) for cell in _CELL.finditer(text, start, end) if cell[0]]
