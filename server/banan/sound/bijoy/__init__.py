"""Bijoy (ANSI) to Unicode.

`shapes` reads text that is known to be Bijoy, and `mixed` finds the Bijoy in any text.
"""

import re

from banan.fixing.splice import splice
from banan.sound.bijoy.mixed import bijoy_changes
from banan.sound.bijoy.shapes import decode_bijoy

__all__ = ["bijoy_changes", "decode_bijoy", "from_bijoy", "read_bijoy"]

# Bangla, † or ‡ and their kin, and the danda: no Bijoy word has these bytes.
_SURELY_UTF8 = re.compile(rb"(?:\xe0[\xa6\xa7]|\xe2\x80)[\x80-\xbf]|\xe0\xa5[\xa4\xa5]")
# Pairs of shapes that happen to be UTF-8, such as Ë¡ (ত্ত্ব), read as characters of this range.
_ACCIDENT = re.compile("[A-Za-z_`][\u0250-\u02af\u02c7-\u02db\u02dd-\u02ff\u0400-\u07ff]")


def from_bijoy(text: str) -> str:
    """Return text with its Bijoy words in Unicode. Unicode Bangla and English stay as they are."""
    return splice(text, bijoy_changes(text))


def read_bijoy(data: bytes) -> str:
    """Return the characters of a file in UTF-8, in Windows-1252, or with words of each.

    Raises `UnicodeDecodeError` for UTF-8 that is damaged.
    """
    try:
        return _read(data, must_be_utf8=True)
    except UnicodeDecodeError:
        if not _SURELY_UTF8.search(data):
            return _ansi(data)
    words = re.findall(rb"\S+|\s+", data)
    return "".join(_read(word, must_be_utf8=bool(_SURELY_UTF8.search(word))) for word in words)


def _read(data: bytes, *, must_be_utf8: bool) -> str:
    try:
        text = data.decode()
    except UnicodeDecodeError:
        if must_be_utf8:
            raise
        return _ansi(data)
    return _ansi(data) if _ACCIDENT.search(text) and max(text) < "\u0800" else text


def _ansi(data: bytes) -> str:
    # Windows reads the five bytes that it leaves undefined as the controls of the same numbers.
    text = data.decode("cp1252", "surrogateescape")
    return text.translate({0xDC00 + byte: byte for byte in b"\x81\x8d\x8f\x90\x9d"})
