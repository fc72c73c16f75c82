"""The Bangla script: its classes of letters, and the canonical form used for all matching."""

import re
import unicodedata

# NFC splits these three into letter + nukta; the canonical form keeps each as one letter.
RRA, RHA, YYA = "\u09dc", "\u09dd", "\u09df"
NUKTA = "\u09bc"
HASANTA = "\u09cd"
ZWNJ, ZWJ = "\u200c", "\u200d"
INVISIBLE = ZWNJ + ZWJ + "\u00ad\u200b"

CONSONANTS = "কখগঘঙচছজঝঞটঠডঢণতথদধনপফবভমযরলশষসহ" + RRA + RHA + YYA
VOWELS = "অআইঈউঊঋএঐওঔ"
VOWEL_SIGNS = "ািীুূৃেৈ\u09cb\u09cc"
FIRST_LETTERS = frozenset(CONSONANTS + VOWELS)

CLUSTER = f"[{CONSONANTS}](?:{HASANTA}[{CONSONANTS}])*"

_SYLLABLE = re.compile(f"{CLUSTER}|[{VOWELS}]")
_INVISIBLE = re.compile(f"[{INVISIBLE}]")
_DA_NUKTA, _DHA_NUKTA, _YA_NUKTA = (letter + NUKTA for letter in "ডঢয")
_UNUSUAL = re.compile("[^\x00-\x7f\u0980-\u09bb\u09bd-\u09d6\u09dc-\u09fd]")


def canonical(text: str) -> str:
    """Return the one spelling shared by all the ways to encode the same letters."""
    # NFC is slow on Bangla, and changes nothing in most of it.
    if not _UNUSUAL.search(text := join_nuktas(text)) and "\u09c7\u09be" not in text:
        return text
    text = _INVISIBLE.sub("", text.replace(f"ত{HASANTA}{ZWJ}", "ৎ"))
    return join_nuktas(unicodedata.normalize("NFC", text))


def join_nuktas(text: str) -> str:
    if NUKTA in text:
        return text.replace(_YA_NUKTA, YYA).replace(_DA_NUKTA, RRA).replace(_DHA_NUKTA, RHA)
    return text


def written(word: str) -> str:
    """Return a canonical word as a document should have it: NFC, with the joiner it needs."""
    # No word starts with a reph, so an initial র্য is র with a য-phala.
    joined = f"র{ZWJ}{word[1:]}" if word.startswith(f"র{HASANTA}য") else word
    return unicodedata.normalize("NFC", joined)


def syllable_count(word: str) -> int:
    """Count the written syllables of a canonical word: its clusters and full vowels."""
    return len(_SYLLABLE.findall(word))
