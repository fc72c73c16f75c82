"""A finding as the page shows it."""

import re

from banan.findings import Finding
from banan.rules import PUNCTUATION, STYLE, WRONG_WORD
from banan.text.tokens import WORD
from banan.web.offsets import Offsets

Json = dict[str, object]

# These judge the sentence, so a word list does not overrule them.
_UNLISTABLE = (WRONG_WORD, PUNCTUATION, STYLE)
_MAX_SHOWN = 100
_MAX_NEIGHBOUR = 20


def key_of(finding: Finding) -> str:
    """Return what is the same for all the findings that one "ignore" silences."""
    return f"{finding.rule} {finding.spelling}"


def card(finding: Finding, text: str, offsets: Offsets) -> Json:
    is_listable = finding.rule not in _UNLISTABLE and WORD.fullmatch(finding.spelling)
    return {
        "from": offsets.units(finding.start),
        "to": offsets.units(finding.end),
        "word": _in_place(finding.word, finding, text)[:_MAX_SHOWN],
        "rule": finding.rule,
        "severity": finding.severity,
        "message": finding.message,
        "key": key_of(finding),
        "listable": finding.spelling if is_listable else None,
    }


def fixes_of(finding: Finding, text: str) -> list[Json]:
    return [
        {"label": _in_place(word, finding, text), "insert": replacement}
        for word in finding.suggestions
        if (replacement := finding.replacement(word)) is not None
    ]


def _in_place(piece: str, finding: Finding, text: str) -> str:
    """A bare comma or space says nothing, so it is shown with the words that touch it."""
    if finding.rule != PUNCTUATION:
        return piece
    before = text[max(finding.start - _MAX_NEIGHBOUR, 0) : finding.start]
    after = text[finding.end : finding.end + _MAX_NEIGHBOUR]
    return re.split(r"\s", before)[-1] + piece + re.split(r"\s", after)[0]
