"""A logistic model of whether an unknown word is a name, fitted by benchmarks/fit_names.py.

A word's letters, its neighbours and its recurrence each give a score, in log odds. Where their sum
is above 0, it is taken for a name or a borrowing. A feature's weight is found by its hash.
"""

import os
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple
from zlib import crc32

from banan_lexicon import names
from banan_lexicon.context.modelfile import read_arrays
from banan_lexicon.names.features import Feature, Features, letter_runs, of_uses
from banan_lexicon.store.datafiles import DATA_DIR
from banan_lexicon.store.nearness import Nearness
from banan_lexicon.store.tables import built_in_store

PATH = os.path.join(DATA_DIR, "names", "names.bin")
SLOTS = 1 << 17
STEP = 1 / 32


class Letters(NamedTuple):
    score: float
    # The word without its endings, and the level of the commonest word that is a slip away.
    stem: str
    nearest: int


@lru_cache(maxsize=1 << 14)
def slot(feature: Feature) -> int:
    return crc32(" ".join(map(str, feature)).encode()) % SLOTS


class NameModel:
    def __init__(self, weights: Sequence[int]) -> None:
        self._weight = weights.__getitem__
        self.nearness = Nearness(built_in_store())
        self._features = Features(self.nearness)
        self.letters = lru_cache(maxsize=1 << 14)(self._letters)
        self.neighbour = lru_cache(maxsize=1 << 14)(self._neighbour)
        self.recurrence = lru_cache(maxsize=1 << 10)(self._recurrence)

    @classmethod
    def load(cls) -> "NameModel":
        return cls(read_arrays(PATH)["weights"])

    def word_slots(self, word: str) -> tuple[list[int], str, int]:
        stem = names.bare(word)
        features, nearest = self._features.of_word(word, stem)
        runs = [code % SLOTS for code in map(crc32, letter_runs(word))]
        return [*runs, *map(slot, features)], stem, nearest

    def neighbour_slots(self, word: str, side: str) -> list[int]:
        return [*map(slot, self._features.of_neighbour(word, side))]

    def _letters(self, word: str) -> Letters:
        found, stem, nearest = self.word_slots(word)
        return Letters(self._score(found), stem, nearest)

    def _neighbour(self, word: str, side: str) -> float:
        return self._score(self.neighbour_slots(word, side))

    def _recurrence(self, uses: int, nearest: int) -> float:
        return self._score(map(slot, of_uses(uses, nearest)))

    def _score(self, slots: Iterable[int]) -> float:
        return STEP * sum(map(self._weight, slots))
