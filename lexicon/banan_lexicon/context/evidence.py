"""What a word's neighbours say for a rival and against the word, in ever dearer looks."""

from collections.abc import Sequence
from functools import cached_property
from itertools import chain
from math import exp, log

from banan_lexicon.context.ngrams import language_model
from banan_lexicon.context.rivals import CUE, HABIT, Rival
from banan_lexicon.context.senses import REACH, Cues, cues
from banan_lexicon.context.tokens import EDGE
from banan_lexicon.context.vectors import LEFT, NEARBY, RIGHT, vectors

# The numbers that `beside`, `alike` and `beyond` return. A positive one favours the rival.
LOOKS = (
    ("pair before", "pair after", "cue beside", "cue nearby"),
    ("vector before", "vector after"),
    ("triple before", "triple around", "triple after", "vectors nearby"),
)

# The more often a word is right for each time that it is reported, the more a second look takes.
_FEW_RIGHT_USES, _MANY_RIGHT_USES = 1000, 40_000
_TELLING_LIFT = 1.0
_TOPIC_REACH = 10

Tokens = Sequence[str]


class Evidence:
    """One word against one rival. In each look, edges begin and end `tokens`."""

    def __init__(self, word: str, rival: Rival) -> None:
        self.word, self.rival = word, rival
        self._model = language_model()
        self._is_modelled = rival.needs != CUE
        self._right_uses = self._model.count(word) * exp(max(rival.threshold, 0))
        self._cues = cue = cues(rival.sense)
        self._has_patterns = bool(cue.around or cue.left_ends or cue.later_ends)

    @cached_property
    def _own_cues(self) -> Cues:
        return cues(self.rival.written_sense, with_shields=True)

    def needed_words(self) -> frozenset[str]:
        """Return words of which one must be within reach; none if the rival can do without."""
        is_free = self._is_modelled or self._has_patterns
        return frozenset() if is_free else self._cues.left | self._cues.after

    def is_cued(self, tokens: Tokens, at: int) -> bool:
        cue, left, right = self._cues, tokens[at - 1], tokens[at + 1]
        if left in cue.left or right in cue.after:
            return True
        if self._has_patterns:
            return cue.touch(left, right) or cue.are_near(*window(tokens, at))
        # This costs less than the window, which ends at the sentence's edges.
        within_reach = tokens[at - REACH if at > REACH else 0 : at + REACH + 1]
        return not cue.near.isdisjoint(within_reach) and cue.are_near(*window(tokens, at))

    def has_a_chance(self, tokens: Tokens, at: int) -> bool:
        cue, left, right = self._cues, tokens[at - 1], tokens[at + 1]
        if not self.is_cued(tokens, at) and not (
            self._is_modelled and self._is_doubtful(left, right)
        ):
            return False
        # An end of a word is too weak a cue to answer one of the word's own.
        if self._own_cues.touch(left, right) and (cue.left_ends or not cue.touch(left, right)):
            return False
        # A doubled word is an idiom (কাঁটায় কাঁটায়), unless it is nearly always a slip.
        if self.word in (left, right) and self.rival.threshold > 0:
            return False
        # A writer who has both in one breath knows the difference.
        return self.rival.word not in chain(*window(tokens, at))

    def is_on_topic(self, tokens: Tokens, at: int) -> bool:
        """Tell whether a cue further off speaks for the word, and none nearby for the rival."""
        if self._cues.touch(tokens[at - 1], tokens[at + 1]):
            return False
        is_contested = self._cues.are_near(*window(tokens, at))
        return not is_contested and self._own_cues.are_near(*window(tokens, at, _TOPIC_REACH))

    def _is_doubtful(self, left: str, right: str) -> bool:
        if self._right_uses < _FEW_RIGHT_USES or self.rival.needs == HABIT:
            return True
        word, rival, lift = self.word, self.rival.word, self._model.listed_lift
        if self._right_uses < _MANY_RIGHT_USES:
            own = max(lift(left, word), lift(word, right)) - _TELLING_LIFT
            return own < 0 or own < lift(left, rival) or own < lift(rival, right)
        before, after = lift(left, rival) - _TELLING_LIFT, lift(rival, right) - _TELLING_LIFT
        return (before > 0 and before > lift(left, word)) or (
            after > 0 and after > lift(word, right)
        )

    def beside(self, tokens: Tokens, at: int) -> list[float]:
        word, rival, lift = self.word, self.rival.word, self._model.pair_lift
        before, after = window(tokens, at)
        left, right = before[-1], after[0]
        return [
            self._gain(lift(left, word), lift(self._mended(left), rival)),
            self._gain(lift(word, right), lift(rival, self._mended(right))),
            self._cues.touch(left, right) - self._own_cues.touch(left, right),
            self._cues.are_near(before, after) - self._own_cues.are_near(before, after),
        ]

    def alike(self, tokens: Tokens, at: int) -> list[float]:
        contrast, lift = vectors().contrast(self.word, self.rival.word), vectors().lift
        return [
            lift(contrast[LEFT], self._mended(tokens[at - 1])),
            lift(contrast[RIGHT], self._mended(tokens[at + 1])),
        ]

    def beyond(self, tokens: Tokens, at: int) -> list[float]:
        word, rival, lift = self.word, self.rival.word, self._model.triple_lift
        before, after = window(tokens, at)
        (far_left, left), (right, far_right) = [EDGE, *before][-2:], [*after, EDGE][:2]
        contrast = vectors().contrast(word, rival)[NEARBY]
        others = [other for other in before + after if other[1:] and other != word]
        return [
            lift(far_left, left, rival) - lift(far_left, left, word),
            lift(left, rival, right) - lift(left, word, right),
            lift(rival, right, far_right) - lift(word, right, far_right),
            sum(vectors().lift(contrast, other) for other in others) / (len(others) + 1) ** 0.5,
        ]

    def _mended(self, neighbour: str) -> str:
        """A doubled word is wrong twice or not at all: জারা জারা."""
        return self.rival.word if neighbour == self.word else neighbour

    def _gain(self, own: float, rivals: float) -> float:
        """Compare two lifts, less what the word's own owes to writers who meant the rival."""
        slips = self.rival.slips
        rest = max(exp(own) - slips * exp(rivals), (1 - slips) * min(exp(own), 1) / 2)
        return rivals - log(rest / (1 - slips))


def window(tokens: Tokens, at: int, reach: int = REACH) -> tuple[list[str], list[str]]:
    """Return the tokens within reach on each side, up to and with the sentence's edge."""
    before, after = [*tokens[max(at - reach, 0) : at]], [*tokens[at + 1 : at + reach + 1]]
    if EDGE in before:
        del before[: -1 - before[::-1].index(EDGE)]
    if EDGE in after:
        del after[after.index(EDGE) + 1 :]
    return before, after
