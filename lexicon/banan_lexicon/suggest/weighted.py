"""The published ranking (UzZaman and Khan).

Candidates are all the listed words within two edits of the wrong word, by spelling or by
`metaphone` code. They are ordered by 40 x spelling distance + 60 x phonetic distance, then by
frequency. Being exact, this scans the whole list.
"""

from rapidfuzz import process
from rapidfuzz.distance import OSA, DamerauLevenshtein

from banan_encoder import metaphone
from banan_lexicon.lexicon import Fault, Lexicon

_LIMIT = 2
_SPELLING_WEIGHT, _PHONETIC_WEIGHT = 40, 60


def _within_limit(query: str, choices: list[str]) -> list[int]:
    # OSA is far quicker, and exceeds a true distance of two by one at most.
    rough = process.extract(
        query, choices, scorer=OSA.distance, score_cutoff=_LIMIT + 1, limit=None
    )
    return [at for choice, _, at in rough if DamerauLevenshtein.distance(query, choice) <= _LIMIT]


class WeightedRanking:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        pairs = lexicon.store.table("scan").get("pairs").split(" ")
        self._words, self._codes = pairs[::2], pairs[1::2]

    def rank(self, word: str, fault: Fault) -> list[str]:
        codes = metaphone(word)
        places = set(_within_limit(word, self._words))
        for code in codes:
            places.update(_within_limit(code, self._codes))
        found = [self._words[place] for place in sorted(places)]
        found += (near for extra in self._lexicon.extra for near in extra.near(word))

        def cost(candidate: str) -> int:
            distance = DamerauLevenshtein.distance
            phonetic = min(distance(a, b) for a in codes for b in metaphone(candidate))
            return _SPELLING_WEIGHT * distance(word, candidate) + _PHONETIC_WEIGHT * phonetic

        return sorted(dict.fromkeys(found), key=cost)

    def scores(self, word: str, fault: Fault) -> dict[str, float]:
        return {candidate: -place for place, candidate in enumerate(self.rank(word, fault))}

    def fit(self, suggestion: str, before: tuple[str, ...], after: tuple[str, ...]) -> float:
        return 0
