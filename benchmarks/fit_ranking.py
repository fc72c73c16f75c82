"""Fit the weights of the `tuned` ranking, and print its cross-validated accuracy.

usage: python benchmarks/fit_ranking.py DATA_DIR [--write]
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from banan_encoder import canonical
from banan_lexicon.builder.lists import read_lists
from banan_lexicon.lexicon import UNKNOWN_WORD, Fault, Lexicon
from banan_lexicon.store.weights import weights_path
from banan_lexicon.suggest.candidates import Candidate, candidates
from banan_lexicon.suggest.edits import edit_features
from banan_lexicon.suggest.suggester import Suggester
from banan_lexicon.suggest.tuned import TunedRanking, Typed, word_features
from evaldata import FOLDS, PAIR_SETS, Pair, fold_of, read_pairs
from softmax import Example, Features, fit, write_weights

# `typing` is far the largest set, and would otherwise drown the others' kinds of mistake.
IMPORTANCE = {"classic": 1.5, "comments": 1.5, "docs": 1.5, "typing": 1.0, "own": 0.2}
PENALTY = 3.0
MIN_SUPPORT = 3


def features(typed: Typed, candidate: Candidate) -> Features:
    names = [name for edit in typed.edits(candidate) for name in edit_features(edit)]
    return [*word_features(candidate), *((name, 1) for name in names + typed.features(candidate))]


def examples(lexicon: Lexicon, source: str, pairs: list[Pair]) -> Iterator[tuple[str, Example]]:
    for wrong, right in pairs:
        word = canonical(wrong)
        # The project's own corrections teach edit costs; the list would give their answers away.
        fault = Fault(UNKNOWN_WORD) if source == "own" else lexicon.fault(word)
        if fault:
            found = candidates(lexicon, word, fault)
            words = [candidate.word for candidate in found]
            # The comments' labels leave না written onto its verb, which banan parts.
            if right not in words and right.endswith("না"):
                right = right[:-2] + " না"
            if right in words:
                typed = Typed(word, fault)
                rows = [features(typed, candidate) for candidate in found]
                yield right, Example(rows, words.index(right), IMPORTANCE[source])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    args = parser.parse_args()
    lexicon = Lexicon()
    sets = {name: read_pairs(args.data / "pairs" / f"{name}.tsv") for name in PAIR_SETS}
    own = [(wrong, fix.right) for wrong, fix in read_lists().read_wrong.items() if fix.right]
    known = [
        e for name, pairs in {**sets, "own": own}.items() for e in examples(lexicon, name, pairs)
    ]
    if args.write:
        weights = fit([example for _, example in known], PENALTY, MIN_SUPPORT)
        write_weights(weights_path("ranking"), "Fitted by benchmarks/fit_ranking.py.", weights)
        return
    first, top5 = Counter[str](), Counter[str]()
    for fold in range(FOLDS):
        weights = fit([e for right, e in known if fold_of(right) != fold], PENALTY, MIN_SUPPORT)
        suggester = Suggester(lexicon, TunedRanking(lexicon, weights))
        for name, pairs in sets.items():
            for wrong, right in pairs:
                if fold_of(right) == fold and (fault := lexicon.fault(canonical(wrong))):
                    offered = suggester.suggest(canonical(wrong), fault, 5)
                    first[name] += offered[:1] == [right]
                    top5[name] += right in offered
    for name, pairs in sets.items():
        print(f"{name:10} first {first[name] / len(pairs):.1%}  top5 {top5[name] / len(pairs):.1%}")


if __name__ == "__main__":
    main()
