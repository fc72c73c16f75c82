"""Every form of every verb, from the patterns in `data/conjugation.txt`."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from banan_lexicon.morphology.roots import roots_by_class, shapes
from banan_lexicon.store.datafiles import read_sections, words_of


class VerbForm(NamedTuple):
    text: str
    root: str
    pattern: str
    is_noun: bool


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
    roots = roots_by_class()
    roots["derived"] = list(dict.fromkeys([*roots["derived"], *more_derived_roots]))
    known_roots = {root for listed in roots.values() for root in listed}
    for verb_class, patterns in _patterns_by_class().items():
        for root in roots[verb_class]:
            shaped = shapes(root, known_roots)
            for pattern in patterns:
                text = shaped.get(pattern[0], pattern[0]) + pattern[1:].rstrip("*")
                yield VerbForm(text, f"{verb_class} {root}", pattern, pattern.endswith("*"))


def older_spelling(form: VerbForm) -> str:
    """Return a cholito form as it was once printed, with চ in its ending: করচি, হচ্চে."""
    if form.pattern[0].isascii() and re.match(".(?:.*ে|.?চ্)?ছ", form.pattern):
        before, _, after = form.text.rpartition("ছ")
        return f"{before}চ{after}"
    return ""
