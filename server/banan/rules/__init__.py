"""Sentences to findings. A rule is one module with a `Rule` (see rule.py), and one row here."""

from typing import NamedTuple

from banan.settings import STYLE_KINDS, Settings
from banan_lexicon import MALFORMED, MISSPELLING, OLD_SPELLING, SPACING, UNKNOWN_WORD

FORBIDDEN_WORD = "forbidden-word"
POSSIBLE_NAME = "possible-name"
WRONG_WORD = "wrong-word"
PUNCTUATION = "punctuation"
STYLE = "style"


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
    Row(POSSIBLE_NAME, "hint", "possible_name:PossibleName", follows=UNKNOWN_WORD),
    Row(SPACING, "warning", "gaps:WrittenApart"),
    Row(WRONG_WORD, "warning", "wrong_word:WrongWord"),
    Row(PUNCTUATION, "information", "punctuation:Punctuation"),
    Row(STYLE, "off", "style:Style"),
)
RULE_NAMES = tuple(dict.fromkeys(row.name for row in RULES))


def severities(settings: Settings) -> dict[str, str]:
    """Return every rule's severity under the user's settings."""
    # Asking for a part of the style rule is asking for the rule.
    is_asked_for = settings.style_checks or settings.standard_spelling
    chosen = {**({STYLE: "information"} if is_asked_for else {}), **settings.rules}
    return {row.name: chosen.get(row.name, chosen.get(row.follows, row.severity)) for row in RULES}


def style_kinds(settings: Settings) -> tuple[str, ...]:
    if settings.style_checks is not None:
        return settings.style_checks
    return STYLE_KINDS if STYLE in settings.rules else ()
