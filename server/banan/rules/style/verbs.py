"""Each verb form in sadhu and in cholito, from `data/marks/registers.txt`."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from banan_lexicon import read_sections, roots_by_class, shapes


class VerbPair(NamedTuple):
    sadhu: str
    cholito: str
    # Whether the cholito form is also the simple present, which both styles share: করে.
    is_shared: bool


@cache
def verb_pairs() -> list[VerbPair]:
    return list(_pairs())


def _pairs() -> Iterator[VerbPair]:
    sections, roots = read_sections("marks/registers.txt"), roots_by_class()
    known_roots = {root for listed in roots.values() for root in listed}
    tenses = [[part.strip("-") for part in line.split()[1:]] for line in sections["tenses"]]
    for verb_class, *patterns in map(str.split, sections["stems"]):
        for root in roots[verb_class]:
            shape = shapes(root, known_roots)
            sadhu, *stems = (shape.get(p[0], p[0]) + p[1:] for p in patterns)
            for stem, (ending, *persons) in zip(stems, tenses, strict=True):
                for person in persons if stem != "-" else ():
                    yield VerbPair(sadhu + ending + person, stem + person, stem == root + "ে")
