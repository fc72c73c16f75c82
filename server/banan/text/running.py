"""A whole text as the language model's tokens, at the speed of `str.split`."""

import re
from functools import lru_cache
from itertools import islice

from banan.formats.mask import BLANK, OPAQUE, Span
from banan.text.tokens import LETTERS
from banan_encoder.script import INVISIBLE, join_nuktas
from banan_lexicon import COMMA, EDGE, LATIN, NUMBER

_STAND_INS = (EDGE, COMMA, NUMBER, LATIN)
_KINDS = re.compile(
    f"([।॥৷|?!{BLANK}]|(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n])|([,;])|(\\d(?:[\\d.,:]*\\d)?)"
    f"|([A-Za-z{OPAQUE}]+)"
)
_WORD = re.compile(f"[{LETTERS}{INVISIBLE}]+")
# What lies between two words, unless it is already as the model has it.
_GAP = re.compile(f"[^{LETTERS}{INVISIBLE} ।](?<! ,(?= ))[^{LETTERS}{INVISIBLE}]*")
_SHORT_GAP = 20


def running_tokens(text: str) -> list[str]:
    """Return the tokens, between two edges. A word with a joiner in it is not made canonical."""
    # The commonest gaps are spaced out first, which spares them a Python step.
    text = join_nuktas(text).replace("।\n", "। ").replace("।", " । ").replace(", ", " , ")
    return f"{EDGE} {_GAP.sub(_replace, text)} {EDGE}".split()


def word_spans(text: str, tokens: list[str], places: list[int]) -> dict[int, Span]:
    """Return where the words at these ascending places among the text's tokens are in the text."""
    words, spans, done = _WORD.finditer(text), {}, 0
    for at in places:
        between = at - done - sum(map(tokens[done:at].count, _STAND_INS))
        spans[at], done = next(islice(words, between, None)).span(), at + 1
    return spans


def _replace(match: re.Match[str]) -> str:
    gap = match[0]
    return _remembered(gap) if len(gap) < _SHORT_GAP else _stand_ins(gap)


def _stand_ins(gap: str) -> str:
    kinds = (_STAND_INS[(match.lastindex or 1) - 1] for match in _KINDS.finditer(gap))
    return f" {' '.join(kinds)} "


_remembered = lru_cache(maxsize=1 << 10)(_stand_ins)
