"""The client's folders and settings, and so the project that each document belongs to."""

import os
from typing import Any

from banan.lsp.documents import path_of
from banan.messages import Say, speaker
from banan.project import locations
from banan.project.projects import Overrides, Project, Projects
from banan.settings_parser import merge_values, parse_settings

SECTION = "banan"
# Settings of the VS Code extension, which the server has no use for.
_CLIENT_KEYS = ("path", "pythonPath", "trace")


class Workspace:
    def __init__(self) -> None:
        self.folders: tuple[str, ...] = ()
        self.ignored_words: tuple[str, ...] = ()
        self._layers: dict[str, dict[str, Any]] = {}
        self.problems: dict[str, list[str]] = {}
        self._projects = Projects()

    def configure(self, layer: str, raw: object) -> None:
        """Take editor settings: the `initial` or `sent` ones, or those asked for a folder's URI."""
        if isinstance(raw, dict):
            raw = raw.get(SECTION, raw)
        if isinstance(raw, dict):
            raw = {key: value for key, value in raw.items() if key not in _CLIENT_KEYS}
        values, problems = parse_settings(raw or {})
        self._layers[layer] = values
        self.problems[layer] = [f"editor settings: {problem}" for problem in problems]

    def folder_of(self, uri: str) -> str | None:
        """Return the URI of a document's workspace folder. An unsaved one is in the first."""
        if (path := path_of(uri)) is None:
            return next(iter(self.folders), None)
        inside = [f for f in self.folders if path.startswith(os.path.join(path_of(f) or "\0", ""))]
        return max(inside, key=len, default=None)

    def project(self, uri: str) -> Project:
        """Return a document's project: the same object until one of its files changes."""
        folder = self.folder_of(uri) or ""
        values = merge_values(*(self._layers.get(name, {}) for name in ("initial", "sent", folder)))
        overrides = Overrides(values, path_of(folder) or "", self.ignored_words)
        return self._projects.at(self._directory(uri), overrides)

    def speaker(self, uri: str) -> Say:
        """Return `say` for a document, even one whose project cannot be loaded."""
        try:
            return speaker(self.project(uri).checker.settings.message_language)
        except Exception:
            return speaker()

    def word_list(self, uri: str) -> str | None:
        directory = self._directory(uri)
        return directory and locations.project_words(directory, path_of(self.folder_of(uri) or ""))

    def _directory(self, uri: str) -> str | None:
        path = path_of(uri)
        return os.path.dirname(path) if path else path_of(self.folder_of(uri) or "")
