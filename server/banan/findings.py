"""What a check gives back."""

from collections.abc import Iterable, Iterator

from banan.fixing.guard import Guard
from banan.fixing.respell import respell
from banan.fixing.splice import Change
from banan.rules.judge import Judge
from banan.rules.rule import Document, Spot
from banan.text.selection import Selection
from banan.text.sentences import neighbours
from banan_encoder import written
from banan_lexicon import WordSet


class Proof:
    """One checked document. Iterating over it gives its findings, in order."""

    def __init__(self, selection: Selection, document: Document, judge: Judge) -> None:
        self.passage = passage = selection.passage
        self.judge = judge
        self.guard = Guard(passage, document, judge)
        self._spots = document.shown()
        if own := WordSet(selection.words):
            self._spots = [spot for spot in self._spots if not own.accepts(spot.verdict.word)]
        # Any number of one kind, with the source's offsets.
        self.notices = selection.notices + [
            notice._replace(offset=passage.source_span(notice.offset, notice.offset + 1)[0])
            for notice in document.notices
        ]

    def __len__(self) -> int:
        return len(self._spots)

    def __iter__(self) -> Iterator["Finding"]:
        return (Finding(self, spot) for spot in self._spots)


class Finding:
    """One wrong word. `start` and `end` are code-point offsets; `word` is `text[start:end]`."""

    __slots__ = ("_proof", "_spot", "end", "start", "word")

    def __init__(self, proof: Proof, spot: Spot) -> None:
        self.start, self.end = proof.passage.source_span(spot.start, spot.end)
        self.word = proof.passage.source[self.start : self.end]
        self._proof = proof
        self._spot = spot

    @property
    def rule(self) -> str:
        return self._spot.verdict.rule

    @property
    def severity(self) -> str:
        return self._proof.judge.severities[self.rule]

    @property
    def message(self) -> str:
        return self._proof.judge.message(self._spot.verdict)

    @property
    def spelling(self) -> str:
        """The word without any markup inside it, in NFC."""
        return written(self._spot.verdict.word)

    @property
    def suggestions(self) -> list[str]:
        """The likely right spellings, best first; worked out when first asked for."""
        start, end, verdict = self._spot
        around = neighbours(self._proof.passage.text, start, end)
        return list(self._proof.judge.suggestions(verdict, around))

    @property
    def fix(self) -> str | None:
        """What to write in place of `word`, where that is certain."""
        spelling = self._proof.judge.sure_spelling(self._spot.verdict)
        return self.replacement(spelling) if spelling and not self.is_guarded else None

    @property
    def is_guarded(self) -> bool:
        """Whether it is a name, a reference or the like, which no change in bulk should touch."""
        return not self._proof.guard.allows(self._spot)

    def replacement(self, suggestion: str) -> str | None:
        """Return what to write in place of `word`, with its markup; None if that cannot be kept."""
        return respell(self._proof.passage, self.start, self.end, suggestion)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Finding) and repr(self) == repr(other)

    def __hash__(self) -> int:
        return hash(repr(self))

    def __repr__(self) -> str:
        return (
            f"Finding(start={self.start}, end={self.end}, word={self.word!r}, rule={self.rule!r})"
        )


def sure_changes(findings: Iterable[Finding]) -> list[Change]:
    return [(f.start, f.end, fix) for f in findings if (fix := f.fix) is not None]
