"""`spacing` between two right words: হয় নি, ভাই এর, মাতৃ ভাষা.

Most such pairs can also be right apart, so the language model weighs the two readings. A way of
writing that a long document keeps to throughout, as older books do হয় নি, is its own.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import compress, repeat
from operator import add
from typing import NamedTuple

from banan.messages import phrase
from banan.rules.judge import Judge
from banan.rules.rule import Block, Document, Spot, Verdict, placed
from banan.text.sentences import Neighbours, neighbours
from banan.text.tokens import WORD
from banan_encoder import canonical, written
from banan_encoder.script import join_nuktas
from banan_lexicon import (
    COMMA,
    EDGE,
    MAX_WORD_LENGTH,
    SPACING,
    Fault,
    endings,
    entry,
    language_model,
    read_sections,
    word_class,
    words_of,
)

_NEGATION = phrase("নি is written onto its verb")
_ENDING = phrase("an ending is written onto its word")
_COMPOUND = phrase("a compound is written as one word")

_AFTER_A_WORD = "।,;?!.:)’”"
_NEXT_WORD = re.compile(f" ({WORD.pattern})(?![^\\s{_AFTER_A_WORD}])")
_CASES = ("", "র", "ের", "দের", "কে")
_FULL_VOWELS, _GENITIVE_AFTER_VOWEL = tuple("ংইউও"), canonical("য়ের")
_LONG_TEXT = 20_000
# Every word this common is among the lexicon's `common_words`.
_MIN_COMPOUND_ZIPF = 3.3
_MIN_PART = 3
_MIN_HABIT = 8


class Gaps(NamedTuple):
    spots: list[Spot]
    negations_joined: int


class WrittenApart:
    def __init__(self, judge: Judge) -> None:
        self._judge, self._lexicon = judge, judge.lexicon
        sections = read_sections("marks/spacing.txt")
        self._class = {name: frozenset(words_of(lines)) for name, lines in sections.items()}
        self._needed = {
            ending: float(line.split()[0])
            for line in sections["odds"]
            for ending in line.split()[1:]
        }
        seconds = self._class["after-verbs"] | self._class["endings"]
        last_parts = (part + case for part in self._class["last-parts"] for case in _CASES)
        self._seconds = _in_both_forms([*seconds, *last_parts])
        self._common: frozenset[str] = frozenset()
        self._length_read = 0

    def read(self, block: Block) -> Gaps:
        text, pairs, spots = block.text, set(self._suspect_pairs(block)), []
        lefts = {left for left, _ in pairs}
        for at, left in block.places(filter(lefts.__contains__, block.chunks)) if pairs else ():
            right = _NEXT_WORD.match(text, at + len(left))
            if right and (left, right[1]) in pairs and WORD.fullmatch(left):
                if verdict := self._verdict(left, right[1], neighbours(text, at, right.end())):
                    spots.append(Spot(at, right.end(), verdict))
        return Gaps(spots, sum(map(text.count, ("েনি", "়নি", "িনি।", "ননি"))))

    def judge(self, document: Document, readings: Sequence[tuple[int, Gaps]]) -> None:
        spots = placed((at, gaps.spots) for at, gaps in readings)
        reasons = Counter(spot.verdict.fault and spot.verdict.fault.reason for spot in spots)
        joined = sum(gaps.negations_joined for _, gaps in readings)
        if reasons[_NEGATION] >= max(_MIN_HABIT, joined):
            spots = [s for s in spots if s.verdict.fault and s.verdict.fault.reason != _NEGATION]
        document.add(spots)

    def _suspect_pairs(self, block: Block) -> Iterator[tuple[str, str]]:
        """Pick out the few pairs worth a look, with no Python step for the others."""
        self._length_read += len(block.text)
        if self._length_read > _LONG_TEXT and not self._common:
            self._common = _in_both_forms(self._lexicon.common_words())
        lefts = block.chunks
        rights = list(map(str.rstrip, lefts[1:], repeat(_AFTER_A_WORD)))
        is_word = self._common.__contains__ if self._common else self._is_listed
        tests = zip(
            map(self._class["first-parts"].__contains__, lefts),
            map(self._seconds.__contains__, rights),
            map(is_word, map(add, lefts, rights)),
            strict=False,
        )
        return compress(zip(lefts, rights, strict=False), map(any, tests))

    def _is_listed(self, letters: str) -> bool:
        return self._lexicon.is_listed(join_nuktas(letters))

    def _verdict(self, first: str, second: str, around: Neighbours) -> Verdict | None:
        if len(first + second) > MAX_WORD_LENGTH:
            return None
        left, right = canonical(first), canonical(second)
        word, reason = self._joined(left, right, *around)
        if not reason or self._judge.verdict(word) or not self._lexicon.may_offer(word):
            return None
        return Verdict(SPACING, f"{left} {right}", Fault(SPACING, word, reason=reason))

    def _joined(
        self, left: str, right: str, before: tuple[str, ...], after: tuple[str, ...]
    ) -> tuple[str, str]:
        """Return the pair as one word, and why it is one; no reason where it may be two."""
        word, kinds = left + right, self._class
        if right in kinds["after-verbs"]:
            is_negated = self._has(left, entry.VERB) and self._has(word, entry.VERB)
            return word, _NEGATION * is_negated
        if right in kinds["endings"]:
            genitive = _GENITIVE_AFTER_VOWEL if left.endswith(_FULL_VOWELS) else "ের"
            stack = endings.stacks()[genitive if right == "এর" else right]
            word = endings.attach(left, stack) or ""
            return word, _ENDING * self._is_cut_off(word, left, right, before, after)
        if left in kinds["free"] or right in kinds["free"] or left == right:
            return word, ""
        if left in kinds["first-parts"] or written(right) in self._seconds:
            return word, _COMPOUND * self._lexicon.is_listed(word)
        is_common = self._lexicon.zipf(word) >= _MIN_COMPOUND_ZIPF
        if (
            is_common
            and not self._has(right, entry.VERB)
            and min(len(left), len(right)) >= _MIN_PART
        ):
            odds = _odds(word, left, right, before, after)
            return word, _COMPOUND * (odds > self._needed["compound"])
        return word, ""

    def _is_cut_off(
        self, word: str, left: str, right: str, before: tuple[str, ...], after: tuple[str, ...]
    ) -> bool:
        if not word or len(left) < 2 or left in word_class("letter-names"):
            return False
        following = after[0] if after else ""
        if right == "ও" and left in self._class["subjects"]:
            if following in (EDGE, COMMA) or self._is_only_a_verb(following):
                return True
        if right not in ("ও", "ই") and not self._is_bare_noun(left):
            return False
        # এটা কে? asks who it is.
        if right == "কে" and following == EDGE:
            return False
        kind = "vowel-এর" if right == "এর" and left.endswith(_FULL_VOWELS) else right
        return _odds(word, left, right, before, after) > self._needed[kind]

    def _is_only_a_verb(self, word: str) -> bool:
        return self._has(word, entry.VERB) and not self._has(word, entry.STEM)

    def _is_bare_noun(self, word: str) -> bool:
        if word in self._class["free"] or self._is_only_a_verb(word):
            return False
        stems = (stem for stem, stack in endings.splits(word) if stack.first_slot != "number")
        zipf = self._lexicon.zipf
        return not any(len(stem) > 2 and zipf(stem) > zipf(word) - 1 for stem in stems)

    def _has(self, word: str, flag: int) -> bool:
        found = self._lexicon.look_up(word)
        return bool(found and found.kind == entry.RIGHT and found.flags & flag)


def _odds(
    word: str, left: str, right: str, before: tuple[str, ...], after: tuple[str, ...]
) -> float:
    """Return the log odds for one word against the two, between their neighbours."""
    model, before = language_model(), before[-1:]

    def log_probability(*words: str) -> float:
        run = (*before, *words, *after[:1])
        return sum(model.log_probability(run[at], run[:at]) for at in range(len(before), len(run)))

    return log_probability(word) - log_probability(left, right) if model.count(word) else 0


def _in_both_forms(words: Sequence[str]) -> frozenset[str]:
    """Keyboards write ড়, ঢ় and য় as one character or as two."""
    listed = " ".join(words)
    for letter in "\u09dc\u09dd\u09df":
        listed = listed.replace(letter, written(letter))
    return frozenset([*words, *listed.split()])
