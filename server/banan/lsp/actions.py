"""Code actions for findings: quick fixes, the word-list commands, and fix-all."""

from collections.abc import Iterator

from lsprotocol import types

from banan.findings import Finding, sure_changes
from banan.fixing.splice import Change
from banan.lsp import commands
from banan.lsp.analysis import MAX_DIAGNOSTICS, SOURCE, Analysis, Json, diagnostics
from banan.lsp.documents import Snapshot
from banan.lsp.positions import Positions
from banan.rules import FORBIDDEN_WORD

QUICK_FIX = "quickfix"
FIX_ALL = "source.fixAll.banan"

# A selection may hold hundreds of findings; a menu is no use beyond a few.
_MAX_FINDINGS = 5
_MAX_CHANGE_ALL = 3


def is_wanted(kind: str, context: types.CodeActionContext) -> bool:
    return not context.only or any(f"{kind}.".startswith(f"{only}.") for only in context.only)


def is_automatic(context: types.CodeActionContext) -> bool:
    """Tell whether the editor asks by itself, as it does whenever the cursor moves."""
    return not context.only and context.trigger_kind == types.CodeActionTriggerKind.Automatic


def edit_action(
    title: str, kind: str, snapshot: Snapshot, changes: list[Change], positions: Positions
) -> Json:
    ranges = positions.ranges(snapshot.lines, (change[:2] for change in changes))
    edits = [{"range": r, "newText": change[2]} for r, change in zip(ranges, changes, strict=True)]
    return {"title": title, "kind": kind, "edit": {"changes": {snapshot.uri: edits}}}


class FindingActions:
    """Made from the server's own findings, so that clients need not send any `data` back."""

    def __init__(self, analysis: Analysis, positions: Positions, has_project: bool) -> None:
        self._analysis, self._snapshot = analysis, analysis.snapshot
        self._positions = positions
        self._has_project = has_project

    def for_request(self, params: types.CodeActionParams) -> list[Json]:
        actions: list[Json] = []
        findings = self._findings_meant(params) if is_wanted(QUICK_FIX, params.context) else []
        for finding in findings:
            about = diagnostics(self._snapshot, [finding], self._positions)
            offers = (*self._fixes(finding), *self._everywhere(finding), *self._commands(finding))
            actions += ({**offer, "diagnostics": about} for offer in offers)
        if is_wanted(FIX_ALL, params.context) and not is_automatic(params.context):
            if changes := sure_changes(self._analysis.all_findings):
                actions.append(self._edit("Make all sure spelling fixes", FIX_ALL, changes))
        return actions

    def _findings_meant(self, params: types.CodeActionParams) -> list[Finding]:
        # Neovim names the line's diagnostics even when the cursor is on none of them.
        named = [d.range for d in params.context.diagnostics if d.source == SOURCE]
        for ranges in ([params.range], named[:_MAX_FINDINGS]):
            spans = [self._positions.span(self._snapshot.lines, where) for where in ranges]
            touched = [
                finding
                for finding in self._analysis.findings
                if any(finding.start <= end and start <= finding.end for start, end in spans)
            ]
            if touched:
                return touched[:_MAX_FINDINGS]
        return []

    def _fixes(self, finding: Finding) -> Iterator[Json]:
        options = ((word, finding.replacement(word)) for word in finding.suggestions)
        for place, (word, text) in enumerate((w, t) for w, t in options if t is not None):
            action = self._edit(
                f"Change to “{word}”", QUICK_FIX, [(finding.start, finding.end, text)]
            )
            yield action | {"isPreferred": True} if place == 0 else action

    def _everywhere(self, finding: Finding) -> Iterator[Json]:
        same = [f for f in self._analysis.all_findings if f.spelling == finding.spelling]
        # Each action carries all its edits, and a flood of them would exhaust the memory.
        changed = same[:MAX_DIAGNOSTICS]
        for word in finding.suggestions[:_MAX_CHANGE_ALL] if len(same) > 1 else ():
            changes = [(f.start, f.end, text) for f in changed if (text := f.replacement(word))]
            count = f"only the first {len(changed):,}" if len(same) > len(changed) else len(changes)
            title = f"Change every occurrence in this document to “{word}” ({count})"
            yield self._edit(title, QUICK_FIX, changes)

    def _commands(self, finding: Finding) -> Iterator[Json]:
        word = finding.spelling
        # A word list cannot lift the house style, and holds only single words.
        if finding.rule == FORBIDDEN_WORD or " " in word or ":" in word or word.endswith("…"):
            return
        titles = {
            commands.ADD_TO_PROJECT: f"Add “{word}” to the project dictionary",
            commands.ADD_TO_USER: f"Add “{word}” to your user dictionary",
            commands.IGNORE_WORD: f"Ignore “{word}” for now",
        }
        for name, title in titles.items():
            if self._has_project or name != commands.ADD_TO_PROJECT:
                command = {"title": title, "command": name, "arguments": [word, self._snapshot.uri]}
                yield {"title": title, "kind": QUICK_FIX, "command": command}

    def _edit(self, title: str, kind: str, changes: list[Change]) -> Json:
        return edit_action(title, kind, self._snapshot, changes, self._positions)
