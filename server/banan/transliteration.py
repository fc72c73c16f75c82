"""Bangla from Latin letters, for a writer with no Bangla keyboard."""

import re
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from banan.prose import find_prose
from banan.prose.mask import Span
from banan.splice import splice
from banan.tokens import without_addresses
from banan_encoder import direct, roman, written
from banan_lexicon.lexicon import Lexicon

if TYPE_CHECKING:
    from banan_lexicon.transliteration import LatinMatcher

LATIN_WORD = re.compile(r"[A-Za-z]+(?:\\[A-Za-z]+)*")

_CHUNK = re.compile(r"\S+")
# Those who know the direct table write ট as T. A first or an only capital says nothing.
_TELLING_CAPITAL = re.compile("[a-z].*[TD]")
_MAX_CANDIDATES = 10


class Transliterator:
    """Keep one and use it again: it remembers its answers."""

    def __init__(self) -> None:
        self._ranked = lru_cache(maxsize=1 << 12)(self._rank)

    def candidates(self, word: str) -> list[str]:
        """Return the Bangla words that a Latin one may stand for, best first."""
        word = word.strip()
        if not LATIN_WORD.fullmatch(word):
            return [self.transliterate(word)] if any(latin_words(word)) else []
        return list(self._ranked(word))

    def transliterate(self, text: str, language: str = "text") -> str:
        """Return the text with each Latin word of its prose in Bangla, and all else kept."""
        spans = latin_words(text, language)
        return splice(
            text, ((start, end, self._ranked(text[start:end])[0]) for start, end in spans)
        )

    @cached_property
    def _matcher(self) -> "LatinMatcher":
        # Imported here, so that importing banan does not load rapidfuzz.
        from banan_lexicon.transliteration import LatinMatcher

        return LatinMatcher(Lexicon())

    def _rank(self, word: str) -> list[str]:
        ranked = self._matcher.rank(word.replace("\\", "").lower())[:_MAX_CANDIDATES]
        if _TELLING_CAPITAL.search(word):
            ranked.sort(key=lambda candidate: roman(word)[0] not in roman(candidate))
        return [written(candidate) for candidate in ranked] or [direct(without_idle_capitals(word))]


def without_idle_capitals(word: str) -> str:
    """Taka and TAKA are habits of English, and do not mean the table's T."""
    return word.lower() if word.istitle() or word.isupper() else word


def latin_words(text: str, language: str = "text", within: Span | None = None) -> Iterator[Span]:
    """Yield the Latin words that touch a span, except those in code, links and addresses."""
    prose = find_prose(text, language)
    first, last = within or (0, len(text))
    links = [(start, end) for start, end in prose.links if start <= last and first <= end]
    # An address may begin before the span.
    line_start = max(prose.mask.rfind("\n", 0, first), prose.mask.rfind(" ", 0, first), 0)
    for chunk in _CHUNK.finditer(prose.mask, line_start):
        if chunk.start() > last:
            return
        for match in LATIN_WORD.finditer(without_addresses(chunk[0])):
            start, end = chunk.start() + match.start(), chunk.start() + match.end()
            is_wanted = start <= last and first <= end and text[start:end] == match[0]
            if is_wanted and not any(opened <= start < closed for opened, closed in links):
                yield start, end
