"""The evidence on a web form that nobody has read, as features for a fitted score.

`benchmarks/fit_web_forms.py` fits the score on the forms that have been read.
"""

from collections.abc import Callable, Iterable, Mapping
from math import log10

from banan_lexicon.builder.keys import metaphone, sound_key
from banan_lexicon.context.ngrams import language_model
from banan_lexicon.morphology.parser import Features
from banan_lexicon.morphology.readings import is_one_slip
from banan_lexicon.morphology.spelling_rules import fold
from banan_lexicon.store.sound import deletions

_MIN_NEIGHBOUR_COUNT = 100
_MIN_HALF, _MIN_HALF_COUNT = 3, 300


class Evidence:
    """The commonest trusted word for each sound, and for each spelling with a letter dropped."""

    def __init__(self, trusted: Iterable[str], counts: Mapping[str, float]) -> None:
        self._counts = counts
        self._trusted = set(trusted)
        self._keys: dict[str, Callable[[str], str]] = {
            "code": lambda word: metaphone(word)[0],
            "key": sound_key,
            "rules": fold,
        }
        # Two words for each key, as the first may be the very form that is asked about.
        self._by_key: dict[tuple[str, str], list[str]] = {}
        for word in sorted(self._trusted & counts.keys(), key=lambda word: (-counts[word], word)):
            keys = [(name, key_of(word)) for name, key_of in self._keys.items()]
            if counts[word] >= _MIN_NEIGHBOUR_COUNT:
                keys += [("slip", variant) for variant in (word, *deletions(word))]
            for key in keys:
                if len(words := self._by_key.setdefault(key, [])) < 2:
                    words.append(word)

    def rivals(self, word: str, stem: str = "") -> dict[str, float]:
        """Return, for each way to be alike, the count of the commonest word that is so."""
        near = {
            name: self._by_key.get((name, key_of(word)), []) for name, key_of in self._keys.items()
        }
        near["slip"] = [
            other
            for variant in (word, *deletions(word))
            for other in self._by_key.get(("slip", variant), ())
            if is_one_slip(word, other) and not (stem and other.startswith(stem))
        ]
        counts = {
            name: [self._counts[other] for other in others if other not in (word, stem)]
            for name, others in near.items()
        }
        return {name: max(found) for name, found in counts.items() if found}

    def features(self, word: str, family: float, stem: str) -> Features:
        """`family` is the count of the form and its inflections; `stem`, what it may inflect."""
        kind, count = "inflected" if stem else "bare", log10(self._counts[word])
        seen = log10(1 + language_model().count(word))
        features = [
            (kind, 1),
            (f"{kind} length {min(len(word), 12)}", 1),
            (f"{kind} count", count / 3),
            (f"{kind} seen", seen / 3),
            (f"{kind} family", log10(family) - count),
        ]
        if stem:
            features.append(("stem count", log10(1 + self._counts.get(stem, 0)) / 3))
            features += [
                (f"stem length {min(len(stem), 7)}", 1),
                ("ending " + word[len(stem) :], 1),
            ]
        elif self._is_compound(word):
            features.append(("compound", 1))
        for name, rival in self.rivals(word, stem).items():
            lead = log10(rival) - count
            features.append((f"{kind} {name} lead {min(max(round(lead * 2), -2), 7)}", 1))
            features.append((f"{name} at length {min(len(word) // 2, 5)}", max(lead, 0) / 2))
        padded = f"^{word if not stem else ''}$"
        return features + [(f"has {padded[at : at + 3]}", 1) for at in range(len(padded) - 2)]

    def _is_compound(self, word: str) -> bool:
        def is_half(half: str) -> bool:
            return half in self._trusted and self._counts.get(half, 0) >= _MIN_HALF_COUNT

        cuts = range(_MIN_HALF, len(word) - _MIN_HALF + 1)
        return any(is_half(word[:cut]) and is_half(word[cut:]) for cut in cuts)
