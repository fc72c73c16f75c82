"""Telling names and borrowings from slips: the words that show a name, and a fitted model."""

from functools import cache, lru_cache
from typing import TYPE_CHECKING

from banan_lexicon.morphology import endings
from banan_lexicon.morphology.derivation import word_class
from banan_lexicon.store.datafiles import read_lines, read_sections, words_of

if TYPE_CHECKING:
    from banan_lexicon.names.classifier import NameModel

# The sections of data/names/cues.txt whose words may have endings.
_INFLECTED = frozenset(("plain-family", "family", "address"))
_MIN_STEM = 3


@cache
def model() -> "NameModel":
    from banan_lexicon.names.classifier import NameModel

    return NameModel.load()


@cache
def listed() -> frozenset[str]:
    """Return the lexicon's given and family names."""
    return frozenset(words_of(read_lines("words/names.txt")))


def bare(word: str) -> str:
    """Return a word without all that could be its endings, which is the same for all its forms."""
    for stem, _ in reversed(endings.split_list(word)):
        if len(stem) >= _MIN_STEM:
            return bare(word[: len(stem)])
    return word


def cues(word: str) -> frozenset[str]:
    """Return the sections of data/names/cues.txt that hold a word. A short title ends in a stop."""
    return _cues().get(word, frozenset())


@lru_cache(maxsize=1 << 12)
def cues_of_stem(word: str) -> frozenset[str]:
    """Return the same for a word that follows a name, and so carries the name's endings."""
    found = cues(word)
    for stem, _ in endings.cuts(word):
        if len(stem) >= _MIN_STEM and stem in _cues():
            found |= cues(stem) & _INFLECTED
    return found


@cache
def _cues() -> dict[str, frozenset[str]]:
    sections = {name: words_of(lines) for name, lines in read_sections("names/cues.txt").items()}
    short = (*sections["short-titles"], *word_class("letter-names"))
    sections["short-titles"] = [f"{word}." for word in short]
    table: dict[str, frozenset[str]] = {}
    for name, words in sections.items():
        own = frozenset([name])
        table |= {word: table[word] | own if word in table else own for word in words}
    return table
