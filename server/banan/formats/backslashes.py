"""The backslash escapes that JSON, YAML, gettext, Android and programming languages share."""

import re

from banan.formats.mask import ENTITY, OPAQUE, OPENER, Span

_ESCAPE = re.compile(
    r"\\(?:(u[0-9a-fA-F]{4}(?:\\u[0-9a-fA-F]{4})*+)"
    r"|(?:U(?=[0-9a-fA-F]{8})|u\{(?=[0-9a-fA-F]{1,6}\}))([0-9a-fA-F]{1,8})\}?"
    r"|(\n[ \t]*)|x[0-9a-fA-F]{2}|[0-7]{1,3}|([ -~]))"
)
_NAMED = {"n": "\n", "r": "\r", "t": "\t", "_": "\xa0"}
_CODE_PADDING = ENTITY * 5


def mask_escapes(source: str) -> str:
    return _ESCAPE.sub(_masked, source) if "\\" in source else source


def mask_joined(source: str, strings: list[Span]) -> str:
    """Mask the insides of strings that make one text, from the first to the last."""
    pieces, done = [], strings[0][0]
    for start, end in strings:
        pieces += [OPENER * (start - done), mask_escapes(source[start:end])]
        done = end
    return "".join(pieces)


def character(digits: str) -> str:
    """Return the character with this hexadecimal number."""
    return chr(number) if (number := int(digits, 16)) <= 0x10FFFF else OPAQUE


def _masked(escape: re.Match[str]) -> str:
    codes, digits, line_end, char = escape.groups()
    if codes:
        return _CODE_PADDING.join(escape[0].encode().decode("unicode_escape")) + _CODE_PADDING
    if line_end:
        return OPENER * len(escape[0])
    if digits:
        return character(digits).ljust(len(escape[0]), ENTITY)
    if char and (char in _NAMED or not char.isalpha()):
        return _NAMED.get(char, char) + ENTITY
    return OPAQUE * len(escape[0])
