"""Naming what is wrong with a word that is not right, and its correction where one is known."""

from collections.abc import Callable
from functools import cached_property

from banan_encoder.script import HASANTA
from banan_lexicon.morphology import endings, malformed
from banan_lexicon.morphology.derivation import word_class
from banan_lexicon.morphology.faults import (
    MALFORMED,
    MISSPELLING,
    OLD_SPELLING,
    SPACING,
    UNKNOWN,
    UNKNOWN_WORD,
    Fault,
)
from banan_lexicon.morphology.parts import WRONG
from banan_lexicon.morphology.readings import has_other_reading
from banan_lexicon.morphology.spelling_rules import explain, fold, rewritten
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry
from banan_lexicon.store.sound import sound_key
from banan_lexicon.store.tables import Store

_MIN_RULE_LENGTH = 5
_MIN_APART_ZIPF, _MIN_RIVAL_ZIPF = 3.5, 2.5


class Diagnosis:
    def __init__(
        self, store: Store, look_up: Callable[[str], Entry | None], knows: Callable[[str], bool]
    ) -> None:
        self._store, self._look_up, self._knows = store, look_up, knows

    def of_malformed(self, word: str) -> Fault:
        if malformed.ASSAMESE_RA in word:
            return self._assamese_ra(word)
        if (logical := malformed.in_logical_order(word)) and self._knows(logical):
            return Fault(MALFORMED, logical, reason=malformed.VISUAL_ORDER, leads=True)
        repaired, problem, certain = malformed.repair(word)
        if not self._knows(repaired):
            return Fault(MALFORMED, reason=problem)
        if certain and malformed.may_be_a_slip(problem):
            is_listed = self._look_up(repaired) is not None
            # Only a lost letter is as likely a way to leave such signs: সিিডি may be সিপিডি.
            certain = is_listed and not self._has_other_reading(word, repaired, len(word) + 1)
        return Fault(MALFORMED, repaired, certain, problem)

    def of(self, word: str, listed: Entry | None) -> Fault:
        """Diagnose a well-formed word, given its entry if it is a known wrong form."""
        if word[-1] == "ঃ" and not word.endswith(("তঃ", "শঃ")) and self._knows(word[:-1]):
            return Fault(MALFORMED, word[:-1] + ":", reason="ঃ is typed for a colon", leads=True)
        if listed and listed.correction:
            return _fault_of(listed, listed.correction)
        return (
            self._of_stem(word)
            or self._by_rule(word)
            or self._rewritten(word)
            or self._ending_twice(word)
            or self._run_together(word)
            or UNKNOWN
        )

    def _assamese_ra(self, word: str) -> Fault:
        """Only ক্ষ is ever sure: with র, the word may be Assamese, and right."""
        as_ksha, as_ra = (word.replace(malformed.ASSAMESE_RA, right) for right in ("ক্ষ", "র"))
        if self._knows(as_ksha):
            return Fault(MALFORMED, as_ksha, not self._knows(as_ra), malformed.RA_FOR_KSHA, True)
        if self._knows(as_ra):
            return Fault(MALFORMED, as_ra, False, malformed.RA_FOR_RA, True)
        return Fault(MALFORMED, reason=malformed.RA_FOR_KSHA)

    def _of_stem(self, word: str) -> Fault | None:
        """Look for the word's stem among the known wrong forms."""
        parts_of = self._store.rows("parts").get
        for stem, stack in endings.split_list(word):
            if parts_of(stem) == WRONG and (found := self._look_up(stem)) and found.correction:
                corrected = self._with_endings(found.correction, stack, stem)
                if corrected and " " not in corrected and self._knows(corrected):
                    if len(stem) <= 3 and len(stack.text) <= 2:
                        return None
                    fault = _fault_of(found, corrected)
                    if fault.rule == MISSPELLING and self._is_doubtful(word, corrected):
                        return Fault(UNKNOWN_WORD, corrected)
                    return fault
        return None

    def _with_endings(self, stem: str, stack: endings.Stack, typed_stem: str) -> str | None:
        """Where the stem's last letter changes, prefer the form of the ending that is in use."""
        forms = (endings.join(stem, text) for text in stack.variants if stem[-1] != typed_stem[-1])
        listed = (form for form in forms if (found := self._look_up(form)) and found.zipf)
        return next(listed, None) or endings.attach(stem, stack)

    def _is_doubtful(self, word: str, corrected: str) -> bool:
        """Tell whether mending an inflected word's stem may miss what was meant."""
        # Sanskrit shortens ী before these: যাত্রিগণ.
        if "িগণ" in word or "িবৃন্দ" in word:
            return True
        # After া, ই is as often typed for য়: খমতাই.
        if word.endswith("াই"):
            return True
        # The stem is known to be misspelt so, and a rival of a listed form must be the commoner.
        zipf = found.zipf + 1 if (found := self._look_up(corrected)) else 0
        return has_other_reading(self._store, word, corrected, zipf, 0)

    def _by_rule(self, word: str) -> Fault | None:
        twin_of = self._store.table("twins").get
        for stem, stack in ((word, None), *endings.split_list(word)):
            if len(stem) < _MIN_RULE_LENGTH - 1 or not (twin := twin_of(fold(stem))):
                continue
            right = endings.attach(twin, stack) if stack else twin
            if twin == stem or not right or not self._knows(right):
                return None
            if reason := explain(stem, twin, "old"):
                return Fault(OLD_SPELLING, right, True, reason)
            if len(stem) >= _MIN_RULE_LENGTH and (reason := explain(stem, twin, "certain")):
                if self._has_other_reading(stem, twin) or (
                    stack and self._is_doubtful(word, right)
                ):
                    return Fault(UNKNOWN_WORD, right)
                return Fault(MISSPELLING, right, True, reason)
            return None
        return None

    def _rewritten(self, word: str) -> Fault | None:
        for right, is_old, reason in rewritten(word) if HASANTA in word else ():
            if self._knows(right):
                return Fault(OLD_SPELLING if is_old else MISSPELLING, right, True, reason)
        return None

    def _ending_twice(self, word: str) -> Fault | None:
        for stem, stack in endings.split_list(word):
            if len(stack.text) > 1 and stem.endswith(stack.text) and self._knows(stem):
                if (found := self._look_up(stem.removesuffix(stack.text))) and found.zipf >= 3:
                    return Fault(UNKNOWN_WORD, stem, reason="an ending is typed twice", leads=True)
        return None

    def _run_together(self, word: str) -> Fault | None:
        before, after = self._apart
        if not (word.startswith(before) or word.endswith(after)):
            return None
        for cut in range(2, len(word) - 1):
            left, right = word[:cut], word[cut:]
            other = left if right in after else right if left in before else ""
            if other and (found := self._look_up(other)) and found.kind == entry.RIGHT:
                if right == "না":
                    is_clear = bool(found.flags & entry.VERB) and not left.endswith("া")
                else:
                    is_clear = found.zipf >= _MIN_APART_ZIPF and len(other) > 3
                if is_clear and not self._sounds_like_a_word(word):
                    # চালেকরা is a slip for চালকেরা.
                    if right == "না" or not self._store.table("slips").get(word):
                        return Fault(SPACING, f"{left} {right}", leads=True)
        return None

    @cached_property
    def _apart(self) -> tuple[tuple[str, ...], tuple[str, ...]]:
        return tuple(word_class("apart-before")), tuple(word_class("apart-after"))

    def _sounds_like_a_word(self, word: str) -> bool:
        commonest = self._store.table("sounds").get(sound_key(word)).partition(" ")[0]
        return bool(commonest) and entry.unpack_zipf(commonest[-1]) >= _MIN_RIVAL_ZIPF

    def _has_other_reading(self, typed: str, right: str, shortest: int = 0) -> bool:
        found = self._look_up(right)
        return has_other_reading(self._store, typed, right, found.zipf if found else 0, shortest)


def _fault_of(found: Entry, correction: str) -> Fault:
    if found.kind in (entry.DOUBTFUL, entry.LIKELY):
        return Fault(UNKNOWN_WORD, correction, leads=found.kind == entry.LIKELY)
    if " " in correction:
        return Fault(SPACING, correction, leads=True)
    return Fault(OLD_SPELLING if found.kind == entry.OLD else MISSPELLING, correction, True)
