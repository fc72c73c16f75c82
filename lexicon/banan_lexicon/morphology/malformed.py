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

VISUAL_ORDER = "the vowel signs stand before their consonants, as they are drawn"
_TYPED_TWICE = "a sign is typed twice"
_BEFORE_PHALA = "the vowel sign stands before the phala"
_BEFORE_CONSONANT = "the vowel sign stands before its consonant"
_SIGN_FIRST = f"([িেৈ])({CLUSTER})"

# (pattern, repair, what is wrong), applied in this order.
_REPAIRS = (
    ("অা", "আ", "অ + া is typed for আ"),
    ("ব\u09bc", "র", "a look-alike is typed for র"),
    ("াে", "\u09cb", "া + ে is typed for ো"),
    (f"ঁ({_S})", r"\1ঁ", "ঁ stands before the vowel sign"),
    (f"([ডঢয])({_S})\u09bc", "\\1\u09bc\\2", "the nukta stands after the vowel sign"),
    (f"([{VOWEL_SIGNS}্ঁংঃ])\\1+", r"\1", _TYPED_TWICE),
    (f"({_S})(্[যরব])", r"\2\1", _BEFORE_PHALA),
    (f"^{_SIGN_FIRST}", r"\2\1", _BEFORE_CONSONANT),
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


def first_gap(word: str) -> int:
    """Return the length of a word's well-formed start."""
    match = _WELL_FORMED.match(word)
    return match.end() if match else 0


def may_be_a_slip(problem: str) -> bool:
    """Tell whether a lost letter in another word could have left this problem."""
    return problem in (_TYPED_TWICE, _BEFORE_PHALA, _BEFORE_CONSONANT)


def in_logical_order(word: str) -> str:
    """Reorder a word that starts with a sign and has more of them before consonants: িতিন."""
    reordered, count = re.subn(_SIGN_FIRST, r"\2\1", word) if word[:1] in "িেৈ" else ("", 0)
    return canonical(reordered) if count > 1 else ""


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
