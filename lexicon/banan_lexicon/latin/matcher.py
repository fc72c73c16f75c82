"""The readings of one Latin word, scored by weights that benchmarks/fit_transliteration.py fits."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from math import log1p
from typing import NamedTuple

from banan_lexicon.context.ngrams import language_model
from banan_lexicon.latin.letters import letter_model
from banan_lexicon.latin.lists import lists
from banan_lexicon.latin.search import Path, Search
from banan_lexicon.lexicon import Lexicon
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.malformed import is_well_formed
from banan_lexicon.store import entry
from banan_lexicon.store.weights import load_weights

MAX_LATIN_LENGTH = 40
# Where a word stands.
ALONE, SHORT_ALONE, RUNNING, AMONG_ENGLISH = "alone", "short alone", "running", "among english"

_FLAG_NAMES = {entry.HEADWORD: "headword", entry.VERB: "verb", entry.UNREAD: "unread"}
# As in okkk and plzz.
_DRAWN_OUT = re.compile(r"(.)\1\1+|(?<=[^aeiou])([^aeiou])\2$")
_VOWEL = re.compile("[aeiou]")
_MAX_ACRONYM = _MAX_SHORT = 5
_MIN_ENGLISH_STEM = 3
_BY_PLACE = {"letters", "typing", "count", "zipf", "listed", "unknown", "english", "chat"}
# The training words are a list, in which bari is never বাড়ি. Someone who asks for a word alone
# more often wants the common one, above all if it is short.
_RUNNING_SHARE = {ALONE: 0.6, SHORT_ALONE: 1.5}
# What a listed spelling that the search does not reach is given.
_UNREACHED = Path(-10.0, -5.0)

Features = list[tuple[str, float]]


class Reading(NamedTuple):
    word: str
    score: float


class LatinMatcher:
    def __init__(self, lexicon: Lexicon, weights: Mapping[str, float] | None = None) -> None:
        self.weights = load_weights("transliteration") if weights is None else weights
        self._lexicon = lexicon
        self._search = Search(lexicon)
        self._described = lru_cache(maxsize=1 << 8)(self.described)
        self.readings = lru_cache(maxsize=1 << 12)(self._readings)

    def _readings(self, typed: str, place: str) -> list[Reading]:
        """Return the ten likeliest canonical words for Latin letters, best first."""
        weight = self.weights.get
        if place == ALONE and len(typed) <= _MAX_SHORT:
            place = SHORT_ALONE
        scored = (
            Reading(word, sum([weight(name, 0) * value for name, value in placed(features, place)]))
            for word, features in self._described(typed).items()
        )
        ranked = sorted(scored, key=lambda reading: -reading.score)[:10]
        # Small consonants that read as nothing likely are no name either, and have no match.
        is_noise = typed.islower() and not re.search("[aeiouy]", typed)
        return [] if is_noise and ranked and ranked[0].score < 0 else ranked

    def described(self, typed: str) -> dict[str, Features]:
        """Return each candidate with its features."""
        if len(typed) > MAX_LATIN_LENGTH:
            return {}
        latin = _DRAWN_OUT.sub(r"\1\2", typed.lower())
        paths = self._writable(self._search.spellings(latin))
        sources: dict[str, Features] = {word: [] for word in paths}
        for word, source in _listed(typed, latin):
            sources.setdefault(word, []).append((source, 1))
        best = max((path.chance for path in paths.values()), default=0)
        is_english = bool(letter_model().english(latin))
        for word, features in sources.items():
            path = paths.get(word, _UNREACHED)
            kind = self._kind(word, path)
            features += [("letters", path.chance), ("typing", path.typing), (kind, 1)]
            features += [(f"{kind} letters", path.chance), ("favourite", path.chance == best)]
            features += [(f"{kind} length", len(word) / 5), (f"{kind} capital", typed.istitle())]
            features += [("english letters", path.chance * is_english)]
            features += [("unreached", word not in paths), (f"end {latin[-1]} {word[-1]}", 1)]
            features += [(f"start {latin[0]} {word[0]}", 1), *self._commonness(word, path)]
        return sources

    def _writable(self, paths: dict[str, Path]) -> dict[str, Path]:
        """Put a known misspelling right, and offer an offensive word only as the favourite."""
        kept: dict[str, Path] = {}
        for place, (word, path) in enumerate(sorted(paths.items(), key=lambda p: -p[1].chance)):
            if found := self._lexicon.look_up(word):
                if found.kind in (entry.MISSPELT, entry.OLD) and " " not in found.correction:
                    word = found.correction
                elif found.flags & entry.OFFENSIVE and place:
                    continue
            if is_well_formed(word):
                kept.setdefault(word, path)
        return kept

    def _kind(self, word: str, path: Path) -> str:
        if found := self._lexicon.look_up(word):
            return "listed" if found.kind == entry.RIGHT else "doubtful"
        if path.stem and word[path.stem :] in endings.stacks():
            return "inflected"
        is_compound = len(word) - path.stem > 2 and self._lexicon.is_listed(word[path.stem :])
        return "compound" if is_compound else "unknown"

    def _commonness(self, word: str, path: Path) -> Iterator[tuple[str, float]]:
        count = language_model().count(word)
        yield from (("count", log1p(count)), ("counted", count > 0))
        if found := self._lexicon.look_up(word):
            yield from (("zipf", found.zipf), (f"band {int(found.zipf)}", 1))
            yield from ((name, 1) for flag, name in _FLAG_NAMES.items() if found.flags & flag)
        elif path.stem:
            rest = word[path.stem :]
            yield "stem share", path.stem / len(word)
            if rest in endings.stacks():
                yield "stem zipf", path.stem_zipf
            elif len(rest) > 2:
                yield "parts zipf", min(path.stem_zipf, self._lexicon.zipf(rest))


def placed(features: Features, place: str) -> Features:
    """Add the features whose weight depends on where the word stands."""
    share = _RUNNING_SHARE.get(place, 1)
    more = [(f"running {name}", share * value) for name, value in features if name in _BY_PLACE]
    return [*features, *more, (place, place == AMONG_ENGLISH and ("english", 1) in features)]


def _listed(typed: str, latin: str) -> Iterator[tuple[str, str]]:
    """Yield the words that the data files give, each with its source."""
    known = lists()
    yield from ((word, "chat") for word in known.chat.get(latin, ()))
    if word := known.english.get(typed.lower()) or known.english.get(latin):
        yield word, "english"
        yield word, f"english {min(len(latin), 5)}"
    for cut in range(_MIN_ENGLISH_STEM, len(latin)):
        stem, ending = known.english.get(latin[:cut]), known.endings.get(latin[cut:])
        if stem and ending and (word := endings.attach(stem, endings.stacks()[ending.text])):
            yield word, "english stem"
    if len(typed) <= _MAX_ACRONYM:
        word = "".join(known.letter_names[letter] for letter in typed.lower())
        yield word, "spelt"
        if typed.isupper():
            yield word, "spelt capitals"
        if not _VOWEL.search(latin):
            yield word, "spelt consonants"
