"""Fit the vectors of the words in data/context/confusions.txt and of their neighbours.

usage: python benchmarks/fit_vectors.py CORPUS_DIR

Before the fit, a word's counts lose what looks like slips for its rivals, and gain a few made-up
occurrences beside its cue words and beside the neighbours of its synonyms.
"""

import argparse
from array import array
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from scipy.sparse import csr_matrix, diags

from banan_lexicon.context.fingerprints import pack_fingerprints
from banan_lexicon.context.modelfile import model_path, write_arrays
from banan_lexicon.context.senses import REACH, cue_words, sense
from banan_lexicon.context.tokens import EDGE
from banan_lexicon.context.vectors import LEFT, NEARBY, OFFSET_STEP, RIGHT, SIZE, STEP, ending_key
from confusions import Confusion, confusions
from corpus import TEXTS, Counts, Ints, lines, read_counts
from embedding import Matrix, fit_vectors
from slips import slip_rates

NEIGHBOURS = 24_000
# Other words are fitted too, since they teach the neighbours' vectors.
WORDS = 14_000
SYNONYM_COUNT, CUE_COUNT = 30.0, 4.0

# A form's name in senses.txt, and its ending.
Forms = dict[str, tuple[str, str]]


def count_sides(corpus: Path, counts: Counts) -> list[csr_matrix]:
    """Return word-by-neighbour counts: on the left, on the right, and further off."""
    shape = (len(counts.words),) * 2
    right = csr_matrix((counts.pairs.counts, tuple(counts.pairs.ids.T)), shape)
    # Triples are all that is known of the blogs' wider context.
    apart = csr_matrix((counts.triples.counts / 2, tuple(counts.triples.ids.T[::2])), shape)
    number = {word: at for at, word in enumerate(counts.words)}
    for name, weight in TEXTS.items():
        text = np.array([number[word] for line in lines(corpus, name) for word in line])
        sentence = np.cumsum(text == number[EDGE])
        for gap in range(2, REACH + 3):
            at = np.flatnonzero(sentence[gap:] == sentence[:-gap])
            apart += csr_matrix((np.full(len(at), weight), (text[at], text[at + gap])), shape)
    return [right.T.tocsr(), right, (apart + apart.T + (right + right.T) / 2).tocsr()]


def mended(
    sides: list[csr_matrix], counts: Counts, pairs: list[Confusion], forms: Forms, words: list[str]
) -> list[csr_matrix]:
    """Return the rows of `words`, less slips and with what senses.txt knows."""
    number, row = ({word: at for at, word in enumerate(each)} for each in (counts.words, words))

    def matrix(cells: Iterable[tuple[str, str, float]]) -> csr_matrix:
        known = [(row[word], number[other], n) for word, other, n in cells if other in number]
        rows, columns, values = zip(*known, strict=True)
        return csr_matrix((values, (rows, columns)), (len(words), len(number)))

    def count(word: str) -> float:
        return counts.singles[number[word]] if word in number else 0

    rates = slip_rates(counts, pairs)
    slips = matrix((p.written, p.meant, 2 * rate) for p, rate in zip(pairs, rates, strict=True))
    own = matrix((word, word, 1) for word in words)
    borrowed = matrix(
        (form, like + ending, SYNONYM_COUNT / (count(like + ending) + SYNONYM_COUNT))
        for form, (name, ending) in forms.items()
        for like in sense(name).bangla.split(", ")
    )
    # What is left of a word that is mostly slips is mostly noise.
    kept = diags(np.clip(1 - slips @ counts.singles / 2 / (own @ counts.singles + 1), 0.1, 1) ** 2)
    sides = [kept @ (own @ side - slips @ side).maximum(0) + borrowed @ side for side in sides]
    for side, mark in ((LEFT, 0), (RIGHT, -1)):
        sides[side] += matrix(
            (form, cue.strip("_"), CUE_COUNT if "_" in cue else CUE_COUNT / 4)
            for form, (name, _) in forms.items()
            for cue in cue_words(name)
            if cue[mark] != "_"
        )
    sides[NEARBY] += matrix(
        (form, cue, 4 * CUE_COUNT) for form, (name, _) in forms.items() for cue in cue_words(name)
    )
    return sides


def numbered(rows: Iterable[tuple[str, ...]]) -> Ints:
    numbers: dict[tuple[int, str], int] = {}
    return np.array([[numbers.setdefault(p, len(numbers)) for p in enumerate(r)] for r in rows])


def fit(corpus: Path, counts: Counts) -> dict[str, "array[int]"]:
    singles = dict(zip(counts.words, counts.singles, strict=True))
    pairs = confusions(lambda word: singles.get(word, 0))
    forms: Forms = {}
    for pair in sorted(pairs, key=lambda pair: pair.written_sense[0] == "-"):
        forms.setdefault(pair.written, (pair.written_sense, pair.ending))
        forms.setdefault(pair.meant, (pair.meant_sense, pair.ending))
    common = sorted(singles, key=lambda word: -singles[word])
    words = list(dict.fromkeys([*forms, *common[:WORDS]]))
    cues = (cue.strip("_") for name, _ in forms.values() for cue in cue_words(name))
    endings = (ending_key(word) for word in common[NEIGHBOURS:] if singles[word] >= 10)
    # The first row is for a neighbour of which nothing is known.
    keys = list(dict.fromkeys(["-", *common[:NEIGHBOURS], *cues, *endings]))
    column = {key: at for at, key in enumerate(keys)}
    columns = [column.get(word) or column.get(ending_key(word), 0) for word in counts.words]
    merge = csr_matrix((np.ones(len(columns)), (range(len(columns)), columns)))
    merge.resize(len(columns), len(keys))
    sides = [s @ merge for s in mended(count_sides(corpus, counts), counts, pairs, forms, words)]

    stems = {form: name for form, (name, _) in forms.items() if name[0] != "-"}
    word_parts = numbered((word, stems.get(word, word[:4]), word[-2:]) for word in words)
    neighbour_parts = numbered((key, key[:4], key[-2:]) for key in keys)
    vectors, neighbours = fit_vectors(sides, word_parts, neighbour_parts, SIZE)
    neighbours = _steps(neighbours, STEP)
    rows = []
    for side, vector in zip(sides, vectors, strict=True):
        steps, shares = _steps(vector[: len(forms)], STEP), np.asarray(side.sum(0)).ravel()
        offsets = -np.log(np.exp(steps @ neighbours.T * STEP**2) @ (shares / shares.sum()))
        rows.append(np.column_stack([steps, _steps(offsets, OFFSET_STEP)]))
    names = [*(("=" + form, at) for at, form in enumerate(forms)), *column.items()]
    return {
        "words": array("b", np.hstack(rows).astype(np.int8).tobytes()),
        "neighbours": array("b", neighbours.astype(np.int8).tobytes()),
        **pack_fingerprints(names, "H", 1 << 13),
    }


def _steps(values: Matrix, step: float) -> Matrix:
    return np.asarray(np.clip(np.rint(values / step), -127, 127), np.float32)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    corpus = parser.parse_args().corpus
    write_arrays(model_path("vectors"), fit(corpus, read_counts(corpus)))


if __name__ == "__main__":
    main()
