"""A checker for each place on disk, made from the settings and word lists that apply there."""

import os
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

from banan.checker import Checker
from banan.errors import BananError
from banan.project import locations
from banan.project.ignoring import Patterns
from banan.project.textfile import read_text
from banan.project.wordlists import personal_words, words_in
from banan.rules import POSSIBLE_NAME
from banan.settings import Settings
from banan.settings_parser import merge_values, parse_settings
from banan_encoder import canonical
from banan_lexicon import Vocabulary

_MAX_PROJECTS = 64


class Overrides(NamedTuple):
    """What a front lays over the files."""

    # Parsed settings, and the folder that paths in them start from.
    values: Mapping[str, Any] = {}
    folder: str = ""
    words: tuple[str, ...] = ()
    # A word list as Hunspell's -p takes it.
    personal_list: str = ""
    dictionaries: tuple[str, ...] = ()
    # For a front that only tells wrong words from right ones.
    words_only: bool = False


class Project:
    """A snapshot of the files. Whatever is broken is named in `problems` and left out."""

    def __init__(self, settings_files: list[str], lists: list[str], overrides: Overrides) -> None:
        self.overrides = overrides
        self.problems: list[str] = []
        # Stamped before reading, so that a change made meanwhile is noticed later.
        self._stamps = {path: _stamp(path) for path in (*settings_files, *lists)}
        self._stamps[overrides.personal_list] = _stamp(overrides.personal_list)
        layers = [(os.path.dirname(path), self._read_settings(path)) for path in settings_files]
        layers.append((overrides.folder, dict(overrides.values)))
        settings = Settings(**merge_values(*(values for _, values in layers)))
        self._origins = {field: folder for folder, values in layers for field in values}
        words = [word for path in lists for word in words_in(self._read_list(path))]
        personal = personal_words(self._read_list(overrides.personal_list))
        personal |= dict.fromkeys(map(canonical, overrides.words), True)
        words += [word for word, is_right in personal.items() if is_right]
        forbidden = {word: "" for word, is_right in personal.items() if not is_right}
        rules = dict(settings.rules)
        if overrides.words_only:
            # With no setting of its own, a possible name counts as an unknown word does.
            rules.pop(POSSIBLE_NAME, None)
            rules |= {"punctuation": "off", "style": "off"}
        names = (*settings.dictionaries, *overrides.dictionaries)
        self.checker = Checker(
            settings._replace(
                words=(*settings.words, *words),
                forbidden={**forbidden, **settings.forbidden},
                rules=rules,
            ),
            [found for found in map(self._load_dictionary, names) if found is not None],
        )

    def is_current(self) -> bool:
        return all(_stamp(path) == stamp for path, stamp in self._stamps.items())

    def ignores(self, path: str, start: str = "") -> bool:
        """Tell whether `ignore-paths` covers an absolute path, found in the folder `start`."""
        if not self.checker.settings.ignore_paths:
            return False
        base, folder = self._origins["ignore_paths"], os.path.dirname(path)
        # The user's patterns have no folder of their own, and start from the document's project.
        if not (base and locations.is_inside(path, base)):
            bases = (locations.project_root(folder), self.overrides.folder, start, folder)
            base = next(base for base in bases if base and locations.is_inside(path, base))
        return self._ignored.cover(os.fsencode(os.path.relpath(path, base).replace(os.sep, "/")))

    @cached_property
    def _ignored(self) -> Patterns:
        lines = self.checker.settings.ignore_paths
        return Patterns(line.encode(errors="replace") for line in lines)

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
        except (ValueError, RecursionError) as error:
            self.problems.append(f"{path}: not valid TOML: {error}")
            return {}
        if os.path.basename(path) == locations.PYPROJECT_FILE:
            raw = tools.get("banan", {}) if isinstance(tools := raw.get("tool"), dict) else {}
        values, problems = parse_settings(raw)
        self.problems += [f"{path}: {problem}" for problem in problems]
        return values

    def _read_list(self, path: str) -> str:
        if not os.path.exists(path):
            return ""
        try:
            file = read_text(path)
        except BananError as error:
            self.problems.append(str(error))
            return ""
        self.problems += filter(None, [file.damage])
        return file.text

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
            project = Project([*filter(None, settings)], [*filter(None, lists)], overrides)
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
