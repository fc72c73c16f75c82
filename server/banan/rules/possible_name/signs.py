"""Signs that a known misspelling is somebody's name, as উজ্জল is in উজ্জল দাস.

A neighbour is read as it will be once it is fixed, so fixing a text leaves its signs as they were.
"""

from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from banan.rules.judge import Judge
from banan.rules.possible_name.beside import word_after, word_before
from banan.rules.rule import Spot
from banan_encoder import canonical
from banan_lexicon import endings, language_model, names

# A word that is rarer than the first may be a name though no list says so. One that is rarer than
# the second is as seldom met as most names are.
_RARE_SHARE, _STRANGE_SHARE = 7e-6, 1e-6
_NOUN_ENDING = "কে"
# The score of a neighbour's letters alone; well short of what makes a hint.
_LIKE_A_NAME = -1.5
_EVERYDAY_LEVEL = 3


class Sign(IntEnum):
    NONE = 0
    SUGGESTS = 1
    SHOWS = 2


class Word(NamedTuple):
    """A misspelling without its endings, and how far its right form could be a name."""

    stem: str
    right: str
    is_noun: bool
    bearing: Sign


class Signs:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self.word = lru_cache(maxsize=1 << 12)(self._word)
        self._fixed = lru_cache(maxsize=1 << 12)(self._fix)

    def of_cues(self, text: str, spot: Spot) -> Sign:
        """Return what the titles, family names and verbs of speech around a word say."""
        word = self.word(spot.verdict.word)
        if "plain-family" in names.cues(word.stem) | names.cues(word.right):
            return Sign.SHOWS
        before, after = self._around(text, spot)
        # The endings of a name go on its last word.
        after = after if word.stem == spot.verdict.word else ""
        left, right = names.cues(before), names.cues_of_stem(after)
        if left & {"short-titles", "plain-titles"}:
            return Sign.SHOWS if word.is_noun or word.bearing else Sign.SUGGESTS
        if left & {"titles", "naming-before"} or right & {"plain-family", "naming-after"}:
            return Sign.SHOWS if word.bearing else Sign(word.is_noun or "plain-family" in right)
        if left & {"plain-family", "family"} or right & {"family", "address", "speech"}:
            return word.bearing
        is_hinted = "roles" in left or "places" in right or {before, after} & names.listed()
        return Sign(bool(word.bearing and is_hinted))

    def is_plainly_a_name(self, text: str, spot: Spot) -> bool:
        return bool(self.word(spot.verdict.word).bearing) and self.of_cues(text, spot) == Sign.SHOWS

    def is_among_names(self, text: str, spot: Spot) -> bool:
        """Tell whether the word's right form or a neighbour is seldom anything but a name."""
        right = self.word(spot.verdict.word).right
        return self._is_only_a_name(right) or any(
            map(self._looks_like_name, self._around(text, spot))
        )

    def speaks(self, text: str, spot: Spot) -> bool:
        is_bare = self.word(spot.verdict.word).stem == spot.verdict.word
        return is_bare and "speech" in names.cues(self._around(text, spot)[1])

    def _around(self, text: str, spot: Spot) -> tuple[str, str]:
        before = self._fixed(word_before(text, spot.start)).rpartition(" ")[2]
        return before, self._fixed(word_after(text, spot.end)).partition(" ")[0]

    def _is_only_a_name(self, word: str) -> bool:
        return (word in names.listed() or self._judge.lexicon.is_name(word)) and _is_rare(word)

    def _looks_like_name(self, word: str) -> bool:
        if self._is_only_a_name(word):
            return True
        forms = (word, *(stem for stem, _ in endings.splits(word) if len(stem) > 2))
        if len(word) < 3 or not all(_is_rare(form, _STRANGE_SHARE) for form in forms):
            return False
        if fault := self._judge.lexicon.fault(word):
            # পাসান is পাষাণ spelt by ear, and says nothing of its neighbour.
            if fault.correction or names.model().nearness.level_of(word) >= _EVERYDAY_LEVEL:
                return False
            return names.model().letters(word).score > _LIKE_A_NAME
        return self._is_noun(word)

    def _word(self, letters: str) -> Word:
        whole = self._corrected(letters)
        for stem, stack in reversed(list(endings.splits(letters))):
            if (right := self._corrected(stem)) != stem and endings.attach(right, stack) == whole:
                break
        else:
            stem, right = letters, whole
        is_noun = self._is_noun(right)
        if right in names.listed() or "given" in names.cues(right):
            return Word(stem, right, is_noun, Sign.SHOWS)
        return Word(stem, right, is_noun, Sign(is_noun and _is_rare(right)))

    def _is_noun(self, word: str) -> bool:
        return self._judge.lexicon.knows(word + _NOUN_ENDING)

    def _corrected(self, word: str) -> str:
        verdict = self._judge.verdict(word)
        return (verdict and verdict.fault and verdict.fault.correction) or word

    def _fix(self, word: str) -> str:
        verdict = self._judge.verdict(word) if word else None
        return canonical((verdict and self._judge.sure_spelling(verdict)) or word)


def _is_rare(word: str, share: float = _RARE_SHARE) -> bool:
    model = language_model()
    return model.count(word) < share * model.total
