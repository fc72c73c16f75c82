"""Where the settings and word lists for a folder are."""

import os
import sys
from collections.abc import Iterator
from functools import cache

from banan.errors import BananError
from banan.project.textfile import read_text

SETTINGS_FILE = ".banan.toml"
WORDS_FILE = ".banan-words.txt"
PYPROJECT_FILE = "pyproject.toml"


@cache
def user_file(name: str) -> str:
    # Importing platformdirs is a tenth of a start, and on Linux it would say only this.
    if sys.platform == "linux":
        folder = os.environ.get("XDG_CONFIG_HOME", "")
        folder = folder if os.path.isabs(folder) else os.path.expanduser("~/.config")
        return os.path.join(folder, "banan", name)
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
        tools = tomllib.loads(text).get("tool")
    except (ValueError, RecursionError):
        return "tool.banan" in text
    return isinstance(tools, dict) and "banan" in tools


def project_root(folder: str) -> str | None:
    """Return the top of the repository that holds a folder, or else the folder of its settings."""
    home = os.path.expanduser("~")
    for marker in filter(None, (nearest(folder, ".git"), nearest_settings(folder))):
        # A home folder that is kept in git does not make one project of all that is in it.
        if (root := os.path.dirname(marker)) == folder or not is_inside(home, root):
            return root
    return None


def is_inside(path: str, folder: str) -> bool:
    return os.path.join(path, "").startswith(os.path.join(folder, ""))


def leads_out(path: str, folder: str) -> bool:
    """Tell whether a path in a folder is a link to a file that is no part of that project."""
    if not os.path.islink(path):
        return False
    folder = os.path.abspath(folder)
    root, target = os.path.realpath(project_root(folder) or folder), os.path.realpath(path)
    return not is_inside(target, root) or ".git" in target[len(root) :].lower().split(os.sep)


def project_words(folder: str, workspace: str | None = None) -> str:
    """Return the list that a word added from this folder belongs in, existing or not."""
    # A new list below an existing one would hide it.
    if existing := nearest(folder, WORDS_FILE):
        return existing
    marker = nearest_settings(folder) or nearest(folder, ".git")
    return os.path.join(workspace or (os.path.dirname(marker) if marker else folder), WORDS_FILE)
