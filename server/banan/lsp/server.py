"""`banan server`: the life cycle, and which handler takes which message."""

import asyncio
import os
from argparse import Namespace
from collections.abc import Awaitable, Callable
from typing import Any

from banan import __version__
from banan.lsp.actions import FIX_ALL, QUICK_FIX, ActionRequest, FindingActions
from banan.lsp.client import Client
from banan.lsp.commands import Commands
from banan.lsp.completion import TRIGGER_CHARACTERS, complete
from banan.lsp.connection import Connection
from banan.lsp.conversion import CONVERSIONS, conversions
from banan.lsp.params import Json, ProtocolError, optional, required, uri_in
from banan.lsp.session import Session
from banan.lsp.streams import Streams, stdio
from banan.lsp.workspace import SECTION
from banan.sound.transliteration import Transliterator

# Neovim offers no file watching, so the server looks for itself.
_POLL_SECONDS = 0.5
_SETTINGS_WAIT_SECONDS = 1.0
_INCREMENTAL_SYNC = 2


def serve(_args: Namespace) -> int:
    async def on_stdio() -> int:
        return await Server(stdio()).run()

    # Not asyncio.run: that would wait for a thread whose result nobody wants any more.
    return asyncio.new_event_loop().run_until_complete(on_stdio())


async def serve_hosted(read: Callable[[], Awaitable[Any]], write: Callable[[bytes], None]) -> int:
    """Serve in Pyodide, on streams that are JavaScript's."""

    async def read_bytes() -> bytes:
        data: bytes = (await read()).to_bytes()
        return data

    return await Server(Streams(read_bytes, write)).run()


class Server:
    def __init__(self, streams: Streams) -> None:
        self._connection = connection = Connection(streams)
        self._session = session = Session(connection)
        self._workspace = session.workspace
        self._commands = Commands(session)
        self._transliterator = Transliterator()
        self._asking: asyncio.Task[None] | None = None
        connection.requests |= {
            "initialize": self._initialize,
            "shutdown": self._shut_down,
            "textDocument/codeAction": self._code_actions,
            "textDocument/completion": self._complete,
            "workspace/executeCommand": self._commands.execute,
        }
        connection.notifications |= {
            "initialized": lambda _: self._settings_changed(),
            "exit": lambda _: connection.stop(),
            "textDocument/didOpen": session.open,
            "textDocument/didChange": session.change,
            "textDocument/didClose": session.close,
            "workspace/didChangeConfiguration": self._take_settings,
            "workspace/didChangeWorkspaceFolders": self._change_folders,
        }
        connection.on_unreadable = session.note_unreadable

    async def run(self) -> int:
        watching = asyncio.create_task(self._watch())
        await self._connection.run()
        watching.cancel()
        return 0 if self._connection.is_shut_down else 1

    def _initialize(self, params: object) -> Json:
        if not isinstance(params, dict):
            raise ProtocolError("the parameters must be an object")
        self._session.client = client = Client(params)
        if client.locale and client.locale.isascii() and client.locale.isprintable():
            # A server has one client, so its locale can stand for the system's.
            os.environ["LANGUAGE"] = client.locale
        self._workspace.folders = client.folders
        self._workspace.configure("initial", params.get("initializationOptions"))
        self._connection.is_initialized = True
        kinds = {"codeActionKinds": [QUICK_FIX, FIX_ALL, *CONVERSIONS]}
        return {
            "serverInfo": {"name": "banan", "version": __version__},
            "capabilities": {
                "positionEncoding": client.positions.encoding,
                "textDocumentSync": {"openClose": True, "change": _INCREMENTAL_SYNC},
                "codeActionProvider": kinds if client.takes_literals else True,
                "completionProvider": {"triggerCharacters": TRIGGER_CHARACTERS},
                "executeCommandProvider": {"commands": self._commands.names},
                "workspace": {"workspaceFolders": {"supported": True, "changeNotifications": True}},
            },
        }

    def _shut_down(self, _params: object) -> None:
        self._connection.is_shut_down = True

    async def _code_actions(self, params: object) -> list[Json]:
        uri, request, client = uri_in(params), ActionRequest(params), self._session.client
        if (analysis := await self._session.current_analysis(uri)) is None:
            return []
        has_project = self._workspace.word_list(uri) is not None
        fixes = await FindingActions(analysis, client, has_project).for_request(request)
        return fixes + await conversions(analysis, request, client, self._transliterator)

    def _complete(self, params: object) -> Json | None:
        uri = uri_in(params)
        if (snapshot := self._session.snapshot(uri)) is None:
            return None
        checker, positions = self._workspace.project(uri).checker, self._session.client.positions
        return complete(snapshot, params, checker, positions, self._transliterator)

    def _take_settings(self, params: object) -> None:
        # Clients send the sections of other servers too, or nothing but a nudge.
        if (settings := optional(params, "settings", dict)) is not None:
            self._workspace.configure("sent", settings.get(SECTION))
        self._settings_changed()

    def _change_folders(self, params: object) -> None:
        added, removed = (
            [required(folder, "uri", str) for folder in optional(params, path, list) or ()]
            for path in ("event.added", "event.removed")
        )
        kept = [uri for uri in self._workspace.folders if uri not in removed]
        self._workspace.folders = (*kept, *added)
        self._settings_changed()

    def _settings_changed(self) -> None:
        if self._session.client.gives_settings:
            if self._asking:
                self._asking.cancel()
            self._session.is_configured.clear()
            self._asking = asyncio.create_task(self._ask_settings())
        self._session.show_problems()
        self._session.recheck(self._session.documents)

    async def _ask_settings(self) -> None:
        scopes = ["", *self._workspace.folders]
        items = [{"section": SECTION} | ({"scopeUri": uri} if uri else {}) for uri in scopes]
        # Checking goes on if the client is slow to answer, or never does.
        asyncio.get_running_loop().call_later(
            _SETTINGS_WAIT_SECONDS, self._session.is_configured.set
        )
        answers = await self._connection.ask("workspace/configuration", {"items": items})
        for scope, answer in zip(scopes, answers if type(answers) is list else (), strict=False):
            self._workspace.configure(scope, answer)
        self._session.is_configured.set()
        self._session.show_problems()
        self._session.recheck(self._session.documents)

    async def _watch(self) -> None:
        while self._session.client.is_running():
            await asyncio.sleep(_POLL_SECONDS)
            await self._session.notice_changed_files()
        self._connection.stop()
