"""Turning the listed corrections into entries, keeping as sure only those that are certain."""

from collections import defaultdict

from rapidfuzz.distance import OSA

from banan_lexicon.builder.keys import sound_key
from banan_lexicon.builder.lists import Correction
from banan_lexicon.morphology.spelling_rules import fold
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry

# A second reading spoils a correction unless it is this much rarer, in zipf.
_CLEAR_LEAD = 1.5


def settle_corrections(
    wrong: dict[str, Correction], right: dict[str, Entry], taught: set[str], names: set[str]
) -> dict[str, Entry]:
    """Return the entries of the wrong forms. `taught` ones come from the grammar books' canon."""
    by_sound = defaultdict(list)
    for word in right:
        by_sound[sound_key(word)].append(word)

    def is_certain(word: str, fix: str) -> bool:
        if word in taught or fix.replace(" ", "") == word:
            return True
        if " " in fix or len(word) < 4 or fix in names:
            return False
        if sound_key(word) != sound_key(fix) and fold(word) != fold(fix):
            return False
        distance = OSA.distance(word, fix)
        return not any(
            right[other].zipf > right[fix].zipf - _CLEAR_LEAD
            and OSA.distance(word, other) <= distance
            for other in by_sound[sound_key(word)]
            if other != fix
        )

    entries = {}
    for word, (kind, fix) in wrong.items():
        if fix in wrong:
            kind, fix = (
                kind if wrong[fix].kind != entry.DOUBTFUL else entry.DOUBTFUL,
                wrong[fix].right,
            )
        parts = fix.split()
        if not parts or any(p not in right or right[p].flags & entry.OFFENSIVE for p in parts):
            kind, fix = entry.DOUBTFUL, ""
        elif kind == entry.MISSPELT and not is_certain(word, fix):
            kind = entry.LIKELY
        entries[word] = Entry(kind, 0, 0, fix)
    return entries
