"""Whether two right words are one word written apart, by `data/marks/spacing.txt`."""

from math import inf
from typing import NamedTuple

from banan.messages import phrase
from banan.rules.judge import Judge
from banan.rules.rule import Verdict
from banan.text.tokens import WORD
from banan_encoder import canonical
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

NEGATION = phrase("নি is written onto its verb")
ENDING = phrase("an ending is written onto its word")
_COMPOUND = phrase("a compound is written as one word")

_MIN_NOUN = 3
# The neighbours seldom add more than this to the log odds, and asking them takes time.
_MAX_LIFT = 3.0
_CASES = ("", "র", "ের", "দের", "কে")
_FULL_VOWELS, _GENITIVE_AFTER_VOWEL = tuple("ংইউও"), canonical("য়ের")


class Join(NamedTuple):
    left: str
    right: str
    word: str
    reason: str
    # The log odds for one word that its neighbours must leave it with.
    needed: float = -inf

    @property
    def verdict(self) -> Verdict:
        fault = Fault(SPACING, self.word, reason=self.reason)
        return Verdict(SPACING, f"{self.left} {self.right}", fault)


class Joiner:
    def __init__(self, judge: Judge) -> None:
        self._judge, self._lexicon = judge, judge.lexicon
        sections = read_sections("marks/spacing.txt")
        rows = map(str.split, sections.pop("odds"))
        self._needed = {kind: float(odds) for odds, *kinds in rows for kind in kinds}
        self._class = kinds = {name: frozenset(words_of(lines)) for name, lines in sections.items()}
        last_parts, self._suffixes = (
            {part + case for part in kinds[name] for case in _CASES}
            for name in ("last-parts", "suffixes")
        )
        last_parts |= self._suffixes
        # The words that make a pair suspect by themselves. ও is too common for that.
        self.firsts = kinds["first-parts"]
        self.seconds = kinds["after-verbs"] | (kinds["endings"] - {"ও"}) | last_parts

    def partners(self, left: str) -> list[str]:
        """Return the words that make a pair suspect only after this one."""
        return self._lexicon.halves.get(left).split() + ["ও"] * (left in self._class["subjects"])

    def with_partners(self) -> list[str]:
        return [*self._lexicon.halves.as_dict(), *self._class["subjects"], *self.firsts]

    def join(self, first: str, second: str) -> Join | None:
        """Return the one word that two chunks could be, whatever stands around them."""
        if len(first + second) > MAX_WORD_LENGTH or not WORD.fullmatch(first + second):
            return None
        left, right = canonical(first), canonical(second)
        if right in self._class["after-verbs"]:
            is_negated = self._has(left, entry.VERB) and self._has(left + right, entry.VERB)
            join = Join(left, right, left + right, NEGATION) if is_negated else None
        else:
            join = (self._ending if right in self._class["endings"] else self._compound)(
                left, right
            )
        if not join:
            return None
        if right != "ও" and (least := join.needed - _MAX_LIFT) > 0 and _odds(join) < least:
            return None
        is_right = not self._judge.verdict(join.word) and self._lexicon.may_offer(join.word)
        return join if is_right else None

    def is_meant(self, join: Join, before: tuple[str, ...], after: tuple[str, ...]) -> bool:
        following = after[0] if after else ""
        if join.right == "ও" and join.left in self._class["subjects"]:
            if following in (EDGE, COMMA) or self._is_only_a_verb(following):
                return True
        # এটা কে? asks who it is, and সে ভাবে। says that he thinks.
        if join.right in ("কে", "ভাবে") and following in (EDGE, COMMA, "যে", "না"):
            return False
        if f"{join.right}_{following}" in self._class["set-phrases"]:
            return False
        return join.needed == -inf or _odds(join, before[-1:], after[:1]) > join.needed

    def _ending(self, left: str, right: str) -> Join | None:
        is_vowel = right == "এর" and left.endswith(_FULL_VOWELS)
        ending = (_GENITIVE_AFTER_VOWEL if is_vowel else "ের") if right == "এর" else right
        word = endings.attach(left, endings.stacks()[ending]) if len(left) > 1 else None
        if not word or left in word_class("letter-names"):
            return None
        if not language_model().count(word):
            # The model cannot weigh a form that it has not seen, but grammar may leave no doubt.
            is_plain = right in self._class["seldom-alone"] or (is_vowel and left[-1] == "ং")
            is_noun = len(left) >= _MIN_NOUN and self._is_bare_noun(left)
            return Join(left, right, word, ENDING) if is_plain and is_noun else None
        join = Join(left, right, word, ENDING, self._needed["vowel-এর" if is_vowel else right])
        if right == "ও" and right not in self.partners(left):
            return None
        if right in ("ও", "ই"):
            # Most often ও is "and". Its neighbours seldom save a pair that is likelier apart.
            return join if left in self._class["subjects"] or _odds(join) > 0 else None
        return join if self._is_bare_noun(left) else None

    def _compound(self, left: str, right: str) -> Join | None:
        word, free = left + right, self._class["free"]
        if left in free or right in free or left == right:
            return None
        if left in self.firsts or right in self.seconds:
            is_bound = (
                right in self._suffixes and len(left) >= _MIN_NOUN and self._is_bare_noun(left)
            )
            is_one = is_bound or self._lexicon.is_listed(word)
            return Join(left, right, word, _COMPOUND) if is_one else None
        if right not in self.partners(left):
            return None
        if right in self._needed:
            return Join(left, right, word, _COMPOUND, self._needed[right])
        is_verb = self._has(right, entry.VERB)
        return None if is_verb else Join(left, right, word, _COMPOUND, self._needed["compound"])

    def _is_bare_noun(self, word: str) -> bool:
        if word in self._class["free"] or self._is_only_a_verb(word):
            return False
        stems = (stem for stem, stack in endings.splits(word) if stack.first_slot != "number")
        zipf = self._lexicon.zipf
        return not any(len(stem) > 2 and zipf(stem) > zipf(word) - 1 for stem in stems)

    def _is_only_a_verb(self, word: str) -> bool:
        return self._has(word, entry.VERB) and not self._has(word, entry.STEM)

    def _has(self, word: str, flag: int) -> bool:
        found = self._lexicon.look_up(word)
        return bool(found and found.kind == entry.RIGHT and found.flags & flag)


def _odds(join: Join, before: tuple[str, ...] = (), after: tuple[str, ...] = ()) -> float:
    """Return the log odds for one word against the two, between these neighbours."""
    model = language_model()

    def log_probability(*words: str) -> float:
        run = (*before, *words, *after)
        return sum(model.log_probability(run[at], run[:at]) for at in range(len(before), len(run)))

    return log_probability(join.word) - log_probability(join.left, join.right)
