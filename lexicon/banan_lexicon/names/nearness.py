"""How common the words are that lie one slip away, found without searching for them.

Two words are a slip apart when they are the same once a letter is dropped from one, or from both.
So the table holds each common word, and each with a letter dropped, under a level of frequency.
"""

from array import array
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from banan_encoder import canonical
from banan_lexicon.context.fingerprints import Fingerprints, pack_fingerprints

_LEVELS = 8
# Letters that writers take for each other count as one, so that such a slip may come with another.
FOLD = str.maketrans(canonical("ীূণষশড়ঢ়ৎঈঊঙয"), canonical("িুনসসররতইউংজ"), "্ঁ")


class Near(NamedTuple):
    """The level of the commonest word that each kind of slip could have come from; 0 for none."""

    same: int
    dropped: int
    added: int
    changed: int


def level(count: int) -> int:
    """Return a step from 0 to 7; each is four times as common as the one before."""
    return min(count.bit_length() // 2, _LEVELS - 1)


class Nearness:
    def __init__(self, arrays: Mapping[str, Sequence[int]]) -> None:
        self._get = Fingerprints(arrays).get

    def of(self, word: str) -> Near:
        word = word.translate(FOLD)
        same, dropped = divmod(self._get(word) or 0, _LEVELS)
        added = changed = 0
        for found in filter(None, map(self._get, shortened(word))):
            added, changed = max(added, found // _LEVELS), max(changed, found % _LEVELS)
        return Near(same, dropped, added, changed)

    def level_of(self, word: str) -> int:
        return (self._get(word.translate(FOLD)) or 0) // _LEVELS


def shortened(word: str) -> list[str]:
    return [word[:cut] + word[cut + 1 :] for cut in range(len(word))]


def pack_nearness(counts: Iterable[tuple[str, int]]) -> dict[str, "array[int]"]:
    whole: dict[str, int] = {}
    short: dict[str, int] = {}
    for word, count in sorted(counts, key=lambda pair: -pair[1]):
        whole.setdefault(folded := word.translate(FOLD), level(count))
        for key in shortened(folded):
            short.setdefault(key, level(count))
    levels = ((key, whole.get(key, 0) * _LEVELS + short.get(key, 0)) for key in whole | short)
    return pack_fingerprints(levels)
