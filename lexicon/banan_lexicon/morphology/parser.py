"""Choosing the likeliest parse of an unlisted word, by its parts and its endings alone."""

from collections.abc import Callable, Mapping
from math import inf

from banan_lexicon.morphology.parses import Parse, parses
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry
from banan_lexicon.store.tables import Rows

Features = list[tuple[str, float]]


class Parser:
    def __init__(
        self,
        look_up: Callable[[str], Entry | None],
        table: Callable[[str], Rows],
        weights: Mapping[str, float],
    ) -> None:
        self._look_up, self.table, self._weight = look_up, table, weights.get
        self._totals: dict[tuple[str, int, str], float] = {}

    def best_parse(self, word: str) -> tuple[float, Parse | None]:
        best, best_parse = -inf, None
        for parse in parses(word, self.table("parts").get):
            part_score, kind, _, body = parse
            if kind == "open":
                features = self.parse_features(word, parse)
                score = self.total(features) if features else -inf
            else:
                # These features depend on so little that their total is worth keeping.
                key = kind, len(body), word[len(body) :]
                if (known := self._totals.get(key)) is None:
                    known = self._totals[key] = self.total(self.parse_features(word, parse))
                score = part_score + known
            if score > best:
                best, best_parse = score, parse
        return best, best_parse

    def parse_features(self, word: str, parse: Parse) -> Features:
        """Return what counts beside the parts' own scores; nothing if the parse does not hold."""
        _, kind, _, body = parse
        ending = word[len(body) :]
        features: Features = [(kind, 1)]
        if kind == "open":
            found = self._look_up(body)
            if not found or not found.flags & entry.OPEN:
                return []
            features += [("open zipf", found.zipf / 3), (f"open length {min(len(body), 7)}", 1)]
            features.append((f"open flags {found.flags & (entry.STEM | entry.VERB)}", 1))
        elif kind == "twice":
            features.append((f"twice length {min(len(body), 8)}", 1))
        elif kind != "stem":
            features.append((f"length {min(len(body), 13)}", 1))
        if ending:
            features.append(("ending " + ending, 1))
            features.append((f"{kind} with an ending of {min(len(ending), 4)}", 1))
        return features

    def total(self, features: Features) -> float:
        weight, total = self._weight, 0.0
        for name, value in features:
            total += weight(name, 0) * value
        return total
