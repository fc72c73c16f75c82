"""Finding the valid word that stands for another.

Only the words of `confusions.txt` are suspects. A few look-ups clear most of them. For the rest,
the evidence of the neighbours is summed with fitted weights, and compared with a threshold that
is fitted for each pair and direction.
"""

from collections.abc import Iterator, Sequence
from functools import cache, reduce
from itertools import compress, count, islice
from operator import mul, or_

from banan_lexicon.context.evidence import LOOKS, Evidence
from banan_lexicon.context.rivals import HABIT, HABIT_ALONE, Rival, Rivals
from banan_lexicon.context.senses import REACH

# After each look but the last, a rival that is this far below its threshold is given up.
HOPELESS = (2.5, 1.5)


class WrongWords:
    def __init__(self) -> None:
        self._rivals = Rivals()
        weights = iter(self._rivals.weights)
        self._beside, self._alike, self._beyond = (list(islice(weights, len(n))) for n in LOOKS)
        self._cases = cache(self._open_cases)

    def find(self, tokens: Sequence[str]) -> Iterator[tuple[int, Rival]]:
        """Yield the place of each wrong word, and what was meant. Edges begin and end `tokens`."""
        for at in compress(count(), map(self._rivals.suspects.__contains__, tokens)):
            cases, needed = self._cases(tokens[at])
            if needed and needed.isdisjoint(
                tokens[at - REACH if at > REACH else 0 : at + REACH + 1]
            ):
                continue
            best, most = None, 0.0
            for case in cases:
                if (
                    case.has_a_chance(tokens, at)
                    and (margin := self._margin(case, tokens, at)) > most
                ):
                    if not case.is_on_topic(tokens, at):
                        best, most = case, margin
            if best:
                is_guess = best.rival.needs == HABIT and not best.is_cued(tokens, at)
                yield at, best.rival._replace(needs=HABIT_ALONE) if is_guess else best.rival

    def _margin(self, case: Evidence, tokens: Sequence[str], at: int) -> float:
        margin: float = sum(map(mul, self._beside, case.beside(tokens, at))) - case.rival.threshold
        # The corpus has both spellings in one sense, so the dearer looks would tell little.
        if case.rival.needs == HABIT:
            return margin
        if margin > -HOPELESS[0]:
            margin += sum(map(mul, self._alike, case.alike(tokens, at)))
        if margin > -HOPELESS[1]:
            margin += sum(map(mul, self._beyond, case.beyond(tokens, at)))
        return margin

    def _open_cases(self, word: str) -> tuple[list[Evidence], frozenset[str]]:
        """Return a word's cases; and words of which one must be near, if all of them need that."""
        cases = [Evidence(word, rival) for rival in self._rivals.of(word)]
        needed = [case.needed_words() for case in cases]
        return cases, reduce(or_, needed) if all(needed) else frozenset()


wrong_words = cache(WrongWords)
