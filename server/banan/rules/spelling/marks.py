"""Faults that a word's canonical letters do not show: a stray character in it, a wrong joiner."""

import re

from banan.messages import phrase
from banan.rules.judge import Judge
from banan.rules.rule import Verdict
from banan.text.tokens import Token
from banan_encoder import canonical
from banan_encoder.script import HASANTA, VOWEL_SIGNS, ZWJ, ZWNJ
from banan_lexicon import MALFORMED, MAX_WORD_LENGTH, Fault, endings, word_class

# A Latin letter from the other layout, or a Bangla sign that belongs to numbers.
_STRAY = re.compile("[A-Za-z\u09f2\u09f4-\u09fb]")
_RA_WITH_YA_PHALA = re.compile(f"(?<!{HASANTA})র[{ZWJ}{ZWNJ}]+{HASANTA}য(?!া)")
_BEFORE_AA = re.compile(f"র[{ZWJ}{ZWNJ}]+{HASANTA}যা")
_STRAY_MARK = phrase("a stray character stands inside the word")
_REPH_FOR_RA = phrase("a reph is typed for র with a য-phala")
_RA_FOR_REPH = phrase("র with a য-phala is typed for a reph")


def stray_mark(judge: Judge, left: Token, mark: str, right: Token) -> Verdict | None:
    """Judge two tokens with one character between them. ভিটামিনAযুক্ত is right, and কলbম is not."""
    if not _STRAY.match(mark) or len(left.letters) + len(right.letters) > MAX_WORD_LENGTH:
        return None
    first, second = canonical(left.letters), canonical(right.letters)
    is_ending = second in endings.stacks() or second in word_class("after-breaks")
    is_whole = len(second) > 1 and second[0] not in VOWEL_SIGNS
    if not judge.verdict(first) and is_whole and (is_ending or not judge.verdict(second)):
        # Both halves are words, so only a listed word speaks against them.
        if mark.isupper() or not judge.lexicon.is_listed(first + second):
            return None
    return Verdict(MALFORMED, first + mark + second, Fault(MALFORMED, reason=_STRAY_MARK))


def misjoined_ra(letters: str) -> Verdict | None:
    """Judge a right word by its joiner: র‍্যাব needs one, and সূর্য must have none."""
    if letters.startswith("র্যা"):
        reason, is_sure = _REPH_FOR_RA, True
    elif ZWJ not in letters and ZWNJ not in letters:
        return None
    elif _RA_WITH_YA_PHALA.search(letters, 1):
        # A foreign name may have this sound.
        reason, is_sure = _RA_FOR_REPH, False
    elif _BEFORE_AA.search(letters) and canonical(letters).startswith(_with_reph()):
        reason, is_sure = _RA_FOR_REPH, True
    else:
        return None
    word = canonical(letters)
    return Verdict(MALFORMED, word, Fault(MALFORMED, word, is_sure, reason))


def _with_reph() -> tuple[str, ...]:
    return tuple(word_class("reph-before-ya"))
