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

CLUSTER = f"[{CONSONANTS}](?:{HASANTA}[{CONSONANTS}])*"

_SYLLABLE = re.compile(f"{CLUSTER}|[{VOWELS}]")
_INVISIBLE = re.compile(f"[{INVISIBLE}]")
_RA_WITH_YA_PHALA = re.compile(f"^র(?={HASANTA}য)")


def canonical(text: str) -> str:
    """Return the one spelling shared by all the ways to encode the same letters."""
    if _INVISIBLE.search(text):
        text = _INVISIBLE.sub("", text.replace(f"ত{HASANTA}{ZWJ}", "ৎ"))
    text = unicodedata.normalize("NFC", text)
    if NUKTA in text:
        text = text.replace("ড" + NUKTA, RRA).replace("ঢ" + NUKTA, RHA).replace("য" + NUKTA, YYA)
    return text


def written(word: str) -> str:
    """Return a canonical word as a document should have it: NFC, with the joiner it needs."""
    # No word starts with a reph, so an initial র্য is র with a য-phala.
    return unicodedata.normalize("NFC", _RA_WITH_YA_PHALA.sub("র" + ZWJ, word))


def syllable_count(word: str) -> int:
    """Count the written syllables of a canonical word: its clusters and full vowels."""
    return len(_SYLLABLE.findall(word))
