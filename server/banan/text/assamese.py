"""Telling Assamese from Bangla, whose script it shares: it writes ৰ for র, and has ৱ.

A bad conversion from Bijoy also leaves ৰ, for ক্ষ; but that text has র as well.
"""

import re
from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from banan.formats.mask import BLANK, Span, unmasked
from banan.messages import phrase
from banan.text.tokens import WORD
from banan_encoder import canonical
from banan_lexicon import MAX_WORD_LENGTH

NOTICE = phrase("some text is Assamese, and was not checked")

_LINE_ENDS = f"\r\n{BLANK}"
_SENTENCE = "[^।?!]+"
_MIN_WORDS = 2


class _Sentence(NamedTuple):
    span: Span
    # The words that have a letter which only the one language uses.
    assamese: list[str]
    bangla: int


def assamese_spans(mask: str, knows: Callable[[str], bool]) -> list[Span]:
    if "ৰ" not in mask and "ৱ" not in mask:
        return []

    def is_bad_bijoy(word: str) -> bool:
        return len(word) <= MAX_WORD_LENGTH and knows(canonical(word.replace("ৰ", "ক্ষ")))

    def sentences(start: int, end: int) -> list[_Sentence]:
        found = []
        for match in re.compile(_SENTENCE).finditer(mask, start, end):
            words = WORD.findall(unmasked(match[0]))
            assamese = [word for word in words if "র" not in word and ("ৰ" in word or "ৱ" in word)]
            found.append(_Sentence(match.span(), assamese, sum("র" in word for word in words)))
        return found

    # In a mostly Assamese document, a heading with neither letter is Assamese too.
    if mask.count("ৰ") + mask.count("ৱ") > mask.count("র"):
        paragraphs = [(0, len(mask))]
    else:
        paragraphs = list(_telling_lines(mask))
    spans = []
    for paragraph in paragraphs:
        for may_be, group in groupby(sentences(*paragraph), _may_be_assamese):
            run = list(group)
            words = {word for sentence in run for word in sentence.assamese}
            if may_be and len(words) >= _MIN_WORDS and not all(map(is_bad_bijoy, words)):
                spans.append((run[0].span[0], run[-1].span[1]))
    return spans


def _telling_lines(mask: str) -> Iterator[Span]:
    """Yield the lines that have ৰ or ৱ. Finding single characters is far quicker than a pattern."""
    rest, end = re.compile(f"[^{_LINE_ENDS}]*"), 0
    for at in sorted(m.start() for letter in "ৰৱ" for m in re.finditer(letter, mask)):
        if at >= end and (line := rest.match(mask, at)):
            yield max(end, *(mask.rfind(mark, end, at) + 1 for mark in _LINE_ENDS)), line.end()
            end = line.end()


def _may_be_assamese(sentence: _Sentence) -> bool:
    return not sentence.bangla or len(sentence.assamese) > sentence.bangla
