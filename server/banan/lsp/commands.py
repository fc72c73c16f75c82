"""The commands of `workspace/executeCommand`. docs/editors.md gives their arguments."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcInvalidParams

from banan.errors import BananError
from banan.lsp.search import search_workspace
from banan.lsp.session import Session
from banan.project import locations
from banan.project.wordlists import add_words

ADD_TO_PROJECT = "banan.addToProject"
ADD_TO_USER = "banan.addToUser"
IGNORE_WORD = "banan.ignoreWord"
DESCRIBE = "banan.describe"
SEARCH = "banan.search"


class Commands:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._workspace = session.workspace
        self.handlers: dict[str, Callable[[str, str], Awaitable[object]]] = {
            ADD_TO_PROJECT: self._add_to_project,
            ADD_TO_USER: self._add_to_user,
            IGNORE_WORD: self._ignore,
            DESCRIBE: self._describe,
            SEARCH: self._search,
        }

    async def execute(self, params: types.ExecuteCommandParams) -> object:
        arguments: list[Any] = list(params.arguments or ())
        if params.command not in self.handlers:
            raise JsonRpcInvalidParams(f"unknown command {params.command!r}")
        if not 1 <= len(arguments) <= 2 or not all(isinstance(a, str) for a in arguments):
            raise JsonRpcInvalidParams(f"{params.command} takes one or two strings")
        first, second, *_ = [*arguments, ""]
        try:
            return await self.handlers[params.command](first, second)
        except BananError as error:
            self._session.show(str(error), types.MessageType.Error)
            return None

    async def _add_to_project(self, word: str, uri: str) -> None:
        path = await asyncio.to_thread(self._workspace.word_list, uri)
        if path is None:
            raise BananError("there is no project to add to: save the file, or open a folder")
        await self._add(path, word)

    async def _add_to_user(self, word: str, _uri: str) -> None:
        await self._add(locations.user_words(), word)

    async def _add(self, path: str, word: str) -> None:
        await asyncio.to_thread(add_words, path, [word])
        self._session.recheck(self._session.documents)

    async def _ignore(self, word: str, _uri: str) -> None:
        self._workspace.ignored_words += (word,)
        self._session.recheck(self._session.documents)

    async def _describe(self, uri: str, _unused: str) -> object:
        def describe() -> object:
            return {
                "projectWords": self._workspace.word_list(uri),
                "userWords": locations.user_words(),
                "completion": self._workspace.project(uri).checker.settings.completion,
            }

        return await asyncio.to_thread(describe)

    async def _search(self, query: str, _unused: str) -> object:
        snapshots = [document.buffer.snapshot for document in self._session.documents.values()]
        folders, positions = self._workspace.folders, self._session.positions
        return await asyncio.to_thread(search_workspace, query, folders, snapshots, positions)
