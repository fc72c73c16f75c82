"""What may be written at a place in a document, and how it is spelt there."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

LETTERS = "\u0980-\u09e3"
BANGLA = re.compile("[\u0980-\u09ff]")
# The codes of Bangla letters, each with its digits as a group.
BACKSLASH_CODE = re.compile(r"\\[uU]\{?(0*9[89a-fA-F][0-9a-fA-F])")
NUMERIC_ENTITY = re.compile(r"&#(?:[xX](0*9[89a-fA-F][0-9a-fA-F])|(2[45][0-9][0-9]));")

_CONTROL = re.compile("[\0-\x1f\x7f-\x9f\u2028\u2029]")
_NOT_ASCII = re.compile("[\x80-\uffff]")
_REACH = 12


class Syntax(NamedTuple):
    # What has a meaning in the format. A replacement that adds any of it is refused.
    marks: re.Pattern[str]
    # Characters that have an escape.
    escapes: Mapping[str, str] = {}
    # How a letter is written by its number.
    code: re.Pattern[str] | None = None

    def escape(self, new: str, source: str, start: int, end: int) -> str | None:
        """Spell new letters as the source from start to end is spelt."""
        if _CONTROL.search(new):
            return None
        new = "".join(self.escapes.get(char, char) for char in new)
        if not self.code or BANGLA.search(source, start, end):
            return new
        near = max(start - _REACH, 0), end + _REACH
        models = list(self.code.finditer(source, start, end)) or [
            *self.code.finditer(source, *near)
        ]
        if not models:
            return new
        has_capitals = any(not model[1].islower() for model in models if _has_letters(model[1]))
        return _NOT_ASCII.sub(lambda char: _coded(ord(char[0]), models[0], has_capitals), new)

    def accepts(self, written: str, source: str, start: int, end: int) -> bool:
        before, after = source[max(start - _REACH, 0) : start], source[end : end + _REACH]
        old = Counter(self.marks.findall(before + source[start:end] + after))
        return Counter(self.marks.findall(before + written + after)) <= old


def _has_letters(digits: str | None) -> bool:
    return digits is not None and not digits.isdigit()


def _coded(number: int, model: re.Match[str], has_capitals: bool) -> str:
    if not model[1]:
        return f"&#{number};"
    opening = model.string[model.start() : model.start(1)]
    closing = {"{": "}", "x": ";", "X": ";"}.get(opening[-1], "")
    return f"{opening}{number:0{len(model[1])}{'X' if has_capitals else 'x'}}{closing}"
