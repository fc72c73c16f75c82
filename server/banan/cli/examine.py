"""Checking one document for `banan check`. Nothing is printed or written here.

The result is a stream of plain events, so that it can as well come from another process.
"""

import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Generator, Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple

from banan.cli.annotate import annotated, check_kinds
from banan.cli.documents import STDIN, Document, WordDocument
from banan.cli.inputs import Inputs, Source
from banan.cli.notices import Message, notices, why_unchangeable
from banan.cli.reports import Report
from banan.cli.workers import spread
from banan.errors import BananError
from banan.findings import Proof
from banan.settings import SEVERITIES
from banan.text.lines import Lines

_FINDINGS_AT_ONCE = 20
# Of a document's time, about this much goes to reading it, and the rest to suggestions.
_READING_SHARE = 0.5


class Reached(NamedTuple):
    share: float


class Entries(NamedTuple):
    """What the report made of some findings."""

    entries: list[str]


class Patch(NamedTuple):
    data: bytes


class Rewrite(NamedTuple):
    """The events after it speak of the new bytes."""

    was: bytes
    data: bytes
    changes: Counter[tuple[str, str]]


class Annotated(NamedTuple):
    data: bytes
    comments: int


class Totals(NamedTuple):
    findings: int
    failing: int
    fixable: int


class Binary(NamedTuple):
    """The file's name promised text."""


Event = Reached | Entries | Patch | Rewrite | Annotated | Totals | Binary | Message


class Examiner:
    def __init__(self, args: Namespace, inputs: Inputs, report: Report, patch_base: str) -> None:
        self._args = args
        self._inputs = inputs
        self._report = report
        self._patch_base = patch_base
        self._failing = SEVERITIES[: SEVERITIES.index(args.fail_on) + 1]
        # Only the summary at a terminal needs it.
        self._counts_fixable = sys.stderr.isatty()

    def events(self, source: Source, may_fix: bool = True) -> Iterator[Event]:
        try:
            if document := self._inputs.open(source):
                yield from self._examine(source, document, may_fix)
            else:
                yield Binary()
        except BananError as error:
            yield Message(str(error), is_failure=True)

    def _examine(self, source: Source, document: Document, may_fix: bool) -> Iterator[Event]:
        args = self._args
        if args.annotate:
            check_kinds(document, args.annotate)
        proof = yield from _proofread(document)
        yield from notices(document, proof)
        is_fixing = args.fix and may_fix and not args.diff
        changes = document.sure_changes(proof) if args.diff or is_fixing else []
        if changes and (cause := why_unchangeable(source, document, proof)):
            changes, say = [], proof.judge.say
            refusal = say("{path}: not fixed, as {cause}", path=document.path, cause=cause)
            yield Message(refusal, is_failure=True)
        if args.diff:
            from banan.cli.diff import patch_for

            yield Patch(patch_for(document, changes, self._patch_base))
            if changes and isinstance(document, WordDocument):
                say = proof.judge.say
                advice = say(
                    "{path}: a patch cannot change this file, so its fixes are only listed; "
                    "--fix makes them",
                    path=document.path,
                )
                yield Message(advice, is_failure=False)
        elif args.annotate and isinstance(document, WordDocument):
            yield Annotated(annotated(document, proof, not args.no_suggestions), len(proof))
        elif is_fixing and (changes or source.path == STDIN):
            data = document.changed(changes) if changes else document.data
            pairs = Counter((document.text[start:end], new) for start, end, new in changes)
            yield Rewrite(document.data, data, pairs)
            if changes:
                document = document.holding(data)
                proof = yield from _proofread(document)
        # With --fix, stdout holds the fixed text of stdin and nothing else.
        if not args.diff and not (args.fix and source.path == STDIN):
            yield from self._entries(document, proof)
        failing = len(proof)
        if args.fail_on != "hint":
            failing = sum(finding.severity in self._failing for finding in proof)
        is_counted = self._counts_fixable and not why_unchangeable(source, document, proof)
        yield Totals(len(proof), failing, len(document.sure_changes(proof)) if is_counted else 0)

    def _entries(self, document: Document, proof: Proof) -> Iterator[Event]:
        lines = Lines(document.text if len(proof) else "")
        made = spread(partial(self._report.entry, document.path, lines), list(proof))
        done = 0
        while entries := list(islice(made, _FINDINGS_AT_ONCE)):
            done += len(entries)
            yield Entries(entries)
            yield Reached(_READING_SHARE + (1 - _READING_SHARE) * done / len(proof))


def _proofread(document: Document) -> Generator[Reached, None, Proof]:
    steps = document.proofread_in_steps()
    try:
        while True:
            yield Reached(next(steps) * _READING_SHARE)
    except StopIteration as end:
        proof: Proof = end.value
        return proof
