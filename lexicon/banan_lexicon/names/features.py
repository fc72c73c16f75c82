"""What the model of names sees of a word, of each neighbour, and of the word's recurrence."""

import re
from functools import cache
from operator import itemgetter

from banan_lexicon import names
from banan_lexicon.context.ngrams import language_model
from banan_lexicon.morphology.derivation import word_class
from banan_lexicon.names.nearness import FOLD, Nearness, level
from banan_lexicon.store import entry
from banan_lexicon.store.sound import sound_key
from banan_lexicon.store.tables import built_in_store

# Sizes from which on all are alike.
_LONG_WORD, _LONG_KEY, _MANY_USES = 11, 9, 8
_MIN_TWO_WORDS = 8
_MAX_ALIKE = 4
# A neighbour of this level has a weight of its own, and one below the other may itself be a name.
_COMMON, _RARE = 4, 3


def letter_runs(word: str) -> tuple[bytes, ...]:
    """Return each run of one to three letters. The low byte tells the Bangla letters apart."""
    runs: tuple[bytes, ...] = _run_cutter(len(word) + 2)(f"^{word}$".encode("utf-16-le")[::2])
    return runs


@cache
def _run_cutter(length: int) -> "itemgetter[tuple[slice, ...]]":
    spans = ((at, at + size) for size in (1, 2, 3) for at in range(length - size + 1))
    return itemgetter(*(slice(*span) for span in spans))


class Features:
    def __init__(self, nearness: Nearness) -> None:
        self._nearness = nearness
        self._sounding = built_in_store().table("sounds").get
        self._count = language_model().count
        self._acronym = re.compile(f"(?:{'|'.join(sorted(word_class('letter-names')))}){{2,8}}")

    def of_word(self, word: str, stem: str) -> tuple[list[str], int]:
        """Return the features, and the level of the commonest word that is a slip away."""
        near, size = self._nearness.of(word), min(len(word), _LONG_WORD)
        nearest, sound = max(near), self._sound(word)
        features = [
            f"same {near.same}",
            f"dropped {near.dropped} {size}",
            f"added {near.added} {size}",
            f"changed {near.changed} {size}",
            f"nearest {nearest} {size}",
            *sound,
        ]
        if stem != word and not near.same:
            near, size = self._nearness.of(stem), min(len(stem), _LONG_WORD)
            features += [f"stem {near.same} {size}", f"stem nearest {max(near)} {size}"]
            features += [f"stem {feature}" for feature in self._sound(stem)]
        if not nearest and len(word) >= _MIN_TWO_WORDS:
            features.append(f"two words {self._two_words(word)}")
        return features, nearest

    def is_acronym(self, word: str, stem: str) -> bool:
        """Tell whether it is spelt in the names of Latin letters; টি may look like an ending."""
        match = self._acronym.match(word)
        return bool(match and match.end() >= max(len(stem), 5))

    def of_neighbour(self, word: str, side: str) -> list[str]:
        common = level(self._count(word))
        features = [f"level {common}", f"ends {word[-2:]}", *names.cues_of_stem(word)]
        if common >= _COMMON:
            features.append(f"is {word}")
        if word in names.listed():
            features.append(f"name {common}")
        elif common < _RARE:
            nearest = max(self._nearness.of(word))
            features.append(f"rare {common} {nearest // 2} {min(len(word) // 2, 4)}")
        return [f"{side} {feature}" for feature in features]

    def _sound(self, word: str) -> list[str]:
        """Describe the commonest words that sound the same, by the letters that they differ in."""
        key = sound_key(word)
        size = min(len(key), _LONG_KEY)
        if not (postings := self._sounding(key)):
            return [f"no sound {size}"]
        letters = set(word.translate(FOLD))
        differing, posting = min(
            (
                (letters.symmetric_difference(posting[:-2].translate(FOLD)), posting)
                for posting in postings.split(" ", _MAX_ALIKE)[:_MAX_ALIKE]
            ),
            key=lambda found: len(found[0]),
        )
        zipf, far = int(entry.unpack_posting(posting)[2]), min(len(differing), 3)
        return [
            f"sound {zipf} {size}",
            f"apart {far} {size}",
            f"apart {far} zipf {zipf}",
            f"by {''.join(sorted(differing))}",
        ]

    def _two_words(self, word: str) -> int:
        level_of = self._nearness.level_of
        lefts = ((level_of(word[:cut]), cut) for cut in range(3, len(word) - 2))
        return max((min(left, level_of(word[cut:])) for left, cut in lefts if left), default=0)


def of_uses(uses: int, nearest: int) -> list[str]:
    """A name recurs, but so does a writer's own way with a common word."""
    often = min(uses, _MANY_USES).bit_length()
    return [f"uses {often}", f"uses {often} {nearest // 3}"]
