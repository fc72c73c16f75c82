"""Fit the transliteration weights on roman/train.tsv, and print the accuracy on roman/words.tsv.

usage: python benchmarks/fit_transliteration.py DATA_DIR [--write]
"""

import argparse
import time
from pathlib import Path

from banan_lexicon.latin.matcher import LatinMatcher
from banan_lexicon.lexicon import Lexicon
from banan_lexicon.store.weights import weights_path
from evaldata import read_pairs
from softmax import Example, fit, write_weights

PENALTY = 3.0
MIN_SUPPORT = 12
# Every second pair, to keep the fit within a few minutes.
STEP = 2


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    args = parser.parse_args()
    matcher = LatinMatcher(Lexicon(), weights={})
    examples = []
    for latin, right in read_pairs(args.data / "roman/train.tsv")[::STEP]:
        found = matcher.candidates(latin.lower())
        words = [candidate.word for candidate in found]
        if right in words and len(words) > 1:
            rows = [matcher.features(latin.lower(), candidate) for candidate in found]
            examples.append(Example(rows, words.index(right), 1))
    weights = fit(examples, PENALTY, MIN_SUPPORT)
    if args.write:
        comment = "Fitted by benchmarks/fit_transliteration.py."
        write_weights(weights_path("transliteration"), comment, weights)

    matcher = LatinMatcher(Lexicon(), weights)
    pairs = read_pairs(args.data / "roman/words.tsv")
    started = time.perf_counter()
    answers = [(matcher.rank(latin.lower()), right) for latin, right in pairs]
    milliseconds = 1000 * (time.perf_counter() - started) / len(pairs)
    for name, depth in (("first", 1), ("top5", 5), ("anywhere", None)):
        print(
            f"{name} {sum(right in ranked[:depth] for ranked, right in answers) / len(pairs):.1%}"
        )
    print(f"{milliseconds:.1f} ms a word")


if __name__ == "__main__":
    main()
