"""The letter model: which piece of Bangla each Latin letter writes, perhaps none.

A small network, fitted by benchmarks/fit_latin_letters.py, reads the letters around each letter.
The Bangla letter that was written last then adds a bias to each piece.
"""

import os
import struct
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import accumulate
from math import exp, log
from string import ascii_lowercase

from banan_lexicon.context.fingerprints import Fingerprints
from banan_lexicon.context.modelfile import read_arrays
from banan_lexicon.store.datafiles import DATA_DIR

LETTERS_PATH = os.path.join(DATA_DIR, "weights", "latin_letters.bin")

BEHIND, AHEAD = 4, 5
_SYMBOLS, _ENGLISH_KINDS = 27, 5
INPUTS = (BEHIND + 1 + AHEAD) * _SYMBOLS + _ENGLISH_KINDS
FIRST, SECOND = 256, 128
LAST_LETTERS = 0x61
# How many stored steps make 1, in each array.
STEPS = {"first": 64, "second": 128, "second_bias": 64, "third": 64, "after": 12, "typing": 8}

_HALF = 1 << 31
_MIN_ENGLISH_STEM = 5
# A piece this far below the best, in natural logarithms, is not tried.
_HOPELESS = 11.0

# A piece's log chance here, its text, and the log chance of this letter being typed for it.
Piece = tuple[float, str, float]


def inputs(latin: str, english: Callable[[str], int | None]) -> Iterator[list[int]]:
    """Yield the network's active inputs for each small letter. `english` is 1 or 2 for a word."""
    symbols = [0] * BEHIND + [ord(letter) - ord("a") + 1 for letter in latin] + [0] * AHEAD
    kinds = [english(latin) or 0] * len(latin)
    if not any(kinds):
        ends = range(len(latin) - 1, _MIN_ENGLISH_STEM - 1, -1)
        if stem := next((end for end in ends if english(latin[:end])), 0):
            kinds[:stem] = [3] * (stem - 1) + [4]
    for at, kind in enumerate(kinds):
        window = symbols[at : at + BEHIND + 1 + AHEAD]
        yield [*(n * _SYMBOLS + s for n, s in enumerate(window)), INPUTS - _ENGLISH_KINDS + kind]


def last_letter(written: str) -> int:
    return min(ord(written[-1]) - 0x980, LAST_LETTERS - 1) if written else 0


class _Layer:
    """A matrix whose rows are long integers, 32 bits to a weight: one product does a whole row."""

    def __init__(self, weights: Sequence[int], width: int) -> None:
        self._lanes = struct.Struct(f"<{width}I")
        self._zero = int.from_bytes(self._lanes.pack(*[_HALF] * width), "little")
        rows = (weights[at : at + width] for at in range(0, len(weights), width))
        packed = (self._lanes.pack(*[weight + _HALF for weight in row]) for row in rows)
        self.rows = [int.from_bytes(row, "little") - self._zero for row in packed]

    def unpack(self, total: int) -> list[int]:
        lanes = self._lanes.unpack((total + self._zero).to_bytes(self._lanes.size, "little"))
        return [lane - _HALF for lane in lanes]

    def of_positive(self, values: list[int]) -> list[int]:
        return self.unpack(sum([v * r for v, r in zip(values, self.rows, strict=True) if v > 0]))


class LetterModel:
    def __init__(self, path: str = LETTERS_PATH) -> None:
        self._arrays = arrays = read_arrays(path)
        self.english = Fingerprints(arrays).get
        rows = [row.split(" ") for row in bytes(arrays["pieces"]).decode().split("\n")]
        self._pieces = dict(zip(ascii_lowercase, rows, strict=True))
        self._starts = dict(zip(ascii_lowercase, accumulate([0, *map(len, rows)]), strict=False))
        self._first = _Layer(arrays["first"], FIRST)
        self._second = _Layer(arrays["second"], SECOND)
        self._third = cache(self._third_layer)

    def read(self, latin: str) -> Iterator[Callable[[int], list[Piece]]]:
        """Yield for each small letter what gives its pieces after a `last_letter`, best first."""
        biases, steps = self._arrays["second_bias"], STEPS["second"]
        for letter, active in zip(latin, inputs(latin, self.english), strict=True):
            first = self._first.unpack(sum(self._first.rows[n] for n in active))
            sums = self._second.of_positive(first)
            second = [total // steps + bias for total, bias in zip(sums, biases, strict=True)]
            yield self._chooser(letter, self._third(letter).of_positive(second))

    def _third_layer(self, letter: str) -> _Layer:
        start, count = self._starts[letter], len(self._pieces[letter])
        return _Layer(self._arrays["third"][start * SECOND : (start + count) * SECOND], count)

    def _chooser(self, letter: str, sums: list[int]) -> Callable[[int], list[Piece]]:
        after, typing = self._arrays["after"], self._arrays["typing"]
        unit, step = STEPS["first"] * STEPS["third"], 1 / STEPS["after"]
        least = max(sums) - _HOPELESS * unit
        numbered = enumerate(zip(self._pieces[letter], sums, strict=True), self._starts[letter])
        tried = [
            (text, total / unit, n * LAST_LETTERS, typing[n] / STEPS["typing"])
            for n, (text, total) in numbered
            if total > least
        ]
        known: dict[int, list[Piece]] = {}

        def choose(last: int) -> list[Piece]:
            if last not in known:
                rows = [(score + after[at + last] * step, text, t) for text, score, at, t in tried]
                rows.sort(reverse=True)
                whole = log(sum([exp(row[0]) for row in rows]))
                known[last] = [(score - whole, text, t) for score, text, t in rows]
            return known[last]

        return choose


letter_model = cache(LetterModel)
