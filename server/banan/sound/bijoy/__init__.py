"""Bijoy (ANSI) to Unicode.

`shapes` reads text that is known to be Bijoy, and `mixed` finds the Bijoy in any text.
"""

import re

from banan.sound.bijoy.mixed import bijoy_changes
from banan.sound.bijoy.shapes import decode_bijoy

__all__ = ["bijoy_changes", "decode_bijoy", "from_bijoy", "read_bijoy"]

_UTF8_BANGLA = re.compile(rb"\xe0[\xa6\xa7][\x80-\xbf]|\xe0\xa5[\xa4\xa5]")
# Pairs of shapes that happen to be UTF-8, such as Ë¡ (ত্ত্ব), read as characters of this range.
_ACCIDENT = re.compile("[A-Za-z_`][\u0250-\u02af\u02c7-\u02db\u02dd-\u02ff\u0400-\u07ff]")


def from_bijoy(text: str) -> str:
    """Return text with its Bijoy words in Unicode. Unicode Bangla and English stay as they are."""
    changes = bijoy_changes(text)
    ends = [0, *(end for _, end, _ in changes)]
    pieces = (text[done:start] + new for done, (start, _, new) in zip(ends, changes, strict=False))
    return "".join(pieces) + text[ends[-1] :]


def read_bijoy(data: bytes) -> str:
    """Return the characters of a file in UTF-8, in Windows-1252, or with lines of each.

    Raises `UnicodeDecodeError` for Unicode Bangla that is damaged.
    """
    try:
        text = data.decode()
    except UnicodeDecodeError:
        return "".join(_read(line, r"\S+|\s+") for line in data.splitlines(keepends=True))
    is_accident = text.isascii() or _ACCIDENT.search(text)
    return _ansi(data) if is_accident and not re.search("[\u0800-\U0010ffff]", text) else text


def _read(data: bytes, smaller: str = "") -> str:
    if not _UTF8_BANGLA.search(data):
        return _ansi(data)
    try:
        return data.decode()
    except UnicodeDecodeError:
        if not smaller:
            raise
        return "".join(map(_read, re.findall(smaller.encode(), data)))


def _ansi(data: bytes) -> str:
    # Windows reads the five bytes that it leaves undefined as the controls of the same numbers.
    text = data.decode("cp1252", "surrogateescape")
    return text.translate({0xDC00 + byte: byte for byte in b"\x81\x8d\x8f\x90\x9d"})
