"""Checking one snapshot, in steps."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice

from banan.findings import Finding
from banan.formats import FORMATS
from banan.lsp.documents import Snapshot, path_of
from banan.lsp.pacing import give_way, in_one_step
from banan.lsp.params import Json
from banan.lsp.positions import Positions
from banan.messages import Say, speaker
from banan.project.projects import Project
from banan.text.tokens import WORD

MAX_DOCUMENT_LENGTH = 10_000_000
MAX_DIAGNOSTICS = 5_000
SOURCE = "banan"
BIJOY = "bijoy"

_SEVERITIES = {"error": 1, "warning": 2, "information": 3, "hint": 4}


@dataclass(eq=False)
class Analysis:
    snapshot: Snapshot
    say: Say
    all_findings: Iterable[Finding] = ()
    # Those that the editor is given.
    shown: list[Finding] = field(default_factory=list)
    # One message for each kind.
    notices: dict[str, str] = field(default_factory=dict)


async def analyse(
    snapshot: Snapshot, project: Project, comment_char: str, is_outdated: Callable[[], bool]
) -> Analysis:
    say = speaker(project.checker.settings.message_language)
    analysis = Analysis(snapshot, say)
    path = path_of(snapshot.uri)
    if path and project.ignores(path):
        return analysis
    if len(snapshot.text) > MAX_DOCUMENT_LENGTH:
        # A huge file of code or data is not worth a message unless it has some Bangla.
        if FORMATS[snapshot.language].is_default or WORD.search(snapshot.text):
            analysis.notices["length"] = say(
                "not checked: over the limit of {limit} characters",
                limit=f"{MAX_DOCUMENT_LENGTH:,}",
            )
        return analysis
    steps = project.checker.proofread_in_steps(snapshot.text, snapshot.language, comment_char)
    # The first step reads the markup of the whole text.
    await in_one_step(snapshot.text, lambda: next(steps))
    try:
        while not is_outdated():
            next(steps)
            await give_way()
        return analysis
    except StopIteration as end:
        analysis.all_findings = proof = end.value
    analysis.shown = list(islice(proof, MAX_DIAGNOSTICS))
    for notice in proof.notices:
        analysis.notices.setdefault(notice.kind, notice.message)
    if BIJOY in analysis.notices:
        # The checker's own notice names the command line.
        analysis.notices[BIJOY] = say(
            "some text seems to be in Bijoy, not Unicode, and is not checked; "
            "choose “Convert Bijoy to Unicode” among the quick fixes"
        )
    if len(proof) > MAX_DIAGNOSTICS:
        analysis.notices["flood"] = say(
            "only the first {limit} findings are shown", limit=f"{MAX_DIAGNOSTICS:,}"
        )
    return analysis


async def diagnostics(
    analysis: Analysis, positions: Positions, is_outdated: Callable[[], bool]
) -> list[Json]:
    found = []
    for diagnostic in diagnostics_of(analysis.shown, analysis.snapshot, positions):
        found.append(diagnostic)
        await give_way()
        if is_outdated():
            break
    return found


def diagnostics_of(
    findings: list[Finding], snapshot: Snapshot, positions: Positions
) -> Iterator[Json]:
    if not findings:
        return
    ranges = positions.ranges(snapshot.lines, ((f.start, f.end) for f in findings))
    for finding, where in zip(findings, ranges, strict=True):
        yield {
            "range": where,
            "severity": _SEVERITIES[finding.severity],
            "code": finding.rule,
            "source": SOURCE,
            "message": finding.message,
        }
