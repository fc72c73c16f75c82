"""The interface of a rule, and what it reads and writes.

A rule works in two steps. `read` sees one block of whole sentences and nothing else, so its result
is kept until that block is edited. `judge` then sees every block's result, so it can use facts
about the whole document. It runs after each edit, and must cost little for each block.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from operator import itemgetter
from typing import NamedTuple, Protocol, TypeVar

from banan.formats.mask import Span, merged
from banan.formats.passage import Passage
from banan.messages import Notice
from banan.text.quotations import quotations
from banan_lexicon import Fault

Reading = TypeVar("Reading")

_START = itemgetter(0)
# Spots overlap only where a rule is turned off, so few can start within another.
_MAX_STACKED = 8


class Verdict(NamedTuple):
    rule: str
    # The letters that are wrong, in canonical form.
    word: str
    # With a fault, the lexicon supplies suggestions, and the message if there is none here.
    fault: Fault | None = None
    message: str = ""
    # Offered first, as they are to be written. If `is_sure`, the first is the only reading.
    fixes: tuple[str, ...] = ()
    is_sure: bool = False


class Spot(NamedTuple):
    """A verdict on some letters of a block, or of the document's text. It is never empty."""

    start: int
    end: int
    verdict: Verdict


# A spot as a plain tuple, which goes between processes in a fifth of the time.
Found = tuple[int, int, Verdict]


class Block:
    """A run of whole sentences, with no markup."""

    def __init__(self, text: str, workload: int = 0) -> None:
        self.text = text
        # The characters that its checker has read or is about to, which tell whether loading a
        # whole table pays. No reading may depend on it.
        self.workload = workload
        # What the spelling rules, which read first, found in it; those turned off too.
        self.wrong_words: Sequence[Found] = ()
        # And the right words that are as rare as names.
        self.rare_words: Sequence[str] = ()

    @cached_property
    def chunks(self) -> list[str]:
        """The text split at white space."""
        return self.text.split()

    def places(self, chunks: Iterable[str]) -> Iterator[tuple[int, str]]:
        """Yield (offset, chunk) for a selection of `chunks` that depends on their letters alone."""
        padded, at = f" {self.text} ", 0
        for chunk in chunks:
            at = padded.find(chunk, at)
            while not (padded[at - 1].isspace() and padded[at + len(chunk)].isspace()):
                at = padded.find(chunk, at + len(chunk))
            yield at - 1, chunk
            at += len(chunk)


class Document:
    """The whole text, and what the rules have made of it so far."""

    def __init__(self, passage: Passage, severities: Mapping[str, str]) -> None:
        self._passage = passage
        self.text = passage.text
        self._off = {rule for rule, severity in severities.items() if severity == "off"}
        # In order. Those of rules that are turned off stay until the end.
        self.spots: list[Spot] = []
        self.notices: list[Notice] = []

    @cached_property
    def quotations(self) -> list[Span]:
        """Block quotes and text in quotation marks, in order."""
        offset = self._passage.text_offset
        blocks = [(offset(start), offset(end)) for start, end in self._passage.prose.quotes]
        return merged([*blocks, *quotations(self.text)])

    def add(self, spots: Iterable[Spot]) -> None:
        """Add spots that are in order, except where they overlap one that is shown already."""
        old, kept, done = self.spots, 0, 0
        together: list[Spot] = []
        for spot in spots:
            at = bisect_right(old, spot.start, kept, key=_START)
            if spot.start >= done and not self._is_taken(spot, at):
                together += old[kept:at]
                together.append(spot)
                kept, done = at, spot.end
        self.spots = together + old[kept:]

    def shown(self) -> list[Spot]:
        off = self._off
        return [spot for spot in self.spots if spot.verdict.rule not in off]

    def _is_taken(self, spot: Spot, at: int) -> bool:
        """Tell whether a spot that would be inserted here overlaps one that is shown."""
        old, off = self.spots, self._off
        last = bisect_left(old, spot.end, at, key=_START)
        for _, end, verdict in old[max(at - _MAX_STACKED, 0) : last]:
            if end > spot.start and verdict.rule not in off:
                return True
        return False


class Rule(Protocol[Reading]):
    """Made once for each checker, from its `Judge`."""

    def read(self, block: Block) -> Reading:
        """Return plain data that depends on the block alone. Nothing may change it later."""

    def judge(self, document: Document, readings: Sequence[tuple[int, Reading]]) -> None:
        """Add to the document's spots, or revise them, given each block's offset and reading."""


def placed(readings: Iterable[tuple[int, Sequence[Found]]]) -> list[Spot]:
    """Return the blocks' spots in the offsets of the document."""
    new = tuple.__new__  # Twice as quick as calling the class.
    return [
        new(Spot, (at + start, at + end, verdict))
        for at, spots in readings
        for start, end, verdict in spots
    ]
