"""The listed loanwords that an unknown word may be another spelling of.

Writers agree on a loanword's consonants far more than on its vowels: মেথড, মেথোড.
"""

from banan_encoder import canonical
from banan_encoder.script import HASANTA, VOWEL_SIGNS, VOWELS, YYA
from banan_lexicon import names
from banan_lexicon.store.sound import translation
from banan_lexicon.store.tables import built_in_store

_CONSONANTS_ALONE = translation(
    canonical("খঘছঝঠতথঢদধণঞঙংভশষড়"),
    "কগচজটটটডডডননননবসসর",
    VOWELS + VOWEL_SIGNS + HASANTA + YYA + "যঁ",
)
_MIN_LENGTH, _MIN_CONSONANTS = 5, 3


def loanword_key(stem: str) -> str:
    """Return the consonants and a last vowel sign; nothing for a stem too short to tell."""
    consonants = stem.translate(_CONSONANTS_ALONE)
    is_telling = len(consonants) >= _MIN_CONSONANTS or len(stem) > _MIN_LENGTH + 1
    return consonants + stem[-1] * (stem[-1] in VOWEL_SIGNS) if is_telling else ""


def loanwords_like(stem: str) -> list[str]:
    """`stem` is as `names.bare` gives it."""
    if len(stem) < _MIN_LENGTH or not (key := loanword_key(stem)):
        return []
    listed = built_in_store().table("loanwords").get(key).split()
    return [word for word in listed if _are_close(stem, names.bare(word))]


def _are_close(one: str, other: str) -> bool:
    """Tell whether they differ in about one letter of four at most."""
    shared = sum([min(one.count(letter), other.count(letter)) for letter in set(one)])
    return one != other and max(len(one), len(other)) - shared <= 1 + len(one) // 4
