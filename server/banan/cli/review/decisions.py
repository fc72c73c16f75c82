"""The course of a review: which finding is next, what was decided, and taking that back."""

import os
from collections.abc import Iterator
from typing import NamedTuple

from banan.cli.review.sheet import Edit, Sheet
from banan.findings import Finding
from banan.project.projects import Projects
from banan.project.wordlists import add_words, take_back


class Added(NamedTuple):
    path: str
    word: str
    made_list: bool


class Decision(NamedTuple):
    # Where it was made.
    place: int
    number: int
    edited: tuple[int, ...] = ()
    added: Added | None = None
    ignored: str = ""


class Course:
    def __init__(self, upcoming: Iterator[Sheet]) -> None:
        self.sheets: list[Sheet] = []
        self.history: list[Decision] = []
        self.number = 0
        self._place = 0
        self._upcoming = upcoming
        self._projects = Projects()
        self._ignored: set[str] = set()
        # The edits that were saved in a file before it had to be read again.
        self._earlier: list[tuple[str, int]] = []
        self.added: list[Added] = []

    @property
    def sheet(self) -> Sheet:
        return self.sheets[self._place]

    @property
    def finding(self) -> Finding:
        return self.sheet.findings[self.number]

    def seek(self) -> bool:
        """Go on to a finding that is still open, and tell whether there is one."""
        while True:
            if self._place == len(self.sheets):
                if (sheet := next(self._upcoming, None)) is None:
                    return False
                self.sheets.append(sheet)
            elif self.number >= len(self.sheet.findings):
                self._place, self.number = self._place + 1, 0
            elif self._is_settled():
                self.number += 1
            else:
                return True

    def skip(self, rest_of_file: bool = False) -> None:
        self._record(Decision(self._place, self.number))
        if rest_of_file:
            self.number = len(self.sheet.findings)

    def ignore(self) -> None:
        self._ignored.add(spelling := self.finding.spelling)
        self._record(Decision(self._place, self.number, ignored=spelling))

    def change(self, spelling: str, everywhere: bool) -> int:
        """Return the number of places changed: none if the markup here cannot take the spelling."""
        sheet, edits = self.sheet, {}
        for number in [self.number, *(sheet.like(self.number) if everywhere else ())]:
            if (source := sheet.findings[number].replacement(spelling)) is not None:
                edits[number] = Edit(spelling, source)
        if self.number not in edits:
            return 0
        sheet.save(sheet.edits | edits)
        self._record(Decision(self._place, self.number, edited=tuple(edits)))
        return len(edits)

    def add(self, path: str) -> None:
        is_new, added = not os.path.lexists(path), None
        for word in add_words(path, [self.finding.spelling]):
            self.added.append(added := Added(path, word, is_new))
        self._record(Decision(self._place, self.number, added=added))

    def back(self) -> None:
        last = self.history[-1]
        self._place, self.number = last.place, last.number
        try:
            kept = {n: edit for n, edit in self.sheet.edits.items() if n not in last.edited}
            self.sheet.save(kept)
            if last.added:
                take_back(last.added.path, last.added.word)
                self.added.remove(last.added)
                if last.added.made_list and not os.path.getsize(last.added.path):
                    os.unlink(last.added.path)
        finally:
            self._ignored.discard(last.ignored)
            self.history.pop()

    def start_over(self, fresh: Sheet | None) -> None:
        """Take up a file that another program has saved; None if there is no more to do in it."""
        self._earlier.append((self.sheet.document.path, len(self.sheet.edits)))
        self.sheets[self._place : self._place + 1] = [fresh] if fresh else []
        self.history = [decision for decision in self.history if decision.place < self._place]
        self.number = 0

    def changes_by_file(self) -> dict[str, int]:
        counts: dict[str, int] = {}
        for path, count in (
            *self._earlier,
            *((s.document.path, len(s.edits)) for s in self.sheets),
        ):
            if count:
                counts[path] = counts.get(path, 0) + count
        return counts

    def _record(self, decision: Decision) -> None:
        self.history.append(decision)
        self.number += 1

    def _is_settled(self) -> bool:
        spelling, document = self.finding.spelling, self.sheet.document
        if self.number in self.sheet.edits or spelling in self._ignored:
            return True
        if not self.added or document.project.checker.knows(spelling):
            return False
        # An added word counts with its endings, and only where its list applies.
        folder = os.path.dirname(os.path.abspath(document.path))
        return self._projects.at(folder, document.project.overrides).checker.knows(spelling)
