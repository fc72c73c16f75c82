"""The project's own word lists and corrections, as `data/README.md` describes them."""

import re
from typing import NamedTuple

from banan_lexicon.store.datafiles import names_in, read_lines, read_sections, words_of

_CORRECTION = re.compile(r"([\u0980-\u09ff]+) ([=<?!])(?: ([\u0980-\u09ff -]+))?")
_OFFENSIVE_MARK = "!"


class Correction(NamedTuple):
    kind: str
    right: str


class Lists(NamedTuple):
    words: set[str]
    # Of people and places. A name may be spelt as its bearer likes, so no fix to one is sure.
    names: set[str]
    corrections: dict[str, Correction]
    read_right: set[str]
    read_wrong: dict[str, Correction]
    offensive: set[str]
    pronouns: set[str]


def _words(names: list[str]) -> set[str]:
    return {word for name in names for word in words_of(read_lines(name))}


def _corrections(names: list[str]) -> dict[str, Correction]:
    corrections = {}
    for name in names:
        for line in read_lines(name):
            if not (match := _CORRECTION.fullmatch(line)):
                raise ValueError(f"data/{name}: cannot read the line {line!r}")
            corrections[match[1]] = Correction(match[2], match[3] or "")
    return corrections


def read_lists() -> Lists:
    review = names_in("review")
    verdicts = _corrections([name for name in review if "correct" in name])
    marked = {word for word, verdict in verdicts.items() if verdict.kind == _OFFENSIVE_MARK}
    pronouns = {name: words_of(lines) for name, lines in read_sections("pronouns.txt").items()}
    declined = {stem + ending for stem in pronouns["oblique"] for ending in pronouns["endings"]}
    return Lists(
        words=_words(names_in("words")),
        names=_words(["words/names.txt", "words/places.txt", "review/accept-names.txt"]),
        corrections=_corrections(names_in("corrections")),
        read_right=_words([name for name in review if "accept" in name]) | marked,
        read_wrong={word: verdict for word, verdict in verdicts.items() if word not in marked},
        offensive=_words(["offensive.txt"]) | marked,
        pronouns=declined | set(pronouns["whole"]),
    )
