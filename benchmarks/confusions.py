"""Expanding data/context/confusions.txt into pairs of inflected forms."""

from collections.abc import Callable, Iterator
from itertools import permutations
from typing import NamedTuple

from banan_lexicon.store.datafiles import read_sections, words_of

# The vowel of a verb's root rises in some forms: বাঁধা, বেঁধে; পোড়া, পুড়ল.
_RAISED = {"া": "ে", "ে": "ি", "\u09cb": "ু"}
# Used whether or not the corpus has them.
_CASES = ("ের", "র", "ে", "\u09df")
_MIN_MEANT, _MIN_WRITTEN = 5, 2


class Confusion(NamedTuple):
    """One form that may stand for another, with their names in senses.txt."""

    written: str
    meant: str
    written_sense: str
    meant_sense: str
    ending: str
    readiness: str


def confusions(count: Callable[[str], float]) -> list[Confusion]:
    sections = read_sections("context/confusions.txt")
    endings: dict[str, list[str]] = {}
    for line in sections.pop("endings"):
        kind, _, listed = line.partition(" = ")
        endings.setdefault(kind, []).extend(listed.split())
    lookalikes = set(words_of(sections.pop("lookalikes")))
    found: dict[tuple[str, str], Confusion] = {}
    for heading, lines in sections.items():
        readiness, kind = heading.split()
        for names, words in _directions(lines):
            is_ending = names != words
            for ending, *forms in _inflected(words, kind, [] if is_ending else endings[kind]):
                written, meant = forms
                if (written, meant) != words and not lookalikes.isdisjoint(forms):
                    continue
                is_seen = count(written) >= _MIN_WRITTEN and count(meant) >= _MIN_MEANT
                is_basic = (written, meant) == words or kind == "noun" and ending in _CASES
                if written != meant and (is_seen or is_basic):
                    confusion = Confusion(written, meant, *names, ending, readiness)
                    found.setdefault((written, meant), confusion)
    return list(found.values())


def _directions(lines: list[str]) -> Iterator[tuple[tuple[str, str], tuple[str, str]]]:
    """Yield the names and the words of each (written, meant)."""
    for line in lines:
        groups, _, stems = line.partition(":")
        for group in groups.split():
            pairs = [group.split(">")] if ">" in group else permutations(group.split("/"), 2)
            for written, meant in pairs:
                for stem in stems.split() or [""]:
                    yield (written, meant), (stem + written.lstrip("-"), stem + meant.lstrip("-"))


def _inflected(words: tuple[str, str], kind: str, endings: list[str]) -> Iterator[tuple[str, ...]]:
    """Yield an ending and both words with it."""
    yield "", *words
    stems = [word[:-1] for word in words] if kind == "verb" else words
    for ending in endings:
        if kind != "verb" and not all(_takes(stem, ending) for stem in stems):
            continue
        yield ending, *(stem + ending for stem in stems)
        if kind == "verb" and all(stem[1] in _RAISED for stem in stems):
            if ending[0] == "ে" or not any(stem[1] == "া" for stem in stems):
                yield ending, *(stem[0] + _RAISED[stem[1]] + stem[2:] + ending for stem in stems)


def _takes(noun: str, ending: str) -> bool:
    """আশা takes র, তে and য়; মন takes ের and ে."""
    if ending == "\u09df":
        return noun[-1] in "া\u09cb"
    if noun[-1] in "ািীুূে\u09cb":
        return ending[0] != "ে"
    return ending not in ("র", "তে", "তেই")
