"""The verb roots of `data/verbs.txt`, and the shapes that a root's vowel takes."""

import re

from banan_lexicon.store.datafiles import read_sections, words_of

_LOWERED = dict(zip("িুইউ", "ে\u09cbএও", strict=True))
_RAISED = {low: high for high, low in _LOWERED.items()}
_FRONTED = {"া": "ে", "আ": "এ"}
_LAST_VOWEL = re.compile("[অ-ঔা-ৌ](?=[^অ-ঔা-ৌ]*$)")
# ে rises only in a causative of a root with ি (শেখা, শিখিয়ে); দেখা keeps it (দেখিয়ে).
_RISES_ALONE = "\u09cbও"


def roots_by_class() -> dict[str, list[str]]:
    return {name: words_of(lines) for name, lines in read_sections("verbs.txt").items()}


def shapes(root: str, known_roots: set[str]) -> dict[str, str]:
    """Return the root as each capital of `data/conjugation.txt` has it."""
    raised = _shift(root, _RAISED)
    if raised not in known_roots and not any(vowel in root for vowel in _RISES_ALONE):
        raised = root
    return {"R": root, "L": _shift(root, _LOWERED), "H": raised, "P": _shift(root, _FRONTED)}


def _shift(root: str, changes: dict[str, str]) -> str:
    return _LAST_VOWEL.sub(lambda vowel: changes.get(vowel[0], vowel[0]), root)
