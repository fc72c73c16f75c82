"""Code actions for findings: quick fixes, the word-list commands, and fix-all."""

from collections.abc import Iterator

from banan.findings import Finding
from banan.fixing.splice import Change
from banan.lsp import commands
from banan.lsp.analysis import MAX_DIAGNOSTICS, SOURCE, Analysis, diagnostics_of
from banan.lsp.client import Client
from banan.lsp.pacing import give_way
from banan.lsp.params import Json, dig, optional, range_in
from banan.rules import FORBIDDEN_WORD, POSSIBLE_NAME
from banan_lexicon import MALFORMED, MISSPELLING, OLD_SPELLING, SPACING, UNKNOWN_WORD

QUICK_FIX = "quickfix"
FIX_ALL = "source.fixAll.banan"

# A selection may hold hundreds of findings; a menu is no use beyond a few.
_MAX_FINDINGS = 5
_MAX_CHANGE_ALL = 3
_AUTOMATIC_TRIGGER = 2
# The rules that a word list overrules. The others judge the sentence, or hold the house style.
_LISTABLE = (UNKNOWN_WORD, MISSPELLING, MALFORMED, OLD_SPELLING, SPACING, POSSIBLE_NAME)
_WRONG_EVERYWHERE = (*_LISTABLE, FORBIDDEN_WORD)


class ActionRequest:
    def __init__(self, params: object) -> None:
        self.range = range_in(params)
        self.only = optional(params, "context.only", list) or []
        # The editor asks by itself whenever the cursor moves.
        self.is_automatic = (
            not self.only and dig(params, "context.triggerKind") == _AUTOMATIC_TRIGGER
        )
        named = optional(params, "context.diagnostics", list) or ()
        self.named = [range_in(d) for d in named if dig(d, "source") == SOURCE][:_MAX_FINDINGS]

    def wants(self, kind: str) -> bool:
        return not self.only or any(f"{kind}.".startswith(f"{only}.") for only in self.only)


class FindingActions:
    """Made from the server's own findings, so that clients need not send any `data` back."""

    def __init__(self, analysis: Analysis, client: Client, has_project: bool) -> None:
        self._analysis, self._snapshot = analysis, analysis.snapshot
        self._client = client
        self._has_project = has_project

    async def for_request(self, request: ActionRequest) -> list[Json]:
        actions: list[Json] = []
        for finding in self._findings_meant(request) if request.wants(QUICK_FIX) else ():
            about = list(diagnostics_of([finding], self._snapshot, self._client.positions))
            edits = [*self._fixes(finding, about), *await self._everywhere(finding, about)]
            listing = list(self._listing(finding, about))
            # A name is likelier to be right than any word that resembles it.
            actions += listing + edits if finding.rule == POSSIBLE_NAME else edits + listing
        if request.wants(FIX_ALL) and not request.is_automatic:
            if changes := await self._sure_changes():
                title = self._analysis.say("Make all sure fixes")
                actions.append(self._client.edit_action(title, FIX_ALL, self._snapshot, changes))
        return actions

    def _findings_meant(self, request: ActionRequest) -> list[Finding]:
        # Neovim names the line's diagnostics even when the cursor is on none of them.
        for ranges in ([request.range], request.named):
            spans = [self._client.positions.span(self._snapshot.lines, where) for where in ranges]
            touched = [
                finding
                for finding in self._analysis.shown
                if any(finding.start <= end and start <= finding.end for start, end in spans)
            ]
            if touched:
                return touched[:_MAX_FINDINGS]
        return []

    def _fixes(self, finding: Finding, about: list[Json]) -> Iterator[Json]:
        say = self._analysis.say
        options = ((word, finding.replacement(word)) for word in finding.suggestions)
        for place, (word, text) in enumerate((w, t) for w, t in options if t is not None):
            title = say("Change to “{word}”", word=word) if word else say("Remove it")
            is_preferred = place == 0 and finding.rule != POSSIBLE_NAME
            more = {"isPreferred": True} if is_preferred else {}
            yield self._edit(title, [(finding.start, finding.end, text)], diagnostics=about, **more)

    async def _everywhere(self, finding: Finding, about: list[Json]) -> list[Json]:
        say, spelling = self._analysis.say, finding.spelling
        same: list[Finding] = []
        for other in self._analysis.all_findings if finding.rule in _WRONG_EVERYWHERE else ():
            is_same = other.rule in _WRONG_EVERYWHERE and other.spelling == spelling
            if is_same and (other.start == finding.start or not other.is_guarded):
                same.append(other)
            # Each action carries all its edits, and a flood of them would exhaust the memory.
            if len(same) > MAX_DIAGNOSTICS:
                break
            await give_way()
        actions = []
        for word in finding.suggestions[:_MAX_CHANGE_ALL] if len(same) > 1 else ():
            replaced = ((f, f.replacement(word)) for f in same[:MAX_DIAGNOSTICS])
            changes = [(f.start, f.end, text) for f, text in replaced if text]
            count = f"{len(changes):,}"
            if len(same) > MAX_DIAGNOSTICS:
                count = say("only the first {count}", count=f"{MAX_DIAGNOSTICS:,}")
            title = say(
                "Change every occurrence in this document to “{word}” ({count})",
                word=word,
                count=count,
            )
            actions += [self._edit(title, changes, diagnostics=about)] if changes else []
            await give_way()
        return actions

    async def _sure_changes(self) -> list[Change]:
        changes = []
        for finding in self._analysis.all_findings:
            if (fix := finding.fix) is not None:
                changes.append((finding.start, finding.end, fix))
            await give_way()
        return changes

    def _listing(self, finding: Finding, about: list[Json]) -> Iterator[Json]:
        say, word = self._analysis.say, finding.spelling
        # A word list holds only single words.
        if finding.rule not in _LISTABLE or " " in word or ":" in word or word.endswith("…"):
            return
        titles = {
            commands.ADD_TO_PROJECT: say("Add “{word}” to the project word list", word=word),
            commands.ADD_TO_USER: say("Add “{word}” to your user word list", word=word),
            commands.IGNORE_WORD: say("Ignore “{word}” for now", word=word),
        }
        arguments = [word, self._snapshot.uri]
        for name, title in titles.items():
            if self._has_project or name != commands.ADD_TO_PROJECT:
                yield self._client.command_action(
                    title, QUICK_FIX, name, arguments, diagnostics=about
                )

    def _edit(self, title: str, changes: list[Change], **more: object) -> Json:
        return self._client.edit_action(title, QUICK_FIX, self._snapshot, changes, **more)
