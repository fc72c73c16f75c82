"""Words from outside the built-in lexicon: a user's lists and dictionaries."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Protocol

from banan_encoder import canonical
from banan_lexicon.morphology import endings
from banan_lexicon.store.sound import sound_key

_SAME_SOUND = {letter: group for group in canonical("রড় নণ শষস জয িী ুূ").split() for letter in group}


class Vocabulary(Protocol):
    def accepts(self, word: str) -> bool:
        """Tell whether a canonical word is right."""

    def near(self, word: str) -> list[str]:
        """Return the words that a canonical word could be a mistake for."""


class WordSet:
    """A list of words, each of which takes the endings of nouns."""

    def __init__(self, words: Iterable[str]) -> None:
        self._words = dict.fromkeys(filter(None, map(canonical, words)))
        self._index: tuple[list[str], list[str]] | None = None

    def __bool__(self) -> bool:
        return bool(self._words)

    def accepts(self, word: str) -> bool:
        words = self._words
        return word in words or any(stem in words for stem, _ in endings.splits(word))

    def near(self, word: str) -> list[str]:
        if self._index is None:
            self._index = list(self._words), [sound_key(known) for known in self._words]
        words, keys = self._index
        places = {*_closest(word, words, 2), *_closest(sound_key(word), keys, 1)}
        return [words[place] for place in sorted(places)]


def spelt_by_ear(word: str) -> Iterator[str]:
    """Yield the word with each letter in turn changed for another of the same sound."""
    for at, letter in enumerate(word):
        others = _SAME_SOUND.get(letter, "").replace(letter, "")
        yield from (word[:at] + other + word[at + 1 :] for other in others)


def _closest(query: str, choices: Sequence[str], limit: int) -> list[int]:
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    found = process.extract(query, choices, scorer=OSA.distance, score_cutoff=limit, limit=12)
    return [place for _, _, place in found]
