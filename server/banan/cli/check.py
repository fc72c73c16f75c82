"""`banan check`: report the findings in documents, or make or show their sure fixes."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterable

from banan.cli.annotate import check_request
from banan.cli.examine import (
    Annotated,
    Binary,
    Entries,
    Event,
    Examiner,
    Patch,
    Reached,
    Rewrite,
    Totals,
)
from banan.cli.inputs import STDIN, Inputs, Source
from banan.cli.notices import Message
from banan.cli.output import CLEAN, FOUND, complain, write_exactly
from banan.cli.progress import Progress
from banan.cli.reports import choose_report
from banan.cli.summary import Tally, fixes_made, summary
from banan.cli.workers import in_order
from banan.errors import BananError
from banan.project.projects import Overrides
from banan.project.replacing import replace_file
from banan.project.textfile import decode


def check(args: Namespace) -> int:
    if args.annotate is not None:
        check_request(args)
    values = {name: value for name in ("ranking", "formats") if (value := getattr(args, name))}
    inputs = Inputs(Overrides(values, words_only=args.list_unknown), args.language)
    if not args.paths and sys.stdin is not None and sys.stdin.isatty():
        complain(inputs.say("type the text and then Ctrl+D; for this folder, run 'banan check .'"))
    return _Run(args, inputs, inputs.sources(args.paths, args.as_walk)).finish()


class _Run:
    def __init__(self, args: Namespace, inputs: Inputs, sources: list[Source]) -> None:
        self._patch_base = ""
        if args.diff:
            from banan.cli.diff import patch_base

            # A patch that changed one file twice, by two of its names, would not apply.
            firsts = {os.path.realpath(source.path): source for source in reversed(sources)}
            sources = [s for s in sources if firsts[os.path.realpath(s.path)] is s]
            self._patch_base = patch_base(s.path for s in sources if not s.leads_out)
        self._args = args
        self._inputs = inputs
        self._sources = sources
        self._sizes = [_size(source.path) for source in sources]
        self._report = choose_report(args)
        self._examiner = Examiner(args, inputs, self._report, self._patch_base)
        self._progress = Progress(sum(filter(None, self._sizes)))
        self._tally = Tally()
        self._has_patch = False

    def finish(self) -> int:
        try:
            with in_order(self._examiner.events, self._sources, self._sizes) as results:
                for source, size, events in zip(self._sources, self._sizes, results, strict=True):
                    self._progress.begin(size or 0)
                    self._take(source, events)
        finally:
            self._progress.close()
        self._report.close()
        self._sum_up()
        return self._inputs.status(FOUND if self._tally.failing else CLEAN)

    def _take(self, source: Source, events: Iterable[Event]) -> None:
        for event in events:
            if isinstance(event, Reached):
                self._progress.reach(event.share)
            elif isinstance(event, Entries):
                self._progress.clear(sys.stdout)
                self._report.add(event.entries)
            elif isinstance(event, Totals):
                self._tally.add(*event)
            elif isinstance(event, Binary):
                self._inputs.passed_over.unreadable += 1
            elif isinstance(event, Patch):
                self._progress.clear(sys.stdout)
                self._has_patch |= bool(event.data)
                write_exactly(event.data)
            elif isinstance(event, Annotated):
                self._write_copy(self._args.annotate, event)
            elif isinstance(event, Message):
                self._tell(event)
            elif not self._rewrite(source.path, event):
                # Report what the file really holds. A pipe cannot be read again.
                if os.path.isfile(source.path):
                    self._take(source, self._examiner.events(source, may_fix=False))
                return

    def _tell(self, message: Message) -> None:
        self._progress.clear(sys.stderr)
        if message.is_failure:
            self._inputs.fail(message.text)
        elif message.text not in self._tally.said:
            self._tally.said.add(message.text)
            complain(message.text)

    def _rewrite(self, path: str, rewrite: Rewrite) -> bool:
        try:
            if path != STDIN:
                replace_file(path, rewrite.data, rewrite.was)
            else:
                write_exactly(rewrite.data, lambda data: decode(data, path).text)
        except BananError as error:
            self._tell(Message(str(error), is_failure=True))
            return False
        self._tally.fixed += rewrite.changes.total()
        # An editor that filters its text through us would paste this into it.
        if rewrite.changes and (path != STDIN or sys.stderr.isatty()):
            self._tell(Message(fixes_made(self._inputs.say, path, rewrite.changes), False))
        return True

    def _write_copy(self, path: str, copy: Annotated) -> None:
        replace_file(path, copy.data)
        say = self._inputs.say
        remark = say("wrote {path} (comments: {count})", path=path, count=copy.comments)
        self._tell(Message(remark, is_failure=False))

    def _sum_up(self) -> None:
        inputs, args, say = self._inputs, self._args, self._inputs.say
        if self._has_patch and self._patch_base != os.getcwd():
            complain(say("apply this patch in the folder {folder}", folder=self._patch_base))
        # An error has said why nothing was checked, and a hook is given files of every kind.
        is_unexplained = not self._tally.files and not inputs.status(CLEAN) and not args.as_walk
        if is_unexplained or (self._tally.files and sys.stderr.isatty()):
            for line in summary(say, self._tally, inputs.passed_over, args.fix and not args.diff):
                complain(line)


def _size(path: str) -> int | None:
    """Return None for what can be read only once."""
    return os.path.getsize(path) if path != STDIN and os.path.isfile(path) else None
