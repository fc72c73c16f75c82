"""The open documents, and keeping their diagnostics current.

State changes only on the main thread. Each document has at most one check running; a change makes
that check give up, and its result is published only if nothing has changed since it began.
"""

import asyncio
import logging
import os
from collections.abc import Iterable
from urllib.parse import unquote

from lsprotocol import types

from banan.errors import visible
from banan.lsp.analysis import Analysis, Json, analyse, diagnostics
from banan.lsp.connection import Protocol
from banan.lsp.documents import Buffer, Snapshot
from banan.lsp.positions import Positions
from banan.lsp.workspace import Workspace
from banan_lexicon import LexiconError

# Keys typed faster than this are checked together.
_DEBOUNCE_SECONDS = 0.01


class OpenDocument:
    def __init__(self, item: types.TextDocumentItem) -> None:
        self.buffer = Buffer(item)
        self.analysis: Analysis | None = None
        self.checking: asyncio.Task[None] | None = None
        self.is_stale = False
        self.notices_shown: set[str] = set()


class Session:
    def __init__(self, protocol: Protocol) -> None:
        self._protocol = protocol
        self.positions = Positions()
        self.workspace = Workspace()
        self.documents: dict[str, OpenDocument] = {}
        # Clear while the client is being asked for its settings.
        self.is_configured = asyncio.Event()
        self.is_configured.set()
        self._problems_shown: set[str] = set()

    def open(self, params: types.DidOpenTextDocumentParams) -> None:
        uri = params.text_document.uri
        self.documents[uri] = OpenDocument(params.text_document)
        self.recheck([uri])

    def change(self, params: types.DidChangeTextDocumentParams) -> None:
        if document := self.documents.get(params.text_document.uri):
            for change in params.content_changes:
                document.buffer.edit(self.positions, getattr(change, "range", None), change.text)
            document.buffer.commit(params.text_document.version)
            self.recheck([params.text_document.uri])

    def close(self, params: types.DidCloseTextDocumentParams) -> None:
        if document := self.documents.pop(params.text_document.uri, None):
            document.is_stale = True
            self._publish({"uri": params.text_document.uri, "diagnostics": []})

    def recheck(self, uris: Iterable[str]) -> None:
        for uri in uris:
            document = self.documents[uri]
            document.is_stale = True
            if document.checking is None:
                document.checking = asyncio.create_task(self._check(uri, document))

    async def current_analysis(self, uri: str) -> Analysis | None:
        """Return the analysis of the text as it is now; None if that text changes meanwhile."""
        if (document := self.documents.get(uri)) is None:
            return None
        snapshot = document.buffer.snapshot
        if document.checking:
            await asyncio.shield(document.checking)
        analysis = document.analysis
        return analysis if analysis and analysis.snapshot is snapshot else None

    async def notice_changed_files(self) -> None:
        """Recheck the documents whose settings or word lists have changed on disk."""
        settled = {
            uri: document.analysis.project
            for uri, document in self.documents.items()
            if document.analysis and not document.checking
        }
        changed = await asyncio.to_thread(
            lambda: [uri for uri, old in settled.items() if self.workspace.project(uri) is not old]
        )
        self.recheck(uri for uri in changed if uri in self.documents)

    def show(self, message: str, kind: int = types.MessageType.Warning) -> None:
        # VS Code would make a link of [text](target) in a file's name or a setting's key.
        text = visible(message).replace("](", "] (")
        self._protocol.tell(types.WINDOW_SHOW_MESSAGE, {"type": kind, "message": f"banan: {text}"})

    def show_problems(self) -> None:
        """Show each problem with the settings once, and again if it is mended and comes back."""
        projects = {d.analysis.project for d in self.documents.values() if d.analysis}
        lists = [*(project.problems for project in projects), *self.workspace.problems.values()]
        problems = {problem for listed in lists for problem in listed}
        for problem in sorted(problems - self._problems_shown):
            self.show(problem)
        self._problems_shown = problems

    async def _check(self, uri: str, document: OpenDocument) -> None:
        try:
            while document.is_stale and self.documents.get(uri) is document:
                await asyncio.sleep(_DEBOUNCE_SECONDS)
                await self.is_configured.wait()
                document.is_stale = False
                snapshot = document.buffer.snapshot
                analysis, found = await asyncio.to_thread(self._analyse, document, snapshot)
                if not document.is_stale and self.documents.get(uri) is document:
                    document.analysis = analysis
                    self._publish({"uri": uri, "version": snapshot.version, "diagnostics": found})
                    self._show_notices(uri, document, analysis.notices)
                    self.show_problems()
        except Exception as error:  # Whatever went wrong, the writer must not think the text clean.
            if not isinstance(error, LexiconError):
                logging.getLogger(__name__).exception("check failed")
            self._show_notices(uri, document, [f"not checked: {error}"])
        finally:
            document.checking = None

    def _analyse(self, document: OpenDocument, snapshot: Snapshot) -> tuple[Analysis, list[Json]]:
        analysis = analyse(
            snapshot, self.workspace.project(snapshot.uri), lambda: document.is_stale
        )
        findings = [] if document.is_stale else analysis.findings
        return analysis, diagnostics(snapshot, findings, self.positions)

    def _show_notices(self, uri: str, document: OpenDocument, notices: list[str]) -> None:
        for notice in notices:
            if notice not in document.notices_shown:
                document.notices_shown.add(notice)
                self.show(f"{os.path.basename(unquote(uri))}: {notice}")

    def _publish(self, params: Json) -> None:
        self._protocol.tell(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS, params)
