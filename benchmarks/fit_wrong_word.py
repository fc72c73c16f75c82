"""Fit the weights and thresholds of `wrong-word`, and print its alarms on held-out edited text.

usage: python benchmarks/fit_wrong_word.py CORPUS_DIR DATA_DIR      (after fit_vectors.py)

Both are fitted on edited text that the language model and the vectors have not seen. Each suspect
there is an example of a right word, and with a rival put in its place, of a wrong one.

1. The weights are a logistic regression, so that their sum is a log likelihood ratio.
2. A pair's first threshold is higher the commoner the written word is, and lower the more slips
   the corpus shows.
3. It is raised, for all the forms of the pair together, until alarms are few beside the slips that
   it would catch.
"""

import argparse
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from banan_lexicon.context.evidence import LOOKS, Evidence
from banan_lexicon.context.modelfile import model_path, write_arrays
from banan_lexicon.context.rivals import CUE, HABIT, NOTHING, Rival, pack_rivals
from banan_lexicon.context.senses import cue_words
from banan_lexicon.context.wrong_words import HOPELESS
from banan_lexicon.store.sound import sound_key
from confusions import Confusion, confusions
from corpus import Counts, Floats, Ints, between_edges, lines, read_counts
from evaldata import CLEAN_SETS, FOLDS, clean_files
from slips import slip_rates


class Readiness(NamedTuple):
    needs: str
    # The slip rate that is assumed beside the measured one, for a word seen TYPICAL_COUNT times.
    rate: float
    least_threshold: float


READINESS = {
    "nearly-always": Readiness(NOTHING, 0.01, -1),
    "often": Readiness(NOTHING, 0.01, 1.75),
    "sometimes": Readiness(NOTHING, 0.001, 2.25),
    "with-cue": Readiness(CUE, 0.01, 3.5),
    "by-cue": Readiness(CUE, 0, -0.5),
    "by-habit": Readiness(HABIT, 0, -1.5),
}
NAMES = [name for look in LOOKS for name in look]
TYPICAL_COUNT = 3000
# The first threshold is BASE + SLOPE * log(right uses / slips).
BASE, SLOPE = 0.25, 0.5
# Words that sound the same are confused more readily than those that only nearly do.
SOUND_GAIN = 0.5
# The least threshold falls by up to RARITY for a word seen fewer than about RARE times.
RARE, RARITY = 20, 3
PRECISION = 0.7
# Edited text has real slips too, so a lone alarm proves nothing.
FORGIVEN = 1
MAX_THRESHOLD = 9
# A word with more occurrences than this for each likely report is weighed only beside a cue.
MAX_IDLE_USES = {"sometimes": 70_000, "often": 600_000}
# And with more than this, not at all.
MAX_CUED_USES = 3_000_000
# The corpus's own carelessness hides what a cue is worth.
LEAST_CUE_WEIGHT = 1.0


class Examples(NamedTuple):
    """One row for each place where a pair's written word stands, or has been put."""

    evidence: Floats
    pair: Ints
    is_slip: Ints
    is_weighed: Ints
    text: Ints
    fold: Ints


def edited_texts(corpus: Path, data: Path) -> dict[str, list[list[str]]]:
    texts = {n: list(lines(corpus, n, True)) for n in ("wikipedia", "literature", "everyday")}
    for name in CLEAN_SETS:
        read = (path.read_text("utf-8").splitlines() for path in clean_files(data, name))
        texts[name] = [between_edges(line) for file in read for line in file]
    return texts


def rival_of(pair: Confusion, slips: float, threshold: float) -> Rival:
    needs = READINESS[pair.readiness].needs
    return Rival(pair.meant, pair.meant_sense, pair.written_sense, needs, slips, threshold)


def examples(pairs: list[Confusion], rivals: list[Rival], texts: list[list[list[str]]]) -> Examples:
    uses = defaultdict(list)
    for number, pair in enumerate(pairs):
        uses[pair.written].append((number, False))
        uses[pair.meant].append((number, True))
    cases = [Evidence(pair.written, rival) for pair, rival in zip(pairs, rivals, strict=True)]
    rows, facts = [], []
    for source, text in enumerate(texts):
        for place, line in enumerate(text):
            for at, word in enumerate(line):
                for number, is_slip in uses.get(word, ()):
                    case = cases[number]
                    tokens = [*line[:at], case.word, *line[at + 1 :]]
                    looks = case.beside, case.alike, case.beyond
                    rows.append([value for look in looks for value in look(tokens, at)])
                    is_weighed, fold = case.has_a_chance(tokens, at), place * FOLDS // len(text)
                    facts.append((number, is_slip, is_weighed, source, fold))
    return Examples(np.array(rows), *np.array(facts).T)


def fit_weights(seen: Examples, pairs: list[Confusion], counts: Floats) -> Floats:
    """`counts` has those of each pair's written and meant words."""
    is_modelled = np.array([READINESS[pair.readiness].needs == NOTHING for pair in pairs])
    seen = Examples(*(column[is_modelled[seen.pair]] for column in seen))
    written, meant = counts[seen.pair].T
    prior, sign = np.log(meant / written), 1 - 2 * seen.is_slip
    share = (np.maximum(written, meant) / 1000 + 1) ** -0.3

    def loss(weights: Floats) -> tuple[float, Floats]:
        wrongness = sign * (seen.evidence @ weights + prior)
        slopes = seen.evidence.T @ (share * sign * expit(wrongness))
        return share @ np.logaddexp(0, wrongness) + weights @ weights, slopes + 2 * weights

    bounds = [(LEAST_CUE_WEIGHT * name.startswith("cue"), None) for name in NAMES]
    return np.asarray(minimize(loss, np.ones(len(NAMES)), jac=True, bounds=bounds).x)


