"""Deciding every form: right or wrong, and what may be built on it.

From the strongest voice to the weakest: the project's corrections; its word lists; the verdicts
from reading the web list; headwords, verb forms and pronouns. The web forms that remain are taken
shortest first, so that a stem is decided before its inflections, and judged on evidence.
"""

import math
from collections import Counter

from banan_encoder import canonical
from banan_encoder.script import HASANTA
from banan_lexicon.builder.conjugator import conjugate_all
from banan_lexicon.builder.corrections import settle_corrections
from banan_lexicon.builder.evidence import Rivals
from banan_lexicon.builder.lists import Correction, Lists
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.malformed import is_well_formed
from banan_lexicon.store import entry
from banan_lexicon.store.entry import (
    HEADWORD,
    OFFENSIVE,
    OPEN,
    PART,
    RIGHT,
    STEM,
    UNREAD,
    VERB,
    Entry,
)

_NOUN, _ADJECTIVE, _VERBAL_NOUN = "বিশেষ্য", "বিশেষণ", canonical("ক্রিয়াবিশেষ্য")
_UNATTESTED_ZIPF = 0.8
_MIN_UNREAD_LENGTH = 5
# By length: the shorter a word, the commoner it must be to be trusted as part of a compound.
_PART_ZIPF_OF_HEADWORD = {2: 4.3, 3: 3.0, 4: 1.5, 5: _UNATTESTED_ZIPF}
_PART_ZIPF = {3: 4.2, 4: 3.5, 5: 3.0}


