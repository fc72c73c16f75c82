"""Fit and write the letter model: on roman/train.tsv, people.tsv and data/latin/english.txt.

usage: python benchmarks/fit_latin_letters.py DATA_DIR CORPUS_DIR
"""

import argparse
import gzip
import re
from array import array
from collections import Counter
from collections.abc import Iterator
from importlib.metadata import distribution
from math import log
from pathlib import Path
from random import Random
from string import ascii_lowercase
from zlib import crc32

import msgpack
import numpy as np

from banan_encoder import canonical
from banan_lexicon.context.fingerprints import pack_fingerprints
from banan_lexicon.context.modelfile import write_arrays
from banan_lexicon.latin.letters import LETTERS_PATH, STEPS, inputs, last_letter
from banan_lexicon.latin.lists import lists
from evaldata import Pair, read_pairs
from latin_alignment import Aligned, align, as_in_chat, fit_chances
from latin_network import fit_network

_COMMON_ENGLISH = 6000
_ENGLISH_REPEATS = 4
_CHAT_SHARE = 0.25
_MIN_USES = 5
_PAIR = re.compile("[a-z]+ [\u0980-\u09e3]+")


def is_held_out(word: str) -> bool:
    """Tell whether a training word is kept from the letter model, to fit the ranking on."""
    return crc32(word.encode()) % 20 == 0


def english_words() -> dict[str, int]:
    path = distribution("wordfreq").locate_file("wordfreq/data/small_en.msgpack.gz")
    with gzip.open(str(path)) as file:
        _header, *bands = msgpack.load(file)
    words = (word for band in bands for word in band if re.fullmatch("[a-z]{3,}", word))
    return {word: 2 if rank < _COMMON_ENGLISH else 1 for rank, word in enumerate(words)}


def names(corpus: Path) -> Iterator[Pair]:
    for line in (corpus / "people.tsv").read_text(encoding="utf-8").splitlines():
        bangla, latin = (name.split() for name in canonical(line).lower().split("\t"))
        if len(bangla) == len(latin):
            yield from zip(latin, bangla, strict=True)


def aligned_words(data: Path, corpus: Path) -> list[Aligned]:
    typed = [(latin.lower(), word) for latin, word in read_pairs(data / "roman/train.tsv")]
    english = list(lists().english.items())
    pairs = [*typed, *dict.fromkeys(names(corpus)), *english * _ENGLISH_REPEATS]
    pairs = [p for p in pairs if _PAIR.fullmatch(" ".join(p)) and not is_held_out(p[1])]
    chances, random = fit_chances([*pairs[::10], *english]), Random(0)
    words = [aligned for latin, word in pairs if (aligned := align(latin, word, chances))]
    # Chat is mostly short words.
    short = (word for word in words if random.random() < _CHAT_SHARE * (8 / len(word)) ** 2)
    return [*words, *(as_in_chat(word, random) for word in short)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("corpus", type=Path)
    args = parser.parse_args()
    words, english = aligned_words(args.data, args.corpus), english_words()
    uses = Counter(step for word in words for step in word)
    steps = sorted(step for step, count in uses.items() if count >= _MIN_USES)
    numbers = {step: number for number, step in enumerate(steps)}
    rows = array("h")
    for word in words:
        written, latin = "", "".join(letter for letter, _ in word)
        for step, active in zip(word, inputs(latin, english.get), strict=True):
            if step in numbers:
                rows.extend((numbers[step], last_letter(written), *active))
            written += step[1]
    table = np.array(rows).reshape(-1, 2 + len(active))
    pieces = [[piece for letter, piece in steps if letter == one] for one in ascii_lowercase]
    print(f"{len(words)} words, {len(table)} letters, {len(steps)} pieces", flush=True)
    starts = np.cumsum([0, *map(len, pieces)])
    weights = fit_network(table[:, 2:], table[:, 1], table[:, 0], starts)

    by_letter = np.split(weights["third"], starts[1:-1])
    weights["third"] = np.concatenate([block.T.ravel() for block in by_letter])
    totals = Counter(piece for word in words for _, piece in word)
    weights["typing"] = np.array([log(uses[step] / totals[step[1]]) for step in steps])
    arrays = {
        name: array("b", np.round(numbers.ravel() * STEPS[name]).astype(int).tolist())
        for name, numbers in weights.items()
    }
    arrays["pieces"] = array("B", "\n".join(map(" ".join, pieces)).encode())
    write_arrays(LETTERS_PATH, arrays | pack_fingerprints(english.items(), buckets=1 << 12))


if __name__ == "__main__":
    main()
