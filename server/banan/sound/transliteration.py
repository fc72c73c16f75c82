"""Bangla from Latin letters, for a writer with no Bangla keyboard."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from heapq import merge

from banan.fixing.splice import Change, splice
from banan.formats import read_prose
from banan.formats.mask import BLANK, Prose, Span
from banan.sound.danda import sentence_stops
from banan.text.tokens import without_addresses
from banan_encoder import direct, roman, written
from banan_lexicon import Lexicon, latin_matcher

LATIN_WORD = re.compile(r"[A-Za-z]+(?:\\[A-Za-z]+)*")

_CHUNK = re.compile(r"\S+")
# Those who know the direct table write ট as T. A first or an only capital says nothing.
_TELLING_CAPITAL = re.compile("[a-z].*[TD]")
_MAX_CANDIDATES = 10


class Transliterator:
    """Keep one and use it again: it remembers its answers."""

    def __init__(self) -> None:
        self._matcher = cache(lambda: latin_matcher(Lexicon()))
        self._ranked = lru_cache(maxsize=1 << 12)(self._rank)

    def candidates(self, word: str, before: Sequence[str] = ()) -> list[str]:
        """Return the Bangla words that a Latin one may stand for after these, best first."""
        word = word.strip()
        if not LATIN_WORD.fullmatch(word):
            return [self.transliterate(word)] if any(latin_words(word)) else []
        return list(self._ranked(word))

    def transliterate(self, text: str, language: str = "text", *, danda: bool = False) -> str:
        """Return the text with each Latin word of its prose in Bangla, and all else kept."""
        return splice(text, self.changes(text, language, danda=danda))

    def changes(
        self, text: str, language: str = "text", within: Span | None = None, *, danda: bool = False
    ) -> Iterator[Change]:
        """Yield (start, end, new) in order for the words that overlap a span, a phrase at a time.

        With `danda`, a full stop that ends a sentence becomes one.
        """
        prose, (first, last) = read_prose(text, language), within or (0, len(text))
        spans = (s for s in _latin_words(text, prose, first, last) if s[0] < last and first < s[1])
        stops = sentence_stops(text, prose, (first, last)) if danda else ()
        words = ((start, end, self._ranked(text[start:end])[0]) for start, end in spans)
        return merge(words, ((at, at + 1, "।") for at in stops))

    def _rank(self, word: str) -> list[str]:
        ranked = self._matcher().rank(word.replace("\\", "").lower())[:_MAX_CANDIDATES]
        if _TELLING_CAPITAL.search(word):
            ranked.sort(key=lambda candidate: roman(word)[0] not in roman(candidate))
        return [written(candidate) for candidate in ranked] or [direct(without_idle_capitals(word))]


def without_idle_capitals(word: str) -> str:
    """Taka and TAKA are habits of English, and do not mean the table's T."""
    return word.lower() if word.istitle() or word.isupper() else word


def latin_words(text: str, language: str = "text", within: Span | None = None) -> Iterator[Span]:
    """Yield the Latin words that touch a span, except those in code, links and addresses."""
    return _latin_words(text, read_prose(text, language), *(within or (0, len(text))))


def _latin_words(text: str, prose: Prose, first: int, last: int) -> Iterator[Span]:
    links = [(start, end) for start, end in prose.links if start <= last and first <= end]
    # An address may begin before the span.
    line_start = max(0, *(prose.mask.rfind(space, 0, first) for space in ("\n", " ", BLANK)))
    for chunk in _CHUNK.finditer(prose.mask, line_start):
        if chunk.start() > last:
            return
        for match in LATIN_WORD.finditer(without_addresses(chunk[0])):
            start, end = chunk.start() + match.start(), chunk.start() + match.end()
            is_wanted = start <= last and first <= end and text[start:end] == match[0]
            if is_wanted and not any(opened <= start < closed for opened, closed in links):
                yield start, end
