"""Fit the model that tells names from slips, and print how it does on words it was not fitted on.

usage: python benchmarks/fit_names.py SHARED      (the folder that holds corpus/ and eval/)
"""

import sys
from array import array
from collections import Counter
from functools import cache
from itertools import chain
from pathlib import Path
from zlib import crc32

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix
from scipy.special import expit

from banan_lexicon import names
from banan_lexicon.context.modelfile import write_arrays
from banan_lexicon.names.classifier import PATH, SLOTS, STEP, NameModel, slot
from banan_lexicon.names.features import BIAS, of_uses
from name_examples import Example, Examples

Vector = NDArray[np.float64]

_PENALTY = 5.0
_FOLDS = 3
# The share of all the slips that stand in edited text, and so are labelled as names.
_SLIPS_IN_EDITED = 0.1
# What an example counts for. Wikipedia is plentiful but careless; made slips are easier than real.
_IMPORTANCE = {"news": 4, "sadhu": 2, "cholito": 2, "marked": 3, "docs": 12, "comments": 4}
_IMPORTANCE |= {"ocr": 4, "listed": 2}
_MADE_IMPORTANCE = 0.6
# The log odds that a word must have to be a hint, which keeps about nine real slips in ten red.
_DOUBT = 0.2


def matrix_of(examples: list[Example], model: NameModel) -> csr_matrix:
    of_word, of_neighbour = cache(model.word_slots), cache(model.neighbour_slots)
    rows = []
    for example in examples:
        own, _, nearest = of_word(example.word)
        around = of_neighbour(example.before, "before") + of_neighbour(example.after, "after")
        rows.append([*own, *around, *map(slot, of_uses(example.uses, nearest))])
    columns = np.fromiter(chain.from_iterable(rows), np.int32)
    starts = np.cumsum([0, *map(len, rows)])
    return csr_matrix((np.ones(len(columns)), columns, starts), shape=(len(rows), SLOTS))


def importance_of(examples: list[Example]) -> Vector:
    """A word that one text keeps using must not outweigh the others."""
    repeats = Counter((e.source, e.word) for e in examples)
    owns = (
        _MADE_IMPORTANCE if "made" in e.source else _IMPORTANCE.get(e.source, 1) for e in examples
    )
    times = (max(repeats[e.source, e.word], e.uses) for e in examples)
    return np.array([own / often**0.5 for own, often in zip(owns, times, strict=True)])


def fit(matrix: csr_matrix, is_name: Vector, importance: Vector) -> Vector:
    # Scaling each weight by how often its feature occurs takes far fewer steps.
    scale = 1 / np.sqrt(0.1 * (matrix.T @ importance) + _PENALTY)

    def loss(scaled: Vector) -> tuple[float, Vector]:
        scores = matrix @ (weights := scaled * scale)
        odds = expit(scores)
        edited = _SLIPS_IN_EDITED + (1 - _SLIPS_IN_EDITED) * odds
        total = importance @ np.where(is_name, -np.log(edited), np.logaddexp(0, scores))
        error = np.where(is_name, -(1 - _SLIPS_IN_EDITED) * odds * (1 - odds) / edited, odds)
        slope = matrix.T @ (importance * error) + _PENALTY * weights
        return total + _PENALTY / 2 * weights @ weights, slope * scale

    options = {"maxiter": 60, "maxcor": 6}
    weights: Vector = minimize(
        loss, np.zeros(SLOTS), jac=True, method="L-BFGS-B", options=options
    ).x
    weights *= scale
    weights[slot(BIAS)] -= _DOUBT
    return weights


def held_out_scores(examples: list[Example], matrix: csr_matrix, importance: Vector) -> Vector:
    is_name = np.array([not e.is_slip for e in examples], float)
    folds = np.array([crc32(names.bare(e.meant or e.word).encode()) % _FOLDS for e in examples])
    scores = np.zeros(len(examples))
    for held in (folds == fold for fold in range(_FOLDS)):
        scores[held] = matrix[held] @ fit(matrix[~held], is_name[~held], importance[~held])
    return scores


def report(examples: list[Example], scores: Vector) -> None:
    kinds = [(e.is_slip, e.source) for e in examples]
    hints = Counter(kind for kind, score in zip(kinds, scores, strict=True) if score > 0)
    for (is_slip, source), count in sorted(Counter(kinds).items()):
        share = hints[is_slip, source] / count
        outcome = f"{1 - share:6.1%} of slips stay red" if is_slip else f"{share:6.1%} become hints"
        print(f"{source:20}{count:7}  {outcome}")


def write(weights: Vector) -> None:
    steps = np.clip(np.round(weights / STEP), -127, 127).astype(int)
    write_arrays(PATH, {"weights": array("b", steps.tolist())})


def main(shared: Path) -> None:
    examples = list(Examples(shared))
    matrix = matrix_of(examples, NameModel(()))
    importance = importance_of(examples)
    report(examples, held_out_scores(examples, matrix, importance))
    write(fit(matrix, np.array([not e.is_slip for e in examples], float), importance))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
