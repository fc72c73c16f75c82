"""Fit the weights that tell Bijoy words from others: python benchmarks/fit_bijoy.py SHARED

Bijoy words are the corpus's, typed by bijoy_typist. The others are wordfreq's English and some
European words, the names in Python's library, and romanised Bangla. A logistic regression on runs
of letters is fitted, pruned and fitted again; a second one, on words that the first has not seen,
adds what the word's reading as Bijoy says.
"""

import gzip
import lzma
import re
import sys
import sysconfig
from collections import Counter, defaultdict
from collections.abc import Iterator
from importlib.metadata import distribution
from itertools import islice
from pathlib import Path
from random import Random

import msgpack
import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix
from scipy.special import expit

from banan.sound.bijoy.mixed import reading_features
from banan.text.bijoy import SHAPES, letter_runs
from banan_encoder.script import CONSONANTS
from bijoy_typist import CONJUNCTS, Typist
from evaldata import WORD, fold_of

OUTPUT = Path(__file__).parent.parent / "lexicon/banan_lexicon/data/weights/bijoy.txt"
KEPT = 4000
# Counts are flattened by this power, so that rare words are learnt too.
FLATTEN = 0.7

Floats = NDArray[np.float64]
Shares = dict[str, float]


def shares(counts: Shares, total: float) -> Shares:
    usable = {
        word: n**FLATTEN for word, n in counts.items() if word and not word.strip(SHAPES + "'")
    }
    scale = total / sum(usable.values())
    return {word: n * scale for word, n in usable.items()}


def bijoy_words(shared: Path) -> Shares:
    counts: Counter[str] = Counter()
    for name in ("wikipedia", "everyday", "literature"):
        with lzma.open(shared / f"corpus/{name}.txt.xz", "rt", encoding="utf-8") as file:
            counts.update(WORD.findall(file.read(4_000_000)))
    typists = Typist(0, is_later=False), Typist(1, is_later=True, is_careless=True)
    typed: Shares = defaultdict(float)
    for word, count in counts.most_common(40_000):
        for typist in typists:
            typed[typist.type(word).replace("\xad", "−")] += count
    # Conjuncts that are too rare for the corpus to teach their shapes.
    rare = [*CONJUNCTS, *(f"{first}্{second}" for first in CONSONANTS for second in "বমনলরয")]
    rare += [cluster + "্" + phala for cluster in CONJUNCTS for phala in "বরয"]
    rare += [letter + sign for letter in CONSONANTS for sign in "ুূৃ"]
    syllables = [typist.type(each).replace("\xad", "−") for typist in typists for each in rare]
    odd = {syllable: 1.0 for syllable in syllables if not syllable.isascii()}
    return dict(Counter(shares(typed, 0.97)) + Counter(shares(odd, 0.03)))


def frequencies(language: str) -> Iterator[tuple[str, float]]:
    """Yield wordfreq's words, the commonest first. Its lists are a hundredth of a decade apart."""
    path = distribution("wordfreq").locate_file(f"wordfreq/data/small_{language}.msgpack.gz")
    for step, words in enumerate(
        msgpack.unpackb(gzip.decompress(Path(str(path)).read_bytes()))[1:]
    ):
        yield from ((word, 10 ** (-step / 100)) for word in words)


