"""Words that no list has, but that are built of listed ones: by endings, affixes or compounding.

Many typos parse by accident, so a fitted score decides: the log odds that the best parse is meant.
It adds up how readily the parts combine, how often running text has the word, and how common a word
it could be a slip for. `benchmarks/fit_formation.py` fits it, through the features that are here.
"""

from math import log10

from banan_lexicon.context.ngrams import language_model
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.parser import Features, Parser
from banan_lexicon.morphology.parses import Parse
from banan_lexicon.morphology.readings import is_one_slip
from banan_lexicon.store import entry
from banan_lexicon.store.nearness import Nearness
from banan_lexicon.store.sound import sound_key

# The `slips` table gives a letter for the kind of slip, and then the zipf of the word it came from.
SLIPS = {"l": "lost", "e": "lost at the end", "s": "swapped", "k": "look-alike"}
_NEIGHBOURS = ("neighbour lost", "neighbour added", "neighbour changed")
_RIVALS_OF_A_SOUND = 3
# The neighbours seldom take away so much, so a word that scores more is spared the search.
BEYOND_DOUBT = 2.5
# Nor do the counts ever add so much.
_PAST_HOPE = -3.0


class Formation:
    def __init__(self, parser: Parser, nearness: Nearness) -> None:
        self.parser, self._nearness = parser, nearness
        self._table, self._total = parser.table, parser.total

    def score(self, word: str) -> float:
        """Return the log odds that an unlisted word is meant; exact only where it is above 0."""
        score, parse = self.parser.best_parse(word)
        if not parse or score < _PAST_HOPE:
            return score
        score += self._total(counts := self.count_features(word, parse))
        if score <= 0:
            return score
        score += min(self._total(self.rival_features(word, parse, bool(counts))), 0)
        if not 0 < score < BEYOND_DOUBT:
            return score
        return score + min(self._total(self.neighbour_features(word, parse, bool(counts))), 0)

    def count_features(self, word: str, parse: Parse) -> Features:
        count, (_, _, parts, body) = language_model().count, parse
        if seen := count(word):
            return [("seen", 1), ("seen count", min(log10(seen), 2))]
        if len(parts) > 1 and body != word and (seen := count(body)):
            return [("body seen", 1), ("body seen count", min(log10(seen), 2))]
        return []

    def rival_features(self, word: str, parse: Parse, is_seen: bool) -> Features:
        _, _, parts, body = parse
        rivals = self._rivals(word, body if body != word else "")
        if len(parts) > 1 and body != word:
            rivals = self._rivals(body, "") | rivals
        features: Features = []
        for name, zipf in rivals.items():
            features += [(name, 1), (name + " zipf", zipf / 3)]
        rivals.pop("sound, same stem", None)
        if rivals:
            zipf, length = max(rivals.values()) / 3, min(len(word) // 2, 6)
            features += [("rival zipf", zipf), (f"rival at length {length}", 1)]
            features.append(("rival of a compound" if len(parts) > 1 else "rival of a stem", zipf))
            if is_seen:
                features += [("rival though seen", 1), ("rival though seen zipf", zipf)]
        return features

    def neighbour_features(self, word: str, parse: Parse, is_seen: bool) -> Features:
        """Return the evidence of the words one slip of any kind away."""
        # Another ending on the same stem is no rival.
        _, _, parts, body = parse
        ending = max(len(word) - len(body), 1)
        # Nor is the word that অ negates.
        levels = self._nearness.of(word, ending, parts[:1] == ("অ",))[1:4]
        if not (nearest := max(levels)):
            return []
        features = [
            ("neighbour", 1),
            (f"neighbour at length {min(len(word) // 2, 5)}", nearest / 4),
        ]
        features += zip(_NEIGHBOURS, [level / 4 for level in levels], strict=True)
        return features + [("neighbour though seen", nearest / 4)] * is_seen

    def _rivals(self, word: str, body: str) -> dict[str, float]:
        """Return the zipf of the commonest listed word at each kind of short distance."""
        rivals = {}
        if slip := self._table("slips").get(word):
            rivals[SLIPS[slip[0]]] = entry.unpack_zipf(slip[1])
        postings = self._table("sounds").get(sound_key(word)) or ""
        for posting in postings.split(None, _RIVALS_OF_A_SOUND)[:_RIVALS_OF_A_SOUND]:
            rival, _, zipf = entry.unpack_posting(posting)
            # The key has no ও, so the word without it sounds the same.
            if rival != body and rival + "ও" != word and abs(len(rival) - len(word)) <= 3:
                if body and rival.startswith(body):
                    rivals.setdefault("sound, same stem", zipf)
                else:
                    rivals.setdefault(
                        "sound, one slip" if is_one_slip(word, rival) else "sound", zipf
                    )
        return rivals


def takes(stem: str, flags: int, zipf: float, stack: endings.Stack) -> bool:
    """Tell whether a right form with these endings is worth offering where no list has it."""
    if not flags & (entry.OPEN if stack.first_slot == "emphasis" else entry.STEM):
        return False
    # Nearly any string is some rare short word with an ending.
    if len(stem) <= 3 and len(stack.text) <= 2:
        return len(stem) > 1 and zipf >= (3.0 if len(stem) == 3 else 4.0)
    return len(stem) > 1
