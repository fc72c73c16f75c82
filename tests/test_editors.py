"""Real editors, each with the very configuration that the docs show."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from helpers import ROOT, program, snippet, write

SCRIPTS = ROOT / "tests/editors"


def run(*command):
    environment = os.environ | {"LC_ALL": "C.UTF-8"}
    done = subprocess.run(
        command, stdin=subprocess.DEVNULL, capture_output=True, timeout=150, env=environment
    )
    assert done.returncode == 0, done.stderr.decode() + "".join(
        map(Path.read_text, Path().glob("*.json"))
    )
    return done.stdout.decode()


def run_neovim(nvim, configuration):
    path = write("a.md", "😀 পাসান\nami `ami` boi\nshondha\n")
    write("init.lua", configuration)
    run(nvim, "--headless", "-n", "-u", "init.lua", "a.md", "-c", f"luafile {SCRIPTS}/neovim.lua")
    assert json.loads(Path("result.json").read_text()) == {"underlined": "পাসান"}
    return path.read_text()


def test_neovim_0_11():
    nvim = program("nvim", str(Path(sys.executable).parent))
    text = run_neovim(nvim, snippet("README.md", "lua", "vim.lsp.config"))
    assert text == "😀 পাষাণ\nআমি `ami` বই\nসন্ধ্যা\n"


def test_older_neovim():
    text = run_neovim(
        program("nvim", os.defpath), snippet("docs/editors.md", "lua", "start_client")
    )
    assert text.startswith("😀 পাষাণ\n")


def run_emacs(name):
    write("init.el", snippet("docs/editors.md", "elisp", {"flyspell": "ispell"}.get(name, name)))
    start = ["--batch", "-f", "package-initialize", "-l", "init.el"]
    return run(program("emacs"), *start, "-l", SCRIPTS / f"{name}.el")


def test_eglot():
    path = write("a.txt", "😀 পাসান\n")
    assert run_emacs("eglot") == "পাসান"
    assert path.read_text() == "😀 পাষাণ\n"


# Past 1,000 characters, flyspell lists the words through a second process.
@pytest.mark.parametrize("filler", ["", "আমি বাংলায় গান গাই।\n" * 80], ids=["pipe", "list"])
def test_flyspell(filler, user_folder):
    path = write("a.txt", f"😀 পাসান আমি কলমম\n{filler}")
    assert run_emacs("flyspell").split() == ["পাসান", "কলমম"]
    assert path.read_text() == f"😀 পাষাণ আমি কলমম\n{filler}"
    assert (user_folder / "words.txt").read_text() == "কলমম\n"
