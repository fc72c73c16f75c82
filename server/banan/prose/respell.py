"""Writing a new spelling into a word that markup splits, so that the markup stays valid."""

import re
from os.path import commonprefix

from banan.prose.mask import CLOSER, MARKUP, OPENER, unmasked
from banan_encoder.script import HASANTA, NUKTA, VOWEL_SIGNS

_MARKUP_RUN = re.compile(f"[{MARKUP}]+")
_LEANS_LEFT = VOWEL_SIGNS + HASANTA + NUKTA + "ঁংঃ"


def respell(source: str, masked: str, spelling: str) -> str | None:
    """Return `source` with its letters changed, or None where no letter is left for a part."""
    runs = list(_MARKUP_RUN.finditer(masked))
    old = unmasked(masked)
    same_start = len(commonprefix([old, spelling]))
    same_end = len(commonprefix([old[same_start:][::-1], spelling[same_start:][::-1]]))
    pieces, done = [], 0
    for place, run in enumerate(runs):
        was = cut = len(unmasked(masked[: run.start()]))
        if cut > same_start and cut >= len(old) - same_end:
            cut += len(spelling) - len(old)
        if old[was : was + 1] not in _LEANS_LEFT:
            while cut < len(spelling) - 1 and spelling[cut] in _LEANS_LEFT:
                cut += 1
        # Emphasis cannot be empty, nor have a space just inside it.
        cut = min(max(cut, done + 1), len(spelling) - len(runs) + place)
        if run[0][-1] == OPENER and run[0][0] != CLOSER and spelling[cut : cut + 1] == " ":
            cut += 1
        elif run[0][0] == CLOSER and spelling[cut - 1 : cut] == " ":
            cut -= 1
        if not done < cut < len(spelling):
            return None
        pieces += [spelling[done:cut], source[run.start() : run.end()]]
        done = cut
    return "".join([*pieces, spelling[done:]])
