"""Fitted weights: a comment, then `feature, tab, weight` lines. A higher total is likelier."""

import os
from collections.abc import Callable
from functools import cache
from typing import TypeVar

from banan_lexicon.store.datafiles import DATA_DIR

Number = TypeVar("Number", float, complex)


def weights_path(name: str) -> str:
    return os.path.join(DATA_DIR, "weights", name + ".tsv")


@cache
def load_weights(name: str) -> dict[str, float]:
    return _read(name, float)


@cache
def load_weight_pairs(name: str) -> dict[str, complex]:
    """Read a file that has two weights for each feature, written as `0.5-1.2j`."""
    return _read(name, complex)


def _read(name: str, number: Callable[[str], Number]) -> dict[str, Number]:
    with open(weights_path(name), encoding="utf-8") as file:
        fields = file.read().partition("\n")[2].replace("\t", "\n").split("\n")
    return dict(zip(fields[:-1:2], map(number, fields[1::2]), strict=True))
