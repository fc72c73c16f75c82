"""Bangla words in a chunk: a stretch of text between two white spaces.

Python's `\\w` stops at every vowel sign, so the classes are written out here.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from banan.formats.mask import opaque
from banan_encoder.script import INVISIBLE

LETTERS = "\u0980-\u09e3\u09f0\u09f1\u09fe"
WORD = re.compile(f"[{LETTERS}][{LETTERS}{INVISIBLE}]*")
PLAIN_WORD = re.compile(f"[{LETTERS}]+")
BANGLA_OR_LATIN_WORD = re.compile(f"{WORD.pattern}|[A-Za-z]+")

_NOT_A_WORD_END = "\u00ad\u200b"
_MAILBOX = f"[\\w{LETTERS}.+-]"
# A Latin host with a path counts as an address even without a scheme.
_ADDRESS = re.compile(
    r"(?:(?<![A-Za-z0-9+.-])[A-Za-z][A-Za-z0-9+.-]{0,30}://|www\.|mailto:"
    r"|(?<![A-Za-z0-9.-])(?:[A-Za-z0-9-]{1,63}\.){1,8}[a-z]{2,12}/)[^\s।<>\"”]*"
    f"|(?<!{_MAILBOX}){_MAILBOX}{{1,64}}@[\\w{LETTERS}-]{{1,63}}\\.[\\w{LETTERS}.-]+"
)
_SLASH = re.compile("/(?<=[a-z:]/)")


class Token(NamedTuple):
    start: int
    end: int
    # The word, and the character on each side of it.
    letters: str
    before: str
    after: str


def without_addresses(chunk: str) -> str:
    """Mask URLs and e-mail addresses."""
    # A whole block may come here, and one character is found far quicker than a string.
    if (
        "@" in chunk
        or ("w" in chunk and "www." in chunk)
        or ("/" in chunk and _SLASH.search(chunk))
    ):
        return _ADDRESS.sub(opaque, chunk)
    return chunk


def tokens(chunk: str) -> Iterator[Token]:
    chunk = without_addresses(chunk)
    for match in WORD.finditer(chunk):
        start, end = match.span()
        letters = match[0].rstrip(_NOT_A_WORD_END)
        behind = start
        while behind and chunk[behind - 1] in INVISIBLE:
            behind -= 1
        before = chunk[behind - 1] if behind else ""
        yield Token(start, start + len(letters), letters, before, chunk[end : end + 1])
