"""Deciding every form: right or wrong, and what may be built on it.

From the strongest voice to the weakest: the project's corrections; its word lists; the verdicts
from reading the web list; headwords, verb forms and pronouns. The web forms that remain are taken
shortest first, so that a stem is decided before its inflections, and judged by a fitted score.
Place names come last, where they cannot be taken for a slip.
"""

import math
from collections import Counter
from collections.abc import Iterator, Mapping

from banan_encoder.script import HASANTA
from banan_lexicon.builder import sources
from banan_lexicon.builder.conjugator import older_spelling
from banan_lexicon.builder.corrections import settle_corrections
from banan_lexicon.builder.evidence import Evidence
from banan_lexicon.builder.headwords import mended_headwords
from banan_lexicon.builder.listed import listed_words, verb_forms
from banan_lexicon.builder.lists import Correction, Lists, read_lists
from banan_lexicon.builder.loanwords import raised_zipf
from banan_lexicon.builder.unjoined import unjoined_forms
from banan_lexicon.context.ngrams import language_model
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.derivation import word_class
from banan_lexicon.morphology.malformed import is_well_formed
from banan_lexicon.morphology.parser import Features
from banan_lexicon.store import entry
from banan_lexicon.store.entry import (
    HEADWORD,
    NAME,
    OFFENSIVE,
    OPEN,
    RIGHT,
    STEM,
    UNREAD,
    VERB,
    Entry,
)
from banan_lexicon.store.weights import load_weights

_UNATTESTED_ZIPF = 0.8
# A wrong form in the list does more harm than a right one outside it, which may still be built or
# taken for a name. So a form without a right stem must be nine to one; one with, two to one.
MIN_LOG_ODDS, MIN_LOG_ODDS_INFLECTED = 2.2, 0.7
_MIN_PLACE_LENGTH, _MAX_PLACE_RIVAL = 5, 300


def decided_entries() -> dict[str, Entry]:
    counts = sources.web_counts()
    decider = Decider(counts, mended_headwords(counts), read_lists())
    return decider.decide(load_weights("web_forms"), sources.places())


class Decider:
    def __init__(self, counts: dict[str, float], heads: dict[str, set[str]], lists: Lists) -> None:
        self._counts, self._heads, self._lists = counts, heads, lists
        self.names = lists.names - heads.keys()
        self._flags: dict[str, int] = {}
        self._older: dict[str, str] = {}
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
        self._add_listed()
        self._read = lists.read_right | {
            c.right for c in self._wrong.values() if c.right and is_well_formed(c.right)
        }
        self._evidence = Evidence({*self._flags, *self._read} - self._wrong.keys(), counts)

    def decide(self, weights: Mapping[str, float], places: set[str]) -> dict[str, Entry]:
        for word in sorted({*self._counts, *self._read}, key=lambda word: (len(word), word)):
            if word not in self._wrong and is_well_formed(word):
                self._decide_web_form(word, weights)
        self._add_modern_forms()
        self._add_places(places)
        self._mark_offensive()
        for old, word in self._older.items():
            if len(old) > 3 and old not in self._flags:
                self._wrong[old] = Correction(entry.OLD, word)
        for form, word in unjoined_forms(self._flags):
            self._wrong.setdefault(form, Correction(entry.LIKELY, word))
        entries = {word: self._entry(word, flags) for word, flags in self._flags.items()}
        taught = set(self._lists.corrections)
        return entries | settle_corrections(self._wrong, entries, taught, self.names)

    def read_forms(self) -> Iterator[tuple[str, Features, bool]]:
        """After `decide`, yield (a form that was read, the evidence on it, whether it is right)."""
        read = self._lists.read_right | self._lists.read_wrong.keys()
        for word in sorted(read & self._counts.keys()):
            stem, _ = self._reading(word) or ("", None)
            if is_well_formed(word) and not self._has_wrong_stem(word, stem):
                yield word, self._features(word, stem), word in self._flags

    def _add(self, word: str, flags: int) -> None:
        if word not in self._wrong and is_well_formed(word):
            self._flags[word] = self._flags.get(word, 0) | flags

    def _add_listed(self) -> None:
        for word, flags in listed_words(self._heads, self._lists, self._counts):
            self._add(word, flags)
        for form in verb_forms(self._heads, self._counts, self._wrong):
            self._add(form.text, VERB | OPEN | STEM * form.is_noun)
            if form.text in self._counts and "তেছ" not in form.pattern:
                self._older[older_spelling(form)] = form.text

    def _add_modern_forms(self) -> None:
        """The web has a compound more often in its older spelling, or only so."""
        for old, _, modern in (pair.partition(">") for pair in sorted(word_class("modern"))):
            for word in [word for word in self._flags if old in word]:
                if word.replace(old, modern) not in self._flags:
                    self._add(word.replace(old, modern), self._flags[word] & ~HEADWORD)

    def _decide_web_form(self, word: str, weights: Mapping[str, float]) -> None:
        if word in self._flags:
            # An adverb or a verb form that the web declines is a noun as well.
            if self._cases[word] >= 4 and not self._reading(word):
                self._flags[word] |= STEM
            return
        stem, stack = self._reading(word) or ("", None)
        is_read = word in self._read
        if not is_read:
            if self._has_wrong_stem(word, stem):
                return
            odds = sum([weights.get(name, 0) * value for name, value in self._features(word, stem)])
            if odds < (MIN_LOG_ODDS_INFLECTED if stem else MIN_LOG_ODDS):
                if stem and odds < 0:
                    self._wrong[word] = Correction(entry.DOUBTFUL, "")
                return
        if not stack:
            self._flags[word] = OPEN | STEM | UNREAD * (not is_read)
            return
        flags = self._flags[stem] & UNREAD | OPEN * (not stack.text.endswith(("ই", "ও")))
        self._flags[word] = flags | (STEM | OPEN) * self._is_own_stem(word, stem, is_read)

    def _features(self, word: str, stem: str) -> Features:
        features = self._evidence.features(word, self._family[word], stem)
        return features + [("illegal ending", 1)] * (not stem and self._has_illegal_ending(word))

    def _add_places(self, places: set[str]) -> None:
        for word in sorted(places - self._heads.keys()):
            if word in self._flags:
                self._flags[word] |= NAME * (self._flags[word] & UNREAD > 0)
            elif len(word) >= _MIN_PLACE_LENGTH and not self._has_wrong_stem(word, ""):
                # The official lists have misspellings too.
                if max(self._evidence.rivals(word).values(), default=0) < _MAX_PLACE_RIVAL:
                    self._add(word, OPEN | STEM | NAME)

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
        # তবুও and আরও take no second ই or ও; ভিডিও does, and is declined.
        if word.endswith(("ই", "ও")) and word[:-1] in self._flags and not flags & VERB:
            if self._cases[word] < 2 and self._family[word[:-1]] > self._family[word]:
                flags &= ~(OPEN | STEM)
        zipf = raised_zipf(word, _zipf(word, self._counts))
        return Entry(RIGHT, flags | NAME * (word in self.names), zipf)


def _zipf(word: str, counts: Mapping[str, float]) -> float:
    """Return the mean of the web list's frequency and the language model's, as a zipf."""
    model, on_web = language_model(), counts.get(word, 0)
    # The model may give a word another's count, so it cannot lift one very far.
    in_text = min(model.count(word) * 1e9 / model.total, 300 + 10 * on_web)
    return math.log10(max((on_web + in_text) / 2, 10)) if on_web + in_text else _UNATTESTED_ZIPF
