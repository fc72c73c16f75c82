"""Sentences to findings. A rule is one module with a `Rule` (see rule.py), and one row here."""

from collections.abc import Mapping
from typing import NamedTuple

from banan_lexicon import MALFORMED, MISSPELLING, OLD_SPELLING, SPACING, UNKNOWN_WORD

FORBIDDEN_WORD = "forbidden-word"


class Row(NamedTuple):
    name: str
    severity: str
    # `module:class` in this package. Rules that one look-up decides share their class.
    finder: str
    # The rule whose setting it takes, where the user set that one and not this one.
    follows: str = ""


# They run in this order, and a later rule gives way to an earlier finding on the same words.
RULES = (
    Row(UNKNOWN_WORD, "error", "spelling:Spelling"),
    Row(MISSPELLING, "error", "spelling:Spelling"),
    Row(MALFORMED, "error", "spelling:Spelling"),
    Row(OLD_SPELLING, "information", "spelling:Spelling"),
    Row(SPACING, "warning", "spelling:Spelling"),
    Row(FORBIDDEN_WORD, "warning", "spelling:Spelling"),
)
RULE_NAMES = tuple(row.name for row in RULES)


def severities(chosen: Mapping[str, str]) -> dict[str, str]:
    """Return every rule's severity, given the user's."""
    return {row.name: chosen.get(row.name, chosen.get(row.follows, row.severity)) for row in RULES}
