"""The in-document directives: `banan: disable` and its kin, and `banan: words`."""

import re
from typing import NamedTuple

from banan.formats.mask import BLANK, Prose, Span, covered
from banan.text.lines import Lines

_DIRECTIVE = re.compile(
    r"banan:(?<![A-Za-z]banan:)[ \t]*"
    r"(?:(disable-next-line|disable-line|disable|enable)(?!\w|-\w)|words[ \t]([^\r\n]*))"
)
_LISTED_WORD = re.compile("[\u0980-\u09ff\u200c\u200d]+")


class Directed(NamedTuple):
    mask: str
    words: list[str]


def apply_directives(text: str, prose: Prose) -> Directed:
    """Blank out what the directives disable, and collect the words that they allow."""
    found = [m for start, end in prose.comments for m in _DIRECTIVE.finditer(text, start, end)]
    if not found:
        return Directed(prose.mask, [])
    lines = Lines(text)
    words: list[str] = []
    disabled: list[Span] = []
    disabled_from = None
    for match in found:
        if match[1] is None:
            words += _LISTED_WORD.findall(match[2])
        elif match[1].endswith("line"):
            line = lines.locate(match.start())[0] + (match[1] == "disable-next-line")
            disabled += [lines.span(line)] if line < len(lines.starts) else []
        elif match[1] == "disable" and disabled_from is None:
            disabled_from = match.start()
        elif match[1] == "enable" and disabled_from is not None:
            disabled.append((disabled_from, match.start()))
            disabled_from = None
    if disabled_from is not None:
        disabled.append((disabled_from, len(text)))
    return Directed(covered(prose.mask, disabled, BLANK), words)
