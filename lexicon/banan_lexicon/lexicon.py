"""Which words exist: the verdict on one canonical word.

In order: the user's words; the compiled list, which has right and known wrong forms; a wrong
encoding; a listed stem with legal endings; a derivation or compound. A word that is none of these
is wrong, and the spelling rules are asked whether they know its one right form.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from banan_lexicon.morphology import endings, malformed
from banan_lexicon.morphology.derivation import word_class
from banan_lexicon.morphology.formation import Formation
from banan_lexicon.morphology.readings import has_other_reading
from banan_lexicon.morphology.spelling_rules import explain, fold
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry
from banan_lexicon.store.tables import Store, built_in_store
from banan_lexicon.vocabulary import Vocabulary

UNKNOWN_WORD = "unknown-word"
MISSPELLING = "misspelling"
MALFORMED = "malformed"
OLD_SPELLING = "old-spelling"
SPACING = "spacing"

MAX_WORD_LENGTH = 100

_MIN_RULE_LENGTH = 5


class Fault(NamedTuple):
    """What is wrong with a word. `sure` means that `correction` is the only right reading."""

    rule: str
    correction: str = ""
    sure: bool = False
    reason: str = ""
    # The correction is offered first, though it is not sure.
    leads: bool = False


_UNKNOWN = Fault(UNKNOWN_WORD)


class Lexicon:
    """The built-in words, and any further vocabularies."""

    def __init__(self, store: Store | None = None, extra: Sequence[Vocabulary] = ()) -> None:
        self.store = store or built_in_store()
        self.extra = tuple(extra)
        self._packed = self.store.table("words").get
        self.look_up = lru_cache(maxsize=1 << 15)(self._look_up)
        self._formation = Formation(self.store, self.look_up)

    def knows(self, word: str) -> bool:
        """Tell whether a canonical word is right."""
        if self.extra and self._in_extra(word):
            return True
        if packed := self._packed(word):
            return packed[0] == entry.RIGHT
        is_readable = len(word) <= MAX_WORD_LENGTH and malformed.is_well_formed(word)
        return is_readable and self._formation.builds(word)

    def is_listed(self, word: str) -> bool:
        """Tell whether these very characters are a right form in the list: the quickest test."""
        return self._packed(word).startswith(entry.RIGHT)

    def common_words(self) -> list[str]:
        return self.store.table("common").get("words").split(" ")

    def is_headword(self, word: str) -> bool:
        found = self.look_up(word)
        return bool(found and found.flags & entry.HEADWORD)

    def zipf(self, word: str) -> float:
        """Return how common a right word is; 0 for any other."""
        packed = self._packed(word)
        return entry.unpack(packed).zipf if packed else 0

    def fault(self, word: str) -> Fault | None:
        """Return what is wrong with a canonical word, or None when it is right."""
        if self.knows(word):
            return None
        fault = self._diagnose(word)
        if any(map(self._is_offensive, fault.correction.removesuffix(":").split())):
            return Fault(MALFORMED, reason=fault.reason) if fault.rule == MALFORMED else _UNKNOWN
        return fault

    def _diagnose(self, word: str) -> Fault:
        if len(word) > MAX_WORD_LENGTH:
            return _UNKNOWN
        if malformed.ASSAMESE_RA in word:
            return self._assamese_ra(word)
        if not malformed.is_well_formed(word):
            repaired, problem, certain = malformed.repair(word)
            known = self.knows(repaired)
            return Fault(MALFORMED, repaired if known else "", known and certain, problem)
        if word.endswith("ঃ") and not word.endswith(("তঃ", "শঃ")) and self.knows(word[:-1]):
            return Fault(MALFORMED, word[:-1] + ":", reason="ঃ is typed for a colon", leads=True)
        return (
            self._listed_fault(word)
            or self._fault_by_rule(word)
            or self._run_together(word)
            or _UNKNOWN
        )

    def _assamese_ra(self, word: str) -> Fault:
        """Only ক্ষ is ever sure: with র, the word may be Assamese, and right."""
        as_ksha, as_ra = (word.replace(malformed.ASSAMESE_RA, right) for right in ("ক্ষ", "র"))
        if self.knows(as_ksha):
            return Fault(MALFORMED, as_ksha, not self.knows(as_ra), malformed.RA_FOR_KSHA, True)
        if self.knows(as_ra):
            return Fault(MALFORMED, as_ra, False, malformed.RA_FOR_RA, True)
        return Fault(MALFORMED, reason=malformed.RA_FOR_KSHA)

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
        stems = (self.look_up(stem) for stem, _ in endings.splits(word))
        return any(stem and stem.flags & entry.OFFENSIVE for stem in stems)

    def _look_up(self, word: str) -> Entry | None:
        packed = self._packed(word)
        return entry.unpack(packed) if packed else None

    def _in_extra(self, word: str) -> bool:
        return any(vocabulary.accepts(word) for vocabulary in self.extra)

    def _listed_fault(self, word: str) -> Fault | None:
        """Look for the word, or its stem, among the known wrong forms."""
        if found := self.look_up(word):
            return _fault_of(found, found.correction)
        for stem, stack in endings.splits(word):
            if (found := self.look_up(stem)) and found.kind != entry.RIGHT and found.correction:
                corrected = endings.attach(found.correction, stack)
                if corrected and " " not in corrected and self.knows(corrected):
                    is_telling = len(stem) > 3 or len(stack.text) > 2
                    return _fault_of(found, corrected) if is_telling else None
        return None

    def _fault_by_rule(self, word: str) -> Fault | None:
        twin_of = self.store.table("twins").get
        for stem, stack in ((word, None), *endings.splits(word)):
            if len(stem) < _MIN_RULE_LENGTH - 1 or not (twin := twin_of(fold(stem))):
                continue
            right = endings.attach(twin, stack) if stack else twin
            if twin == stem or not right or not self.knows(right):
                return None
            if reason := explain(stem, twin, "old"):
                return Fault(OLD_SPELLING, right, True, reason)
            if len(stem) >= _MIN_RULE_LENGTH and (reason := explain(stem, twin, "certain")):
                if has_other_reading(self.store, stem, twin, self.zipf(twin)):
                    return Fault(UNKNOWN_WORD, right)
                return Fault(MISSPELLING, right, True, reason)
            return None
        return None

    def _run_together(self, word: str) -> Fault | None:
        before, after = word_class("apart-before"), word_class("apart-after")
        for cut in range(2, len(word) - 1):
            left, right = word[:cut], word[cut:]
            other = left if right in after else right if left in before else ""
            if other and (found := self.look_up(other)) and found.kind == entry.RIGHT:
                if right == "না":
                    is_clear = bool(found.flags & entry.VERB) and not left.endswith("া")
                else:
                    is_clear = found.zipf >= 3.5 and len(other) > 3
                if is_clear and not self._formation.has_rival(word, 2.5):
                    return Fault(SPACING, f"{left} {right}", leads=True)
        return None


def _fault_of(found: Entry, correction: str) -> Fault:
    if found.kind in (entry.DOUBTFUL, entry.LIKELY):
        return Fault(UNKNOWN_WORD, correction, leads=found.kind == entry.LIKELY)
    if " " in correction:
        return Fault(SPACING, correction, leads=True)
    return Fault(OLD_SPELLING if found.kind == entry.OLD else MISSPELLING, correction, True)
