"""The default ranking: a linear model over edit costs, phonetic distance and frequency.

`benchmarks/fit_ranking.py` fits its weights, through the same feature functions as are used here.
"""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache

from rapidfuzz.distance import OSA

from banan_lexicon.lexicon import Fault, Lexicon
from banan_lexicon.morphology.spelling_rules import fold
from banan_lexicon.store import entry
from banan_lexicon.store.sound import sound_key
from banan_lexicon.store.weights import load_weights
from banan_lexicon.suggest.candidates import Candidate, candidates
from banan_lexicon.suggest.edits import Edit, alike, edit_features, edits

_FLAG_NAMES = {entry.HEADWORD: "headword", entry.VERB: "verb", entry.UNREAD: "unread"}


def word_features(candidate: Candidate) -> Iterator[tuple[str, float]]:
    """Yield what makes a word likely, whatever was typed."""
    route = candidate.route
    yield f"zipf {route}", candidate.zipf
    yield f"band {route} {int(candidate.zipf)}", 1
    for flag, name in _FLAG_NAMES.items():
        if candidate.flags & flag:
            yield f"{name} {route}", 1


class Typed:
    """A wrong word, prepared for comparison with many candidates."""

    def __init__(self, word: str, fault: Fault) -> None:
        self.word, self.fault = word, fault
        self._alike, self._key, self._folded = alike(word), sound_key(word), fold(word)

    def edits(self, candidate: Candidate) -> list[Edit]:
        return edits(candidate.word, self.word, self._alike)

    def features(self, candidate: Candidate) -> list[str]:
        """Return how the candidate as a whole compares."""
        word = candidate.word
        features = [
            f"sound distance {min(OSA.distance(self._key, sound_key(word)), 3)}",
            f"spelling distance {min(OSA.distance(self.word, word), 5)}",
        ]
        if fold(word) == self._folded:
            features.append("spelling rules apart")
        if word == self.fault.correction:
            features.append("listed correction")
        return features


class TunedRanking:
    def __init__(self, lexicon: Lexicon, weights: Mapping[str, float] | None = None) -> None:
        self._lexicon = lexicon
        self._weights = load_weights("ranking") if weights is None else weights
        self._edit_score = lru_cache(maxsize=1 << 16)(self._score_edit)
        self._word_score = lru_cache(maxsize=1 << 13)(self._score_word)

    def rank(self, word: str, fault: Fault) -> list[str]:
        typed, weight = Typed(word, fault), self._weights.get
        scores = {}
        for candidate in candidates(self._lexicon, word, fault):
            score = self._word_score(*candidate[1:])
            score += sum(map(self._edit_score, typed.edits(candidate)))
            for feature in typed.features(candidate):
                score += weight(feature, 0)
            scores[candidate.word] = score
        # The first quick fix must be the one that the message names and `--fix` applies.
        if fault.sure or fault.leads:
            scores[fault.correction] = math.inf
        return sorted(scores, key=scores.__getitem__, reverse=True)

    def _score_word(self, flags: int, zipf: float, route: str) -> float:
        features = word_features(Candidate("", flags, zipf, route))
        return sum(self._weights.get(name, 0) * value for name, value in features)

    def _score_edit(self, edit: Edit) -> float:
        weight = self._weights.get
        return sum([weight(feature, 0) for feature in edit_features(edit)])
