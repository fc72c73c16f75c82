"""How well an easily confused word goes with neighbours that it may never have been seen with.

Fitted by benchmarks/fit_vectors.py. A neighbour has a short vector, and a rare one has that of its
ending. A word has three, for the neighbour on its left, the one on its right and any nearby; each
ends with an offset. The product of two vectors is a log lift, as in `ngrams`.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from operator import mul, sub

from banan_lexicon.context.fingerprints import Fingerprints
from banan_lexicon.context.modelfile import model_path, read_arrays

LEFT, RIGHT, NEARBY = SIDES = range(3)
SIZE = 48
# What one stored step of a vector is worth, and of an offset.
STEP, OFFSET_STEP = 1 / 24, 1 / 8


def ending_key(neighbour: str) -> str:
    return "-" + neighbour[-2:]


class Vectors:
    def __init__(self, path: str = model_path("vectors")) -> None:
        arrays = read_arrays(path)
        self._words, self._neighbours = arrays["words"], arrays["neighbours"]
        self._row = Fingerprints(arrays).get
        self.contrast = lru_cache(maxsize=1 << 10)(self._contrast)

    def lift(self, vector: Sequence[int], neighbour: str) -> float:
        start = (self._row(neighbour) or self._row(ending_key(neighbour)) or 0) * SIZE
        product: int = sum(map(mul, vector, self._neighbours[start : start + SIZE]))
        return product * STEP**2 + vector[SIZE] * OFFSET_STEP

    def _contrast(self, word: str, rival: str) -> list[list[int]]:
        """Return for each side the rival's vector less the word's."""
        both = list(map(sub, self._sides(rival), self._sides(word)))
        return [both[side * (SIZE + 1) :][: SIZE + 1] for side in SIDES]

    def _sides(self, word: str) -> Sequence[int]:
        length = len(SIDES) * (SIZE + 1)
        row = self._row("=" + word)
        return bytes(length) if row is None else self._words[row * length : (row + 1) * length]


vectors = cache(Vectors)
