"""Recognising text in the legacy Bijoy (ANSI) encoding, which looks like Latin gibberish.

There v is া, w is ি, and † and ‡ are ে, so they stand where no Latin word has them: Avwg is আমি.
"""

import re

from banan.messages import phrase

NOTICE = phrase(
    "looks like the legacy Bijoy (ANSI) encoding, which banan cannot check; convert it to Unicode"
)

_SIGNATURE = re.compile(
    r"[†‡ˆ‰][A-Za-z]|[A-Zb-df-hjkmnp-tx-z]v(?:[^aeiouy\d./_-]|$)|(?<![a-z]{3})w[A-Z]"
)
_NOT_BIJOY = re.compile(r"[=/(]|[aot].*[aot]")
_MIN_WORD, _MAX_WORD = 3, 24
_MIN_MARKED, _MIN_SHARE, _REACH = 3, 0.35, 80


def could_be_bijoy(chunk: str) -> bool:
    return (
        _MIN_WORD <= len(chunk) <= _MAX_WORD
        and bool(_SIGNATURE.search(chunk))
        and not _NOT_BIJOY.search(chunk)
    )


def is_bijoy_at(text: str, offset: int) -> bool:
    """Tell whether the words from an offset on are mostly Bijoy."""
    words = text[offset : offset + _REACH].split()[:8]
    marked = {word for word in words if could_be_bijoy(word)}
    return len(marked) >= max(_MIN_MARKED, _MIN_SHARE * len(words))
