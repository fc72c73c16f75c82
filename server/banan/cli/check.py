"""`banan check`: report the findings in documents, or make or show their sure fixes."""

import sys
from argparse import Namespace
from collections.abc import Iterator

from banan.cli.inputs import STDIN, Document, Inputs
from banan.cli.output import CLEAN, FOUND, complain
from banan.cli.progress import Progress
from banan.cli.reports import choose_report
from banan.errors import BananError, visible
from banan.findings import Finding, sure_changes
from banan.fixing.splice import splice
from banan.project.projects import Overrides
from banan.project.textfile import replace_file
from banan.text import bijoy
from banan.text.lines import Lines, split_lines


def check(args: Namespace) -> int:
    inputs = Inputs(Overrides({"ranking": args.ranking} if args.ranking else {}))
    sources = inputs.sources(args.paths)
    report, progress = choose_report(args), Progress([source.path for source in sources])
    status = CLEAN
    for document in inputs.documents(sources, args.language):
        path, text = document.path, document.file.text
        if args.diff:
            findings = list(_findings(document, text, inputs))
            _show_diff(document, splice(text, sure_changes(findings)))
            status = FOUND if findings else status
        else:
            text = _fix(document, inputs) if args.fix else text
            lines = Lines(text)
            for finding in _findings(document, text, inputs):
                status = FOUND
                # With --fix, stdout holds the fixed text of stdin and nothing else.
                if not (args.fix and path == STDIN):
                    progress.clear()
                    report.add(path, lines, finding)
                    progress.reach(path, finding.start / len(text))
        progress.reach(path, 1)
    progress.close()
    report.close()
    return inputs.status(status)


def _findings(document: Document, text: str, inputs: Inputs) -> Iterator[Finding]:
    legacy: list[int] = []
    yield from document.project.checker.findings(text, document.language, on_bijoy=legacy.append)
    if legacy and bijoy.NOTICE not in document.file.damage:
        line, _ = Lines(text).locate(legacy[0])
        inputs.fail(f"{document.path}:{line + 1}: {bijoy.NOTICE}")


def _fix(document: Document, inputs: Inputs) -> str:
    """Write the sure fixes, and return the text as it then stands."""
    path, file, language, project = document
    fixed = project.checker.fix(file.text, language)
    # Broken settings may be the very ones that protect a word.
    if fixed != file.text and (file.damage or project.problems):
        cause = "it has invalid bytes" if file.damage else "its settings or word lists are broken"
        inputs.fail(f"{path}: not fixed, as {cause}")
        fixed = file.text
    if path == STDIN and sys.stdout.isatty():
        print(*map(visible, split_lines(fixed)), sep="\n")
    elif path == STDIN:
        sys.stdout.buffer.write(file.original or file.encode(fixed))
    elif fixed != file.text:
        try:
            replace_file(path, file.encode(fixed))
        except BananError as error:
            inputs.fail(error)
            return file.text
        if sys.stderr.isatty():
            complain(f"fixed {path}")
    return fixed


def _show_diff(document: Document, fixed: str) -> None:
    from banan.cli.diff import unified_diff

    file = document.file
    bom = "\ufeff" if file.bom and file.encoding == "utf-8" else ""
    for line in () if file.damage else unified_diff(document.path, bom + file.text, bom + fixed):
        # In a pipe the lines must be exact, or the patch would not apply.
        print(visible(line.removesuffix("\r")) if sys.stdout.isatty() else line)
