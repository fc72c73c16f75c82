"""Fit the weights of the `tuned` ranking, and print its cross-validated accuracy.

usage: python benchmarks/fit_ranking.py DATA_DIR CORPUS_DIR [--write]

Half of the mistakes are put where the right word stands in text that the language model has not
seen, so that the weight of the neighbours is fitted together with the others.
"""

import argparse
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from random import Random
from typing import NamedTuple

from banan.text.sentences import Neighbours, neighbours
from banan_encoder import canonical
from banan_lexicon.builder.lists import read_lists
from banan_lexicon.lexicon import UNKNOWN_WORD, Fault, Lexicon
from banan_lexicon.store.weights import weights_path
from banan_lexicon.suggest.candidates import Candidate, candidates
from banan_lexicon.suggest.edits import edit_features
from banan_lexicon.suggest.tuned import Typed, context_features, word_features
from corpus import between_edges, lines
from evaldata import FOLDS, PAIR_SETS, fold_of, read_pairs
from mistakes import mistyped
from softmax import Example, Features, fit, total, write_weights

# `typing` is far the largest set, and would otherwise drown the others' kinds of mistake.
IMPORTANCE = {"classic": 1.5, "comments": 1.5, "docs": 1.5, "typing": 1.0, "ocr": 2.0, "slips": 0.5}
IMPORTANCE |= {"own": 0.3, "scan": 0.3, "next key": 0.2, "joined": 0.5}
SAMPLES = {"own": 5000, "scan": 700, "next key": 400, "joined": 500}
PENALTY, MIN_SUPPORT = 3.0, 3
IN_SENTENCE = "docs in its sentence"


class Case(NamedTuple):
    source: str
    typed: str
    right: str
    around: Neighbours | None = None


class Choice(NamedTuple):
    """The candidates for one case."""

    case: Case
    fault: Fault
    words: list[str]
    rows: list[Features]


def cases(data: Path, corpus: Path, lexicon: Lexicon) -> Iterator[Case]:
    random = Random(0)
    text = between_edges((data / "clean" / "news.txt").read_text("utf-8"))
    text += [
        w for name in ("everyday", "wikipedia") for line in lines(corpus, name, True) for w in line
    ]
    places = {text[at]: at for at in random.sample(range(2, len(text) - 2), len(text) - 4)}

    def placed(source: str, typed: str, right: str) -> Case:
        at = places.get(right) if random.random() < 0.5 else None
        around = (tuple(text[at - 2 : at]), tuple(text[at + 1 : at + 3])) if at else None
        return Case(source, canonical(typed), right, around)

    for name in PAIR_SETS:
        yield from (placed(name, *pair) for pair in read_pairs(data / "pairs" / f"{name}.tsv"))
    for line in (data / "pairs" / "docs.tsv").read_text("utf-8").splitlines():
        typed, right, sentence = line.split("\t")[:3]
        at = max(sentence.find(typed), 0)
        around = neighbours(sentence, at, at + len(typed))
        yield Case(IN_SENTENCE, canonical(typed), canonical(right), around)
    own = [(wrong, fix.right) for wrong, fix in read_lists().read_wrong.items() if fix.right]
    yield from (placed("own", *pair) for pair in random.sample(own, SAMPLES["own"]))
    common = sorted(word for word in places if len(word) > 3 and lexicon.zipf(word) >= 3)
    for kind in ("scan", "next key"):
        for word in random.sample(common, SAMPLES[kind]):
            yield placed(kind, mistyped(word, kind, random), word)
    for at in random.sample(range(len(text)), SAMPLES["joined"]):
        words = text[at : at + random.choice((2, 2, 3))]
        if min(map(len, words)) > 1:
            yield Case("joined", "".join(words), " ".join(words))


def features(typed: Typed, candidate: Candidate, around: Neighbours | None) -> Features:
    changes = typed.edits(candidate)
    found = [*word_features(candidate), *typed.features(candidate, changes)]
    found += [(name, 1) for edit in changes for name in edit_features(edit)]
    return found + (context_features(candidate.word, *around) if around else [])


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
    typed = Typed(case.typed, fault, lexicon)
    rows = [features(typed, candidate, case.around) for candidate in found]
    return Choice(case, fault, [candidate.word for candidate in found], rows)


def examples(choices: list[Choice]) -> Iterator[Example]:
    for (source, _, right, _), _, words, rows in choices:
        # The comments' labels leave না written onto its verb, which banan parts.
        if right not in words and right.endswith("না"):
            right = right[:-2] + " না"
        if right in words and source in IMPORTANCE:
            yield Example(rows, words.index(right), IMPORTANCE[source])


def ranked(choice: Choice, weights: Mapping[str, float]) -> list[str]:
    """Return the order that the checker gives: with neighbours only in a real sentence."""
    keeps_context = choice.case.source == IN_SENTENCE
    rows = (row[:-1] if choice.case.around and not keeps_context else row for row in choice.rows)
    scores = dict(zip(choice.words, (total(row, weights) for row in rows), strict=True))
    leader = [choice.fault.correction] * (choice.fault.sure or choice.fault.leads)
    return list(dict.fromkeys(leader + sorted(scores, key=scores.__getitem__, reverse=True)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    args = parser.parse_args()
    lexicon = Lexicon()
    known = list(cases(args.data, args.corpus, lexicon))
    choices = [choice for case in known if (choice := choice_of(case, lexicon))]
    if args.write:
        weights = fit(list(examples(choices)), PENALTY, MIN_SUPPORT)
        write_weights(weights_path("ranking"), "Fitted by benchmarks/fit_ranking.py.", weights)
        return
    first, top5 = Counter[str](), Counter[str]()
    for fold in range(FOLDS):
        others = [choice for choice in choices if fold_of(choice.case.right) != fold]
        weights = fit(list(examples(others)), PENALTY, MIN_SUPPORT)
        for choice in choices:
            if fold_of(choice.case.right) == fold:
                offered = ranked(choice, weights)[:5]
                first[choice.case.source] += offered[:1] == [choice.case.right]
                top5[choice.case.source] += choice.case.right in offered
    sizes, caught = Counter(c.source for c in known), Counter(c.case.source for c in choices)
    for name in (*PAIR_SETS, IN_SENTENCE):
        shares = (f"{count[name] / sizes[name]:.1%}" for count in (caught, first, top5))
        print("{:22} caught {}  first {}  top5 {}".format(name, *shares))


if __name__ == "__main__":
    main()
