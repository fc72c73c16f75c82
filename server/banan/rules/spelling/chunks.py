"""Judging the words of one chunk by what stands around them inside it."""

import re

from banan.messages import phrase
from banan.rules.judge import Judge
from banan.rules.rule import Verdict
from banan.rules.spelling import marks
from banan.text.tokens import PLAIN_WORD, Token, tokens
from banan_encoder import canonical
from banan_encoder.script import VOWEL_SIGNS, join_nuktas, syllable_count
from banan_lexicon import MALFORMED, Fault, endings, entry, word_class

_HYPHENS = "-‐‑–"
_APOSTROPHES = "'’‘ʼ`"
_SENTENCE_MARKS = "।॥,;?!"
_UNDECODABLE = "\ufffd"
_PUNCTUATION = "।,;?!.:()‘’“”\"'-—"
_BETWEEN_WORDS = re.compile("[-–—,।()০-৯0-9%]+")
_MAX_EXCUSED = 20
_REPH_FIRST = "র্য"
_COLON_FOR_VISARGA = phrase("a colon is typed for ঃ")


# A place in a chunk, its verdict, and whether it may be an ending that is cut off. With no
# verdict, it is right unless it is such an ending.
Suspect = tuple[int, int, Verdict | None, bool]


class ChunkJudge:
    def __init__(self, judge: Judge, clean: set[str]) -> None:
        """`clean` holds chunks that are known to be right and not rare. It only saves time."""
        self._judge = judge
        self._clean = clean
        self._never_alone = word_class("never-alone")
        self._endings = word_class("after-breaks").union(
            ending for ending in endings.stacks() if ending[0] not in VOWEL_SIGNS
        )

    def common_words(self) -> set[str]:
        """Return many chunks that `judge` would pass."""
        if self._judge.forbidden:
            return set()
        words = set(self._judge.lexicon.common_words()) - self._endings
        return words.difference([word for word in words if word.startswith(_REPH_FIRST)])

    def judge(self, chunk: str) -> list[Suspect] | str:
        """Return the places in a chunk that may be wrong; or its word, if right but rare."""
        if chunk.isascii():
            return []
        # Most chunks are one word, perhaps with punctuation.
        letters = chunk.strip(_PUNCTUATION)
        bare = join_nuktas(letters)
        if bare in self._clean:
            return []
        if bare not in self._endings and not bare.startswith(_REPH_FIRST):
            if PLAIN_WORD.fullmatch(bare):
                verdict, zipf = self._judge.plain_verdict(bare)
                if not verdict:
                    return bare if zipf < entry.COMMON_ZIPF else []
                # Only a mark beside it, or ঃ, could excuse the word.
                if chunk.rstrip(_SENTENCE_MARKS) == letters and len(bare) > 1 and "ঃ" not in bare:
                    return [(0, len(letters), verdict, False)]
            elif self._are_clean(bare):
                return []
        found: list[Suspect] = []
        previous = None
        for token in tokens(chunk):
            if previous and (whole := self._one_word(chunk, previous, token)):
                if found and found[-1][0] == previous.start:
                    found.pop()
                found += [whole] if whole[2] else []
                previous = None
            else:
                found += filter(None, [self._suspect(token)])
                previous = token
        return found

    def _are_clean(self, chunk: str) -> bool:
        """Tell whether a chunk is only numbers and clean words, with hyphens between."""
        return self._clean.issuperset(filter(None, _BETWEEN_WORDS.split(chunk)))

    def _one_word(self, chunk: str, left: Token, right: Token) -> Suspect | None:
        """Return the place of two tokens that are one word: দু’জন is right, and দু:খ is not."""
        mark = chunk[left.end : right.start]
        if len(mark) == 1 and mark in _APOSTROPHES:
            is_right = not self._judge.verdict(left.letters + right.letters)
            return (left.start, right.end, None, False) if is_right else None
        if mark == ":" and not self._judge.verdict(left.letters + "ঃ" + right.letters):
            word = canonical(f"{left.letters}:{right.letters}")
            # In a chain of colons, the words could be divided in more than one way.
            right_word = word.replace(":", "ঃ")
            is_chained = ":" in (left.before, right.after)
            is_sure = not is_chained and self._judge.lexicon.is_listed(right_word)
            fault = Fault(MALFORMED, right_word, is_sure, _COLON_FOR_VISARGA)
            return left.start, right.end, Verdict(MALFORMED, word, fault), False
        if len(mark) == 1 and (verdict := marks.stray_mark(self._judge, left, mark, right)):
            return left.start, right.end, verdict, False
        return None

    def _suspect(self, token: Token) -> Suspect | None:
        letters = join_nuktas(token.letters)
        verdict = self._judge.verdict(letters) or marks.misjoined_ra(letters)
        if _UNDECODABLE in (token.before, token.after):
            return None
        if len(token.letters) <= _MAX_EXCUSED:
            word = verdict.word if verdict else canonical(token.letters)
            if not token.before and word in self._endings:
                if word in self._never_alone:
                    return token.start, token.end, None, True
                if verdict and len(word) > 1:
                    return token.start, token.end, verdict, True
            if verdict and word not in self._judge.forbidden and self._is_excused(word, token):
                return None
        return (token.start, token.end, verdict, False) if verdict else None

    def _is_excused(self, word: str, token: Token) -> bool:
        """Tell whether something that is no word is right where it stands."""
        before, after = token.before, token.after
        if len(word) == 1 and syllable_count(word) == 1:
            return True
        if before and before not in _SENTENCE_MARKS:
            if word in self._endings or (before in _HYPHENS and word in word_class("suffixes")):
                return True
            if before.isdigit() and _is_inflected(word, word_class("after-digits")):
                return True
        if after and after in _HYPHENS and word in word_class("prefixes"):
            return True
        if "." in (before, after) and syllable_count(word) == 1:
            return True
        # No colon stands before these marks, so it is a cry: যাঃ!
        if word.endswith("ঃ") and after in ("!", ",") and syllable_count(word) == 1:
            return True
        if "ঃ" in word or after in (".", ":"):
            # সেঃমিঃ is two abbreviations.
            pieces = word.removesuffix("ঃ").split("ঃ")
            known = word_class("abbreviations")
            return all(
                p in known or (p in word_class("in-abbreviations") and pieces[1:]) for p in pieces
            )
        return False


def _is_inflected(word: str, stems: frozenset[str]) -> bool:
    return word in stems or any(stem in stems for stem, _ in endings.cuts(word))
