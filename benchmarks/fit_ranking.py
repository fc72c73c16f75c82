"""Fit the weights of the `tuned` ranking, or print its cross-validated accuracy.

usage: python benchmarks/fit_ranking.py DATA_DIR CORPUS_DIR SCANS_FILE [--write]

SCANS_FILE is the output of scan_words.py; run fit_misreadings.py on it first.
"""

import argparse
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import numpy as np

from banan_lexicon.lexicon import UNKNOWN_WORD, Fault, Lexicon
from banan_lexicon.store.weights import weights_path
from banan_lexicon.suggest.candidates import Candidate, candidates
from banan_lexicon.suggest.tuned import CONTEXT, Typed, context_features, word_features
from evaldata import FOLDS, PAIR_SETS, fold_of
from ranking_cases import IN_SENTENCE, Case, cases
from ranking_model import Labels, Model, Row
from softmax import Vector, write_weights

# `typing` is far the largest real set, and would otherwise drown the others' kinds of mistake.
REAL = {"classic": 1.5, "comments": 1.5, "docs": 1.5, "typing": 1.0, "ocr": 2.0}
MADE = {"slips": 0.5, "joined": 0.5, "own": 0.3, "romanised": 0.3, "scan": 0.3, "key": 0.3}
MIN_WEIGHT = 0.08


class Choice(NamedTuple):
    case: Case
    fault: Fault
    candidates: list[Candidate]

    @property
    def right(self) -> int:
        """The place of the right word among the candidates, or -1."""
        words, right = [candidate.word for candidate in self.candidates], self.case.right
        # The comments' labels leave না written onto its verb, which banan parts.
        if right not in words and right.endswith("না"):
            right = right[:-2] + " না"
        return words.index(right) if right in words else -1


def choice_of(case: Case, lexicon: Lexicon) -> Choice | None:
    # The project's own corrections teach edit costs; the list would give their answers away.
    fault = Fault(UNKNOWN_WORD) if case.source == "own" else lexicon.fault(case.typed)
    if not fault:
        return None
    found = [
        candidate
        for candidate in candidates(lexicon, case.typed, fault)
        if all(map(lexicon.may_offer, candidate.word.removesuffix(":").split(" ")))
    ]
    return Choice(case, fault, found)


def rows(choice: Choice, lexicon: Lexicon) -> list[Row]:
    case, found = choice.case, []
    typed = Typed(case.typed, choice.fault, lexicon)
    for candidate in choice.candidates:
        changes, own = typed.edits(candidate), list(word_features(candidate))
        features = own + typed.features(candidate, changes)
        # Made mistakes are not made in the words where people make them. These take up the bias.
        if case.source in MADE:
            features += [(f"{case.source}: {name}", value) for name, value in own]
        features += context_features(candidate.word, *case.around) if case.around else []
        found.append(Row(features, changes))
    return found


def labels(choices: list[Choice], held_out: int | None = None) -> Labels:
    importance = REAL | MADE
    counts = [
        importance.get(c.case.source, 0) * (c.right >= 0 and fold_of(c.case.right) != held_out)
        for c in choices
    ]
    is_scanned = [int(choice.case.source in ("ocr", "scan")) for choice in choices]
    rights = [max(choice.right, 0) for choice in choices]
    return Labels(np.array(rights), np.array(is_scanned), np.array(counts, float))


def write(model: Model, weights: Vector) -> None:
    weights = weights * (np.abs(weights) >= MIN_WEIGHT) + 0.0
    kept = {
        name: f"{round(by_hand, 2):g}{round(scanned, 2):+g}j"
        for name, (by_hand, scanned) in sorted(zip(model.names, weights.tolist(), strict=True))
        if (by_hand or scanned) and name.partition(": ")[0] not in MADE
    }
    write_weights(weights_path("ranking"), "Fitted by benchmarks/fit_ranking.py.", kept)


def held_out_orders(model: Model, choices: list[Choice], fold: int) -> list[tuple[Case, list[str]]]:
    """Return the order that the checker gives: with neighbours only in a real sentence."""
    weights = model.fit(labels(choices, fold))
    alone = weights * ~np.isin(model.names, CONTEXT)[:, None]
    scores = [np.logaddexp(*model.scores(w).T) for w in (alone, weights)]
    orders = []
    for (case, fault, found), start in zip(choices, model.starts, strict=True):
        if fold_of(case.right) == fold:
            own = scores[case.source == IN_SENTENCE][start : start + len(found)]
            leader = [fault.correction] * (fault.sure or fault.leads)
            words = leader + [found[at].word for at in np.argsort(-own)]
            orders.append((case, list(dict.fromkeys(words))))
    return orders


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("data", "corpus", "scans"):
        parser.add_argument(name, type=Path)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    args = parser.parse_args()
    lexicon = Lexicon()
    known = list(cases(args.data, args.corpus, args.scans, lexicon))
    caught = [choice for case in known if (choice := choice_of(case, lexicon))]
    choices = [choice for choice in caught if choice.candidates]
    model = Model(rows(choice, lexicon) for choice in choices)
    if args.write:
        write(model, model.fit(labels(choices)))
        return
    orders = [order for fold in range(FOLDS) for order in held_out_orders(model, choices, fold)]
    counts = [
        Counter(choice.case.source for choice in caught),
        *(Counter(c.source for c, words in orders if c.right in words[:n]) for n in (1, 5)),
    ]
    sizes = Counter(case.source for case in known)
    for name in (*PAIR_SETS, IN_SENTENCE):
        shares = (f"{count[name] / sizes[name]:.1%}" for count in counts)
        print("{:22} caught {}  first {}  top5 {}".format(name, *shares))


if __name__ == "__main__":
    main()