def other_words(shared: Path) -> Iterator[Shares]:
    random = Random(0)
    for language, size, share in (
        ("en", 30_000, 0.6),
        *((x, 5000, 0.02) for x in ("fr", "de", "es")),
    ):
        words = dict(islice(frequencies(language), size))
        yield shares(words, share * 0.65)
        yield shares({word.capitalize(): n for word, n in words.items()}, share * 0.25)
        yield shares({word.upper(): n for word, n in words.items()}, share * 0.07)
        common = list(words)[:3000]
        joints = ("”", "…", "’s", "’", *(f"{mark}{word}" for word in common[:2] for mark in "—–&"))
        yield shares({word + random.choice(joints): words[word] for word in common}, share * 0.03)
    names: Counter[str] = Counter()
    for path in sorted(Path(sysconfig.get_path("stdlib")).glob("*.py")):
        names.update(re.findall(r"`?\b[A-Za-z_]{1,30}\b`?", path.read_text("utf-8", "ignore")))
    # Names as other languages write them: newValue for new_value.
    camel = {re.sub("(?<=.)_(.)", lambda m: m[1].upper(), w): float(n) for w, n in names.items()}
    yield shares({word: float(n) for word, n in names.items()}, 0.1)
    yield shares({word: n for word, n in camel.items() if word not in names}, 0.05)
    rows = (shared / "eval/roman/train.tsv").read_text("utf-8").splitlines()
    roman = {row.split("\t")[0]: 1.0 for row in rows[::3]}
    yield shares(roman, 0.14)
    yield shares({word.capitalize(): 1.0 for word in list(roman)[::3]}, 0.05)


def matrix(rows: list[list[str]], names: list[str]) -> csr_matrix:
    number = {name: index for index, name in enumerate(names)}
    columns = [[number[name] for name in row if name in number] for row in rows]
    ends = np.cumsum([0, *map(len, columns)])
    flat = [column for row in columns for column in row]
    return csr_matrix((np.ones(len(flat)), flat, ends), shape=(len(rows), len(names)))


def fit(x: csr_matrix | Floats, signs: Floats, mass: Floats, penalty: float) -> Floats:
    def loss(w: Floats) -> tuple[float, Floats]:
        margin = signs * (x @ w)
        value = mass @ np.logaddexp(0, -margin) + penalty * w @ w
        return float(value) * 1e3, (x.T @ (-mass * signs * expit(-margin)) + 2 * penalty * w) * 1e3

    start = np.zeros(x.shape[1])
    return np.array(minimize(loss, start, jac=True, method="L-BFGS-B", options={"maxiter": 150}).x)


def section(title: str, names: list[str], weights: Floats) -> str:
    by_weight = defaultdict(list)
    for name, weight in sorted(zip(names, weights, strict=True)):
        by_weight[round(float(weight), 1)].append(name)
    rows = (f"{w} {' '.join(by_weight[w])}\n" for w in sorted(by_weight) if w or title != "letters")
    return f"[{title}]\n{''.join(rows)}"


def main(shared: Path) -> None:
    others: Counter[str] = Counter()
    for group in other_words(shared):
        others.update(group)
    samples = [(word, 1.0, share) for word, share in bijoy_words(shared).items()]
    samples += [(word, -1.0, share) for word, share in others.items()]
    words = [word for word, _, _ in samples]
    signs, mass = (np.array([sample[column] for sample in samples]) for column in (1, 2))
    rows = [letter_runs(word) for word in words]
    names = [name for name, n in Counter(run for row in rows for run in row).items() if n >= 3]
    x = matrix(rows, names)
    weights = fit(x, signs, mass, 1e-6)
    kept = np.argsort(-np.abs(weights) * np.asarray(x.T @ mass) ** 0.25)[:KEPT]
    names, x = [names[index] for index in kept], x[:, kept]

    is_held = np.array([fold_of(word) == 0 for word in words])
    odds = (x @ fit(x, signs, mass * ~is_held, 1e-6))[is_held]
    readings = [reading_features(word) for word, held in zip(words, is_held, strict=True) if held]
    kinds = sorted({name for row in readings for name in row})
    both = np.column_stack([odds, matrix(readings, kinds).toarray()])
    second = fit(both, signs[is_held], mass[is_held], 1e-5)
    for label, score in (("letters", odds), ("with the reading", both @ second)):
        wrong = np.average(score * signs[is_held] <= 0, weights=mass[is_held])
        print(f"held-out words misjudged alone, by {label}: {wrong:.2%}")

    header = (
        "# Log odds that a word is Bijoy: a weight, and what has it. By benchmarks/fit_bijoy.py.\n"
    )
    letters = section("letters", names, fit(x, signs, mass, 1e-6))
    OUTPUT.write_text(header + section("reading", ["letters", *kinds], second) + letters, "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
