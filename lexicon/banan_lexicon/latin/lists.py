"""The spellings that `data/latin/` lists."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from banan_lexicon.store.datafiles import read_lines, read_sections, words_of


class Ending(NamedTuple):
    text: str
    # Its section in endings.txt.
    kind: str


def pairs(lines: list[str]) -> Iterator[tuple[str, str]]:
    for item in words_of(lines):
        latin, bangla = item.split("=")
        yield latin, bangla


class Lists:
    def __init__(self) -> None:
        self.english = dict(pairs(read_lines("latin/english.txt")))
        self.letter_names = dict(pairs(read_lines("latin/letters.txt")))
        self.endings = {
            latin: Ending(bangla, kind)
            for kind, lines in read_sections("latin/endings.txt").items()
            for latin, bangla in pairs(lines)
        }
        self.chat: dict[str, list[str]] = {}
        for latin, bangla in pairs(read_lines("latin/chat.txt")):
            self.chat.setdefault(latin, []).append(bangla)


lists = cache(Lists)
