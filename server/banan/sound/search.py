"""Finding Bangla words by their sound, from a Latin query or one spelt by ear."""

import re
from collections import deque
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from banan.errors import BananError
from banan.sound.transliteration import LATIN_WORD, Transliterator, without_idle_capitals
from banan.text.tokens import WORD
from banan_encoder import canonical, metaphone, roman
from banan_lexicon import MAX_WORD_LENGTH, endings

_QUERY_WORD = re.compile(f"{WORD.pattern}|{LATIN_WORD.pattern}")
# The words of a phrase may be wrapped, hyphenated or emphasised, but not in two paragraphs.
_INSIDE_PHRASE = re.compile(r"[ \t\u00a0*_-]*+(?:\r\n?|\n)?[ \t*_]*")
_MIN_NEAR_CODE = 3


class SoundMatch(NamedTuple):
    """`start` and `end` are code-point offsets; `word` is `text[start:end]`."""

    start: int
    end: int
    word: str


class SoundSearch:
    """One query, to run over any number of texts."""

    def __init__(self, query: str, *, inflected: bool = False, near: bool = False) -> None:
        words, transliterator = _QUERY_WORD.findall(query), Transliterator()
        self._terms = [_Term(word, transliterator, inflected, near) for word in words]
        if not self._terms:
            raise BananError("the query has no Bangla or Latin word")

    def find(self, text: str) -> Iterator[SoundMatch]:
        window: deque[re.Match[str]] = deque(maxlen=len(self._terms))
        ends_phrase = self._terms[-1].matches
        for word in WORD.finditer(text):
            window.append(word)
            if ends_phrase(word[0]) and self._is_phrase(list(window)):
                start, end = window[0].start(), word.end()
                yield SoundMatch(start, end, text[start:end])
                window.clear()

    def _is_phrase(self, words: list[re.Match[str]]) -> bool:
        gaps = zip(words, words[1:], strict=False)
        return (
            len(words) == len(self._terms)
            and all(term.matches(word[0]) for term, word in zip(self._terms, words, strict=True))
            and all(_INSIDE_PHRASE.fullmatch(a.string, a.end(), b.start()) for a, b in gaps)
        )


class _Term:
    def __init__(
        self, query: str, transliterator: Transliterator, inflected: bool, near: bool
    ) -> None:
        self._inflected, self._near = inflected, near
        self._is_latin = query.isascii()
        forms = [query]
        if self._is_latin:
            # The table's code is strict, so the lexicon's best reading of the query counts too.
            forms = [without_idle_capitals(query), *transliterator.candidates(query)[:1]]
        self._codes = {code for form in forms for code in self._codes_of(form) if code}
        self.matches = lru_cache(maxsize=1 << 17)(self._matches)

    def _codes_of(self, word: str) -> tuple[str, ...]:
        # Few people type a capital for ট and ড.
        return tuple(map(str.lower, roman(word))) if self._is_latin else metaphone(word)

    def _matches(self, word: str) -> bool:
        if len(word) > MAX_WORD_LENGTH:
            return False
        stems = [stem for stem, _ in endings.splits(canonical(word))] if self._inflected else []
        codes = {code for form in (word, *stems) for code in self._codes_of(form)}
        if not self._near:
            return not codes.isdisjoint(self._codes)
        from rapidfuzz.distance import OSA

        return any(
            OSA.distance(code, wanted) <= (len(wanted) >= _MIN_NEAR_CODE)
            for code in codes
            for wanted in self._codes
        )
