"""Fitting a linear ranking model: regularised softmax over each example's candidates."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

Features = list[tuple[str, float]]
Vector = NDArray[np.float64]


class Example(NamedTuple):
    candidates: list[Features]
    right: int
    importance: float


def fit(examples: Sequence[Example], penalty: float, min_support: int) -> dict[str, float]:
    """Return the weights of the features that at least `min_support` examples have."""
    support = Counter(
        name for example in examples for name in {n for row in example.candidates for n, _ in row}
    )
    names = sorted(name for name, count in support.items() if count >= min_support)
    matrix = _matrix((row for example in examples for row in example.candidates), names)
    sizes = np.array([len(example.candidates) for example in examples])
    starts = np.cumsum(sizes) - sizes
    rights = starts + [example.right for example in examples]
    importance = np.array([example.importance for example in examples])

    def loss(weights: Vector) -> tuple[float, Vector]:
        scores = matrix @ weights
        scores -= np.repeat(np.maximum.reduceat(scores, starts), sizes)
        odds = np.exp(scores)
        totals = np.add.reduceat(odds, starts)
        error = odds * np.repeat(importance / totals, sizes)
        error[rights] -= importance
        value = importance @ (np.log(totals) - scores[rights]) + penalty * weights @ weights / 2
        return value, matrix.T @ error + penalty * weights

    # Run to convergence: the loss is convex, so every machine ends at the same weights.
    options = {"maxiter": 3000, "ftol": 1e-12}
    result = minimize(loss, np.zeros(len(names)), jac=True, method="L-BFGS-B", options=options)
    rounded = zip(names, np.round(result.x, 2).tolist(), strict=True)
    return {name: weight for name, weight in rounded if abs(weight) >= 0.05}


def _matrix(rows: Iterable[Features], names: list[str]) -> csr_matrix:
    column_of = {name: column for column, name in enumerate(names)}
    values, columns, ends = [], [], [0]
    for row in rows:
        for name, value in row:
            if name in column_of:
                columns.append(column_of[name])
                values.append(value)
        ends.append(len(columns))
    return csr_matrix((values, columns, ends), shape=(len(ends) - 1, len(names)), dtype=float)


def total(features: Features, weights: Mapping[str, float]) -> float:
    return sum([weights.get(name, 0) * value for name, value in features])


def write_weights(path: str, comment: str, weights: Mapping[str, float | str]) -> None:
    lines = [f"# {comment}", *(f"{name}\t{weight}" for name, weight in weights.items())]
    Path(path).write_text("\n".join(lines) + "\n", encoding="utf-8")
