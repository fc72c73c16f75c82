"""Pairing the runs of `*`, `_` and `~`, by CommonMark's rules."""

from dataclasses import dataclass
from unicodedata import category

from banan.formats.mask import CLOSER, OPENER

# Where a piece of the mask begins, and the piece.
Piece = tuple[int, str]


@dataclass(slots=True)
class Run:
    char: str
    # What is not yet paired.
    start: int
    end: int
    length: int
    can_open: bool
    can_close: bool


def run_at(text: str, start: int, end: int) -> Run:
    before, after = text[start - 1] if start else " ", text[end : end + 1] or " "
    mark_before, mark_after = category(before)[0] in "PS", category(after)[0] in "PS"
    opens = not after.isspace() and (not mark_after or before.isspace() or mark_before)
    closes = not before.isspace() and (not mark_before or after.isspace() or mark_after)
    char, length = text[start], end - start
    if char == "~" and length > 2:
        opens = closes = False
    elif char == "_" or (char, length) == ("~", 1):
        opens, closes = opens and (not closes or mark_before), closes and (not opens or mark_after)
    return Run(char, start, end, length, opens, closes)


def pair(runs: list[Run]) -> list[Piece]:
    pieces: list[Piece] = []
    openers: list[Run] = []
    # For each kind of closer, the offset before which no opener suits it: nothing is tried twice.
    floors: dict[tuple[str, bool, int], int] = {}
    for run in runs:
        kind = run.char, run.can_open, run.length % 3
        while run.can_close and run.start < run.end:
            place, floor = len(openers) - 1, floors.get(kind, 0)
            while place >= 0 and openers[place].start >= floor and not _suits(openers[place], run):
                place -= 1
            if place < 0 or openers[place].start < floor:
                floors[kind] = run.start
                break
            opener = openers[place]
            used = min(opener.end - opener.start, run.end - run.start)
            opener.end -= used
            pieces += [(opener.end, OPENER * used), (run.start, CLOSER * used)]
            run.start += used
            del openers[place + (opener.start < opener.end) :]
        if run.can_open and run.start < run.end:
            openers.append(run)
    return pieces


def _suits(opener: Run, closer: Run) -> bool:
    if opener.char != closer.char:
        return False
    if opener.char == "~":
        return opener.length == closer.length
    is_ambiguous = opener.can_close or closer.can_open
    return not (is_ambiguous and (opener.length + closer.length) % 3 == 0 and closer.length % 3)
