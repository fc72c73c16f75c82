"""Accuracy beside Hunspell, Aspell and symspellpy, by stage, and of each encoder, as Markdown.

usage: python benchmarks/accuracy.py DATA_DIR
"""

import argparse
import random
from collections import Counter
from collections.abc import Callable
from functools import cache
from pathlib import Path

from rapidfuzz.distance import DamerauLevenshtein

from banan import Checker, Settings
from banan_encoder import SCHEMES, canonical
from banan_lexicon.builder import sources
from banan_lexicon.lexicon import Lexicon
from banan_lexicon.morphology import endings
from evaldata import CLEAN_SETS, PAIR_SETS, WORD, Pair, clean_files, read_pairs
from peers import Aspell, Hunspell, Speller, SymSpellWithWordfreq

# Hunspell needs 0.4 s for a suggestion, and the published method scans the whole list.
SAMPLE = 150

Knows = Callable[[str], bool]


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" * len(cells) + "|")


def ranks(speller: Speller, pairs: list[Pair]) -> str:
    first = top5 = 0
    for wrong, right in pairs:
        offered = [] if speller.knows(wrong) else [canonical(w) for w in speller.suggest(wrong)[:5]]
        first += offered[:1] == [right]
        top5 += right in offered
    return f"{100 * first / len(pairs):.0f} / {100 * top5 / len(pairs):.0f}"


def rejected(knows: Knows, words: Counter[str]) -> str:
    return f"{100 * sum(n for word, n in words.items() if not knows(word)) / words.total():.1f}"


def stages() -> dict[str, Knows]:
    heads, web, lexicon = sources.headwords(), sources.web_counts(), Lexicon()

    def with_endings(is_stem: Knows) -> Knows:
        return lambda word: is_stem(word) or any(is_stem(s) for s, _ in endings.splits(word))

    return {
        "headwords": heads.__contains__,
        "headwords + endings": with_endings(heads.__contains__),
        "headwords + all of wordfreq": lambda word: word in heads or word in web,
        "banan's list: filtered, reviewed, with verbs and its own words": lexicon.is_listed,
        "+ endings and compounds, guarded": lexicon.knows,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    pairs = [read_pairs(data / "pairs" / f"{name}.tsv") for name in PAIR_SETS]
    samples = [random.Random(0).sample(listed, SAMPLE) for listed in pairs]
    wrong = [Counter(word for word, _ in listed) for listed in pairs]
    clean = [
        Counter(
            w for path in clean_files(data, name) for w in WORD.findall(path.read_text("utf-8"))
        )
        for name in CLEAN_SETS
    ]
    clean_names = [name.removesuffix(".txt") for name in CLEAN_SETS]
    spellers: dict[str, Speller] = {
        "Hunspell": Hunspell(),
        "Aspell": Aspell(),
        "symspellpy + wordfreq": SymSpellWithWordfreq(),
        "banan, `weighted`": Checker(Settings(ranking="weighted")),
        "banan, `tuned`": Checker(),
    }
    heading("First / top five, %", *PAIR_SETS)
    for name, speller in spellers.items():
        is_slow = name in ("Hunspell", "banan, `weighted`")
        sets = samples if is_slow else pairs
        row(name + " (sample)" * is_slow, *(ranks(speller, listed) for listed in sets))

    heading("Words rejected, %", *PAIR_SETS, *clean_names)
    for name in ("Hunspell", "Aspell", "symspellpy + wordfreq"):
        row(name, *(rejected(spellers[name].knows, words) for words in wrong + clean))
    form = cache(canonical)
    for name, knows in stages().items():
        row(
            name,
            *(rejected(knows, Counter(map(form, words.elements()))) for words in wrong + clean),
        )

    heading("`classic` pairs, %", "same code", "within 1", "within 2")
    for name, encode in SCHEMES.items():
        distances = [
            min(DamerauLevenshtein.distance(a, b) for a in encode(word) for b in encode(right))
            for word, right in pairs[0]
        ]
        shares = (sum(d <= limit for d in distances) / len(distances) for limit in range(3))
        row(f"`{name}`", *(f"{100 * share:.1f}" for share in shares))


if __name__ == "__main__":
    main()
