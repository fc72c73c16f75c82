"""`banan server`: the life cycle, and which handler takes which message."""

import asyncio
import logging
import os
import sys
from argparse import Namespace
from contextlib import suppress
from pathlib import Path
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from banan import __version__
from banan.lsp.actions import FIX_ALL, QUICK_FIX, FindingActions
from banan.lsp.analysis import Json
from banan.lsp.commands import Commands
from banan.lsp.completion import CONVERT, TRIGGER_CHARACTERS, Typist
from banan.lsp.connection import Connection
from banan.lsp.positions import Positions
from banan.lsp.session import Session
from banan.lsp.workspace import SECTION

# Neovim offers no file watching, so the server looks for itself.
_POLL_SECONDS = 0.5
_SETTINGS_WAIT_SECONDS = 1.0


def serve(_args: Namespace) -> int:
    logging.getLogger("pygls").setLevel(logging.ERROR)
    # Not asyncio.run: that would wait for checks whose results nobody wants any more.
    return asyncio.new_event_loop().run_until_complete(Server().run())


class Server:
    def __init__(self) -> None:
        self._connection = Connection()
        self._protocol = self._connection.protocol
        self._session = session = Session(self._protocol)
        self._workspace = session.workspace
        self._commands = Commands(session)
        self._typist = Typist()
        self._client_pid: int | None = None
        self._can_ask_settings = False
        self._asking: asyncio.Task[None] | None = None
        handlers: dict[str, Any] = {
            types.INITIALIZE: self._initialize,
            types.INITIALIZED: lambda _: self._settings_changed(),
            types.SHUTDOWN: self._shut_down,
            types.EXIT: lambda _: self._connection.stop(),
            types.TEXT_DOCUMENT_DID_OPEN: session.open,
            types.TEXT_DOCUMENT_DID_CHANGE: session.change,
            types.TEXT_DOCUMENT_DID_CLOSE: session.close,
            types.TEXT_DOCUMENT_CODE_ACTION: self._code_actions,
            types.TEXT_DOCUMENT_COMPLETION: self._complete,
            types.WORKSPACE_EXECUTE_COMMAND: self._commands.execute,
            types.WORKSPACE_DID_CHANGE_CONFIGURATION: self._take_settings,
            types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS: self._change_folders,
        }
        for method, handler in handlers.items():
            self._connection.on(method, handler)

    async def run(self) -> int:
        watchers = [
            asyncio.create_task(watch()) for watch in (self._watch_files, self._watch_client)
        ]
        await self._connection.run()
        for watcher in watchers:
            watcher.cancel()
        return 0 if self._protocol.is_shut_down else 1

    def _initialize(self, params: Json) -> Json:
        encodings = _dig(params, "capabilities", "general", "positionEncodings")
        self._session.positions = Positions(encodings if isinstance(encodings, list) else ())
        self._can_ask_settings = bool(_dig(params, "capabilities", "workspace", "configuration"))
        self._workspace.folders = _initial_folders(params)
        self._workspace.configure("initial", params.get("initializationOptions"))
        # A client in another container has a process number that means nothing here.
        pid = params.get("processId")
        self._client_pid = pid if type(pid) is int and pid > 0 and _is_running(pid) else None
        self._protocol.is_initialized = True
        return {
            "serverInfo": {"name": "banan", "version": __version__},
            "capabilities": {
                "positionEncoding": self._session.positions.encoding,
                "textDocumentSync": {
                    "openClose": True,
                    "change": types.TextDocumentSyncKind.Incremental,
                },
                "codeActionProvider": {"codeActionKinds": [QUICK_FIX, FIX_ALL, CONVERT]},
                "completionProvider": {"triggerCharacters": TRIGGER_CHARACTERS},
                "executeCommandProvider": {"commands": list(self._commands.handlers)},
                "workspace": {"workspaceFolders": {"supported": True, "changeNotifications": True}},
            },
        }

    def _shut_down(self, _params: None) -> None:
        self._protocol.is_shut_down = True

    async def _code_actions(self, params: types.CodeActionParams) -> list[Json]:
        uri = params.text_document.uri
        if (analysis := await self._session.current_analysis(uri)) is None:
            return []

        positions = self._session.positions

        def actions() -> list[Json]:
            has_project = self._workspace.word_list(uri) is not None
            fixes = FindingActions(analysis, positions, has_project).for_request(params)
            return fixes + self._typist.convert_actions(analysis.snapshot, params, positions)

        return await asyncio.to_thread(actions)

    async def _complete(self, params: types.CompletionParams) -> Json | None:
        if (document := self._session.documents.get(params.text_document.uri)) is None:
            return None
        snapshot = document.buffer.snapshot

        def complete() -> Json | None:
            checker = self._workspace.project(snapshot.uri).checker
            return self._typist.complete(snapshot, params, checker, self._session.positions)

        return await asyncio.to_thread(complete)

    def _take_settings(self, params: types.DidChangeConfigurationParams) -> None:
        # Clients send the sections of other servers too, or nothing but a nudge.
        if isinstance(params.settings, dict):
            self._workspace.configure("sent", params.settings.get(SECTION))
        self._settings_changed()

    def _change_folders(self, params: types.DidChangeWorkspaceFoldersParams) -> None:
        removed = {folder.uri for folder in params.event.removed}
        kept = [uri for uri in self._workspace.folders if uri not in removed]
        self._workspace.folders = (*kept, *(folder.uri for folder in params.event.added))
        self._settings_changed()

    def _settings_changed(self) -> None:
        if self._can_ask_settings:
            if self._asking:
                self._asking.cancel()
            self._session.is_configured.clear()
            self._asking = asyncio.create_task(self._ask_settings())
        self._session.show_problems()
        self._session.recheck(self._session.documents)

    async def _ask_settings(self) -> None:
        scopes = ["", *self._workspace.folders]
        items = [types.ConfigurationItem(scope_uri=uri or None, section=SECTION) for uri in scopes]
        # Checking goes on if the client is slow to answer, or never does.
        asyncio.get_running_loop().call_later(
            _SETTINGS_WAIT_SECONDS, self._session.is_configured.set
        )
        with suppress(JsonRpcException):
            answers = await self._protocol.send_request_async(
                types.WORKSPACE_CONFIGURATION, types.ConfigurationParams(items=items)
            )
            for scope, answer in zip(
                scopes, answers if isinstance(answers, list) else (), strict=False
            ):
                self._workspace.configure(scope, answer)
        self._session.is_configured.set()
        self._session.show_problems()
        self._session.recheck(self._session.documents)

    async def _watch_files(self) -> None:
        while True:
            await asyncio.sleep(_POLL_SECONDS)
            await self._session.notice_changed_files()

    async def _watch_client(self) -> None:
        while self._client_pid is None or _is_running(self._client_pid):
            await asyncio.sleep(_POLL_SECONDS)
        self._connection.stop()


def _dig(value: object, *keys: str) -> object:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def _initial_folders(params: Json) -> tuple[str, ...]:
    folders, root = params.get("workspaceFolders"), params.get("rootPath")
    uris = [_dig(folder, "uri") for folder in folders] if isinstance(folders, list) else []
    root_uri = Path(root).as_uri() if isinstance(root, str) and os.path.isabs(root) else None
    return tuple(uri for uri in uris or [params.get("rootUri") or root_uri] if isinstance(uri, str))


def _is_running(pid: int) -> bool:
    # On Windows this call would kill the process; there the end of stdin has to do.
    if sys.platform == "win32":
        return True
    try:
        os.kill(pid, 0)
    except PermissionError:
        return True
    except (OSError, OverflowError):
        return False
    return True
