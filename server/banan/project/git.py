"""What only git can tell: its settings, and which files it tracks. Without git, its defaults hold.

A repository's own config can name programs for git to run. Only questions that read are asked,
with the two ways shut by which those could start one: the file monitor, and fetching.
"""

import os
import re
import sys

from banan.errors import BananError

_TIMEOUT_SECONDS = 5
# Set while a hook runs, and meant for the repository of that hook alone.
_LOCATORS = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR")
_NO_FETCHING = {"GIT_NO_LAZY_FETCH": "1", "GIT_ALLOW_PROTOCOL": "none"}
# With `auto`, git picks one of these and writes it before each of its own notes.
_AUTOMATIC_NOTE = re.compile(r"^([#;@!$%^&|:])\r?$", re.MULTILINE)


def comment_char(path: str, text: str) -> str:
    """Return what starts a comment in the commit message at a path. This runs git."""
    folder = os.path.dirname(os.path.abspath(path))
    try:
        found = _ask(folder, "config", "-z", "--get-regexp", r"^core\.comment(char|string)$")
    except BananError:
        return "#"
    # WebAssembly cannot run git, and goes by git's notes in the text.
    chosen = found[-1].partition("\n")[2] if found else "auto" * (sys.platform == "emscripten")
    if chosen.lower() != "auto":
        return chosen or "#"
    notes = _AUTOMATIC_NOTE.findall(text)
    scissors = re.search(r"^(.) -+ >8 -+", text, re.MULTILINE)
    return str(scissors[1] if scissors else notes[-1] if notes else "#")


def exclude_files(root: str) -> list[str]:
    """Return the ignore files that hold for a whole repository, the weaker first."""
    config = os.environ.get("XDG_CONFIG_HOME") or os.path.expanduser("~/.config")
    chosen = _ask(root, "config", "-z", "--path", "--get", "core.excludesFile")
    own = os.path.join(".git", "info", "exclude")
    if os.path.isfile(os.path.join(root, ".git")):  # A linked worktree, or a submodule.
        own = "".join(_ask(root, "rev-parse", "--git-path", "info/exclude")).removesuffix("\n")
    users = chosen[0] if chosen else os.path.join(config, "git", "ignore")
    return [os.path.join(root, path) for path in (users, own) if path]


def ignores_case(root: str) -> bool:
    return _ask(root, "config", "-z", "--bool", "--get", "core.ignoreCase") == ["true"]


def tracked_files(root: str) -> list[str]:
    return _ask(root, "ls-files", "-z", "--cached")


def _ask(folder: str, *question: str) -> list[str]:
    """Return the fields of git's answer; none if there is no git, or it refuses."""
    import shutil
    import subprocess

    # A relative path would be a program in the current folder, where Windows looks first.
    if not (git := shutil.which("git")) or not os.path.isabs(git):
        return []
    environment = {name: value for name, value in os.environ.items() if name not in _LOCATORS}
    if os.path.exists(os.path.join(folder, ".git")):
        environment["GIT_CEILING_DIRECTORIES"] = os.path.dirname(os.path.realpath(folder))
    try:
        answer = subprocess.run(
            [git, "-c", "core.fsmonitor=", *question],
            cwd=folder,
            env=environment | _NO_FETCHING,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_TIMEOUT_SECONDS,
        )
    except subprocess.TimeoutExpired as error:
        problem = f"git gave no answer in {_TIMEOUT_SECONDS} seconds, so its settings were not used"
        raise BananError(f"{folder}: {problem}") from error
    except OSError:
        return []
    fields = os.fsdecode(answer.stdout).removesuffix("\0").split("\0")
    return fields if answer.stdout and answer.returncode == 0 else []
