"""Candidates found by their letters, where a slip has changed the sound too much to find them."""

import re
from collections.abc import Iterator

from banan_encoder import canonical
from banan_encoder.script import CLUSTER, CONSONANTS, HASANTA, VOWEL_SIGNS, VOWELS
from banan_lexicon.morphology.malformed import first_gap
from banan_lexicon.suggest.rewrites import standard_forms
from banan_lexicon.suggest.scans import as_printed, likely_printed

# Often lost, and not heard in the sound key, or not as one letter.
_SOON_LOST = "্\u09cbং\u09dfওৃ"
_SIGNS = frozenset(VOWEL_SIGNS + HASANTA)
_OFTEN_LOST = "ািীুেরনলমবপটতক"
# The sound index finds this slip in a listed word, but not in one that is built: কাব্যাঞ্জলী.
_OTHER_LENGTH = {"ি": "ী", "ী": "ি", "ু": "ূ", "ূ": "ু"}
_SIGN_BEFORE, _SIGN_AFTER = re.compile(f"([িেৈ])({CLUSTER})"), re.compile(f"({CLUSTER})([িেৈ])")
_REPH_AFTER = re.compile(f"({CLUSTER}[{VOWEL_SIGNS}]?)(র্)")
_REPH_BEFORE = re.compile(f"(র্)([{CONSONANTS}][{VOWEL_SIGNS}]?)")
# A phonetic keyboard gives a full vowel where a sign was meant: সেআনার, ভেরিএবল.
_SIGN_OF = dict(zip(VOWELS[1:], VOWEL_SIGNS, strict=True))


def respellings(word: str, is_thorough: bool) -> Iterator[str]:
    """Yield strings one slip away, most of which are no words."""
    soon_lost = _SOON_LOST + _OFTEN_LOST * is_thorough
    letters_only = [lost for lost in soon_lost if lost not in _SIGNS]
    for at, letter in enumerate(word):
        before, after = word[:at], word[at + 1 :]
        yield before + after
        if after:
            yield before + after[0] + letter + after[1:]
        has_room = letter in CONSONANTS and after[:1] not in _SIGNS
        for lost in soon_lost if has_room else letters_only:
            yield before + letter + lost + after
        if is_thorough and letter in _OTHER_LENGTH:
            yield before + _OTHER_LENGTH[letter] + after
        if sign := _SIGN_OF.get(letter):
            yield canonical(before + sign + after)
    for printed in as_printed(word):
        yield printed
        # A scanner seldom errs once.
        yield from as_printed(printed) if is_thorough and len(word) > 5 else ()
    yield from likely_printed(word) if is_thorough else ()
    yield from standard_forms(word)
    yield from _reordered(word)
    # Where a word breaks the script's rules, any letter may be missing or mistyped.
    if (at := first_gap(word)) < len(word):
        for letter in CONSONANTS + VOWELS:
            yield word[:at] + letter + word[at:]
            yield word[:at] + letter + word[at + 1 :]
            yield word[: at - 1] + letter + word[at:]


def _reordered(word: str) -> Iterator[str]:
    """Move signs across clusters, as old fonts and PDFs, which keep the order of drawing, do."""
    yield canonical(_SIGN_BEFORE.sub(r"\2\1", word))
    for pattern in (_SIGN_BEFORE, _SIGN_AFTER, _REPH_AFTER, _REPH_BEFORE):
        for match in pattern.finditer(word):
            yield word[: match.start()] + match[2] + match[1] + word[match.end() :]
