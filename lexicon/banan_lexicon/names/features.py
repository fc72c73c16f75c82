"""What the model of names sees of a word, of each neighbour, and of the word's recurrence."""

from functools import cache
from operator import itemgetter

from banan_encoder.script import FIRST_LETTERS, HASANTA
from banan_lexicon import names
from banan_lexicon.context.ngrams import language_model
from banan_lexicon.morphology.derivation import word_class
from banan_lexicon.store import entry
from banan_lexicon.store.nearness import FOLD, TOP_LEVEL, Nearness
from banan_lexicon.store.sound import sound_key
from banan_lexicon.store.tables import built_in_store

# Sizes from which on all are alike.
_LONG_WORD, _LONG_KEY, _MANY_USES = 11, 9, 8
_MIN_TWO_WORDS, _MIN_PART, _MIN_ACRONYM = 9, 3, 5
# A neighbour of this level has a weight of its own.
_COMMON = 4

Feature = tuple[str | int, ...]
BIAS: Feature = ("any word",)


def letter_runs(word: str) -> tuple[bytes, ...]:
    """Return each run of two or three letters. The low byte tells the Bangla letters apart."""
    runs: tuple[bytes, ...] = _run_cutter(len(word) + 2)(f"^{word}$".encode("utf-16-le")[::2])
    return runs


@cache
def _run_cutter(length: int) -> "itemgetter[tuple[slice, ...]]":
    spans = ((at, at + size) for size in (2, 3) for at in range(length - size + 1))
    return itemgetter(*(slice(*span) for span in spans))


class Features:
    def __init__(self, nearness: Nearness) -> None:
        self._nearness = nearness
        self._sounding = built_in_store().table("sounds").get
        self._count = language_model().count
        self._letter_names = tuple(sorted(word_class("letter-names"), key=len, reverse=True))

    def of_word(self, word: str, stem: str) -> tuple[list[Feature], int]:
        """Return the features, and the level of the commonest word that is a slip away."""
        near, size = self._nearness.of(word), min(len(word), _LONG_WORD)
        (same, dropped, added, changed, at_end), nearest = near, max(near)
        features: list[Feature] = [
            BIAS,
            ("nearest", nearest),
            ("same", same),
            ("dropped", dropped, size),
            ("added", added, size),
            ("changed", changed, size),
            ("at the end", at_end, size),
            ("nearest", nearest, size),
            *self._sound(word),
        ]
        if self._is_acronym(word, stem):
            features.append(("acronym",))
        elif not nearest:
            if stem != word:
                near, size = self._nearness.of(stem), min(len(stem), _LONG_WORD)
                features += [("stem", near[0], size), ("stem nearest", max(near), size)]
            if len(word) >= _MIN_TWO_WORDS:
                features.append(("two words", self._two_words(word)))
        return features, nearest

    def of_neighbour(self, word: str, side: str) -> list[Feature]:
        common = min(self._count(word).bit_length() // 2, TOP_LEVEL)
        cues = names.cues_of_stem(word) if side == "after" else names.cues(word)
        features: list[Feature] = [(side, "level", common), (side, "ends", word[-2:])]
        features += [(side, cue) for cue in cues]
        if common >= _COMMON:
            features.append((side, "is", word))
        elif not common:
            # It may be the rest of the name, or one more slip of a careless writer.
            nearest = max(self._nearness.of(word))
            features.append((side, "rare", nearest // 2, min(len(word) // 2, 4)))
        return features

    def _sound(self, word: str) -> list[Feature]:
        """Describe the commonest word that sounds the same, and the letters that it differs in."""
        key = sound_key(word)
        size = min(len(key), _LONG_KEY)
        if not (posting := self._sounding(key).partition(" ")[0]):
            return [("no sound", size)]
        other, _, zipf = entry.unpack_posting(posting)
        apart = min(len(set(word.translate(FOLD)) ^ set(other.translate(FOLD))), 3)
        return [("sound", int(zipf), size), ("apart", apart, size), ("alike", apart, int(zipf))]

    def _is_acronym(self, word: str, stem: str) -> bool:
        """Tell whether it is spelt in the names of Latin letters; টি may look like an ending."""
        at = 0
        while word.startswith(self._letter_names, at):
            at += len(next(name for name in self._letter_names if word.startswith(name, at)))
        return at >= max(len(stem), _MIN_ACRONYM)

    def _two_words(self, word: str) -> int:
        level_of = self._nearness.level_of
        for cut in range(_MIN_PART, len(word) - _MIN_PART + 1):
            if word[cut] in FIRST_LETTERS and word[cut - 1] != HASANTA:
                if (right := level_of(word[cut:])) and (left := level_of(word[:cut])):
                    return min(left, right)
        return 0


def of_uses(uses: int, nearest: int) -> list[Feature]:
    """A name recurs, but so does a writer's own way with a common word. Each doubling counts."""
    doublings = range(1, min(uses, _MANY_USES).bit_length())
    return [("uses", step, *kind) for step in doublings for kind in ((), (nearest,))]
