"""Faults that span a space: an ending cut off (ভাই দের), or a word broken in two."""

import re

from banan.formats.mask import BLANK
from banan.messages import phrase
from banan.rules.judge import Judge
from banan.rules.rule import Found, Verdict
from banan.text.tokens import LETTERS
from banan_encoder import canonical
from banan_encoder.script import INVISIBLE
from banan_lexicon import SPACING, UNKNOWN_WORD, Fault, word_class

_REACH = 40
_MAX_PIECE = 7
_PLAIN_WORD = f"[{LETTERS}][{LETTERS}{INVISIBLE}]{{0,{_REACH - 4}}}+"
_WORD_AFTER = re.compile(f" ({_PLAIN_WORD})(?![^\\s।,;?!.:)’”])")
_WORD_BEFORE = re.compile(f"[(‘“]?({_PLAIN_WORD})")
_BANGLA = re.compile(f"[{LETTERS}]")
_TIME = re.compile(r"\dঃ\d")
_MIN_JOINED_ZIPF = 3.0
_CUT_OFF, _BROKEN = phrase("an ending is written onto its word"), phrase("this is one word")


class Spacing:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._is_on = judge.severities[SPACING] != "off"

    def settle(
        self, text: str, start: int, end: int, verdict: Verdict | None, is_ending: bool, done: int
    ) -> Found | None:
        """Widen, keep or drop a suspect by its neighbours. Text before `done` is spoken for."""
        if start and text[start] == "ঃ" and _TIME.match(text, start - 1):
            return None  # The punctuation rule has ১০ঃ৩০.
        spot = (start, end, verdict) if verdict else None
        if not is_ending:
            # A long unknown word is a name or a typo far more often than half of a word.
            if not verdict or verdict.rule != UNKNOWN_WORD or len(verdict.word) > _MAX_PIECE:
                return spot
        word = text[start:end]
        if start and text[start - 1] == " ":
            behind = text[max(start - _REACH, 0) : start - 1]
            behind = behind.rpartition(" ")[2].rpartition("\n")[2].rpartition(BLANK)[2]
            if is_ending and behind and not _BANGLA.match(behind[-1]):
                return None  # React তে, ৫ টি
            if word == "টি" and _is_tea(behind, text[end + 1 : end + _REACH]):
                return None
            before = _WORD_BEFORE.fullmatch(behind)
            if before and (at := start - 1 - len(before[1])) >= done:
                if joined := self._joined(before[1], word, is_ending):
                    return at, end, joined
        if not is_ending and (after := _WORD_AFTER.match(text, end)):
            if joined := self._joined(word, after[1], is_ending=False):
                return start, after.end(), joined
        return spot

    def _joined(self, left: str, right: str, is_ending: bool) -> Verdict | None:
        if not self._is_on:
            return None
        judge, word = self._judge, canonical(left + right)
        if is_ending:
            # In বি টি, the second is the letter T.
            if canonical(left) in word_class("letter-names") or judge.verdict(word):
                return None
        elif judge.lexicon.zipf(word) < _MIN_JOINED_ZIPF:
            return None
        if not judge.lexicon.may_offer(word):
            return None
        reason = _CUT_OFF if is_ending else _BROKEN
        return Verdict(SPACING, canonical(f"{left} {right}"), Fault(SPACING, word, False, reason))


def _is_tea(behind: str, ahead: str) -> bool:
    is_before_noun = canonical(ahead).startswith(tuple(word_class("after-tea")))
    return is_before_noun or canonical(behind).lstrip("(‘“") in word_class("before-tea")
