"""Bangla from Latin letters, for a writer with no Bangla keyboard."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from heapq import merge

from banan.fixing.splice import Change, splice
from banan.formats import read_prose
from banan.formats.mask import BLANK, Prose, Span
from banan.sound.danda import sentence_stops
from banan.text.sentences import neighbours
from banan.text.tokens import without_addresses
from banan_encoder import canonical, direct, roman, written
from banan_lexicon import Lexicon, latin_matcher

LATIN_WORD = re.compile(r"[A-Za-z]+(?:\\[A-Za-z]+)*")

_CHUNK = re.compile(r"\S+")
# Those who know the direct table write ট as T. A first or an only capital says nothing.
_TELLING_CAPITAL = re.compile("[a-z].*[TD]")
_GAP = re.compile(" +|-")
_MAX_PHRASE = 12


class Transliterator:
    """Keep one and use it again: it remembers its answers."""

    def __init__(self) -> None:
        self._decoder = cache(lambda: latin_matcher(Lexicon()))

    def candidates(self, word: str, before: Sequence[str] = ()) -> list[str]:
        """Return the Bangla words that a Latin one may stand for after these, best first."""
        word = word.strip()
        if not LATIN_WORD.fullmatch(word):
            return [self.transliterate(word)] if any(latin_words(word)) else []
        ranked = self._decoder().rank(_letters(word), tuple(map(canonical, before)))
        if _TELLING_CAPITAL.search(word):
            ranked.sort(key=lambda candidate: roman(word)[0] not in roman(candidate))
        return [written(candidate) for candidate in ranked] or [direct(without_idle_capitals(word))]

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
        phrases = _phrases(text, spans)
        words = (change for phrase in phrases for change in self._decode(text, prose, phrase))
        return merge(words, ((at, at + 1, "।") for at in stops))

    def _decode(self, text: str, prose: Prose, phrase: list[Span]) -> Iterator[Change]:
        typed = [
            (_letters(text[start:end]), text[start - 1 : start] == "-") for start, end in phrase
        ]
        at = 0
        sides = neighbours(prose.mask, phrase[0][0], phrase[-1][1])
        for word, covers in self._decoder().decode(typed, *sides):
            start, end = phrase[at][0], phrase[at + covers - 1][1]
            if covers == 1 and (not word or _TELLING_CAPITAL.search(text, start, end)):
                word = self.candidates(text[start:end])[0]
            yield start, end, written(canonical(word))
            at += covers


def _letters(word: str) -> str:
    return word.replace("\\", "")


def _phrases(text: str, words: Iterable[Span]) -> Iterator[list[Span]]:
    """Group the words that only spaces or a hyphen part."""
    phrase: list[Span] = []
    for start, end in words:
        # A long phrase is cut before a word that is too long to be an ending, if one comes soon.
        is_full = len(phrase) >= (_MAX_PHRASE if end - start > 6 else 2 * _MAX_PHRASE)
        if phrase and (is_full or not _GAP.fullmatch(text, phrase[-1][1], start)):
            yield phrase
            phrase = []
        phrase.append((start, end))
    if phrase:
        yield phrase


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
