"""Checking one snapshot, off the main thread."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from banan.findings import Finding
from banan.lsp.documents import Snapshot, path_of
from banan.lsp.positions import Positions
from banan.project.projects import Project
from banan.text import bijoy

MAX_DOCUMENT_LENGTH = 10_000_000
MAX_DIAGNOSTICS = 5_000
SOURCE = "banan"

_SEVERITIES = {"error": 1, "warning": 2, "information": 3, "hint": 4}

Json = dict[str, Any]


@dataclass(frozen=True, eq=False)
class Analysis:
    snapshot: Snapshot
    project: Project
    findings: list[Finding]
    notices: list[str]
    is_cut_short: bool = False

    @cached_property
    def all_findings(self) -> list[Finding]:
        if not self.is_cut_short:
            return self.findings
        return self.project.checker.check(self.snapshot.text, self.snapshot.language)


def analyse(snapshot: Snapshot, project: Project, is_outdated: Callable[[], bool]) -> Analysis:
    path = path_of(snapshot.uri)
    if path and project.ignores(path):
        return Analysis(snapshot, project, [], [])
    if len(snapshot.text) > MAX_DOCUMENT_LENGTH:
        notice = f"not checked: over the limit of {MAX_DOCUMENT_LENGTH:,} characters"
        return Analysis(snapshot, project, [], [notice])
    findings: list[Finding] = []
    legacy: list[int] = []
    notices = []
    for finding in project.checker.findings(
        snapshot.text, snapshot.language, on_bijoy=legacy.append
    ):
        if len(findings) == MAX_DIAGNOSTICS or is_outdated():
            notices.append(f"only the first {MAX_DIAGNOSTICS:,} findings are shown")
            break
        findings.append(finding)
    return Analysis(
        snapshot, project, findings, notices + [bijoy.NOTICE] * bool(legacy), bool(notices)
    )


def diagnostics(snapshot: Snapshot, findings: list[Finding], positions: Positions) -> list[Json]:
    ranges = positions.ranges(snapshot.lines, ((f.start, f.end) for f in findings))
    return [
        {
            "range": where,
            "severity": _SEVERITIES[finding.severity],
            "code": finding.rule,
            "source": SOURCE,
            "message": finding.message,
        }
        for finding, where in zip(findings, ranges, strict=True)
    ]
