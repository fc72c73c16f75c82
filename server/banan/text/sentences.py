"""Sentences: cutting a text into blocks of whole ones, and reading the words around a word."""

import re
from collections.abc import Iterator

from banan.formats.mask import BLANK, OPAQUE, Span
from banan.text.tokens import WORD
from banan_encoder import canonical
from banan_lexicon import COMMA, EDGE, LATIN, NUMBER, word_class

_MIN_BLOCK = 1500
_EMPTY_LINE = r"(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]"
# The best places to cut come first, each with how far to look for one.
_CUTS = (
    (re.compile(f"[।?!] *[\r\n]|{BLANK}|{_EMPTY_LINE}"), 3_000),
    (re.compile("[।?!] |[\r\n]"), 100_000),
    (re.compile(r"\s"), 1 << 40),
)
_NEIGHBOUR = re.compile(
    f"({WORD.pattern})|([।॥৷|?!{BLANK}]|{_EMPTY_LINE})|([,;])|(\\d[\\d.,:]*\\d|\\d)|([A-Za-z{OPAQUE}]+)"
)
_STAND_INS = (EDGE, COMMA, NUMBER, LATIN)
_REACH = 60
_QUESTION = re.compile(r"[^।!?]{0,200}\?")

Neighbours = tuple[tuple[str, ...], tuple[str, ...]]


def blocks(text: str) -> Iterator[Span]:
    """Yield runs of whole sentences. An edit changes its own block and seldom any other."""
    start = 0
    while start < len(text):
        first = start + _MIN_BLOCK
        cuts = (pattern.search(text, first, first + reach) for pattern, reach in _CUTS)
        cut = next(filter(None, cuts), None) if first < len(text) else None
        end = cut.end() if cut else len(text)
        yield start, end
        start = end


def neighbours(text: str, start: int, end: int) -> Neighbours:
    """Return up to two canonical words on each side, in the text's order, within the sentence."""
    first = max(start - _REACH, 0)
    behind = list(_NEIGHBOUR.finditer(text, first, start))
    # The reach may have cut the farthest word in two.
    before = _up_to_edge(reversed(behind[1:] if first else behind), is_whole=not first)
    ahead = _NEIGHBOUR.finditer(text, end, end + _REACH)
    return before[::-1], _up_to_edge(ahead, is_whole=end + _REACH >= len(text))


def may_ask(text: str, start: int, end: int, *, in_one_line: bool = False) -> bool:
    """Tell whether a word may be what its sentence asks with, as কোন is when it means "which"."""
    if text[start:end] not in word_class("asking") or not (rest := _QUESTION.match(text, end)):
        return False
    if in_one_line and "\n" in rest[0]:
        return False
    return word_class("yes-or-no").isdisjoint(neighbours(text, start, end)[0])


def _up_to_edge(matches: Iterator[re.Match[str]], is_whole: bool) -> tuple[str, ...]:
    words = []
    for match in matches:
        kind = match.lastindex or 1
        words.append(canonical(match[0]) if kind == 1 else _STAND_INS[kind - 2])
        if len(words) == 2 or words[-1] == EDGE:
            return tuple(words)
    return (*words, EDGE) if is_whole else tuple(words)
