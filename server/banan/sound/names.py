"""Ranking names by UzZaman and Khan's figure of merit.

For one word, `merit = (sim(codes) + sim(spellings) / 10) / 1.1`. A full name gets the better of
that figure over the whole name, and the mean of each query word's best figure among its words.
"""

from collections.abc import Callable, Iterable
from functools import cache, cached_property
from operator import itemgetter
from typing import NamedTuple

from banan.errors import BananError
from banan.sound.transliteration import Transliterator
from banan.text.tokens import BANGLA_OR_LATIN_WORD
from banan_encoder import canonical, direct
from banan_encoder.names import expand_abbreviations, name_codes
from banan_lexicon import read_sections, words_of

MAX_NAME_LENGTH = 200

_TITLE_WEIGHT = 0.05
# Lost for each word of the name that the query lacks, so that the closer name comes first.
_EXTRA_WORD_COST = 0.02
_LATIN_READINGS = 3


class NameMatch(NamedTuple):
    name: str
    score: float


class _Part(NamedTuple):
    spelling: str
    codes: tuple[str, ...]
    weight: float


class NameIndex:
    """Encodes the names once, for any number of queries."""

    def __init__(self, names: Iterable[str]) -> None:
        sections = read_sections("titles.txt")
        self._titles = frozenset(words_of(sections["titles"]))
        self._latin_titles = dict(item.split("=") for item in words_of(sections["latin"]))
        self._parts: list[_Part] = []
        self._names: list[tuple[str, list[int]]] = []
        # Names share most of their words, so each is read and encoded once.
        places_of = cache(self._add_parts)
        for name in map(str.strip, names):
            if places := [at for piece in _pieces(name) for at in places_of(piece)]:
                self._names.append((name, places))

    def rank(
        self, query: str, *, limit: int | None = None, threshold: float = 0
    ) -> list[NameMatch]:
        """Return the names that score at least `threshold`, from 1 (the same) down to 0."""
        from rapidfuzz.distance import Levenshtein

        readings = [self._readings(word) for piece in _pieces(query) for word in _words(piece)]
        if not readings:
            raise BananError("the query has no Bangla or Latin word")
        scorer = _Scorer(readings, self._parts, self._wholes, Levenshtein.normalized_similarity)
        scores = map(scorer.score, range(len(self._names)), map(itemgetter(1), self._names))
        scored = zip(map(itemgetter(0), self._names), scores, strict=True)
        kept = sorted((s for s in scored if s[1] >= threshold), key=itemgetter(1), reverse=True)
        return list(map(NameMatch._make, kept[:limit]))

    @cached_property
    def _wholes(self) -> list[tuple[str, str, float]]:
        return [_whole([self._parts[at] for at in places]) for _, places in self._names]

    @cached_property
    def _transliterator(self) -> Transliterator:
        return Transliterator()

    def _add_parts(self, piece: str) -> range:
        first = len(self._parts)
        self._parts += [self._part(self._in_bangla(word)) for word in _words(piece)]
        return range(first, len(self._parts))

    def _in_bangla(self, word: str) -> str:
        if not word.isascii():
            return word
        return self._latin_titles.get(word.lower()) or canonical(direct(word.lower()))

    def _part(self, word: str) -> _Part:
        return _Part(word, name_codes(word), _TITLE_WEIGHT if word in self._titles else 1)

    def _readings(self, word: str) -> list[_Part]:
        spellings = [self._in_bangla(word)]
        if word.isascii() and word.lower() not in self._latin_titles:
            found = self._transliterator.candidates(word.lower())[:_LATIN_READINGS]
            spellings[:0] = map(canonical, found)
        return [self._part(spelling) for spelling in spellings]


def _pieces(name: str) -> list[str]:
    if len(name) > MAX_NAME_LENGTH:
        raise BananError(f"{name[:20]}…: over the limit of {MAX_NAME_LENGTH} characters for a name")
    return name.split()


def _words(piece: str) -> list[str]:
    return BANGLA_OR_LATIN_WORD.findall(expand_abbreviations(piece))


def _whole(parts: list[_Part]) -> tuple[str, str, float]:
    """Return a name's spelling and code as one word without its titles, and its weight."""
    spelling = code = ""
    weight = 0.0
    for part in parts:
        weight += part.weight
        if part.weight == 1:
            spelling += part.spelling
            code += part.codes[0]
    return spelling or parts[0].spelling, code if spelling else parts[0].codes[0], weight


class _Scorer:
    def __init__(
        self,
        readings: list[list[_Part]],
        parts: list[_Part],
        wholes: list[tuple[str, str, float]],
        similarity: Callable[[str, str], float],
    ) -> None:
        self._wholes, self._similarity = wholes, similarity
        self._spelling, self._code, self._weight = _whole([options[0] for options in readings])
        # For each query word: its share of the score, and its merit against each distinct word.
        self._columns = [
            (options[0].weight / self._weight, self._merits(options, parts).__getitem__)
            for options in readings
        ]
        self._size = len(readings)

    def _merits(self, options: list[_Part], parts: list[_Part]) -> list[float]:
        sim = self._similarity
        columns = [
            [
                (sim(code, p.codes[0]) if len(p.codes) == 1 else max(sim(code, c) for c in p.codes))
                + sim(option.spelling, p.spelling) / 10
                for p in parts
            ]
            for option in options
            for code in option.codes
        ]
        return [max(row) / 1.1 for row in zip(*columns, strict=True)]

    def score(self, number: int, places: list[int]) -> float:
        spelling, code, weight = self._wholes[number]
        score = 0.0
        for share, merit in self._columns:
            score += share * max(map(merit, places))
        if len(places) > 1 or self._size > 1:
            sim = self._similarity
            whole = (sim(self._code, code) + sim(self._spelling, spelling) / 10) / 1.1
            unmatched = min(abs(weight - self._weight), 10)
            # Matching word by word ignores their order, so the whole breaks ties.
            score = max(0.99 * score + 0.01 * whole, whole) * (1 - _EXTRA_WORD_COST * unmatched)
        return round(score, 4)