def first_thresholds(
    pairs: list[Confusion], counts: Floats, rates: Floats, shares: Floats
) -> Floats:
    (written, meant), right_share = counts.T, 1 - shares
    least = np.array([READINESS[pair.readiness].least_threshold for pair in pairs])
    slips = rates * meant
    # Even a slight preference for a common word outweighs one that is hardly ever used.
    by_rarity = least + np.log(right_share) - RARITY / (1 + written / RARE + RARE * written / meant)
    by_odds = BASE + SLOPE * np.log(written * right_share / np.maximum(slips, 1e-9))
    is_alike = np.array([sound_key(pair.written) == sound_key(pair.meant) for pair in pairs])
    by_sound = np.where(is_alike, -SOUND_GAIN, SOUND_GAIN)
    return np.where(slips > 0, np.maximum(by_odds, by_rarity) + by_sound, least)


def scores(seen: Examples, weights: Floats) -> Floats:
    """Return the threshold below which each example is reported."""
    totals = np.cumsum(seen.evidence * weights, 1)[:, np.cumsum([len(n) for n in LOOKS]) - 1]
    return np.where(seen.is_weighed, np.add(totals, [*HOPELESS, 0]).min(1), -np.inf)


def raised(
    thresholds: Floats, seen: Examples, weights: Floats, pairs: list[Confusion], rates: Floats
) -> Floats:
    names = [f"{pair.written_sense} {pair.meant_sense}" for pair in pairs]
    group = np.unique(names, return_inverse=True)[1]
    margins = scores(seen, weights) - thresholds[seen.pair]
    rises = np.zeros(group.max() + 1)
    is_decided_by_cue = np.bincount(group, rates) == 0
    for _ in range(8 * MAX_THRESHOLD):
        is_shown = margins > rises[group[seen.pair]]
        alarms, catches = (
            np.bincount(group[seen.pair], is_shown * worth, len(rises))
            for worth in (1 - seen.is_slip, seen.is_slip * rates[seen.pair])
        )
        is_noisy = catches < PRECISION * (catches + alarms - FORGIVEN)
        rises += 0.25 * (is_noisy & ~is_decided_by_cue)
    return thresholds + rises[group]


def fit(corpus: Path, data: Path, counts: Counts) -> None:
    singles = dict(zip(counts.words, counts.singles, strict=True))
    pairs, texts = confusions(lambda word: singles.get(word, 0)), edited_texts(corpus, data)
    both = np.array([[singles.get(word, 0) + 2 for word in pair[:2]] for pair in pairs])
    assumed = [READINESS[pair.readiness].rate for pair in pairs] * np.sqrt(
        TYPICAL_COUNT / both[:, 1]
    )
    measured = np.array(slip_rates(counts, pairs))
    rates, shares = measured + assumed, np.minimum(measured * both[:, 1] / both[:, 0], 0.9).round(2)
    first = first_thresholds(pairs, both, rates, shares)
    seen = examples(
        pairs, list(map(rival_of, pairs, shares.tolist(), first.tolist())), list(texts.values())
    )

    def fitted(seen: Examples) -> tuple[Floats, Floats]:
        weights = fit_weights(seen, pairs, both)
        return weights, raised(first, seen, weights, pairs, rates)

    is_shown = np.zeros(len(seen.pair), bool)
    for fold in range(FOLDS):
        weights, thresholds = fitted(Examples(*(column[seen.fold != fold] for column in seen)))
        is_shown |= (scores(seen, weights) > thresholds[seen.pair]) & (seen.fold == fold)
    is_shown &= np.array([pair.readiness != "by-habit" for pair in pairs])[seen.pair]
    print("cross-validated: alarms for 100 words, and the share of swapped words that is caught")
    for source, (name, text) in enumerate(texts.items()):
        size = sum(len(word) > 1 for line in text for word in line)
        alarms, catches = (is_shown[(seen.text == source) & (seen.is_slip == n)] for n in (0, 1))
        print(f"{name:12} {100 * alarms.sum() / size:.3f} {catches.mean():.0%}")

    weights, thresholds = fitted(seen)
    print(*(f"{name} {weight:.2f}" for name, weight in zip(NAMES, weights, strict=True)), sep=", ")
    rivals = defaultdict(list)
    for pair, share, threshold, uses in zip(pairs, shares, thresholds, both[:, 0], strict=True):
        rival = rival_of(pair, share, threshold)
        if (idle := uses * np.exp(threshold)) > MAX_IDLE_USES.get(pair.readiness, np.inf):
            if idle > MAX_CUED_USES:
                continue
            rival = rival._replace(needs=CUE)
        if threshold < MAX_THRESHOLD and (rival.needs == NOTHING or cue_words(rival.sense)):
            rivals[pair.written].append(rival)
    write_arrays(model_path("rivals"), pack_rivals(rivals, weights))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("data", type=Path)
    args = parser.parse_args()
    fit(args.corpus, args.data, read_counts(args.corpus))


if __name__ == "__main__":
    main()
