"""The endings as suffix rules, in groups that a stem takes or lacks together."""

from collections.abc import Iterator
from functools import cache
from string import ascii_letters
from typing import NamedTuple

from banan_encoder.script import VOWEL_SIGNS
from banan_lexicon.morphology import endings

# Hunspell's flags, beside the letters that name the groups.
FORBIDDEN, NO_SUGGEST, BEGINS, ENDS = "!", "?", "<", ">"

# A slip easily makes an ending as short as this, so each has a group of its own.
_SHORT = 2


class Group(NamedTuple):
    flag: str
    fits: frozenset[str]
    # The ending that all of the group begin with; empty in a group of long ones.
    short: str
    is_emphasis: bool
    texts: list[str]


@cache
def groups() -> list[Group]:
    table = endings.stacks()
    found: dict[tuple[frozenset[str], str, bool], Group] = {}
    for text, stack in sorted(table.items()):
        bare = text[:-1] if text[-1] in "ইও" and text[:-1] in table else text
        key = stack.fits, bare if len(bare) <= _SHORT else "", stack.first_slot == "emphasis"
        if key not in found:
            found[key] = Group(ascii_letters[len(found)], *key, [])
        found[key].texts.append(text)
    return list(found.values())


@cache
def flag_of_ending() -> dict[str, str]:
    return {text: group.flag for group in groups() for text in group.texts}


def fitting(stem: str) -> list[Group]:
    return _fitting(endings.last_sounds(stem))


@cache
def _fitting(sounds: str) -> list[Group]:
    return [group for group in groups() if not group.fits.isdisjoint(sounds)]


def suffix_rules() -> Iterator[str]:
    for group in groups():
        rules = []
        for text in group.texts:
            if text[0] in VOWEL_SIGNS:
                rules += [f"0 {text} [^ৎ]", f"ৎ {endings.join('ৎ', text)} ৎ"]
            else:
                rules.append(f"0 {text} .")
        yield f"SFX {group.flag} N {len(rules)}"
        yield from (f"SFX {group.flag} {rule}" for rule in rules)
