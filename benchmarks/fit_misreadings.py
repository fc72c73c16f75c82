"""Measure how likely each group of scanned letters is to be a misreading of another.

usage: python benchmarks/fit_misreadings.py SCANS_FILE      (the output of scan_words.py)
"""

import sys
from collections import Counter
from math import log
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from banan_encoder import canonical
from banan_lexicon.store.weights import weights_path
from banan_lexicon.suggest.scans import MAX_MISREAD
from evaldata import Pair, read_pairs
from softmax import write_weights

KEPT, MIN_COUNT, SMOOTHING = 2500, 2, 5


def changes(read: str, printed: str) -> set[Pair]:
    """Return each (printed, read) stretch that differs: alone, and with a letter on either side."""
    spans: list[list[int]] = []
    for tag, *span in Levenshtein.opcodes(printed, read).as_list():
        if tag != "equal":
            # The hasanta between two misread letters is a part of the same conjunct.
            if spans and printed[spans[-1][1] : span[0]] in ("", "্"):
                spans[-1][1], spans[-1][3] = span[1], span[3]
            else:
                spans.append(span)
    return {
        (printed[start - before : end + after], stretch)
        for start, end, first, last in spans
        for before, after in ((0, 0), (1, 0), (0, 1))
        if 0 < len(stretch := read[first - before : last + after]) <= MAX_MISREAD
    }


def main(scans: Path) -> None:
    pairs = {(f"^{canonical(read)}$", f"^{printed}$") for read, printed in read_pairs(scans)}
    counts = Counter(change for pair in pairs for change in changes(*pair))
    seen = Counter(
        read[at : at + size]
        for read, _ in pairs
        for size in range(1, MAX_MISREAD + 1)
        for at in range(len(read) - size + 1)
    )
    chances = {
        f"{printed}>{read}": round(log(count / (seen[read] + SMOOTHING)), 1)
        for (printed, read), count in sorted(counts.items(), key=lambda c: (-c[1], c[0]))[:KEPT]
        if count >= MIN_COUNT
    }
    comment = "Fitted by benchmarks/fit_misreadings.py."
    write_weights(weights_path("misreadings"), comment, dict(sorted(chances.items())))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
