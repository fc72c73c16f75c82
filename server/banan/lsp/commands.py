"""The commands of `workspace/executeCommand`. docs/editors.md gives their arguments."""

from collections.abc import Awaitable, Callable
from typing import Any

from banan.errors import BananError
from banan.lsp.client import APPLY_EDIT
from banan.lsp.params import ProtocolError, optional, required
from banan.lsp.search import search_workspace
from banan.lsp.session import ERROR, Session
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
        self._taking_strings: dict[str, Callable[[str, str], Awaitable[object]]] = {
            ADD_TO_PROJECT: self._add_to_project,
            ADD_TO_USER: self._add_to_user,
            IGNORE_WORD: self._ignore,
            DESCRIBE: self._describe,
            SEARCH: self._search,
        }
        self.names = [*self._taking_strings, APPLY_EDIT]

    async def execute(self, params: object) -> object:
        name = required(params, "command", str)
        arguments = optional(params, "arguments", list) or []
        if name not in self.names:
            raise ProtocolError(f"unknown command {name!r}")
        try:
            if name == APPLY_EDIT:
                return await self._apply_edit(arguments)
            if not 1 <= len(arguments) <= 2 or not all(isinstance(a, str) for a in arguments):
                raise ProtocolError(f"{name} takes one or two strings")
            first, second, *_ = [*arguments, ""]
            return await self._taking_strings[name](first, second)
        except BananError as error:
            self._session.show(str(error), ERROR)
            return None

    async def _apply_edit(self, arguments: list[Any]) -> object:
        if len(arguments) != 3 or (type(arguments[0]), type(arguments[2])) != (str, list):
            raise ProtocolError(f"{APPLY_EDIT} takes a URI, a version and a list of edits")
        uri, version, edits = arguments
        snapshot, client = self._session.snapshot(uri), self._session.client
        if snapshot is None or snapshot.version != version:
            say = self._workspace.speaker(uri)
            raise BananError(say("the text has changed meanwhile; try again"))
        edit = client.workspace_edit(snapshot, edits)
        if not client.applies_edits:
            return edit
        await self._session.connection.ask("workspace/applyEdit", {"edit": edit})
        return None

    async def _add_to_project(self, word: str, uri: str) -> None:
        if (path := self._workspace.word_list(uri)) is None:
            say = self._workspace.speaker(uri)
            raise BananError(say("there is no project to add to: save the file, or open a folder"))
        self._add(path, word)

    async def _add_to_user(self, word: str, _uri: str) -> None:
        self._add(locations.user_words(), word)

    def _add(self, path: str, word: str) -> None:
        add_words(path, [word])
        self._session.recheck(self._session.documents)

    async def _ignore(self, word: str, _uri: str) -> None:
        self._workspace.ignored_words += (word,)
        self._session.recheck(self._session.documents)

    async def _describe(self, uri: str, _unused: str) -> object:
        return {
            "projectWords": self._workspace.word_list(uri),
            "userWords": locations.user_words(),
            "completion": self._workspace.project(uri).checker.settings.completion,
        }

    async def _search(self, query: str, _unused: str) -> object:
        session = self._session
        snapshots = list(filter(None, map(session.snapshot, session.documents)))
        return await search_workspace(query, self._workspace, snapshots, session.client.positions)
