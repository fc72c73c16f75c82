"""Where the settings and word lists for a folder are."""

import os
from collections.abc import Iterator
from functools import cache

from banan.errors import BananError
from banan.project.textfile import read_text

SETTINGS_FILE = ".banan.toml"
WORDS_FILE = ".banan-words.txt"
PYPROJECT_FILE = "pyproject.toml"


@cache
def user_file(name: str) -> str:
    from platformdirs import user_config_dir

    return os.path.join(user_config_dir("banan", appauthor=False), name)


def user_words() -> str:
    return user_file("words.txt")


def upwards(folder: str | None) -> Iterator[str]:
    """Yield a folder and each folder above it."""
    while folder:
        yield folder
        folder, name = os.path.split(folder)
        if not name:
            return


def nearest(folder: str | None, name: str) -> str | None:
    paths = (os.path.join(above, name) for above in upwards(folder))
    return next(filter(os.path.exists, paths), None)


def nearest_settings(folder: str | None) -> str | None:
    for above in upwards(folder):
        if os.path.exists(path := os.path.join(above, SETTINGS_FILE)):
            return path
        if os.path.isfile(path := os.path.join(above, PYPROJECT_FILE)) and _has_settings(path):
            return path
    return None


def _has_settings(pyproject: str) -> bool:
    try:
        text = read_text(pyproject).text
    except BananError:
        return False
    if "banan" not in text:
        return False
    import tomllib

    try:
        return "banan" in tomllib.loads(text).get("tool", ())
    except (tomllib.TOMLDecodeError, TypeError, RecursionError):
        return "tool.banan" in text


def project_words(folder: str, workspace: str | None = None) -> str:
    """Return the list that a word added from this folder belongs in, existing or not."""
    # A new list below an existing one would hide it.
    if existing := nearest(folder, WORDS_FILE):
        return existing
    marker = nearest_settings(folder) or nearest(folder, ".git")
    return os.path.join(workspace or (os.path.dirname(marker) if marker else folder), WORDS_FILE)
