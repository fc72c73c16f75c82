"""Masking pieces of HTML, as they stand in Markdown and in strings."""

import re
from functools import lru_cache
from html import unescape

from banan.formats.mask import BLANK, CLOSER, ENTITY, OPAQUE, OPENER

VERBATIM_TAGS = tuple("code pre kbd samp tt var script style math svg textarea".split())
_INLINE_TAGS = frozenset("a b i u s em strong span mark font small big ins del".split())
_TAG_NAME = re.compile(r"<(/?)([A-Za-z][\w-]*)")
_ENTITY = re.compile(r"&#?[\w\u0980-\u09ff]{1,32};")
COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_NOT_PROSE = re.compile(
    COMMENT.pattern
    + rf"|<({'|'.join(VERBATIM_TAGS)})[\s>].*?(?:</\1\s*>|\Z)"
    + r"""|<[/?!]?[A-Za-z](?:[^<>"']++|"[^"]*+"|'[^']*+'){0,200}+>"""
    + r"|&#?\w{1,32};",
    re.DOTALL | re.IGNORECASE,
)


def tag_name(tag: str) -> tuple[str, bool]:
    """Return a tag's name, and whether it closes its element."""
    match = _TAG_NAME.match(tag)
    return (match[2].lower(), bool(match[1])) if match else ("", False)


def mask_tag(tag: str) -> str:
    name, closes = tag_name(tag)
    if name in VERBATIM_TAGS:
        return OPAQUE * len(tag)
    return ((CLOSER if closes else OPENER) if name in _INLINE_TAGS else BLANK) * len(tag)


def mask_entity(source: str) -> str:
    return unescape(source)[: len(source)].ljust(len(source), ENTITY)


def mask_entities(source: str) -> str:
    return _ENTITY.sub(lambda entity: _known_entity(entity[0]), source) if "&" in source else source


@lru_cache(maxsize=1024)
def _known_entity(source: str) -> str:
    """An entity that the document defines for itself stands for some word."""
    return mask_entity(source) if len(unescape(source)) <= 2 else OPAQUE * len(source)


def mask_html(source: str) -> str:
    return _NOT_PROSE.sub(lambda m: (mask_entity if m[0][0] == "&" else mask_tag)(m[0]), source)
