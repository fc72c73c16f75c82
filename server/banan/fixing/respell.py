"""Writing a new spelling into a word so that its markup and escapes stay valid."""

import re
from os.path import commonprefix

from banan.formats.mask import CLOSER, ENTITY, MARKUP, OPENER, unmasked
from banan.formats.passage import Passage
from banan_encoder.script import HASANTA, NUKTA, VOWEL_SIGNS

_MARKUP_RUN = re.compile(f"[{MARKUP}]+")
_LETTER = re.compile(f".{ENTITY}*", re.DOTALL)
_LEANS_LEFT = VOWEL_SIGNS + HASANTA + NUKTA + "ঁংঃ"


def respell(passage: Passage, start: int, end: int, spelling: str) -> str | None:
    """Return a span of the source with its letters changed, or None if they cannot stand there."""
    written, accepts = _rewritten(passage, start, end, spelling), passage.prose.accepts
    return written if written is None or not accepts or accepts(written, start, end) else None


def _rewritten(passage: Passage, start: int, end: int, spelling: str) -> str | None:
    source, masked = passage.source[start:end], passage.prose.mask[start:end]
    escape = passage.prose.escape
    if source == masked and not escape:
        return spelling
    runs = list(_MARKUP_RUN.finditer(masked))
    if (parts := _divided(masked, runs, spelling)) is None:
        return None
    pieces, done = [], 0
    for part, (stop, after) in zip(parts, [*(r.span() for r in runs), (end, end)], strict=True):
        # Letters that stay keep their source, which may be an entity or an escape.
        edges = [done, *(letter.end() for letter in _LETTER.finditer(masked, done, stop))]
        same_start, same_end = _same_ends(unmasked(masked[done:stop]), part)
        new = part[same_start : len(part) - same_end]
        if (escaped := escape(new, source, start) if escape else new) is None:
            return None
        pieces += [source[done : edges[same_start]], escaped, source[edges[-1 - same_end] : after]]
        done = after
    return "".join(pieces)


def _same_ends(old: str, new: str) -> tuple[int, int]:
    same_start = len(commonprefix([old, new]))
    return same_start, len(commonprefix([old[same_start:][::-1], new[same_start:][::-1]]))


def _divided(masked: str, runs: list[re.Match[str]], spelling: str) -> list[str] | None:
    """Share a spelling out among the parts between markup; None where a part would be empty."""
    old = unmasked(masked)
    same_start, same_end = _same_ends(old, spelling)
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
        pieces.append(spelling[done:cut])
        done = cut
    return [*pieces, spelling[done:]]
