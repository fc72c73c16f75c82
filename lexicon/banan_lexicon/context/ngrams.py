"""A trigram language model of Bangla, fitted by benchmarks/fit_language_model.py.

It stores lifts: the log of how much one more word of history multiplies a word's probability.

    log P(c | a b) = log P(c) + lift(b c) + lift(a b c)

The keys are "c" for a count, "b c" and "a b c" for a lift, and "b " and "a b " for the lift of all
the words that are not listed after that history. Logarithms are natural.
"""

from functools import cache, lru_cache
from math import exp, log, log1p

from banan_lexicon.context.fingerprints import Fingerprints
from banan_lexicon.context.modelfile import model_path, read_arrays
from banan_lexicon.context.tokens import EDGE

# The size of one stored step of a log count, and of a lift.
COUNT_STEP = 1 / 8
LIFT_STEP = 1 / 4
# A pair that is not listed was not seen much more often than this.
UNLISTED_COUNT = 8.0
_UNKNOWN_COUNT = 0.5


class LanguageModel:
    """Words are canonical, or the tokens of `model_tokens`; neighbours are in reading order."""

    def __init__(self, path: str = model_path("ngrams")) -> None:
        arrays = read_arrays(path)
        self.total = arrays["total"][0]
        self._get = Fingerprints(arrays).get
        self._count = lru_cache(maxsize=1 << 14)(self._look_up_count)

    def count(self, word: str) -> int:
        """Return about how often a word occurs in `total` tokens; 0 for the rarest."""
        return self._count(word)

    def log_probability(self, word: str, before: tuple[str, ...] = ()) -> float:
        """Return the log probability that the word comes next."""
        alone = log((self._count(word) or _UNKNOWN_COUNT) / self.total)
        return min(0.0, alone + self._lift(before[-2:], word))

    def fit(self, word: str, before: tuple[str, ...] = (), after: tuple[str, ...] = ()) -> float:
        """Return the log of how much likelier the word is between its neighbours than anywhere.

        Two neighbours count on each side. The result is 0 when there is no evidence.
        """
        if not self._count(word):
            return 0.0
        fit = self._lift(before[-2:], word)
        if after:
            fit += self._lift((*before[-1:], word), after[0])
        if len(after) > 1:
            fit += self.triple_lift(word, after[0], after[1])
        return fit

    def _lift(self, history: tuple[str, ...], word: str) -> float:
        if not history:
            return 0.0
        lift = self.pair_lift(history[-1], word)
        return lift + self.triple_lift(history[0], history[1], word) if history[1:] else lift

    def listed_lift(self, first: str, second: str) -> float:
        """Return a pair's lift if it is listed, or else 0. It is one look-up, and unchecked."""
        return (self._get(f"{first} {second}") or 0) * LIFT_STEP

    def pair_lift(self, first: str, second: str) -> float:
        counts = self._count(first), self._count(second)
        if not (by_chance := counts[0] * counts[1] / self.total):
            return 0.0
        steps = self._get(f"{first} {second}")
        # A number that no real pair could have belongs to another key with the same fingerprint.
        if steps is not None and 1 < by_chance * exp(steps * LIFT_STEP) < 1.5 * min(counts):
            return steps * LIFT_STEP
        rest = min(self._get(f"{first} ") or 0, 0) * LIFT_STEP
        return rest - log1p(by_chance * exp(rest) / UNLISTED_COUNT)

    def triple_lift(self, first: str, second: str, third: str) -> float:
        rest = self._get(f"{first} {second} ")
        if rest is None or rest > 0 or second == EDGE or not self._count(third):
            return 0.0
        steps = self._get(f"{first} {second} {third}")
        if steps is None or self.log_probability(third, (second,)) + steps * LIFT_STEP > 0.5:
            steps = rest
        return steps * LIFT_STEP

    def _look_up_count(self, word: str) -> int:
        steps = self._get(word)
        return round(exp(steps * COUNT_STEP)) if steps and steps > 0 else 0


@cache
def language_model() -> LanguageModel:
    return LanguageModel()
