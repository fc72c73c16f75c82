"""Reading the corpus folder: running text, and the blogs' counts of words, pairs and triples."""

import lzma
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from banan_encoder import canonical
from banan_lexicon.context.tokens import EDGE, model_tokens

# How much one occurrence counts beside one in the blogs: edited text more, formulaic text less.
TEXTS = {"wikipedia": 1.5, "literature": 2.0, "everyday": 2.0, "bible": 0.5, "laws": 0.3}
_BLOCK, _HELD_OUT_EVERY = 50, 12
_ID_BITS = 21

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]


class Grams(NamedTuple):
    """The distinct n-grams of one length, as rows of word numbers in ascending order."""

    ids: Ints
    counts: Floats


class Counts(NamedTuple):
    words: list[str]
    singles: Floats
    pairs: Grams
    triples: Grams


def lines(corpus: Path, name: str, held_out: bool = False) -> Iterator[list[str]]:
    """Yield a text's lines as tokens between edges: those to fit on, or those to measure on."""
    with lzma.open(corpus / f"{name}.txt.xz", "rt", encoding="utf-8") as file:
        for number, line in enumerate(file):
            if (number // _BLOCK % _HELD_OUT_EVERY == 0) == held_out:
                yield between_edges(line)


def between_edges(line: str) -> list[str]:
    tokens = model_tokens(line)
    return [EDGE, *tokens] if tokens[-1:] == [EDGE] else [EDGE, *tokens, EDGE]


def read_counts(corpus: Path) -> Counts:
    """Add up the blogs and the texts, without the held-out lines."""
    numbers = {EDGE: 0}

    def number(word: str) -> int:
        return numbers.setdefault(word, len(numbers))

    parts: dict[int, list[Grams]] = {1: [], 2: [], 3: []}
    for length, part in parts.items():
        ids, counts = [], []
        with lzma.open(corpus / f"blogs-{length}.tsv.xz", "rt", encoding="utf-8") as file:
            for line in file:
                gram, count = line.split("\t")
                ids += [number(word) for word in gram.split(" ")]
                counts.append(float(count))
        part.append(Grams(np.array(ids).reshape(-1, length), np.array(counts)))
    spellings, numbers = numbers, {}
    to_canonical = np.array([number(canonical(word)) for word in spellings])
    for part in parts.values():
        part[0] = Grams(to_canonical[part[0].ids], part[0].counts)
    for name, weight in TEXTS.items():
        text = np.array([0, *(number(word) for line in lines(corpus, name) for word in line[1:])])
        for length, part in parts.items():
            windows = np.lib.stride_tricks.sliding_window_view(text, length)
            part.append(Grams(windows, np.full(len(windows), weight)))
    singles, pairs, triples = map(_merged, parts.values())
    inside = triples.ids[:, 1] != numbers[EDGE]
    return Counts(
        list(numbers),
        np.bincount(singles.ids[:, 0], singles.counts, len(numbers)).astype(float),
        pairs,
        Grams(triples.ids[inside], triples.counts[inside]),
    )


def keys_of(ids: Ints) -> Ints:
    """Return one number for each row, in the rows' order."""
    keys: Ints = ids @ (1 << _ID_BITS * np.arange(ids.shape[1])[::-1])
    return keys


def _merged(parts: list[Grams]) -> Grams:
    ids = np.concatenate([part.ids for part in parts])
    _, first, places = np.unique(keys_of(ids), return_index=True, return_inverse=True)
    counts = np.bincount(places, np.concatenate([part.counts for part in parts]))
    return Grams(ids[first], counts.astype(float))