class Decider:
    def __init__(self, counts: dict[str, float], heads: dict[str, set[str]], lists: Lists) -> None:
        self._counts, self._heads, self._lists = counts, heads, lists
        self.names = lists.names - heads.keys()
        self._flags: dict[str, int] = {}
        listed = lists.words | lists.pronouns.intersection(counts)
        self._wrong = {w: c for w, c in lists.read_wrong.items() if w not in listed}
        self._wrong |= lists.corrections
        # A final hasanta is a matter of style, which the lexicon allows on any word.
        self._wrong = {w: c for w, c in self._wrong.items() if w != c.right + HASANTA}
        # The total of a stem and its inflected forms, and the number of those with a case ending.
        self._family = Counter[str]()
        self._cases = Counter[str]()
        for word, count in counts.items():
            self._family[word] += round(count)
            for stem, stack in endings.splits(word):
                self._family[stem] += round(count)
                # দেশের is দেশ + ের, and says nothing for a stem দেশে.
                is_locative = stem.endswith("ে") and stem[:-1] in heads
                self._cases[stem] += stack.first_slot != "emphasis" and not is_locative

    def decide(self) -> dict[str, Entry]:
        self._add_listed()
        read = self._lists.read_right | {
            c.right for c in self._wrong.values() if c.right and is_well_formed(c.right)
        }
        rivals = Rivals({*self._flags, *read} - self._wrong.keys(), self._counts)
        for word in sorted({*self._counts, *read}, key=lambda word: (len(word), word)):
            if word not in self._wrong and is_well_formed(word):
                self._decide_web_form(word, word in read, rivals)
        self._mark_offensive()
        entries = {word: self._entry(word, flags) for word, flags in self._flags.items()}
        taught = set(self._lists.corrections)
        return entries | settle_corrections(self._wrong, entries, taught, self.names)

    def _add(self, word: str, flags: int) -> None:
        if word not in self._wrong and is_well_formed(word):
            self._flags[word] = self._flags.get(word, 0) | flags

    def _add_listed(self) -> None:
        for word, parts in self._heads.items():
            # The dictionary runs its phrasal verbs together (গায়েদেওয়া); text does not.
            if parts != {_VERBAL_NOUN} or word in self._counts:
                is_nominal = not parts.isdisjoint((_NOUN, _ADJECTIVE, _VERBAL_NOUN))
                self._add(word, HEADWORD | OPEN | STEM * is_nominal)
        for word in self._lists.words:
            self._add(word, HEADWORD | OPEN | STEM)
        for word in self._lists.offensive:
            self._add(word, OPEN | STEM)
        for word in self._lists.pronouns:
            if word in self._counts or len(word) > 6:
                self._add(word, OPEN)
        derived = sorted(
            word.removesuffix("ানো")
            for word, parts in self._heads.items()
            if _VERBAL_NOUN in parts and word.endswith("ানো") and len(word) < 9
            if word in self._counts and word not in self._wrong and "ওয়" not in word
        )
        for form in conjugate_all(derived):
            self._add(form.text, VERB | OPEN | STEM * form.is_noun)

    def _decide_web_form(self, word: str, is_read: bool, rivals: Rivals) -> None:
        if word in self._flags:
            # An adverb or a verb form that the web declines is a noun as well.
            if self._cases[word] >= 4 and not self._reading(word):
                self._flags[word] |= STEM
            return
        reading = self._reading(word)
        if not is_read and self._has_wrong_stem(word, reading[0] if reading else ""):
            return
        if not reading:
            support = self._family[word]
            if is_read:
                self._flags[word] = OPEN | STEM
            elif len(word) >= _MIN_UNREAD_LENGTH and not (
                self._has_illegal_ending(word)
                or rivals.beat_by_sound(word, support)
                or rivals.beat_by_spelling(word, support)
            ):
                self._flags[word] = OPEN | STEM | UNREAD
            return
        stem, stack = reading
        if is_read or not self._is_accident(word, stem, rivals):
            flags = self._flags[stem] & UNREAD
            if not stack.text.endswith(("ই", "ও")):
                flags |= OPEN
            self._flags[word] = flags | (STEM | OPEN) * self._is_own_stem(word, stem, is_read)
        else:
            self._wrong[word] = Correction(entry.DOUBTFUL, "")

    def _is_accident(self, word: str, stem: str, rivals: Rivals) -> bool:
        """Tell whether a form is a slip for a commoner word, and only looks inflected."""
        support = max(round(self._counts.get(word, 0)), self._family[stem] // 10)
        return len(stem) <= 5 and (
            rivals.beat_by_sound(word, support * 5)
            or rivals.beat_by_spelling(word, support * 3, stem)
        )

    def _is_own_stem(self, word: str, stem: str, is_read: bool) -> bool:
        """ইউজার only looks like ইউজা + র: it outweighs that stem, and has cases of its own."""
        if self._counts.get(word, 0) > self._counts.get(stem, 0) and self._cases[word] >= 2:
            return True
        return is_read and len(stem) < 4 and not self._flags[stem] & HEADWORD

    def _reading(self, word: str) -> tuple[str, endings.Stack] | None:
        """Return the likeliest way to read a word as a right stem with endings."""
        readings = [
            (stem, stack)
            for stem, stack in endings.splits(word)
            if self._flags.get(stem, 0) & (OPEN if stack.first_slot == "emphasis" else STEM)
        ]
        return max(readings, key=lambda reading: self._counts.get(reading[0], 0), default=None)

    def _has_wrong_stem(self, word: str, right_stem: str) -> bool:
        rival = self._counts.get(right_stem, 0)
        return any(
            stem in self._wrong and (not right_stem or self._counts.get(stem, 0) > rival)
            for stem, _ in endings.splits(word)
        )

    def _has_illegal_ending(self, word: str) -> bool:
        """Tell whether the word is a common one with an ending that it cannot take."""
        return any(
            stem in self._flags and self._counts.get(stem, 0) > 100 * self._counts[word]
            for stem, _ in endings.cuts(word)
        )

    def _mark_offensive(self) -> None:
        offensive = self._lists.offensive
        for word, flags in self._flags.items():
            stems = () if flags & (HEADWORD | VERB) else endings.splits(word)
            if word in offensive or any(stem in offensive for stem, _ in stems):
                self._flags[word] |= OFFENSIVE

    def _entry(self, word: str, flags: int) -> Entry:
        count = self._counts.get(word, 0)
        zipf = math.log10(count) if count else _UNATTESTED_ZIPF
        by_length = _PART_ZIPF_OF_HEADWORD if flags & HEADWORD else _PART_ZIPF
        min_zipf = by_length.get(min(len(word), 5))
        is_free = flags & STEM and not flags & (UNREAD | OFFENSIVE) and word not in endings.stacks()
        if is_free and min_zipf and zipf >= min_zipf:
            flags |= PART
        return Entry(RIGHT, flags, zipf)
