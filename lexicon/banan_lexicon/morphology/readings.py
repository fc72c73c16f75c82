"""Whether a wrong word has a likely reading besides its correction: ষোষিত may be ঘোষিত."""

from banan_lexicon.store import entry
from banan_lexicon.store.sound import deletions, sound_key
from banan_lexicon.store.tables import Store

# A spelling rule is broken more often than a key is missed, so a rival may be this much rarer than
# the correction, in zipf, and no more.
_RULE_LEAD = 0.7


def has_other_reading(
    store: Store, typed: str, correction: str, zipf: float, shortest: int
) -> bool:
    """Tell whether a word about as common as the correction is one slip from what was typed."""
    same, near = store.table("sounds").get, store.table("near").get
    key = sound_key(typed)
    keys = [key, *deletions(key)]
    floor = entry.pack_zipf(zipf - _RULE_LEAD)
    return any(
        posting[-1] >= floor and posting[:-2] != correction and is_one_slip(typed, posting[:-2])
        for posting in " ".join([*map(same, keys), *map(near, keys)]).split()
        if len(posting) - 2 >= shortest
    )


def is_one_slip(one: str, other: str) -> bool:
    """Tell whether one letter was changed, lost or added, or two were swapped."""
    if len(one) < len(other):
        one, other = other, one
    if len(one) - len(other) > 1 or one == other:
        return False
    if one[0] != other[:1] and one[-1] != other[-1:] and len(one) > 2:
        return False
    at = 0
    while at < len(other) and one[at] == other[at]:
        at += 1
    if len(one) > len(other):
        return one[at + 1 :] == other[at:]
    is_swap = one[at : at + 2] == other[at : at + 2][::-1] and one[at + 2 :] == other[at + 2 :]
    return is_swap or one[at + 1 :] == other[at + 1 :]
