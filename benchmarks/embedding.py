"""Fitting vectors whose product says how well a word goes with a neighbour.

A word has one vector for each side (left, right, nearby) and a neighbour has one for all. Each is a
sum of parts (the word, its stem, its ending), so a rare form learns from its relatives. The loss is
a softmax over sampled neighbours, and the optimiser is Adagrad.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix

from corpus import Ints

Matrix = NDArray[np.float32]

_STEPS, _BATCH, _RIVALS = 16_000, 1024, 192
_RATE, _DECAY = 0.25, 0.03


class _Sums:
    """Vectors that are sums of shared parts."""

    def __init__(self, parts: Ints, start: Matrix) -> None:
        self._parts, self._table = parts, start
        self._squares = np.full(len(start), 0.3, np.float32)

    def get(self, rows: Ints) -> Matrix:
        vectors: Matrix = sum(self._table[column] for column in self._parts[rows].T)  # type: ignore[assignment]
        return vectors

    def descend(self, rows: Ints, slopes: Matrix, rate: float) -> None:
        parts = self._parts[rows]
        touched, places = np.unique(parts.ravel(), return_inverse=True)
        starts = np.arange(0, parts.size + 1, parts.shape[1])
        summed = csr_matrix((np.ones(parts.size, np.float32), places, starts)).T @ slopes
        summed += _DECAY * self._table[touched]
        self._squares[touched] += np.einsum("ij,ij->i", summed, summed) / summed.shape[1]
        self._table[touched] -= summed * (rate / np.sqrt(self._squares[touched]))[:, None]


def fit_vectors(
    sides: list[csr_matrix], word_parts: Ints, neighbour_parts: Ints, size: int
) -> tuple[list[Matrix], Matrix]:
    """Return the words' vectors for each side's counts (word by neighbour), and the neighbours'."""
    random = np.random.default_rng(0)
    start = 0.05 * random.standard_normal((neighbour_parts.max() + 1, size), np.float32)
    neighbours = _Sums(neighbour_parts, start)
    words = [_Sums(word_parts, np.zeros((word_parts.max() + 1, size), np.float32)) for _ in sides]
    samples = [_sample(side, random) for side in sides]
    for step in range(_STEPS):
        # Ever smaller steps leave less of the last batches' noise in the vectors.
        rate = _RATE * min(1, 1.5 * (1 - step / _STEPS))
        for side, (all_rows, all_columns) in zip(words, samples, strict=True):
            batch = slice(step * _BATCH, (step + 1) * _BATCH)
            rows, others = (
                all_rows[batch],
                all_columns[random.integers(len(all_rows), size=_RIVALS)],
            )
            columns = np.concatenate([all_columns[batch], others])
            word, around = side.get(rows), neighbours.get(columns)
            seen, rivals = around[:_BATCH], around[_BATCH:]
            margins = word @ rivals.T - np.einsum("ij,ij->i", word, seen)[:, None]
            shares = np.exp(np.minimum(margins, 20))
            shares /= 1 + shares.sum(axis=1, keepdims=True)
            lost = shares.sum(axis=1, keepdims=True)
            side.descend(rows, shares @ rivals - lost * seen, rate)
            neighbours.descend(columns, np.concatenate([-lost * word, shares.T @ word]), rate)
    every_word = np.arange(len(word_parts))
    return [side.get(every_word) for side in words], neighbours.get(np.arange(len(neighbour_parts)))


def _sample(counts: csr_matrix, random: np.random.Generator) -> tuple[Ints, Ints]:
    """Draw cells, damping frequent rows and columns, which leaves the odds ratios as they are."""
    cells = counts.tocoo()
    rows, columns = (np.asarray(counts.sum(axis)).ravel() + 100 for axis in (1, 0))
    weights = cells.data * rows[cells.row] ** -0.45 * columns[cells.col] ** -0.3
    times = random.multinomial(_STEPS * _BATCH, weights / weights.sum())
    drawn = random.permutation(np.repeat(np.arange(len(weights)), times))
    return cells.row[drawn], cells.col[drawn]
