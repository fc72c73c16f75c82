"""Which words exist: the verdict on one canonical word.

In order: the user's words; the compiled list, which has right and known wrong forms; a wrong
encoding; a likely way to build the word of listed parts. A word that is none of these is wrong, and
the spelling rules are asked whether they know its one right form.
"""

from collections.abc import Sequence
from functools import cached_property, lru_cache

from banan_lexicon.morphology import endings, malformed
from banan_lexicon.morphology.diagnosis import Diagnosis
from banan_lexicon.morphology.faults import (
    MALFORMED,
    MISSPELLING,
    OLD_SPELLING,
    SPACING,
    UNKNOWN,
    UNKNOWN_WORD,
    Fault,
)
from banan_lexicon.morphology.formation import BEYOND_DOUBT, Formation
from banan_lexicon.morphology.parser import Parser
from banan_lexicon.morphology.spelling_rules import explain
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry
from banan_lexicon.store.nearness import Nearness
from banan_lexicon.store.tables import Store, Table, built_in_store
from banan_lexicon.store.weights import load_weights
from banan_lexicon.vocabulary import Vocabulary, spelt_by_ear

__all__ = [
    "MALFORMED",
    "MAX_WORD_LENGTH",
    "MISSPELLING",
    "OLD_SPELLING",
    "SPACING",
    "UNKNOWN_WORD",
    "Fault",
    "Lexicon",
]

MAX_WORD_LENGTH = 100
# After so many, reading the table of parts whole costs less than going on asking it.
_MANY_UNLISTED = 2000
_RIGHT = entry.RIGHT.encode()


class Lexicon:
    """The built-in words, and any further vocabularies."""

    def __init__(self, store: Store | None = None, extra: Sequence[Vocabulary] = ()) -> None:
        self.store = store or built_in_store()
        self.extra = tuple(extra)
        self._packed = self.store.table("words").get
        self._starts_with = self.store.table("words").starts_with
        self.look_up = lru_cache(maxsize=1 << 15)(self._look_up)
        self._diagnosis = Diagnosis(self.store, self.look_up, self.knows)
        self._unlisted = 0

    @cached_property
    def formation(self) -> Formation:
        parser = Parser(self.look_up, self.store.rows, load_weights("formation"))
        return Formation(parser, Nearness(self.store))

    def knows(self, word: str) -> bool:
        """Tell whether a canonical word is right."""
        if self.extra and self.in_extra(word):
            return True
        if packed := self._packed(word):
            return packed[0] == entry.RIGHT
        is_readable = len(word) <= MAX_WORD_LENGTH and malformed.is_well_formed(word)
        return is_readable and self._is_built(word)

    def in_extra(self, word: str) -> bool:
        """Tell whether one of the further vocabularies accepts a word."""
        return any(vocabulary.accepts(word) for vocabulary in self.extra)

    def is_listed(self, word: str) -> bool:
        """Tell whether these very characters are a right form in the list: the quickest test."""
        return self._starts_with(word, _RIGHT)

    def common_words(self) -> list[str]:
        """Return the right words from `entry.COMMON_ZIPF` up."""
        return self.store.table("common").get("words").split(" ")

    @cached_property
    def halves(self) -> Table:
        """For a word, those that may follow it as the rest of one common word."""
        return self.store.table("halves")

    def is_headword(self, word: str) -> bool:
        found = self.look_up(word)
        return bool(found and found.flags & entry.HEADWORD)

    def is_name(self, word: str) -> bool:
        """Tell whether a word is listed as the name of a person or a place, and as nothing else."""
        found = self.look_up(word)
        return bool(found and found.flags & entry.NAME)

    def zipf(self, word: str) -> float:
        """Return how common a listed right word is; 0 for any other."""
        packed = self._packed(word)
        return entry.unpack_zipf(packed[2]) if packed else 0

    def fault(self, word: str) -> Fault | None:
        """Return what is wrong with a canonical word, or None when it is right."""
        packed = self._packed(word)
        if packed.startswith(entry.RIGHT) or (self.extra and self.in_extra(word)):
            return None
        if len(word) > MAX_WORD_LENGTH:
            return UNKNOWN
        self._unlisted += 1
        if self._unlisted == _MANY_UNLISTED:
            self.store.keep_in_memory("parts")
        if not malformed.is_well_formed(word):
            fault = self._diagnosis.of_malformed(word)
        elif packed or not self._is_built(word):
            fault = self._diagnosis.of(word, entry.unpack(packed) if packed else None)
        else:
            return None
        correction = fault.correction
        if correction and any(map(self._is_offensive, correction.removesuffix(":").split())):
            return Fault(MALFORMED, reason=fault.reason) if fault.rule == MALFORMED else UNKNOWN
        return fault

    def reason(self, word: str, fault: Fault) -> str:
        """Return the spelling rule behind a fault in a few words, where there is one."""
        if fault.reason or fault.rule not in (MISSPELLING, OLD_SPELLING):
            return fault.reason
        sections = ("certain", "listed") if fault.rule == MISSPELLING else ("old", "listed-old")
        reasons = (explain(word, fault.correction, section) for section in sections)
        return next(filter(None, reasons), "")

    def may_offer(self, word: str) -> bool:
        return self.knows(word) and not self._is_offensive(word)

    def _is_offensive(self, word: str) -> bool:
        if found := self.look_up(word):
            return bool(found.flags & entry.OFFENSIVE)
        stems = (self.look_up(stem) for stem, _ in endings.split_list(word))
        return any(stem and stem.flags & entry.OFFENSIVE for stem in stems)

    def _look_up(self, word: str) -> Entry | None:
        packed = self._packed(word)
        return entry.unpack(packed) if packed else None

    def _is_built(self, word: str) -> bool:
        score = self.formation.score(word)
        # The score weighs only the built-in words that this one could be a slip for.
        if self.extra and 0 < score < BEYOND_DOUBT:
            return not any(map(self.in_extra, spelt_by_ear(word)))
        return score > 0
