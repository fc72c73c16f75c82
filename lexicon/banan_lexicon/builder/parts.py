"""Scoring every listed word as a part of unlisted ones, by what the lists show it to do."""

from collections import Counter
from collections.abc import Mapping
from functools import cache
from math import log10
from typing import NamedTuple

from banan_encoder.script import FIRST_LETTERS
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.derivation import word_class
from banan_lexicon.morphology.parser import Features
from banan_lexicon.morphology.parts import FIRST, LAST, ROLES, STEM, WRONG, pack_scores
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry

_AFFIXES = {
    FIRST: ("prefixes", "weak-prefixes", "numbers"),
    LAST: ("suffixes", "numbers"),
}
_FLAGS = {
    entry.HEADWORD: "headword",
    entry.VERB: "verb",
    entry.UNREAD: "unread",
    entry.NAME: "name",
}
# The other half of a word must be this long and common to show that the word is a compound.
_MIN_HALF, _MIN_HALF_ZIPF = 4, 2.0
_MIN_PART_ZIPF = 1.5
_UNLISTED = Entry(entry.RIGHT, 0, 0)


class Facts(NamedTuple):
    """All that the score of a word in one role rests on."""

    role: int
    flags: int
    zipf: float
    length: int
    # The listed words in which it has the role, and those that it merely starts or ends.
    uses: int
    spells: int
    cases: int
    # How much commoner a word is, in zipf, that this one may be an inflection of.
    lead: float
    affix: str

    def features(self) -> Features:
        features = [
            ("zipf", self.zipf / 3),
            (f"length {self.length}", 1),
            (f"zipf at length {min(self.length, 5)}", self.zipf / 3),
            ("uses", log10(1 + self.uses)),
            (f"used {min(self.uses, 3)}", 1),
            ("share of uses", self.uses / (1 + self.spells) if self.spells else 0),
            ("spells", log10(1 + self.spells)),
            ("cases", log10(1 + self.cases)),
            *((name, 1) for flag, name in _FLAGS.items() if self.flags & flag),
        ]
        if not self.flags & entry.STEM:
            features.append(("no noun", 1))
        if self.lead:
            features += [("inflected", 1), ("inflected lead", self.lead / 3)]
        if self.affix:
            classes = (name for name in _AFFIXES[self.role] if self.affix in word_class(name))
            features += [(name, 1) for name in (*classes, f"affix {self.affix}")]
        return [(f"{ROLES[self.role]} {name}", value) for name, value in features]


class Parts:
    def __init__(self, entries: Mapping[str, Entry]) -> None:
        self._entries = entries
        self._right = {w: found for w, found in entries.items() if found.kind == entry.RIGHT}
        self._affixes = {
            role: {affix for name in names for affix in word_class(name)}
            for role, names in _AFFIXES.items()
        }
        self._uses = {role: Counter[str]() for role in (STEM, FIRST, LAST)}
        self._spells = {role: Counter[str]() for role in (STEM, FIRST, LAST)}
        self._inflected: dict[str, float] = {}
        for word, found in self._right.items():
            if found.zipf >= 1 or found.flags & entry.HEADWORD:
                self._study(word, found)

    def _study(self, word: str, found: Entry) -> None:
        for stem, stack in endings.split_list(word):
            if base := self._right.get(stem):
                self._uses[STEM][stem] += stack.first_slot != "emphasis"
                if not found.flags & entry.HEADWORD and len(stem) > 1:
                    lead = base.zipf - found.zipf
                    self._inflected[word] = max(lead, self._inflected.get(word, lead))
        if not found.flags & entry.STEM:
            return
        for cut in range(1, len(word) - 1):
            if word[cut] in FIRST_LETTERS:
                halves = word[:cut], word[cut:]
                for role, piece, other in ((FIRST, *halves), (LAST, *halves[::-1])):
                    if piece in self._right or piece in self._affixes[role]:
                        self._spells[role][piece] += 1
                        self._uses[role][piece] += self._is_half(other)

    def _is_half(self, word: str) -> bool:
        found = self._right.get(word, _UNLISTED)
        return len(word) >= _MIN_HALF and found.zipf >= _MIN_HALF_ZIPF

    def roles(self, word: str) -> list[int]:
        found = self._right.get(word, _UNLISTED)
        is_noun = bool(found.flags & entry.STEM)
        is_free = len(word) > 1 and not found.flags & entry.OFFENSIVE
        is_free = is_free and (found.zipf >= _MIN_PART_ZIPF or bool(found.flags & entry.HEADWORD))
        is_plain = self._inflected.get(word, 0) <= 0 and not found.flags & entry.VERB
        may_lead = is_free and (is_noun or is_plain) and word not in word_class("apart-before")
        may_lead = may_lead and word not in word_class("never-first")
        may_end = is_free and is_noun and word not in word_class("apart-after")
        may_end = may_end and word not in endings.stacks()
        return (
            [STEM] * (is_noun and len(word) > 1)
            + [FIRST] * (may_lead or word in self._affixes[FIRST])
            + [LAST] * (may_end or word in self._affixes[LAST])
        )

    def facts(self, word: str, role: int) -> Facts:
        found = self._right.get(word, _UNLISTED)
        return Facts(
            role,
            found.flags,
            found.zipf,
            min(len(word), 8),
            self._uses[role].get(word, 0),
            self._spells[role].get(word, 0),
            self._uses[STEM].get(word, 0),
            round(max(self._inflected.get(word, 0), 0), 1),
            word if word in self._affixes.get(role, ()) else "",
        )

    def table(self, weights: Mapping[str, float]) -> dict[str, str]:
        @cache
        def score(facts: Facts) -> float:
            return sum([weights.get(name, 0) * value for name, value in facts.features()])

        table = dict.fromkeys(self._entries.keys() - self._right.keys(), WRONG)
        # Most verb forms have no role.
        words = (
            w
            for w, found in self._right.items()
            if found.flags & (entry.STEM | entry.VERB) != entry.VERB
        )
        for word in {*words, *self._affixes[FIRST], *self._affixes[LAST]}:
            if roles := self.roles(word):
                table[word] = pack_scores({role: score(self.facts(word, role)) for role in roles})
        return table
