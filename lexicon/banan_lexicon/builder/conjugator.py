"""Every form of every verb, from the patterns in `data/conjugation.txt`."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from banan_lexicon.store.datafiles import read_sections, words_of

_LOWERED = dict(zip("িুইউ", "ে\u09cbএও", strict=True))
_RAISED = {low: high for high, low in _LOWERED.items()}
_FRONTED = {"া": "ে", "আ": "এ"}
_LAST_VOWEL = re.compile("[অ-ঔা-ৌ](?=[^অ-ঔা-ৌ]*$)")
# ে rises only in a causative of a root with ি (শেখা, শিখিয়ে); দেখা keeps it (দেখিয়ে).
_RISES_ALONE = "\u09cbও"


class VerbForm(NamedTuple):
    text: str
    root: str
    pattern: str
    is_noun: bool


def _shift(root: str, changes: dict[str, str]) -> str:
    return _LAST_VOWEL.sub(lambda vowel: changes.get(vowel[0], vowel[0]), root)


def _shapes(root: str, known_roots: set[str]) -> dict[str, str]:
    raised = _shift(root, _RAISED)
    if raised not in known_roots and not any(vowel in root for vowel in _RISES_ALONE):
        raised = root
    return {"R": root, "L": _shift(root, _LOWERED), "H": raised, "P": _shift(root, _FRONTED)}


def _patterns_by_class() -> dict[str, list[str]]:
    sections = read_sections("conjugation.txt")
    endings: dict[str, list[str]] = {"": [""]}
    for line in sections.pop("endings"):
        name, _, forms = line.partition("=")
        endings.setdefault(name.strip(), []).extend(form.strip("-") for form in forms.split())
    return {
        verb_class: [
            start + ending
            for start, _, name in (pattern.partition("+") for pattern in words_of(lines))
            for ending in endings[name]
        ]
        for verb_class, lines in sections.items()
    }


def conjugate_all(more_derived_roots: Iterable[str] = ()) -> Iterator[VerbForm]:
    """Yield the forms of the listed verbs, and of further verbs in -ানো."""
    roots = {name: words_of(lines) for name, lines in read_sections("verbs.txt").items()}
    roots["derived"] = list(dict.fromkeys([*roots["derived"], *more_derived_roots]))
    known_roots = {root for listed in roots.values() for root in listed}
    for verb_class, patterns in _patterns_by_class().items():
        for root in roots[verb_class]:
            shapes = _shapes(root, known_roots)
            for pattern in patterns:
                text = shapes.get(pattern[0], pattern[0]) + pattern[1:].rstrip("*")
                yield VerbForm(text, f"{verb_class} {root}", pattern, pattern.endswith("*"))
