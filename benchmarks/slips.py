"""How often writers put one word for another, read off the corpus without labels.

Beside the neighbours that call for the right word, the other one turns up at a steady low rate,
which is the slip rate, and far above that rate only where it has business of its own.
"""

import numpy as np
from scipy.sparse import csr_matrix, vstack

from confusions import Confusion
from corpus import Counts

_TELLING_LIFT = 4.0
_ROUNDS = 12
# The highest slip rate, and the largest share of the written word that can be slips.
_CREDIBLE = {"nearly-always": (0.1, 0.95), "often": (0.2, 0.7), "sometimes": (0.01, 0.3)}


class Neighbours:
    """For each word, a row of counts: its left neighbours, then its right ones."""

    def __init__(self, counts: Counts) -> None:
        size = len(counts.words)
        pairs = csr_matrix((counts.pairs.counts, tuple(counts.pairs.ids.T)), (size, size))
        self.rows = vstack([pairs, pairs.T]).T.tocsr()
        self._singles = counts.singles
        self._shares = np.tile(counts.singles / counts.singles.sum(), 2)

    def slip_rate(self, written: int, meant: int) -> float:
        """Return how many times `written` stands for `meant`, for each time that is spelt right."""
        row, other = self.rows[meant], self.rows[written]
        is_telling = row.data > _TELLING_LIFT * self._singles[meant] * self._shares[row.indices]
        seen = dict(zip(other.indices.tolist(), other.data.tolist(), strict=True))
        right = row.data[is_telling]
        wrong = np.array([seen.get(at, 0.0) for at in row.indices[is_telling].tolist()])
        rate = min(1.0, self._singles[written] / max(self._singles[meant], 1))
        for _ in range(_ROUNDS):
            is_slip = wrong <= 2 * rate * right + 2 * np.sqrt(rate * right) + 2 * (right > 20)
            rate = min(rate, wrong[is_slip].sum() / (right[is_slip].sum() + 1))
        return float(rate)


def slip_rates(counts: Counts, pairs: list[Confusion]) -> list[float]:
    """Return each pair's slip rate, within what its heading in confusions.txt makes credible.

    Two words that merely keep the same company, as চাই and চায় do, look like slips for each other.
    """
    neighbours, number = Neighbours(counts), {word: at for at, word in enumerate(counts.words)}
    rates = []
    for pair in pairs:
        written, meant = number.get(pair.written), number.get(pair.meant)
        if written is None or meant is None:
            rates.append(0.0)
            continue
        most, share = _CREDIBLE.get(pair.readiness, (0, 0))
        ratio = counts.singles[written] / max(counts.singles[meant], 1)
        rates.append(min(neighbours.slip_rate(written, meant), most, share * ratio))
    return rates
