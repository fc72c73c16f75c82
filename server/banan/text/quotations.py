"""Text in quotation marks. A quotation ends with its paragraph at the latest."""

import re

from banan.formats.mask import BLANK, Span
from banan.text.tokens import LETTERS

_MAX_LENGTH = 5_000


def _inside(marks: str) -> str:
    """Match one character of a paragraph, other than these."""
    return f"(?:[^{marks}{BLANK}\r\n]|(?:\r\n?+|\n)(?![ \t]*[\r\n]))"


def _single(opener: str, closer: str) -> str:
    # The same mark is the apostrophe of ক’রে, so one between letters closes only as a last resort.
    inside, limit = _inside(opener + closer), f"{{1,{_MAX_LENGTH}}}+"
    apostrophe = f"(?<=[{LETTERS}]){closer}(?=[{LETTERS}])"
    whole = f"(?:{inside}|{apostrophe}){limit}{closer}"
    return f"{opener}(?<![\\w{LETTERS}]{opener})(?:{whole}|{inside}{limit}{closer})"


_QUOTATION = "|".join(
    (
        # A long quotation opens each of its paragraphs, and closes only the last.
        f"“{_inside('“”')}*+”?",
        f"«{_inside('«»')}*+»",
        f'"{_inside(chr(34))}*+"',
        f"‘‘{_inside('‘’')}*+’’",
        _single("‘", "’"),
        _single("'", "'"),
    )
)


def quotations(text: str) -> list[Span]:
    return [match.span() for match in re.finditer(_QUOTATION, text)]
