"""Finding the valid word that stands for another.

Only the words of `confusions.txt` are suspects. A few look-ups clear most of them. For the rest,
the evidence of the neighbours is summed with fitted weights, and compared with a threshold that
is fitted for each pair and direction.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import compress, count
from operator import mul

from banan_lexicon.context.evidence import BESIDE, Evidence
from banan_lexicon.context.rivals import Rival, Rivals

# The farther words are not asked when the nearest leave a rival this far below its threshold.
HOPELESS = 3.0


class WrongWords:
    def __init__(self) -> None:
        self._rivals = Rivals()
        self._beside = self._rivals.weights[: len(BESIDE)]
        self._beyond = self._rivals.weights[len(BESIDE) :]
        self._cases = cache(self._open_cases)

    def find(self, tokens: Sequence[str]) -> Iterator[tuple[int, Rival]]:
        """Yield the place of each wrong word, and what was meant. Edges begin and end `tokens`."""
        for at in compress(count(), map(self._rivals.suspects.__contains__, tokens)):
            best, most = None, 0.0
            for case in self._cases(tokens[at]):
                if case.has_a_chance(tokens, at):
                    margin = sum(map(mul, self._beside, case.beside(tokens, at)))
                    if (margin := margin - case.rival.threshold) > -HOPELESS:
                        margin += sum(map(mul, self._beyond, case.beyond(tokens, at)))
                    if margin > most and not case.is_on_topic(tokens, at):
                        best, most = case.rival, margin
            if best:
                yield at, best

    def _open_cases(self, word: str) -> list[Evidence]:
        return [Evidence(word, rival) for rival in self._rivals.of(word)]


wrong_words = cache(WrongWords)
