"""Suggestions for a wrong word: ranked, each one itself right, and none offensive."""

from itertools import islice
from typing import Protocol

from banan_lexicon.lexicon import Fault, Lexicon

RANKINGS = ("tuned", "weighted")

# No listed word is near anything longer.
_MAX_LENGTH = 40


class Ranking(Protocol):
    def rank(self, word: str, fault: Fault) -> list[str]:
        """Return the candidates for a wrong canonical word, best first."""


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
        ranked = self._ranking.rank(word, fault) if len(word) <= _MAX_LENGTH else []
        return list(islice(filter(self._may_offer, ranked), limit))

    def _may_offer(self, suggestion: str) -> bool:
        return all(map(self._lexicon.may_offer, suggestion.removesuffix(":").split(" ")))
