"""Reading the evaluation folder, whose layout docs/accuracy.md describes."""

import re
from pathlib import Path
from zlib import crc32

from banan_encoder import canonical

PAIR_SETS = ("classic", "comments", "docs", "typing", "ocr", "slips")
CLEAN_SETS = ("news.txt", "markdown", "sadhu.txt", "cholito.txt")
FOLDS = 5
WORD = re.compile("[\u0980-\u09e3][\u0980-\u09e3\u200c\u200d]*")

Pair = tuple[str, str]


def read_pairs(path: Path) -> list[Pair]:
    """Return (typed, right) from the first two columns, with the right word in canonical form."""
    rows = (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines())
    return [(row[0], canonical(row[1])) for row in rows]


def clean_files(data: Path, name: str) -> list[Path]:
    path = data / "clean" / name
    return sorted(path.glob("*.md")) if path.is_dir() else [path]


def fold_of(right: str) -> int:
    """Split by the right word, so that no word is both fitted on and tested on."""
    return crc32(right.encode()) % FOLDS
