"""Suggestions for a wrong word: ranked, each one itself right, and none offensive."""

from itertools import islice
from operator import itemgetter
from typing import Protocol

from banan_lexicon.context.tokens import EDGE
from banan_lexicon.lexicon import Fault, Lexicon

RANKINGS = ("tuned", "weighted")

# No listed word is near anything longer.
_MAX_LENGTH = 40
# The neighbours hardly ever make up for so much, and asking them takes time.
_OUT_OF_REACH = 7

Scored = list[tuple[str, float]]


class Ranking(Protocol):
    def scores(self, word: str, fault: Fault) -> dict[str, float]:
        """Return the candidates for a wrong canonical word with their scores, best first."""

    def fit(self, suggestion: str, before: tuple[str, ...], after: tuple[str, ...]) -> float:
        """Return what the neighbours add to a candidate's score."""


def load_ranking(name: str, lexicon: Lexicon) -> Ranking:
    # Imported here, so that checking without suggestions never loads rapidfuzz.
    if name == "weighted":
        from banan_lexicon.suggest.weighted import WeightedRanking

        return WeightedRanking(lexicon)
    from banan_lexicon.suggest.tuned import TunedRanking

    return TunedRanking(lexicon)


class Suggester:
    def __init__(self, lexicon: Lexicon, ranking: Ranking) -> None:
        self._lexicon = lexicon
        self._ranking = ranking

    def suggest(self, word: str, fault: Fault, limit: int) -> list[str]:
        return [suggestion for suggestion, _ in self.scored(word, fault, limit)]

    def scored(self, word: str, fault: Fault, limit: int) -> Scored:
        """Return the best suggestions for a word by itself, with their scores."""
        scores = self._ranking.scores(word, fault) if len(word) <= _MAX_LENGTH else {}
        return [(found, scores[found]) for found in islice(filter(self._may_offer, scores), limit)]

    def between(self, scored: Scored, before: tuple[str, ...], after: tuple[str, ...]) -> list[str]:
        """Order suggestions again, now that the words around them are known."""
        # A word that stands alone says nothing about how sentences start or end.
        if len(scored) > 1 and not {EDGE}.issuperset(before + after):
            fit, floor = self._ranking.fit, scored[0][1] - _OUT_OF_REACH
            near = [(w, score + fit(w, before, after)) for w, score in scored if score > floor]
            scored = sorted(near, key=itemgetter(1), reverse=True) + scored[len(near) :]
        return [suggestion for suggestion, _ in scored]

    def _may_offer(self, suggestion: str) -> bool:
        return all(map(self._lexicon.may_offer, suggestion.removesuffix(":").split(" ")))
