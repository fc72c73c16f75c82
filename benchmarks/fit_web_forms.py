"""Fit the score that admits unread web forms, on those that were read; print how well it does.

usage: python benchmarks/fit_web_forms.py [--write]
"""

import argparse
from collections import Counter

from banan_lexicon.builder import sources
from banan_lexicon.builder.decide import MIN_LOG_ODDS, MIN_LOG_ODDS_INFLECTED, Decider
from banan_lexicon.builder.headwords import mended_headwords
from banan_lexicon.builder.lists import read_lists
from banan_lexicon.store.weights import weights_path
from evaldata import FOLDS, fold_of
from softmax import Example, fit, total, write_weights

PENALTY, MIN_SUPPORT = 4.0, 20


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    args = parser.parse_args()
    web = sources.web_counts()
    decider = Decider(web, mended_headwords(web), read_lists())
    decider.decide({}, set())
    examples = {
        word: Example([features, []], 0 if is_right else 1, 1)
        for word, features, is_right in decider.read_forms()
    }
    if args.write:
        weights = fit(list(examples.values()), PENALTY, MIN_SUPPORT)
        write_weights(weights_path("web_forms"), "Fitted by benchmarks/fit_web_forms.py.", weights)
        return
    admitted, counts = Counter[int](), Counter[int]()
    for fold in range(FOLDS):
        weights = fit([e for w, e in examples.items() if fold_of(w) != fold], PENALTY, MIN_SUPPORT)
        for word, example in examples.items():
            if fold_of(word) == fold:
                features = example.candidates[0]
                needed = MIN_LOG_ODDS_INFLECTED if ("inflected", 1) in features else MIN_LOG_ODDS
                admitted[example.right] += total(features, weights) >= needed
                counts[example.right] += 1
    for label, name in enumerate(("right", "wrong")):
        print(f"{counts[label]} {name} forms: {admitted[label] / counts[label]:.1%} admitted")


if __name__ == "__main__":
    main()
