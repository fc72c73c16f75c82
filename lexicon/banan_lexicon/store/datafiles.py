"""Reading the commented rule and word files in `data/`."""

import os
import re

from banan_encoder import canonical

DATA_DIR = os.path.join(os.path.dirname(os.path.dirname(__file__)), "data")


def read_lines(name: str) -> list[str]:
    """Return a data file's lines in canonical form, without comments and blank lines."""
    with open(os.path.join(DATA_DIR, name), encoding="utf-8") as file:
        lines = (line.partition("#")[0].strip() for line in canonical(file.read()).split("\n"))
        return [line for line in lines if line]


def read_sections(name: str) -> dict[str, list[str]]:
    """Return a data file's lines under each `[heading]`."""
    sections: dict[str, list[str]] = {}
    current: list[str] = []
    for line in read_lines(name):
        if line.startswith("[") and line.endswith("]"):
            current = sections.setdefault(line[1:-1], [])
        else:
            current.append(line)
    return sections


def read_rewrites(name: str) -> list[tuple[re.Pattern[str], str]]:
    """Return the two sides of each line `pattern > text`."""
    rows = (line.partition(" > ") for line in read_lines(name))
    return [(re.compile(pattern), text) for pattern, _, text in rows]


def words_of(lines: list[str]) -> list[str]:
    return " ".join(lines).split()


def names_in(folder: str) -> list[str]:
    """Return the files of a data folder in a fixed order."""
    return [f"{folder}/{name}" for name in sorted(os.listdir(os.path.join(DATA_DIR, folder)))]
