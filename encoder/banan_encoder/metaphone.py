"""Double Metaphone for Bangla (UzZaman and Khan), over any table of letter codes.

The word is cut into clusters, each with the sign that follows it. A cluster's code depends only
on its letters, its sign and whether it starts the word, so it is worked out once and remembered.
The first code takes every first choice, and the second code every second choice.
"""

import re
from functools import lru_cache

from banan_encoder import tables
from banan_encoder.script import CLUSTER, HASANTA, VOWEL_SIGNS, canonical, syllable_count

_PIECE = re.compile(f"({CLUSTER})([{VOWEL_SIGNS}]?)|(.)", re.DOTALL)

Choices = tuple[str, str]


class Metaphone:
    """The context rules, applied to one table of letter codes."""

    def __init__(self, letters: dict[str, str]) -> None:
        self._letters = letters
        self._syllable = lru_cache(maxsize=1 << 14)(self._code_syllable)

    def __call__(self, word: str) -> tuple[str, ...]:
        word = canonical(word)
        pieces = _PIECE.findall(word)
        first, second = [], []
        for place, (cluster, sign, other) in enumerate(pieces):
            if cluster == "দ্ব" and place == 1 and word[0] == "উ":
                one, two = self._syllable("ব", sign, False)
                one, two = "d" + one, "d" + two
            elif cluster:
                one, two = self._syllable(cluster, sign, place == 0)
            elif other != "ঃ":
                one = two = self._letters.get(other, "")
            elif place + 1 < len(pieces):
                one = two = self._letters.get(pieces[place + 1][0][:1], "")
            else:
                one = two = "h" if syllable_count(word) == 1 else ""
            first.append(one)
            second.append(two)
        return tuple(dict.fromkeys(("".join(first), "".join(second))))

    def _code_syllable(self, cluster: str, sign: str, initial: bool) -> Choices:
        code = self._letters
        vowel = code.get(sign, "")
        if cluster == "ঞ" and sign in ("া", "ি") or cluster == "হ" and sign == "ৃ":
            return vowel, vowel
        one, two = self._code_cluster(cluster, initial)
        if initial and cluster.endswith(HASANTA + "য") and cluster != "র্য":
            vowel = code["ে"] if sign in ("", "া") else vowel
        elif initial and cluster == "জ্ঞ" and sign == "া":
            vowel = code["ে"]
        elif not initial and sign == "ৃ" and len(cluster) == 1:
            two += code[cluster]
        return one + vowel, two + vowel

    def _code_cluster(self, cluster: str, initial: bool) -> Choices:
        letters = cluster.split(HASANTA)
        first, second = [], []
        place = 0
        while place < len(letters):
            pair = HASANTA.join(letters[place : place + 2])
            if pair in tables.CONJUNCTS:
                one, two = tables.CONJUNCTS[pair][not initial]
                place += 2
            elif pair == "হ্য" and not initial:
                one = two = tables.LATER_HA_WITH_YA_PHALA
                place += 2
            else:
                one, two = self._code_letter(letters, place, initial)
                place += 1
            first.append(one)
            second.append(two)
        return "".join(first), "".join(second)

    def _code_letter(self, letters: list[str], place: int, initial: bool) -> Choices:
        letter, before = letters[place], letters[place - 1]
        own = self._letters[letter]
        after_reph = place == 1 and before == "র"
        if place == 0 or after_reph or letter not in "যবমর":
            return own, own
        doubled = self._letters[before]
        if letter == "র":
            return own, own if initial or place > 1 else doubled + own
        if initial or place > 1:
            return "", ""
        return (own, own) if before in tables.SOUNDED_AFTER[letter] else (doubled, doubled)


metaphone = Metaphone(tables.METAPHONE)
