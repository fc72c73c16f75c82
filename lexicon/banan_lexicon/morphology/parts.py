"""How well a word serves as a part of an unlisted one: a fitted score for each role it may have."""

from collections.abc import Mapping

from banan_lexicon.store.entry import NUMBER_BASE

# Before endings; in a compound but not at its end; at the end of a compound.
STEM, FIRST, LAST = range(3)
ROLES = ("stem", "first", "last")

# In place of a score, a role that the word cannot have; in place of all three, a wrong form.
BARRED, WRONG = "-", "!!!"

_STEPS, _ZERO = 4, 64
SCORES = {chr(NUMBER_BASE + step): (step - _ZERO) / _STEPS for step in range(2 * _ZERO)}


def pack_scores(scores: Mapping[int, float]) -> str:
    def packed(score: float) -> str:
        return chr(NUMBER_BASE + min(max(round(score * _STEPS) + _ZERO, 0), 2 * _ZERO - 1))

    return "".join(packed(scores[role]) if role in scores else BARRED for role in range(len(ROLES)))
