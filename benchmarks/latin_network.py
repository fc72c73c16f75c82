"""Fitting the letter model's network with Adam. Each Latin letter has output rows of its own."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from banan_lexicon.latin.letters import FIRST, INPUTS, LAST_LETTERS, SECOND, STEPS

Ints = NDArray[np.int64]
Weights = dict[str, NDArray[np.float32]]

EPOCHS = 5
_BATCH = 768
_RATE = 4e-3
_DECAY = 0.03


def fit_network(active: Ints, last: Ints, piece: Ints, starts: Ints) -> Weights:
    """`piece` numbers the right output of each row; `starts` is where each letter's begin."""
    random = np.random.default_rng(0)
    shapes = {
        "first": ((INPUTS, FIRST), 0.15),
        "second": ((FIRST, SECOND), 0.08),
        "second_bias": ((SECOND,), 0.0),
        "third": ((starts[-1], SECOND), 0.02),
        "after": ((starts[-1], LAST_LETTERS), 0.0),
    }
    weights = {n: random.normal(0, size, s).astype(np.float32) for n, (s, size) in shapes.items()}
    means = {name: np.zeros_like(w) for name, w in weights.items()}
    squares = {name: np.zeros_like(w) for name, w in weights.items()}
    batches, step = len(piece) // _BATCH, 0
    for epoch in range(EPOCHS):
        total = 0.0
        for rows in np.array_split(random.permutation(len(piece)), batches):
            rows = rows[np.argsort(piece[rows], kind="stable")]
            loss, slopes = _slopes(weights, active[rows], last[rows], piece[rows], starts)
            total, step = total + loss, step + 1
            rate = _RATE * min(step / 100, 1 - step / (EPOCHS * batches))
            for name, slope in slopes.items():
                w, mean, square = weights[name], means[name], squares[name]
                # The tiny number keeps the averages of unused weights from slow, subnormal values.
                slope += 1e-12
                mean += 0.1 * (slope - mean)
                square += 0.01 * (slope * slope - square)
                w *= 1 - rate * _DECAY
                w -= rate * (3 if name == "after" else 1) * mean / (np.sqrt(square) + 1e-3)
                np.clip(w, -127 / STEPS[name], 127 / STEPS[name], out=w)
        print(f"pass {epoch + 1}: {total / len(piece):.4f} nats a letter", flush=True)
    return weights


def _slopes(
    weights: Weights, active: Ints, last: Ints, piece: Ints, starts: Ints
) -> tuple[float, Weights]:
    """Return a batch's loss and its gradient. The rows are in the order of their pieces."""
    given = np.zeros((len(piece), INPUTS), np.float32)
    np.put_along_axis(given, active, 1, axis=1)
    lasts = np.eye(LAST_LETTERS, dtype=np.float32)[last]
    first = np.maximum(given @ weights["first"], 0)
    second = np.maximum(first @ weights["second"] + weights["second_bias"], 0)
    slopes = {name: np.zeros_like(weights[name]) for name in ("third", "after")}
    back, loss = np.zeros_like(second), 0.0
    bounds = zip(pairwise(starts), pairwise(np.searchsorted(piece, starts)), strict=True)
    for (start, end), (low, high) in bounds:
        if low == high:
            continue
        third, right = weights["third"][start:end], (np.arange(high - low), piece[low:high] - start)
        scores = second[low:high] @ third.T + weights["after"][start:end, last[low:high]].T
        error = np.exp(np.maximum(scores - scores.max(axis=1, keepdims=True), -25))
        error /= error.sum(axis=1, keepdims=True)
        loss -= float(np.log(error[right]).sum())
        error[right] -= 1
        slopes["third"][start:end] = error.T @ second[low:high]
        slopes["after"][start:end] = error.T @ lasts[low:high]
        back[low:high] = error @ third
    back *= second > 0
    slopes["second"], slopes["second_bias"] = first.T @ back, back.sum(axis=0)
    slopes["first"] = given.T @ (back @ weights["second"].T * (first > 0))
    return loss, slopes
