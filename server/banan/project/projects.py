"""A checker for each place on disk, made from the settings and word lists that apply there."""

import os
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from banan.checker import Checker
from banan.errors import BananError
from banan.project import locations
from banan.project.textfile import read_text
from banan.project.wordlists import words_in
from banan.settings import Settings
from banan.settings_parser import merge_values, parse_settings
from banan_lexicon import Vocabulary

_MAX_PROJECTS = 64


class Overrides(NamedTuple):
    """What a front lays over the files."""

    # Parsed settings, and the folder that paths in them start from.
    values: Mapping[str, Any] = {}
    folder: str = ""
    words: tuple[str, ...] = ()
    word_lists: tuple[str, ...] = ()
    dictionaries: tuple[str, ...] = ()


class Project:
    """A snapshot of the files. Whatever is broken is named in `problems` and left out."""

    def __init__(self, settings_files: list[str], lists: list[str], overrides: Overrides) -> None:
        self.overrides = overrides
        self.problems: list[str] = []
        # Stamped before reading, so that a change made meanwhile is noticed later.
        self._stamps = {path: _stamp(path) for path in (*settings_files, *lists)}
        layers = [(os.path.dirname(path), self._read_settings(path)) for path in settings_files]
        layers.append((overrides.folder, dict(overrides.values)))
        settings = Settings(**merge_values(*(values for _, values in layers)))
        self._origins = {field: folder for folder, values in layers for field in values}
        words = [word for path in lists for word in self._read_words(path)]
        names = (*settings.dictionaries, *overrides.dictionaries)
        self.checker = Checker(
            settings._replace(words=(*settings.words, *words, *overrides.words)),
            [found for found in map(self._load_dictionary, names) if found is not None],
        )

    def is_current(self) -> bool:
        return all(_stamp(path) == stamp for path, stamp in self._stamps.items())

    def ignores(self, path: str) -> bool:
        if not self.checker.settings.ignore_paths:
            return False
        base = os.path.join(self._origins["ignore_paths"], "")
        # Outside the settings' own folder, as with the user's, patterns match at any depth.
        return self._ignores(path.removeprefix(base))

    @cached_property
    def _ignores(self) -> Callable[[str], bool]:
        from banan.project.ignoring import compile_patterns

        return compile_patterns(self.checker.settings.ignore_paths).match_file

    def _read_settings(self, path: str) -> dict[str, Any]:
        if not os.path.exists(path):
            return {}
        import tomllib

        try:
            raw = tomllib.loads(
                read_text(path).whole_text().replace("\r\n", "\n").replace("\r", "\n")
            )
        except BananError as error:
            self.problems.append(str(error))
            return {}
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            self.problems.append(f"{path}: not valid TOML: {error}")
            return {}
        if os.path.basename(path) == locations.PYPROJECT_FILE:
            raw = raw.get("tool", {}).get("banan", {})
        values, problems = parse_settings(raw)
        self.problems += [f"{path}: {problem}" for problem in problems]
        return values

    def _read_words(self, path: str) -> list[str]:
        if not os.path.exists(path):
            return []
        try:
            file = read_text(path)
        except BananError as error:
            self.problems.append(str(error))
            return []
        self.problems += filter(None, [file.damage])
        return words_in(file.text)

    def _load_dictionary(self, name: str) -> Vocabulary | None:
        from banan.project.dictionaries import dictionary_files, load_dictionary

        files = dictionary_files(name, self._origins.get("dictionaries", ""))
        self._stamps |= {path: _stamp(path) for path in files}
        try:
            return load_dictionary(files[0])
        except BananError as error:
            self.problems.append(f"dictionaries: {error}")
            return None


class Projects:
    def __init__(self) -> None:
        self._projects: dict[str, Project] = {}

    def at(self, folder: str | None, overrides: Overrides) -> Project:
        """Return an absolute folder's project: the same object until one of its files changes."""
        settings = [locations.user_file("config.toml"), locations.nearest_settings(folder)]
        lists = [locations.user_words(), locations.nearest(folder, locations.WORDS_FILE)]
        key = repr((settings, lists, overrides.folder))
        project = self._projects.pop(key, None)
        if project is None or project.overrides != overrides or not project.is_current():
            all_lists = [*filter(None, lists), *overrides.word_lists]
            project = Project([*filter(None, settings)], all_lists, overrides)
        self._projects[key] = project
        if len(self._projects) > _MAX_PROJECTS:
            del self._projects[next(iter(self._projects))]
        return project


def _stamp(path: str) -> tuple[int, int, int] | None:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
