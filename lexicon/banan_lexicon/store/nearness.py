"""How common the words are that lie one slip away, found without searching for them.

Two words are a slip apart when they are the same once a letter is dropped from one, or from both.
So the table holds each common word, and each with a letter dropped, under a level of frequency.
"""

from collections.abc import Iterable
from functools import cached_property

from banan_encoder import canonical
from banan_lexicon.store.sound import translation
from banan_lexicon.store.tables import Store, Table

TOP_LEVEL = 7
_ZERO = ord("0")
_NOTHING = "000"
# Letters that writers take for each other count as one, so that such a slip may come with another.
FOLD = translation(canonical("ীূণষশড়ঢ়ৎঈঊঙয"), canonical("িুনসসররতইউংজ"), "্ঁ")

# The level of the commonest word, or 0, that this one is by its folded letters; that it is with an
# inner letter lost, with a letter added, with one changed; and that it differs from at the end.
Near = tuple[int, int, int, int, int]


def level(zipf: float) -> int:
    """Return a step from 0 to 7; each is four times as common as the one before."""
    return min(max(int((zipf - 1.15) / 0.6), 0), TOP_LEVEL)


class Nearness:
    def __init__(self, store: Store) -> None:
        self._store = store

    @cached_property
    def _table(self) -> Table:
        return self._store.table("nearness")

    def of(self, word: str, ending: int = 1, keeps_first: bool = False) -> Near:
        """A slip in the last `ending` letters counts as one at the end.

        With `keeps_first`, the words that lack the first letter do not count.
        """
        word = word.translate(FOLD)
        same, dropped, at_end = (self._table.get(word) or _NOTHING).encode()
        added = changed = _ZERO
        for cut, (whole, inner, last) in self._table.shortened(word, len(_NOTHING)):
            if cut >= len(word) - ending:
                at_end = max(at_end, whole, inner, last)
            elif cut or not keeps_first:
                added, changed = max(added, whole), max(changed, inner)
        return same - _ZERO, dropped - _ZERO, added - _ZERO, changed - _ZERO, at_end - _ZERO

    def level_of(self, word: str) -> int:
        return ord((self._table.get(word.translate(FOLD)) or _NOTHING)[0]) - _ZERO


def nearness_table(zipfs: Iterable[tuple[str, float]]) -> dict[str, str]:
    whole: dict[str, int] = {}
    inner: dict[str, int] = {}
    last: dict[str, int] = {}
    for word, zipf in sorted(zipfs, key=lambda pair: -pair[1]):
        whole.setdefault(folded := word.translate(FOLD), step := level(zipf))
        last.setdefault(folded[:-1], step)
        for cut in range(len(folded) - 1):
            inner.setdefault(folded[:cut] + folded[cut + 1 :], step)
    return {
        key: f"{whole.get(key, 0)}{inner.get(key, 0)}{last.get(key, 0)}"
        for key in whole | inner | last
    }
