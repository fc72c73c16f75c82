"""Fitted weights: a file of `feature, tab, weight` lines. A higher total is a likelier word."""

import os
from functools import cache

from banan_lexicon.store.datafiles import DATA_DIR


def weights_path(name: str) -> str:
    return os.path.join(DATA_DIR, "weights", name + ".tsv")


@cache
def load_weights(name: str) -> dict[str, float]:
    with open(weights_path(name), encoding="utf-8") as file:
        rows = (line.split("\t") for line in file if not line.startswith("#"))
        return {feature: float(weight) for feature, weight in rows}
