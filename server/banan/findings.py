"""What a check gives back."""

from collections.abc import Iterable

from banan.prose.respell import respell
from banan.splice import Change
from banan.verdicts import Verdict


class Finding:
    """One wrong word. `start` and `end` are code-point offsets; `word` is `text[start:end]`."""

    __slots__ = ("_is_label", "_masked", "_verdict", "end", "start", "word")

    def __init__(
        self, start: int, word: str, masked: str, verdict: Verdict, is_label: bool
    ) -> None:
        self.start = start
        self.end = start + len(word)
        self.word = word
        self._masked = masked
        self._verdict = verdict
        self._is_label = is_label

    @property
    def rule(self) -> str:
        return self._verdict.fault.rule

    @property
    def severity(self) -> str:
        return self._verdict.severity

    @property
    def message(self) -> str:
        return self._verdict.message

    @property
    def spelling(self) -> str:
        """The word without any markup inside it, in NFC."""
        return self._verdict.spelling

    @property
    def suggestions(self) -> list[str]:
        """The likely right spellings, best first; worked out when first asked for."""
        return list(self._verdict.suggestions)

    @property
    def fix(self) -> str | None:
        """What to write in place of `word`, where that is certain."""
        spelling = self._verdict.sure_spelling
        return self.replacement(spelling) if spelling and not self._is_label else None

    def replacement(self, suggestion: str) -> str | None:
        """Return what to write in place of `word`, with its markup; None if that cannot be kept."""
        if self._masked == self.word:
            return suggestion
        return respell(self.word, self._masked, suggestion)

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
