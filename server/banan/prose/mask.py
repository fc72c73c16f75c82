"""The mask: a document with one stand-in for each character that is not prose."""

import re
from typing import NamedTuple

# Separates words. Unlike a space, it never counts as a gap that could be closed.
BLANK = "\n"
# Code or maths: no word, but an ending may follow it.
OPAQUE = "\ufffc"
# Inline markup, which a word runs through: **বাংলা**দেশ.
OPENER, CLOSER = "\u2062", "\u2063"
# The rest of an entity, after the character that it stands for.
ENTITY = "\u2064"
MARKUP = OPENER + CLOSER

_FILLERS = str.maketrans("", "", MARKUP + ENTITY)

Span = tuple[int, int]


class Prose(NamedTuple):
    mask: str
    # Where directives count.
    comments: list[Span]
    links: list[Span]
    # Link texts that are also the link's reference, so that changing one breaks the link.
    labels: list[Span]


def blank(match: re.Match[str]) -> str:
    return BLANK * len(match[0])


def opaque(match: re.Match[str]) -> str:
    return OPAQUE * len(match[0])


def unmasked(masked: str) -> str:
    """Return the letters of a piece of the mask, as a reader sees them."""
    if OPENER in masked or CLOSER in masked or ENTITY in masked:
        return masked.translate(_FILLERS)
    return masked
