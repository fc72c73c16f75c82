"""The word on each side of a word, read so that a title keeps its full stop."""

import re

from banan.text.tokens import LETTERS
from banan_encoder import canonical
from banan_encoder.script import INVISIBLE
from banan_lexicon import COMMA, EDGE, LATIN, NUMBER, names

_REACH = 48
_WORD = f"[{LETTERS}{INVISIBLE}]++"
# A hyphen, a quotation mark or one line break does not part two words.
_GAP = "[-‐‘’“”'\" \t\u00a0]*+(?:(?:\r\n|\n\r|[\r\n])[ \t]*+)?+[‘’“”'\"]?+"
_MARK = r"([,;])|(\d)|([A-Za-z])|([()])"
_AFTER = re.compile(f"{_GAP}(?:({_WORD})|{_MARK})")
# This one reads the text backwards.
_BEFORE = re.compile(f"{_GAP}(?:((?:[.:] ?)?{_WORD})|{_MARK})")
_STANDS_FOR = ("", "", COMMA, NUMBER, LATIN, "(")


def word_before(text: str, start: int) -> str:
    """Return the canonical word, or a token of the language model. A short title ends in a stop."""
    match = _BEFORE.match(text[max(start - _REACH, 0) : start][::-1])
    if not match or not match[1]:
        return _STANDS_FOR[match.lastindex or 0] if match else EDGE
    word = canonical(match[1][::-1])
    if word[-1:] in ".:ঃ":
        bare = word.rstrip(" .:ঃ")
        if names.cues(f"{bare}."):
            return f"{bare}."
        return EDGE if word.endswith(".") or not bare else bare
    return word


def word_after(text: str, end: int) -> str:
    match = _AFTER.match(text, end, end + _REACH)
    if not match or not match[1]:
        return _STANDS_FOR[match.lastindex or 0] if match else EDGE
    return canonical(match[1]) or EDGE
