"""Fit the score that tells a built word from a typo that parses; print its cross-validated rates.

usage: python benchmarks/fit_formation.py DATA_DIR CORPUS_DIR [--write]

Right words are the unlisted ones of edited text, and of the corpus lines that the language model
has not seen. Wrong words are the real mistakes, and made-up ones. Compile the lexicon afterwards.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from itertools import chain, pairwise
from pathlib import Path
from random import Random
from typing import NamedTuple

from banan_encoder import canonical
from banan_lexicon.builder.parts import Parts
from banan_lexicon.builder.slips import slip_table
from banan_lexicon.lexicon import Lexicon
from banan_lexicon.morphology.formation import BEYOND_DOUBT, Formation
from banan_lexicon.morphology.malformed import is_well_formed
from banan_lexicon.morphology.parser import Parser
from banan_lexicon.morphology.parses import parses, roles_of
from banan_lexicon.store import entry
from banan_lexicon.store.nearness import Nearness
from banan_lexicon.store.tables import Rows
from banan_lexicon.store.weights import weights_path
from corpus import lines
from evaldata import CLEAN_SETS, FOLDS, PAIR_SETS, WORD, clean_files, fold_of, read_pairs
from mistakes import KINDS, mistyped
from phonetic_keyboard import romanised
from softmax import Example, Features, fit, total, write_weights

HELD_OUT = ("wikipedia", "literature", "everyday")
# How much a word of each source counts. Together they set how suspicious the checker is.
RIGHT, REAL, MADE_UP, ROMANISED, JOINED, NAME = 1.0, 3.0, 0.5, 0.15, 0.3, 0.7
MADE_UP_EACH, JOINED_PAIRS = 2, 8000
PENALTY, MIN_SUPPORT, ROUNDS = 1.5, 8, 2


class Case(NamedTuple):
    word: str
    source: str
    is_right: bool
    importance: float
    # The word that was meant, by which the folds are split.
    meant: str


class Option(NamedTuple):
    """One parse: what chooses it among the others, then the word's counts, then its rivals."""

    own: Features
    counts: Features
    rivals: Features
    neighbours: Features


def cases(data: Path, corpus: Path, lexicon: Lexicon) -> Iterator[Case]:
    texts = {name: [w for line in lines(corpus, name, True) for w in line] for name in HELD_OUT}
    for name in CLEAN_SETS:
        prose = " ".join(path.read_text("utf-8") for path in clean_files(data, name))
        texts[name.removesuffix(".txt")] = WORD.findall(canonical(prose))
    for name, text in texts.items():
        yield from (Case(word, name, True, RIGHT, word) for word in sorted(set(text)))
    for name in PAIR_SETS:
        for wrong, right in read_pairs(data / "pairs" / f"{name}.tsv"):
            yield Case(canonical(wrong), name, False, REAL, right)
    # Edited text is full of names that parse by accident. These keep them from counting as words.
    people = canonical((corpus / "people.tsv").read_text("utf-8"))
    yield from (
        Case(name, "names", False, NAME, name) for name in sorted(set(WORD.findall(people)))
    )
    random, running = Random(0), texts["wikipedia"] + texts["everyday"] + texts["news"]
    for word in sorted({word for word in running if len(word) > 3 and lexicon.zipf(word) >= 2.5}):
        for kind in random.choices(KINDS, k=MADE_UP_EACH):
            # Many a slip in an ending gives another right ending.
            if not (wrong := mistyped(word, kind, random)).endswith(("ই", "ও")):
                yield Case(wrong, "made-up", False, MADE_UP, word)
    for wrong, right in romanised(data, lexicon, random):
        yield Case(wrong, "romanised", False, ROMANISED, right)
    for first, second in random.sample(list(pairwise(running)), JOINED_PAIRS):
        yield Case(first + second, "joined", False, JOINED, first)


def options_of(words: set[str], lexicon: Lexicon) -> dict[str, list[Option]]:
    entries = {word: entry.unpack(value) for word, value in lexicon.store.table("words").items()}
    parts = Parts(entries)
    roles = parts.table({})
    parsed = {word: parses(word, roles.get) for word in words}
    asked = words | {body for found in parsed.values() for *_, body in found}
    tables: dict[str, Rows] = {
        "slips": slip_table(entries, asked.__contains__),
        "sounds": lexicon.store.table("sounds"),
    }
    formation = Formation(Parser(entries.get, tables.__getitem__, {}), Nearness(lexicon.store))
    options = defaultdict(list)
    for word, found in parsed.items():
        for parse in found:
            if own := formation.parser.parse_features(word, parse):
                _, kind, pieces, _ = parse
                for piece, role in zip(pieces, roles_of(kind, pieces), strict=True):
                    own += parts.facts(piece, role).features()
                counts = formation.count_features(word, parse)
                rivals = formation.rival_features(word, parse, bool(counts))
                neighbours = formation.neighbour_features(word, parse, bool(counts))
                options[word].append(Option(own, counts, rivals, neighbours))
    return dict(options)


def best(options: list[Option], weights: Mapping[str, float]) -> Option:
    return max(options, key=lambda option: (total(option.own, weights), -len(option.own)))


def score(options: list[Option], weights: Mapping[str, float]) -> float:
    own, counts, rivals, neighbours = best(options, weights)
    odds = total(own + counts, weights) + min(total(rivals, weights), 0)
    return odds + min(total(neighbours, weights), 0) * (odds < BEYOND_DOUBT)


def fitted(known: list[Case], options: Mapping[str, list[Option]]) -> dict[str, float]:
    """Start from each word's simplest parse, and choose again by the weights that this gives."""
    weights: dict[str, float] = {}
    for _ in range(ROUNDS):
        chosen = ((case, best(options[case.word], weights)) for case in known)
        examples = [
            Example([[*chain(*option)], []], 0 if case.is_right else 1, case.importance)
            for case, option in chosen
        ]
        weights = fit(examples, PENALTY, MIN_SUPPORT)
    return weights


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    args = parser.parse_args()
    lexicon = Lexicon()
    unlisted = [
        case
        for case in cases(args.data, args.corpus, lexicon)
        if len(case.word) > 2 and not lexicon.look_up(case.word) and is_well_formed(case.word)
    ]
    options = options_of({case.word for case in unlisted}, lexicon)
    known = [case for case in unlisted if case.word in options]
    if args.write:
        comment = "Fitted by benchmarks/fit_formation.py."
        write_weights(weights_path("formation"), comment, fitted(known, options))
        return
    accepted = Counter[str]()
    for fold in range(FOLDS):
        weights = fitted([case for case in known if fold_of(case.meant) != fold], options)
        for case in known:
            if fold_of(case.meant) == fold:
                accepted[case.source] += score(options[case.word], weights) > 0
    for source, count in Counter(case.source for case in unlisted).items():
        print(f"{source:12}{count:6} unlisted words, {accepted[source] / count:.1%} accepted")


if __name__ == "__main__":
    main()
