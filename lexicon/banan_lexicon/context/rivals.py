"""The fitted table of which word may stand for which, and how much evidence shows it."""

from array import array
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, count
from typing import NamedTuple

from banan_lexicon.context.modelfile import model_path, read_arrays

# What a rival needs besides its threshold; confusions.txt explains them.
NOTHING, CUE, HABIT = "-", "cue", "habit"
# In place of HABIT, where no cue speaks for either word: only the writer's habit can tell.
HABIT_ALONE = "habit alone"

_WEIGHT_STEPS = 1000


class Rival(NamedTuple):
    """A word that may have been meant. The senses are names in senses.txt."""

    word: str
    sense: str
    written_sense: str
    needs: str
    # The share of the written word's occurrences in the corpus that are slips for this one.
    slips: float
    # The log likelihood ratio from which it is reported.
    threshold: float


class Rivals:
    def __init__(self, path: str = model_path("rivals")) -> None:
        arrays = read_arrays(path)
        self._rows, self._starts = arrays["rows"], arrays["starts"]
        # Each word that has rivals, with its row.
        self.suspects = dict(zip(bytes(arrays["suspects"]).decode().split(), count()))
        # For the numbers of `evidence`, in their order.
        self.weights = [steps / _WEIGHT_STEPS for steps in arrays["weights"]]

    def of(self, word: str) -> list[Rival]:
        row = self.suspects[word]
        lines = bytes(self._rows[self._starts[row] : self._starts[row + 1]]).decode().split("\n")
        return [Rival(a, b, c, d, float(e), float(f)) for a, b, c, d, e, f in map(str.split, lines)]


def pack_rivals(
    rivals: Mapping[str, Sequence[Rival]], weights: Iterable[float]
) -> dict[str, "array[int]"]:
    rows = [
        "\n".join(f"{' '.join(r[:4])} {r.slips:.2f} {r.threshold:.1f}" for r in listed).encode()
        for listed in rivals.values()
    ]
    return {
        "suspects": array("B", " ".join(rivals).encode()),
        "rows": array("B", b"".join(rows)),
        "starts": array("I", accumulate(map(len, rows), initial=0)),
        "weights": array("h", (round(weight * _WEIGHT_STEPS) for weight in weights)),
    }
