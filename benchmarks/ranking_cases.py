"""The mistakes that the ranking is fitted on: real ones, and several kinds that are made.

Half of them are put where the right word stands in text that the language model has not seen, so
that the weight of the neighbours is fitted together with the others.
"""

from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from banan.text.sentences import Neighbours, neighbours
from banan_encoder import canonical
from banan_lexicon.builder.lists import read_lists
from banan_lexicon.lexicon import Lexicon
from corpus import between_edges, lines
from evaldata import PAIR_SETS, read_pairs
from mistakes import mistyped
from phonetic_keyboard import romanised

IN_SENTENCE = "docs in its sentence"
SAMPLES = {"own": 9000, "romanised": 18_000, "scan": 10_000, "joined": 500}
SLIPS = {"next key": 500, "extra key": 300, "lost": 1000, "swapped": 500}


class Case(NamedTuple):
    source: str
    typed: str
    right: str
    around: Neighbours | None = None


def cases(data: Path, corpus: Path, scans: Path, lexicon: Lexicon) -> Iterator[Case]:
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
    made = {
        "own": [(wrong, fix.right) for wrong, fix in read_lists().read_wrong.items() if fix.right],
        "romanised": romanised(data, lexicon, random),
        "scan": list(dict.fromkeys(read_pairs(scans))),
    }
    for name, pairs in made.items():
        drawn = random.sample(pairs, min(SAMPLES[name], len(pairs)))
        yield from (placed(name, *pair) for pair in drawn)
    common = sorted(word for word in places if len(word) > 3 and lexicon.zipf(word) >= 3)
    for kind, count in SLIPS.items():
        for word in random.sample(common, count):
            yield placed("key", mistyped(word, kind, random), word)
    for at in random.sample(range(len(text)), SAMPLES["joined"]):
        words = text[at : at + random.choice((2, 2, 3))]
        if min(map(len, words)) > 1:
            yield Case("joined", "".join(words), " ".join(words))
