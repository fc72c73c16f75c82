"""Telling Assamese from Bangla, whose script it shares: it writes ৰ for র, and has ৱ.

A bad conversion from Bijoy also leaves ৰ, for ক্ষ; but that text has র as well.
"""

import re
from collections.abc import Callable
from itertools import groupby
from typing import NamedTuple

from banan.formats.mask import BLANK, Span, unmasked
from banan.messages import phrase
from banan.text.tokens import WORD
from banan_encoder import canonical
from banan_lexicon import MAX_WORD_LENGTH

NOTICE = phrase("some text is Assamese, and was not checked")

_LINE = f"[^\r\n{BLANK}]+"
_SENTENCE = "[^।?!]+"
_MIN_WORDS = 2


class _Sentence(NamedTuple):
    span: Span
    # The words that have a letter which only the one language uses.
    assamese: int
    bangla: int


def assamese_spans(mask: str, knows: Callable[[str], bool]) -> list[Span]:
    if "ৰ" not in mask and "ৱ" not in mask:
        return []

    def is_assamese(word: str) -> bool:
        has_its_letters = ("ৰ" in word or "ৱ" in word) and "র" not in word
        if not has_its_letters or len(word) > MAX_WORD_LENGTH:
            return False
        return not knows(canonical(word.replace("ৰ", "ক্ষ")))

    def sentences(start: int, end: int) -> list[_Sentence]:
        found = []
        for match in re.compile(_SENTENCE).finditer(mask, start, end):
            words = WORD.findall(unmasked(match[0]))
            counts = sum(map(is_assamese, words)), sum("র" in word for word in words)
            found.append(_Sentence(match.span(), *counts))
        return found

    # In a mostly Assamese document, a heading with neither letter is Assamese too.
    if mask.count("ৰ") + mask.count("ৱ") > mask.count("র"):
        paragraphs = [(0, len(mask))]
    else:
        paragraphs = [m.span() for m in re.finditer(_LINE, mask) if "ৰ" in m[0] or "ৱ" in m[0]]
    spans = []
    for paragraph in paragraphs:
        for may_be, group in groupby(sentences(*paragraph), _may_be_assamese):
            run = list(group)
            if may_be and sum(sentence.assamese for sentence in run) >= _MIN_WORDS:
                spans.append((run[0].span[0], run[-1].span[1]))
    return spans


def _may_be_assamese(sentence: _Sentence) -> bool:
    return not sentence.bangla or sentence.assamese > sentence.bangla
