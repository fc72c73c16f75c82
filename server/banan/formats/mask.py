"""What a format's reader gives: the source with a stand-in for each character that is not prose."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

# No prose, and the end of any sentence. A soft line break stays as it is.
BLANK = "\u2029"
# Code, maths or a placeholder in a sentence: no word, but an ending may follow it.
OPAQUE = "\ufffc"
# Markup that a word or a sentence runs through: **বাংলা**দেশ.
OPENER, CLOSER = "\u2062", "\u2063"
# The rest of an entity or an escape, after the character that it stands for.
ENTITY = "\u2064"
MARKUP = OPENER + CLOSER

Span = tuple[int, int]
# (new letters, the source of the word that they go into, its offset) to the source for those
# letters, or None if they cannot stand there.
Escape = Callable[[str, str, int], str | None]


class Options(NamedTuple):
    # The keys of front matter whose values are prose.
    front_matter: tuple[str, ...] = ()
    # What starts a comment in a commit message.
    comment_char: str = "#"


class Prose(NamedTuple):
    """All offsets are those of the source, and the mask is as long as the source."""

    mask: str
    # Where directives count.
    comments: Sequence[Span] = ()
    links: Sequence[Span] = ()
    # Checked, but never fixed unasked: something else refers to it, or a program reads it.
    protected: Sequence[Span] = ()
    # Block quotes.
    quotes: Sequence[Span] = ()
    escape: Escape | None = None
    # Whether the document keeps its structure with (this source, from here, to here) replaced.
    accepts: Callable[[str, int, int], bool] | None = None


def blank(match: re.Match[str]) -> str:
    return BLANK * len(match[0])


def opaque(match: re.Match[str]) -> str:
    return OPAQUE * len(match[0])


def unmasked(masked: str) -> str:
    """Return a piece of the mask as a reader sees it."""
    return masked.replace(OPENER, "").replace(CLOSER, "").replace(ENTITY, "")


def merged(spans: Sequence[Span]) -> list[Span]:
    """Return the spans in order, with those that overlap made one."""
    whole: list[Span] = []
    for start, end in sorted(spans):
        if whole and start <= whole[-1][1]:
            whole[-1] = (whole[-1][0], max(end, whole[-1][1]))
        elif start < end:
            whole.append((start, end))
    return whole


def covered(mask: str, spans: Sequence[Span], stand_in: str) -> str:
    """Return the mask with a stand-in over each span."""
    pieces, done = [], 0
    for start, end in merged(spans):
        pieces += [mask[done:start], stand_in * (end - start)]
        done = end
    return "".join([*pieces, mask[done:]])
