"""Text as the models see it: canonical words, and a token for each thing that is not one."""

import re

from banan_encoder import canonical

EDGE, COMMA, NUMBER, LATIN = "।", ",", "0", "A"

_TOKEN = re.compile(
    "([\u0980-\u09e3]+)|([।॥?!]+)|([,;])|([0-9০-৯]+(?:[.,:][0-9০-৯]+)*)|([A-Za-z]+)"
)
_STANDS_FOR = ("", "", EDGE, COMMA, NUMBER, LATIN)


def model_tokens(text: str) -> list[str]:
    """Split a text into tokens. Other punctuation is dropped, and no edge is added at its ends."""
    return [m[1] or _STANDS_FOR[m.lastindex or 0] for m in _TOKEN.finditer(canonical(text))]
