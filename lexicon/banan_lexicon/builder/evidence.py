"""The phonetic filter: whether a web form that nobody has read is more likely a mistake."""

from collections.abc import Iterable, Mapping

from banan_encoder import metaphone
from banan_lexicon.store.sound import deletions, sound_key

# How many times commoner a rival must be for a form to count as a mistake for it.
_SAME_SOUND_RATIO = 2
_SIMILAR_SOUND_RATIO = 10
_ONE_EDIT_RATIO = 30
_MIN_NEIGHBOUR_COUNT = 100


class Rivals:
    """The commonest trusted word for each sound, and for each spelling with a letter dropped."""

    def __init__(self, trusted: Iterable[str], counts: Mapping[str, float]) -> None:
        self._counts = counts
        self._by_code: dict[str, str] = {}
        self._by_key: dict[str, str] = {}
        self._by_deletion: dict[str, str] = {}
        for word in sorted(trusted, key=lambda word: (-counts.get(word, 0), word)):
            self._by_code.setdefault(metaphone(word)[0], word)
            self._by_key.setdefault(sound_key(word), word)
            if counts.get(word, 0) >= _MIN_NEIGHBOUR_COUNT:
                for variant in (word, *deletions(word)):
                    self._by_deletion.setdefault(variant, word)

    def beat_by_sound(self, word: str, count: float) -> bool:
        """Tell whether a word of the same sound outweighs a form with this much support."""
        return self._outweighs(
            self._by_code.get(metaphone(word)[0]), word, count * _SAME_SOUND_RATIO
        ) or self._outweighs(self._by_key.get(sound_key(word)), word, count * _SIMILAR_SOUND_RATIO)

    def beat_by_spelling(self, word: str, count: float, stem: str = "") -> bool:
        """Tell whether a word one slip away, other than a form of its stem, outweighs it."""
        rivals = (self._by_deletion.get(variant) for variant in (word, *deletions(word)))
        return any(
            self._outweighs(rival, word, count * _ONE_EDIT_RATIO)
            for rival in rivals
            if rival and not (stem and rival.startswith(stem))
        )

    def _outweighs(self, rival: str | None, word: str, count: float) -> bool:
        return rival is not None and rival != word and self._counts.get(rival, 0) >= count
