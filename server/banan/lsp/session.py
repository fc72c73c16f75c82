"""The open documents, and keeping their diagnostics current.

Each document has at most one check running. A change makes that check give up at its next step,
and its result is published only if nothing has changed since it began.
"""

import asyncio
import os
import traceback
from collections.abc import Iterable, Mapping
from urllib.parse import unquote

from banan.errors import BananError, visible
from banan.lsp.analysis import Analysis, analyse, diagnostics
from banan.lsp.client import Client
from banan.lsp.connection import Connection
from banan.lsp.documents import Buffer, Snapshot, path_of
from banan.lsp.pacing import aside, give_way
from banan.lsp.params import Json, uri_in
from banan.lsp.workspace import Workspace
from banan.project import git
from banan.project.projects import Project
from banan_lexicon import LexiconError

ERROR, WARNING = 1, 2

# Keys typed faster than this are checked together.
_DEBOUNCE_SECONDS = 0.01


class OpenDocument:
    def __init__(self, params: object) -> None:
        self.buffer = Buffer(params)
        self.project: Project | None = None
        self.analysis: Analysis | None = None
        self.checking: asyncio.Task[None] | None = None
        self.is_stale = False
        self._comment_char = ""

    async def comment_char(self) -> str:
        """Git is asked once, and only about a commit message that it has written."""
        snapshot = self.buffer.snapshot
        if not self._comment_char and snapshot.language == "git-commit":
            if path := path_of(snapshot.uri):
                self._comment_char = await aside(lambda: git.comment_char(path, snapshot.text))
        return self._comment_char or "#"


class Session:
    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self.client = Client({})
        self.workspace = Workspace()
        self.documents: dict[str, OpenDocument] = {}
        # Clear while the client is being asked for its settings.
        self.is_configured = asyncio.Event()
        self.is_configured.set()
        self._problems_shown: set[str] = set()
        # The kinds of notice shown for each open file. A notebook's cells are one file.
        self._notices_shown: dict[str, set[str]] = {}

    def open(self, params: object) -> None:
        self.documents[uri_in(params)] = OpenDocument(params)
        self.recheck([uri_in(params)])

    def change(self, params: object) -> None:
        if document := self.documents.get(uri := uri_in(params)):
            document.buffer.change(self.client.positions, params)
            self.recheck([uri])

    def close(self, params: object) -> None:
        if document := self.documents.pop(uri := uri_in(params), None):
            document.is_stale = True
            self._notices_shown.pop(_file_of(uri), None)
            self._publish({"uri": uri, "diagnostics": []})

    def note_unreadable(self, message: str) -> None:
        """If a message that was refused held a change, that document's text is no longer known."""
        if '"textDocument/didChange"' in message.replace("\\/", "/"):
            lost = [uri for uri in self.documents if f'"{uri}"' in message] or [*self.documents]
            for uri in lost:
                self.documents[uri].buffer.is_lost = True
            self.recheck(lost)

    def recheck(self, uris: Iterable[str]) -> None:
        for uri in uris:
            document = self.documents[uri]
            document.is_stale = True
            if document.checking is None:
                document.checking = asyncio.create_task(self._check(uri, document))

    def snapshot(self, uri: str) -> Snapshot | None:
        document = self.documents.get(uri)
        return document.buffer.snapshot if document and not document.buffer.is_lost else None

    async def current_analysis(self, uri: str) -> Analysis | None:
        """Return the analysis of the text as it is now; None if that text changes meanwhile."""
        if (snapshot := self.snapshot(uri)) is None:
            return None
        document = self.documents[uri]
        if document.checking:
            await asyncio.shield(document.checking)
        analysis = document.analysis
        return analysis if analysis and analysis.snapshot is snapshot else None

    async def notice_changed_files(self) -> None:
        """Recheck the documents whose settings or word lists have changed on disk."""
        for uri, document in [*self.documents.items()]:
            await give_way()
            if self.documents.get(uri) is document and not document.checking:
                try:
                    project = self.workspace.project(uri)
                except Exception:  # The check will meet it too, and report it.
                    project = None
                if project is not document.project:
                    self.recheck([uri])

    def show(self, message: str, kind: int = WARNING) -> None:
        # VS Code would make a link of [text](target) in a file's name or a setting's key.
        text = visible(message).replace("](", "] (")
        self.connection.tell("window/showMessage", {"type": kind, "message": f"banan: {text}"})

    def show_problems(self) -> None:
        """Show each problem with the settings once, and again if it is mended and comes back."""
        projects = {document.project for document in self.documents.values() if document.project}
        lists = [*(project.problems for project in projects), *self.workspace.problems.values()]
        problems = {problem for listed in lists for problem in listed}
        for problem in sorted(problems - self._problems_shown):
            self.show(problem)
        self._problems_shown = problems

    async def _check(self, uri: str, document: OpenDocument) -> None:
        def is_outdated() -> bool:
            return document.is_stale or self.documents.get(uri) is not document

        try:
            while document.is_stale and self.documents.get(uri) is document:
                await asyncio.sleep(_DEBOUNCE_SECONDS)
                await self.is_configured.wait()
                document.is_stale = False
                snapshot = document.buffer.snapshot
                document.analysis = document.project = None
                try:
                    document.project = project = self.workspace.project(uri)
                    self._refuse_if_lost(document)
                    comment_char = await document.comment_char()
                    analysis = await analyse(snapshot, project, comment_char, is_outdated)
                    found = await diagnostics(analysis, self.client.positions, is_outdated)
                    notices = analysis.notices
                except Exception as error:  # The writer must not think that the text is clean.
                    analysis, found, notices = None, [], self._failure(uri, error)
                if not is_outdated():
                    document.analysis = analysis
                    self._publish({"uri": uri, "version": snapshot.version, "diagnostics": found})
                    self._show_notices(uri, notices)
                    self.show_problems()
        finally:
            document.checking = None

    def _refuse_if_lost(self, document: OpenDocument) -> None:
        if document.buffer.is_lost:
            say = self.workspace.speaker(document.buffer.snapshot.uri)
            raise BananError(say("a change could not be read; close it and open it again"))

    def _failure(self, uri: str, error: Exception) -> dict[str, str]:
        if not isinstance(error, BananError | LexiconError):
            traceback.print_exception(error)
        say = self.workspace.speaker(uri)
        notice = say("not checked: {reason}", reason=str(error) or repr(error))
        return {notice: notice}

    def _show_notices(self, uri: str, notices: Mapping[str, str]) -> None:
        shown = self._notices_shown.setdefault(file := _file_of(uri), set())
        for kind, notice in notices.items():
            if kind not in shown:
                shown.add(kind)
                self.show(f"{os.path.basename(unquote(file))}: {notice}")

    def _publish(self, params: Json) -> None:
        known = {key: value for key, value in params.items() if value is not None}
        self.connection.tell("textDocument/publishDiagnostics", known)


def _file_of(uri: str) -> str:
    return uri.partition("#")[0]
