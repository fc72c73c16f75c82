"""Fit the trigram model on the corpus, and print its perplexity on held-out lines.

usage: python benchmarks/fit_language_model.py CORPUS_DIR

Counts are discounted and interpolated with the shorter history. An n-gram is kept when its count
is far from what the model would expect without it; the others leave their mass to the back-off.
"""

import argparse
from array import array
from collections.abc import Iterable, Iterator
from math import exp
from pathlib import Path
from typing import NamedTuple

import numpy as np

from banan_lexicon.context.fingerprints import pack_fingerprints
from banan_lexicon.context.modelfile import model_path, write_arrays
from banan_lexicon.context.ngrams import COUNT_STEP, LIFT_STEP, UNLISTED_COUNT, LanguageModel
from corpus import TEXTS, Counts, Floats, Grams, Ints, keys_of, lines, read_counts

MIN_WORD_COUNT = 4
# More than one occurrence in any text counts for, so that no one sentence leaves a trace.
MIN_GRAM_COUNT = 2.5
DISCOUNT = 1.2
PAIRS, TRIPLES = 760_000, 230_000


class Level(NamedTuple):
    """The lifts of one length of n-gram."""

    kept: Ints
    lifts: Floats
    # For each history, the lift of the words that are not kept after it.
    rests: Floats


def fit_level(grams: Grams, history: Ints, totals: Floats, shorter: Floats, size: int) -> Level:
    """`history` indexes `totals` for each n-gram; `shorter` is its probability one level down."""
    counts = grams.counts

    def sum_for_history(values: Floats, rows: Ints) -> Floats:
        return np.bincount(history[rows], values[rows], len(totals)).astype(float)

    seen = np.flatnonzero(counts >= MIN_GRAM_COUNT)
    spare = np.maximum(totals - sum_for_history(counts - DISCOUNT, seen), DISCOUNT)
    smooth = np.maximum(counts - DISCOUNT, 0) + spare[history] * shorter
    expected = spare[history] * shorter
    if grams.ids.shape[1] == 2:
        expected /= 1 + expected / UNLISTED_COUNT
    deviance = smooth * np.log(smooth / expected) - smooth + expected
    kept = np.sort(seen[np.argsort(-deviance[seen], kind="stable")[:size]])
    left = np.maximum(totals - sum_for_history(smooth, kept), DISCOUNT / 2) / totals
    rests = np.log(left / np.maximum(1 - sum_for_history(shorter, kept), 0.02))
    return Level(kept, np.log(smooth / totals[history] / shorter)[kept], np.minimum(rests, 0))


def entries(counts: Counts) -> Iterator[tuple[str, int]]:
    words, singles = counts.words, np.maximum(counts.singles, 1)
    is_known = singles >= MIN_WORD_COUNT
    pairs, triples = (_rows(g, is_known[g.ids].all(axis=1)) for g in (counts.pairs, counts.triples))
    alone = singles / singles.sum()
    first, second = pairs.ids.T
    two = fit_level(pairs, first, singles, alone[second], PAIRS)

    expected = np.exp(two.rests[first]) * singles[first] * alone[second]
    pair_lifts = two.rests[first] - np.log1p(expected / UNLISTED_COUNT)
    pair_lifts[two.kept] = two.lifts
    keys = keys_of(pairs.ids)
    has_pairs = np.isin(keys_of(triples.ids[:, :2]), keys)
    triples = _rows(triples, has_pairs & np.isin(keys_of(triples.ids[:, 1:]), keys))
    start, end = (np.searchsorted(keys, keys_of(triples.ids[:, at : at + 2])) for at in (0, 1))
    shorter = (alone[second] * np.exp(pair_lifts))[end]
    three = fit_level(triples, start, pairs.counts, shorter, TRIPLES)

    def named(ids: Ints, values: Floats, tail: str = "") -> Iterable[tuple[str, int]]:
        names = (" ".join([words[i] for i in row]) + tail for row in ids.tolist())
        return zip(names, np.clip(np.rint(values), -127, 127).astype(int).tolist(), strict=True)

    known = np.argsort(-singles, kind="stable")[: is_known.sum()]
    yield from named(known[:, None], np.log(singles[known]) / COUNT_STEP)
    histories = np.flatnonzero(two.rests < -LIFT_STEP / 2)
    yield from named(histories[:, None], two.rests[histories] / LIFT_STEP, " ")
    yield from named(pairs.ids[two.kept], two.lifts / LIFT_STEP)
    histories = np.unique(start[three.kept])
    yield from named(pairs.ids[histories], three.rests[histories] / LIFT_STEP, " ")
    yield from named(triples.ids[three.kept], three.lifts / LIFT_STEP)


def _rows(grams: Grams, wanted: np.ndarray | np.bool_) -> Grams:
    return Grams(grams.ids[wanted], grams.counts[wanted])


def perplexity(model: LanguageModel, text: list[list[str]], history: int) -> float:
    scores = [
        model.log_probability(line[at], tuple(line[max(at - history, 0) : at]))
        for line in text
        for at in range(1, len(line))
        if model.count(line[at])
    ]
    return exp(-sum(scores) / len(scores))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    corpus = parser.parse_args().corpus
    counts = read_counts(corpus)
    total = array("I", [round(counts.singles.sum())])
    write_arrays(model_path("ngrams"), {"total": total, **pack_fingerprints(entries(counts))})
    model = LanguageModel()
    print("perplexity of known words, after 0, 1 and 2 words")
    for name in TEXTS:
        text = list(lines(corpus, name, held_out=True))[:2000]
        print(f"{name:12}", *(f"{perplexity(model, text, history):7.0f}" for history in range(3)))


if __name__ == "__main__":
    main()
