"""Naming the rule of `data/spelling_rules.txt` that lies between a wrong form and the right one."""

import re
from collections.abc import Iterator
from functools import cache

from banan_encoder.script import RRA
from banan_lexicon.store.datafiles import read_sections
from banan_lexicon.store.sound import translation

_FOLDED = translation("ণষশীূঊঙ", "নসসিুউং", "ঁঃ")
_DROPPED = re.compile(f"র্(?:[চজতদ]্(?=[ছঝথধ])|([ক-হ{RRA}])্(?=\\1))?|্(?<=ং্)|া(?<=ব্যা)")


def fold(word: str) -> str:
    """Return what a word has in common with every form that a certain or old rule links it to."""
    folded = word.translate(_FOLDED)
    return _DROPPED.sub("", folded) if "্" in word else folded


@cache
def _rules() -> dict[str, list[tuple[re.Pattern[str], str, str]]]:
    sections: dict[str, list[tuple[re.Pattern[str], str, str]]] = {}
    for name, lines in read_sections("spelling_rules.txt").items():
        for line in lines:
            change, _, message = line.rpartition(" | ")
            wrong, _, right = change.partition(" > ")
            sections.setdefault(name, []).append((re.compile(wrong), right.strip("-"), message))
    return sections


def rewritten(word: str) -> Iterator[tuple[str, bool, str]]:
    """Yield (the word with a rule applied throughout, whether it is only old, the message)."""
    for section in ("rewrite", "rewrite-old"):
        for pattern, replacement, message in _rules()[section]:
            if pattern.search(word):
                yield pattern.sub(replacement, word), section == "rewrite-old", message


def explain(wrong: str, right: str, section: str) -> str:
    """Return the message of the section's first rule that makes the correction, if any."""
    growth = len(right) - len(wrong)
    for pattern, replacement, message in _rules()[section]:
        copies = "\\" in replacement
        if not copies and (replacement not in right or len(replacement) < growth):
            continue
        for match in pattern.finditer(wrong):
            new = match.expand(replacement) if copies else replacement
            if wrong[: match.start()] + new + wrong[match.end() :] == right:
                return message
    return ""
