"""Latin letters to the lexicon's words.

Candidates share a consonant skeleton with the query. Each is spelt in Latin letters, and the edits
from that spelling to the query are priced by weights that `benchmarks/fit_transliteration.py` fits.
"""

from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from heapq import nsmallest

from rapidfuzz.distance import Indel

from banan_lexicon.latin.spelling import latin_tables
from banan_lexicon.lexicon import Lexicon
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.formation import takes
from banan_lexicon.store import entry
from banan_lexicon.store.sound import deletions
from banan_lexicon.store.weights import load_weights
from banan_lexicon.suggest.candidates import Candidate, as_listed
from banan_lexicon.suggest.edits import Edit, edits
from banan_lexicon.suggest.tuned import word_features

MAX_LATIN_LENGTH = 40

_KEPT_WORDS, _KEPT_STEMS = 30, 4
_ZIPF_GAIN = 0.4
_MAX_GROUP = 4
# A word that shares less of its Latin spelling with the query than this is no match.
_MIN_LIKENESS, _MIN_ROUGH_LIKENESS = 0.45, 0.6
# Nor is there any match when the best scores below this.
_MIN_SCORE = -5
_VOWELS_ALIKE = str.maketrans("aeyvfzqw", "oiibpjko", "h~")


def latin_edit_features(edit: Edit) -> Iterator[str]:
    before, meant, typed, after = edit
    yield f"shape {min(len(meant), _MAX_GROUP)}>{min(len(typed), _MAX_GROUP)}"
    if len(meant) <= _MAX_GROUP and len(typed) <= _MAX_GROUP:
        change = f"{meant}>{typed}"
        yield from (change, f"{before}|{change}", f"{change}|{after}", f"{before}|{change}|{after}")
    if len(meant) + len(typed) > 1:
        yield from (f"lost {letter}" for letter in meant)
        yield from (f"added {letter}" for letter in typed)


class LatinMatcher:
    def __init__(self, lexicon: Lexicon, weights: Mapping[str, float] | None = None) -> None:
        self._lexicon = lexicon
        self._weights = load_weights("transliteration") if weights is None else weights
        self._tables = latin_tables()
        self._spelling = lru_cache(maxsize=1 << 16)(self._tables.spelling)
        self._rough = lru_cache(maxsize=1 << 16)(self._rough_spelling)

    def rank(self, latin: str) -> list[str]:
        """Return the words that small Latin letters may stand for, best first."""
        weight = self._weights.get
        scores = {
            candidate.word: sum(weight(n, 0) * v for n, v in self.features(latin, candidate))
            for candidate in self.candidates(latin)
        }
        if max(scores.values(), default=0) < _MIN_SCORE:
            return []
        return sorted(scores, key=scores.__getitem__, reverse=True)

    def features(self, latin: str, candidate: Candidate) -> list[tuple[str, float]]:
        found = edits(self._spelling(candidate.word), latin, latin, self._tables.plain)
        names = [name for edit in found for name in latin_edit_features(edit)]
        return [*word_features(candidate), *((name, 1) for name in names)]

    def candidates(self, latin: str) -> list[Candidate]:
        if len(latin) > MAX_LATIN_LENGTH:
            return []
        found = [*self._closest(latin, _KEPT_WORDS, is_wide=True), *self._inflected(latin)]
        unique = {candidate.word: candidate for candidate in reversed(found)}
        return [candidate for word, candidate in unique.items() if self._resembles(latin, word)]

    def _resembles(self, latin: str, word: str) -> bool:
        plain, loose = self._rough(word)
        return (
            Indel.normalized_similarity(latin, plain) >= _MIN_LIKENESS
            and Indel.normalized_similarity(latin.translate(_VOWELS_ALIKE), loose)
            >= _MIN_ROUGH_LIKENESS
        )

    def _rough_spelling(self, word: str) -> tuple[str, str]:
        plain = self._spelling(word).translate(self._tables.plain)
        return plain, plain.translate(_VOWELS_ALIKE)

    def _closest(self, latin: str, count: int, is_wide: bool = False) -> list[Candidate]:
        keys = self._tables.skeletons(latin)
        if is_wide and len(keys[0]) > 4:
            keys += deletions(keys[0])
        table = self._lexicon.store.table("skeletons")
        postings = " ".join(table.get(key or "-") for key in dict.fromkeys(keys)).split()
        rough = latin.translate(_VOWELS_ALIKE)

        def estimate(found: tuple[str, int, float]) -> float:
            plain, loose = self._rough(found[0])
            distance = Indel.distance(latin, plain) / 2 + Indel.distance(rough, loose)
            return distance - _ZIPF_GAIN * found[2]

        best = nsmallest(count, map(entry.unpack_posting, postings), key=estimate)
        return [Candidate(*found, "word") for found in best]

    @cached_property
    def _endings(self) -> dict[str, list[endings.Stack]]:
        """Return the stacks of endings by their rough Latin spelling."""
        table: dict[str, list[endings.Stack]] = {}
        for text, stack in endings.stacks().items():
            table.setdefault(self._rough(text)[1], []).append(stack)
        return table

    def _inflected(self, latin: str) -> Iterator[Candidate]:
        for cut in range(max(3, len(latin) - 9), len(latin)):
            if stacks := self._endings.get(latin[cut:].translate(_VOWELS_ALIKE)):
                for stem in self._closest(latin[:cut], _KEPT_STEMS):
                    for stack in stacks:
                        is_legal = takes(stem.word, stem.flags, stem.zipf, stack)
                        form = is_legal and endings.attach(stem.word, stack)
                        if form and self._lexicon.may_offer(form):
                            yield as_listed(self._lexicon, stem._replace(word=form, route="stem"))
