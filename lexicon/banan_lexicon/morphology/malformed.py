"""Words that look right, or nearly so, but are encoded wrongly: finding and repairing them."""

import re
from functools import cache

from banan_encoder import canonical
from banan_encoder.script import CLUSTER, CONSONANTS, VOWEL_SIGNS, VOWELS

_C, _S, _V = f"[{CONSONANTS}]", f"[{VOWEL_SIGNS}]", f"[{VOWELS}]"
_WELL_FORMED = re.compile(f"(?:(?:{CLUSTER}(?:{_S}|্)?+|[অএ]্যা?|{_V})ঁ?[ংঃ]?|ৎ|ঽ)++")

ASSAMESE_RA = "ৰ"
RA_FOR_KSHA = "a bad conversion from Bijoy leaves ৰ for ক্ষ"
RA_FOR_RA = "the Assamese ৰ is typed for র"

# (pattern, repair, what is wrong), applied in this order.
_REPAIRS = (
    ("অা", "আ", "অ + া is typed for আ"),
    ("ব\u09bc", "র", "a look-alike is typed for র"),
    ("াে", "\u09cb", "া + ে is typed for ো"),
    (f"ঁ({_S})", r"\1ঁ", "ঁ stands before the vowel sign"),
    (f"([ডঢয])({_S})\u09bc", "\\1\u09bc\\2", "the nukta stands after the vowel sign"),
    (f"([{VOWEL_SIGNS}্ঁংঃ])\\1+", r"\1", "a sign is typed twice"),
    (f"({_S})(্[যরব])", r"\2\1", "the vowel sign stands before the phala"),
    (f"^([িেৈ])({CLUSTER})", r"\2\1", "the vowel sign stands before its consonant"),
    (f"ং(?={_S})", "ঙ", "ং cannot carry a vowel sign"),
    (f"ৎ(?=্|{_S})", "ত", "ৎ cannot carry a sign"),
    (f"্(?={_S})|(?<={_S})্", "", "a hasanta stands beside a vowel sign"),
    (f"(?<={_S}){_S}+", "", "two vowel signs stand in a row"),
    (f"(?<!{_C})(?<![অএ])্|(?<!{_C}){_S}+|^[ঁংঃ]+|[\u09bc\u09d7]", "", "a sign has no consonant"),
)
# Repairs that drop one of two different signs are guesses: either sign could be the stray one.
_CERTAIN = len(_REPAIRS) - 3


def is_well_formed(word: str) -> bool:
    return _WELL_FORMED.fullmatch(word) is not None


@cache
def _patterns() -> list[re.Pattern[str]]:
    return [re.compile(pattern) for pattern, _, _ in _REPAIRS]


def repair(word: str) -> tuple[str, str, bool]:
    """Return (the repaired word, what was wrong, whether no other repair is as likely)."""
    problem, certain = "", True
    for place, pattern in enumerate(_patterns()):
        _, replacement, description = _REPAIRS[place]
        word, count = pattern.subn(replacement, word)
        if count:
            word = canonical(word)
            problem = problem or description
            certain = certain and place < _CERTAIN
    return word, problem or "its signs are out of order", certain
