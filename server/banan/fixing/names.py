"""Names, which are spelt as their bearers spell them and so are never respelt unasked.

A word is left alone where a neighbour suggests a name. Where a neighbour shows one, or the word
keeps speaking as a person does, it is left alone throughout the document, with any endings.

A neighbour is read as it will be once it is fixed, so a second run finds nothing new to change.
"""

from collections.abc import Sequence
from enum import IntEnum
from functools import cache, cached_property

from banan.rules.judge import Judge
from banan.rules.name_cues import cues, cues_of_stem, word_after, word_before
from banan.rules.rule import Spot, Verdict
from banan_encoder import canonical
from banan_lexicon import (
    MISSPELLING,
    OLD_SPELLING,
    endings,
    language_model,
    read_lines,
    words_of,
)

# The other rules mend a word's encoding, or do what the user's settings ask.
_RESPELLING = (MISSPELLING, OLD_SPELLING)
# A word that is rarer than this may be a name though no list says so.
_RARE_SHARE, _STRANGE_SHARE = 7e-6, 1e-6
# A character speaks this often; a thing is followed by বলল only by chance.
_MIN_SPEECHES, _MIN_SPEECH_SHARE = 2, 0.04
_NOUN_ENDING = "কে"


class Sign(IntEnum):
    NONE = 0
    SUGGESTS = 1
    SHOWS = 2


class Names:
    def __init__(self, text: str, spots: Sequence[Spot], judge: Judge) -> None:
        self._text = text
        self._spots = spots
        self._judge = judge
        self._stem = cache(self._find_stem)
        self._bearing = cache(self._find_bearing)
        self._is_name_throughout = cache(self._read_every_use)

    def holds(self, spot: Spot) -> bool:
        """Tell whether a sure fix here might respell a name."""
        if spot.verdict.rule not in _RESPELLING:
            return False
        return bool(self._sign(spot)) or self._is_name_throughout(self._stem(spot.verdict))

    def _read_every_use(self, stem: str) -> bool:
        uses = self._uses.get(stem, ())
        if any(self._sign(spot) == Sign.SHOWS for spot in uses):
            return True
        after = (self._after(spot) for spot in uses if spot.verdict.word == stem)
        speeches = sum("speech" in cues(word) for word in after)
        is_speaker = speeches >= max(_MIN_SPEECHES, _MIN_SPEECH_SHARE * len(uses))
        return is_speaker and self._is_noun(self._fixed(stem))

    def _sign(self, spot: Spot) -> Sign:
        stem = self._stem(spot.verdict)
        is_bare, bearing = stem == spot.verdict.word, self._bearing(stem)
        before = self._fixed(word_before(self._text, spot.start)).rpartition(" ")[2]
        # The endings of a name go on its last word.
        after = self._after(spot) if is_bare else ""
        left, right = cues(before), cues_of_stem(after)
        if "plain-family" in cues(stem):
            return Sign.SHOWS
        if left & {"short-titles", "plain-titles"} or "plain-family" in right:
            return max(bearing, Sign.SHOWS if self._is_noun(self._fixed(stem)) else Sign.SUGGESTS)
        if left & {"titles", "naming-before"} or "naming-after" in right:
            return Sign.SHOWS if bearing else Sign(self._is_noun(self._fixed(stem)))
        if left & {"plain-family", "family"} or right & {"family", "address", "speech"}:
            return bearing
        if self._is_only_a_name(self._fixed(stem)):
            return Sign.SUGGESTS
        is_hinted = "roles" in left or "places" in right or {before, after} & _listed_names()
        if bearing and is_hinted:
            return Sign.SUGGESTS
        return Sign(any(self._is_only_a_name(w) or self._is_strange(w) for w in (before, after)))

    def _after(self, spot: Spot) -> str:
        return self._fixed(word_after(self._text, spot.end)).partition(" ")[0]

    def _find_bearing(self, stem: str) -> Sign:
        """Return how far the word itself could be somebody's name."""
        right = self._fixed(stem)
        if right in _listed_names() or "given" in cues(right):
            return Sign.SHOWS
        return Sign(_is_rare(right) and self._is_noun(right))

    def _is_only_a_name(self, word: str) -> bool:
        return word in _listed_names() and _is_rare(word)

    def _is_strange(self, word: str) -> bool:
        """Tell whether a neighbour is as seldom met as most names are."""
        forms = (word, *(stem for stem, _ in endings.splits(word) if len(stem) > 2))
        if len(word) < 4 or not all(_is_rare(form, _STRANGE_SHARE) for form in forms):
            return False
        return self._is_noun(word)

    def _is_noun(self, word: str) -> bool:
        return self._judge.lexicon.knows(word + _NOUN_ENDING)

    def _fixed(self, word: str) -> str:
        verdict = self._judge.verdict(word) if word else None
        return canonical(verdict and self._judge.sure_spelling(verdict) or word)

    def _find_stem(self, verdict: Verdict) -> str:
        right = self._fixed(verdict.word)
        for stem, stack in reversed(list(endings.splits(verdict.word))):
            if (fixed := self._fixed(stem)) != stem and endings.attach(fixed, stack) == right:
                return stem
        return verdict.word

    @cached_property
    def _uses(self) -> dict[str, list[Spot]]:
        uses: dict[str, list[Spot]] = {}
        for spot in self._spots:
            fault = spot.verdict.fault
            if fault and fault.rule in _RESPELLING:
                uses.setdefault(self._stem(spot.verdict), []).append(spot)
        return uses


def _is_rare(word: str, share: float = _RARE_SHARE) -> bool:
    model = language_model()
    return model.count(word) < share * model.total


@cache
def _listed_names() -> frozenset[str]:
    return frozenset(words_of(read_lines("words/names.txt")))
