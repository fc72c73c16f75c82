"""Verb forms as rules on the form in ে: করছিলে gives করছিলাম. Fewer lines load faster."""

from collections.abc import Iterator

from banan_lexicon.export import affixes
from banan_lexicon.export.affixes import ENDS, FORBIDDEN, NO_SUGGEST

_BASE = "ে"
# By flag, what takes the place of the ে. A rule only stands for a listed form, and adds none.
_PERSONS = dict(zip("12345678", ["", "ি", "\u09cb", "েন", "িস", "াম", "ুম", "েম"], strict=True))


def fold_persons(words: dict[str, str]) -> None:
    """Replace each form that takes nothing but emphasis by a flag on its form in ে."""
    emphasis = "".join(group.flag for group in affixes.groups() if group.is_emphasis)
    for base in [word for word in words if word.endswith(_BASE)]:
        flags = words[base]
        if flags == FORBIDDEN or ENDS in flags:
            continue
        # The rule's forms are suggested if the base is, so the two must agree.
        foldable = emphasis + NO_SUGGEST * (NO_SUGGEST in flags)
        for flag, person in _PERSONS.items():
            form = base[:-1] + person
            if words.get(form) == foldable and not form.endswith(_BASE):
                del words[form]
                words[base] += flag


def person_rules() -> Iterator[str]:
    emphases = [text for group in affixes.groups() if group.is_emphasis for text in group.texts]
    for flag, person in _PERSONS.items():
        yield f"SFX {flag} N {len(emphases) + 1}"
        yield from (f"SFX {flag} {_BASE} {person + end or 0} {_BASE}" for end in ("", *emphases))
