"""The likeliest Bangla for a phrase in Latin letters: readings and the language model together."""

from collections.abc import Iterator, Sequence
from heapq import nlargest
from math import exp, log
from typing import NamedTuple

from banan_lexicon.context.ngrams import language_model
from banan_lexicon.latin.lists import lists
from banan_lexicon.latin.matcher import ALONE, AMONG_ENGLISH, RUNNING, LatinMatcher, Reading
from banan_lexicon.morphology import endings

_BEAM = 6
# In natural logarithms: how far below the best a reading is still tried.
_MARGIN = 7.0
# How often an ending is typed apart, and the share of a word's uses that an unseen form may have.
_APART = {"eager": 0.1, "wary": 0.05}
_UNSEEN_SHARE = {"eager": 0.05, "wary": 0.0005}
_HYPHEN_GAIN = 20.0

Words = tuple[str, ...]
# A word's letters, and whether a hyphen stands before it.
Typed = tuple[str, bool]


class Choice(NamedTuple):
    """A canonical word, or "" where there is no reading, and how many typed words it stands for."""

    word: str
    covers: int


class _Line(NamedTuple):
    score: float
    history: Words
    choices: tuple[Choice, ...]


def place_of(phrase: Sequence[Typed], at: int) -> str:
    beside = (*phrase[max(at - 1, 0) : at], *phrase[at + 1 : at + 2])
    is_english = [len(word) > 2 and word.lower() in lists().english for word, _ in beside]
    return AMONG_ENGLISH if is_english and all(is_english) else RUNNING


class Decoder:
    def __init__(self, matcher: LatinMatcher) -> None:
        self._matcher = matcher
        self._model = language_model()
        self._context = matcher.weights["context"]

    def rank(self, letters: str, before: Words = ()) -> list[str]:
        """Return the canonical words that one Latin word may stand for, best first."""
        readings = self._matcher.readings(letters, RUNNING if before else ALONE)
        ranked = sorted(readings, key=lambda r: -r.score - self._fit(r.word, before))
        return [reading.word for reading in ranked]

    def decode(self, phrase: Sequence[Typed], before: Words, after: Words) -> tuple[Choice, ...]:
        """Return the words of a phrase, given the language model's tokens on each side."""
        lines: list[list[_Line]] = [[_Line(0.0, before, ())], *([] for _ in phrase)]
        for at in range(len(phrase)):
            ends = {line.history: line for line in sorted(lines[at])}
            options = list(self._options(phrase, at))
            for score, history, choices in nlargest(_BEAM, ends.values()):
                for choice, gain in options:
                    total = score + gain + self._fit(choice.word, history)
                    line = _Line(total, (*history[-1:], choice.word), (*choices, choice))
                    lines[at + choice.covers].append(line)
        following = after[0] if after else ""
        best = max(lines[-1], key=lambda line: line.score + self._fit(following, line.history))
        return best.choices

    def _fit(self, word: str, before: Words) -> float:
        return self._context * self._model.fit(word, before)

    def _options(self, phrase: Sequence[Typed], at: int) -> Iterator[tuple[Choice, float]]:
        readings = self._likely(phrase, at)
        yield from ((Choice(word, 1), score) for word, score in readings)
        if at + 1 < len(phrase) and phrase[at + 1][0].lower() in lists().endings:
            for stem, score in readings:
                for word, gain in self._joined(stem, phrase, at + 1):
                    yield Choice(word, 2), score + gain

    def _likely(self, phrase: Sequence[Typed], at: int) -> list[Reading]:
        """Return a word's readings with their log probabilities."""
        readings = self._matcher.readings(phrase[at][0], place_of(phrase, at))
        if not readings:
            return [Reading("", 0.0)]
        best = readings[0].score
        whole = best + log(sum(exp(score - best) for _, score in readings))
        return [Reading(word, score - whole) for word, score in readings if score > best - _MARGIN]

    def _joined(self, stem: str, phrase: Sequence[Typed], at: int) -> Iterator[Reading]:
        """Yield the stem with the ending at `at`, and the log odds of that against two words."""
        letters, after_hyphen = phrase[at]
        text, kind = lists().endings[letters.lower()]
        if not stem or not (word := endings.attach(stem, endings.stacks()[text])):
            return
        if after_hyphen:
            yield Reading(word, _HYPHEN_GAIN)
        # A capital letter is an initial, or begins a name.
        elif kind in _APART and (letters.islower() or phrase[at - 1][0].isupper()):
            count, chance = self._model.count, self._model.log_probability
            share = chance(word) - chance(stem)
            share = min(share, 0 if count(word) else log(_UNSEEN_SHARE[kind]))
            as_word = max(chance(reading.word) for reading in self._likely(phrase, at))
            yield Reading(word, share + log(_APART[kind]) - as_word)
