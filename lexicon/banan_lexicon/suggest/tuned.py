"""The default ranking: a linear model over edit costs, phonetic distance, frequency and fit.

A scanner errs otherwise than a typist, so each feature has a weight for either, and a word's two
chances are added up. The two are kept as one complex number, which sums them in one step.
`benchmarks/fit_ranking.py` fits its weights, through the same feature functions as are used here.
"""

import math
from collections.abc import Iterator
from functools import cache, lru_cache
from operator import itemgetter

from rapidfuzz.distance import OSA

from banan_lexicon.context.ngrams import language_model
from banan_lexicon.lexicon import MALFORMED, Fault, Lexicon
from banan_lexicon.morphology.spelling_rules import fold
from banan_lexicon.store import entry
from banan_lexicon.store.datafiles import read_sections, words_of
from banan_lexicon.store.sound import sound_key
from banan_lexicon.store.weights import load_weight_pairs
from banan_lexicon.suggest.candidates import Candidate, candidates
from banan_lexicon.suggest.edits import Edit, alike, edit_features, edits, reordering
from banan_lexicon.suggest.rewrites import standard_forms
from banan_lexicon.suggest.scans import as_printed

CONTEXT = ("misfits", "fits")
# Further behind the best, a coined word is nonsense: on real mistakes, none of 1,600 was right.
_COINED_REACH = 4

_FLAG_NAMES = {
    entry.HEADWORD: "headword",
    entry.VERB: "verb",
    entry.UNREAD: "unread",
    entry.NAME: "name",
}


def word_features(candidate: Candidate) -> Iterator[tuple[str, float]]:
    """Yield what makes a word likely, whatever was typed."""
    route = candidate.route
    yield f"zipf {route}", candidate.zipf
    yield f"band {route} {int(candidate.zipf)}", 1
    for flag, name in _FLAG_NAMES.items():
        if candidate.flags & flag:
            yield f"{name} {route}", 1


def context_features(
    suggestion: str, before: tuple[str, ...], after: tuple[str, ...]
) -> list[tuple[str, float]]:
    """Return how well a suggestion fits between its neighbours."""
    first, *rest = suggestion.split(" ")
    fit = language_model().fit
    total = fit(first, before) + fit(rest[-1], (), after) if rest else fit(first, before, after)
    return [(CONTEXT[total > 0], total / 3)]


@cache
def _less_standard() -> tuple[frozenset[str], tuple[str, ...]]:
    """Return the words and the stems that are right, but not as the Academy spells them."""
    forms = {
        name: [pair.partition("=")[2] for pair in words_of(lines)]
        for name, lines in read_sections("marks/variants.txt").items()
    }
    return frozenset(forms["words"] + forms["by-sense"]), tuple(forms["stems"])


class Typed:
    """A wrong word, prepared for comparison with many candidates."""

    def __init__(self, word: str, fault: Fault, lexicon: Lexicon) -> None:
        self.word, self.fault, self._lexicon = word, fault, lexicon
        self._alike, self._key, self._folded = alike(word), sound_key(word), fold(word)
        self._letters, self._printed = sorted(word), set(as_printed(word))
        self._standard = standard_forms(word)
        self._model = language_model()

    def edits(self, candidate: Candidate) -> list[Edit]:
        word = candidate.word
        if len(word) == len(self.word) and sorted(word) == self._letters:
            return [reordering(word, self.word)]
        return edits(word, self.word, self._alike)

    def features(self, candidate: Candidate, changes: list[Edit]) -> list[tuple[str, float]]:
        """Return how the candidate as a whole compares."""
        word, route = candidate.word, candidate.route
        sound = min(OSA.distance(self._key, sound_key(word)), 3)
        spelling = min(OSA.distance(self.word, word), 5)
        names = [
            f"sound distance {sound}",
            f"spelling distance {spelling}",
            f"distances {sound} {spelling} at length {min(len(self.word) // 3, 3)}",
        ]
        names.append(f"edits {min(len(changes), 5)} at length {min(len(self.word) // 3, 3)}")
        names.append(f"longer by {min(max(len(word) - len(self.word), -3), 4)}")
        words, stems = _less_standard()
        if word in words or word.startswith(stems):
            names.append("less standard")
        if spelling == 1:
            _, meant, typed, _ = changes[0]
            names.append(f"only {len(meant)}>{len(typed)}")
            names.append(f"only {len(meant)}>{len(typed)} {self.fault.rule == MALFORMED}")
        if sound < 2 and fold(word) == self._folded:
            names.append("spelling rules apart")
        if word in self._printed:
            names.append("look-alike")
        if word in self._standard:
            names.append("colloquial")
        if word == self.fault.correction:
            names.append("repair" if self.fault.rule == MALFORMED else "listed correction")
        features = [(name, 1.0) for name in names]
        if " " in word:
            first, *rest = word.split(" ")
            features.append(("words fit", self._model.fit(first, (), tuple(rest)) / 3))
        elif route != "word":
            features.append((f"seen {route}", math.log10(1 + self._model.count(word))))
            odds = min(max(self._lexicon.formation.score(word), 0), 6)
            features += [(f"odds {route}", odds / 3), (f"route {route}", 1)]
        return features


def _either(both: complex) -> float:
    return max(both.real, both.imag) + math.log1p(math.exp(-abs(both.real - both.imag)))


class TunedRanking:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._weights = load_weight_pairs("ranking")
        self._edit_score = lru_cache(maxsize=1 << 16)(self._score_edit)
        self._word_score = lru_cache(maxsize=1 << 13)(self._score_word)

    def rank(self, word: str, fault: Fault) -> list[str]:
        return list(self.scores(word, fault))

    def scores(self, word: str, fault: Fault) -> dict[str, float]:
        typed, weight = Typed(word, fault, self._lexicon), self._weights.get
        scores, found = {}, candidates(self._lexicon, word, fault)
        for candidate in found:
            score = self._word_score(*candidate[1:])
            changes = typed.edits(candidate)
            score += sum(map(self._edit_score, changes))
            for feature, value in typed.features(candidate, changes):
                score += weight(feature, 0) * value
            scores[candidate.word] = _either(score)
        floor = max(scores.values(), default=0) - _COINED_REACH
        for candidate in found:
            if scores[candidate.word] < floor and self._is_coined(candidate, fault):
                del scores[candidate.word]
        # The first quick fix must be the one that the message names and `--fix` applies.
        if fault.sure or fault.leads:
            scores[fault.correction] = math.inf
        return dict(sorted(scores.items(), key=itemgetter(1), reverse=True))

    def fit(self, suggestion: str, before: tuple[str, ...], after: tuple[str, ...]) -> float:
        features = context_features(suggestion, before, after)
        return sum(self._weights.get(name, 0).real * value for name, value in features)

    def _is_coined(self, candidate: Candidate, fault: Fault) -> bool:
        """Tell whether a word could be built, but is in no list, the user's too, and no text."""
        word = candidate.word
        if candidate.route == "word" or " " in word or word == fault.correction:
            return False
        return not self._lexicon.in_extra(word) and not language_model().count(word)

    def _score_word(self, flags: int, zipf: float, route: str) -> complex:
        features = word_features(Candidate("", flags, zipf, route))
        return sum(self._weights.get(name, 0) * value for name, value in features)

    def _score_edit(self, edit: Edit) -> complex:
        weight = self._weights.get
        return sum([weight(feature, 0) for feature in edit_features(edit)])
