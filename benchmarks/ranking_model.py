"""The ranking's model as matrices, and its fit: a softmax over each candidate and way of erring.

A candidate is scored twice, as typed by hand and as misread by a scanner. Many candidates share
their edits, so an edit's features stand once, in a matrix of their own.
"""

from array import array
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

from banan_lexicon.suggest.edits import Edit, edit_features
from softmax import Features, Vector

Ints = NDArray[np.int64]

# On the weights of a whole word, on what a scanner adds to them, and on the weights of edits.
PENALTY, SCAN_PENALTY, EDIT_PENALTY = 1.5, 6.0, 1.0
MIN_SUPPORT = 3
# Many labels are wrong, so a case counts by the right word's chance to this power.
DOUBT = 0.3
_STEPS = 100


class Row(NamedTuple):
    features: Features
    edits: list[Edit]


class Labels(NamedTuple):
    """For each case: the place of its right candidate, whether it was scanned, what it counts."""

    right: Ints
    is_scanned: Ints
    importance: Vector


class _Builder:
    def __init__(self) -> None:
        self.names: dict[object, int] = {}
        self._columns, self._values, self._ends = array("i"), array("d"), array("i", [0])

    def add(self, row: Iterable[tuple[object, float]]) -> None:
        for name, value in row:
            self._columns.append(self.names.setdefault(name, len(self.names)))
            self._values.append(value)
        self._ends.append(len(self._columns))

    def matrix(self) -> csr_matrix:
        return csr_matrix((self._values, self._columns, self._ends))


class Model:
    """Weights are an array with a row for each of `names`, and a column for each way of erring."""

    def __init__(self, cases: Iterable[Sequence[Row]]) -> None:
        words, uses, edits, sizes = _Builder(), _Builder(), _Builder(), []
        for rows in cases:
            sizes.append(len(rows))
            for row in rows:
                words.add(row.features)
                uses.add((edit, 1) for edit in row.edits)
        for edit in uses.names:
            edits.add((name, 1) for name in edit_features(edit))  # type: ignore[arg-type]
        self._words, self._uses, self._edits = words.matrix(), uses.matrix(), edits.matrix()
        self.sizes = np.array(sizes)
        self.starts = np.cumsum(sizes) - sizes
        self.names = [*map(str, words.names), *map(str, edits.names)]
        self._split = len(words.names)

    def scores(self, weights: Vector) -> Vector:
        of_edits = self._uses @ (self._edits @ weights[self._split :])
        return np.asarray(self._words @ weights[: self._split] + of_edits)

    def _slopes(self, errors: Vector) -> Vector:
        return np.vstack([self._words.T @ errors, self._edits.T @ (self._uses.T @ errors)])

    def fit(self, labels: Labels) -> Vector:
        sizes, starts, split, importance = self.sizes, self.starts, self._split, labels.importance
        right = starts + labels.right, labels.is_scanned
        chosen = np.zeros((sizes.sum(), 2))
        chosen[right] = importance
        everyone = np.repeat(importance > 0, sizes)[:, None] * np.ones(2)
        is_free = np.abs(self._slopes(everyone)) >= MIN_SUPPORT
        # An edit that no right candidate has is priced by its general features.
        is_free[split:] &= self._slopes(chosen)[split:] > 0
        penalty = np.full(is_free.shape, EDIT_PENALTY)
        penalty[:split] = PENALTY, SCAN_PENALTY
        # Scaling each weight by how often its feature occurs takes far fewer steps.
        scale = (1 / np.sqrt(0.1 * np.abs(self._slopes(chosen)) + penalty))[is_free]

        def unpacked(scaled: Vector) -> tuple[Vector, Vector]:
            own = np.zeros(is_free.shape)
            own[is_free] = scaled * scale
            weights = own.copy()
            weights[:split, 1] += own[:split, 0]
            return own, weights

        def loss(scaled: Vector) -> tuple[float, Vector]:
            own, weights = unpacked(scaled)
            scores = self.scores(weights)
            best = np.maximum.reduceat(np.maximum(scores[:, 0], scores[:, 1]), starts)
            scores -= np.repeat(best, sizes)[:, None]
            odds = np.exp(scores)
            totals = np.add.reduceat(odds[:, 0] + odds[:, 1], starts)
            surprise = np.log(totals) - scores[right]
            belief = np.exp(-DOUBT * surprise)
            errors = odds * np.repeat(importance * belief / totals, sizes)[:, None]
            errors[right] -= importance * belief
            slopes = self._slopes(errors)
            slopes[:split, 0] += slopes[:split, 1]
            value = importance @ (1 - belief) / DOUBT + (penalty * own**2).sum() / 2
            return value, (slopes + penalty * own)[is_free] * scale

        options = {"maxiter": _STEPS, "maxcor": 8}
        found = minimize(loss, np.zeros(len(scale)), jac=True, method="L-BFGS-B", options=options)
        return unpacked(found.x)[1]
