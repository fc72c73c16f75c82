"""The table of formats, and all that must agree with it."""

import re
import subprocess
import sys

import pytest
import yaml

from banan import Checker
from banan.formats import FORMATS, language_of, walked
from helpers import ROOT, banan, check, write
from samples import SAMPLES, file_name

# Git writes its own files in one way.
NAMED = [name for name in SAMPLES if file_name(name) and name != "git-commit"]


def test_each_text_format_has_a_sample_with_one_finding():
    assert {*SAMPLES} == {name for name, row in FORMATS.items() if not row.is_archive}
    checker = Checker()
    found = {name: [f.fix for f in checker.check(text, name)] for name, text in SAMPLES.items()}
    assert found == dict.fromkeys(SAMPLES, ["কণ্ঠ"])


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r")]
)
def test_a_named_file_is_fixed_as_what_it_is(encoding, line_end):
    def saved(text):
        return text.replace("\n", line_end).encode(encoding)

    paths = {name: write(file_name(name).upper(), saved(SAMPLES[name])) for name in NAMED}
    assert len(check(*paths.values()).records) == len(paths)
    banan("check", "--fix", *paths.values())
    checker = Checker()
    for name, path in paths.items():
        assert path.read_bytes() == saved(checker.fix(SAMPLES[name], name)), name


def test_no_file_or_editor_id_has_two_formats():
    for field in ("files", "editor_ids"):
        names = [name for row in FORMATS.values() for name in getattr(row, field)]
        assert len(names) == len({*names})


def test_an_editors_guess_gives_way_to_the_files_name():
    assert language_of("a.srt", "plaintext") == "srt"
    assert language_of("a.ipynb", "json") == "notebook"
    assert language_of("a.ipynb", "markdown") == "markdown"
    assert language_of("a.md", "plaintext") == "text"


def test_what_a_walk_takes():
    assert walked(None) == walked(["markdown", "text"]) == {"markdown", "mdx", "text"}
    assert walked(["all"]) == {*FORMATS}
    assert {"python", "po"} < walked(["code", "po"]) and "html" not in walked(["code"])


def test_the_hook_is_offered_every_format():
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    extensions = {file for row in FORMATS.values() for file in row.files if file[0] == "."}
    assert {f".{name}" for name in re.findall(r"\w+", hook["files"])[1:]} == extensions
    assert all(re.search(hook["files"], f"a{extension.upper()}") for extension in extensions)
    files = [write(file_name(name), SAMPLES[name]).name for name in ("markdown", "html", "python")]
    command = [*hook["entry"].split()[1:], "--format", "json", *files]
    assert len(banan(*command).records) == 1
    write(".banan.toml", 'formats = ["markdown", "python"]')
    assert len(banan(*command).records) == 2


def test_the_page_lists_every_format_with_its_files():
    page = (ROOT / "docs/formats.md").read_text("utf-8")
    rows = re.findall(r"^\| `([\w-]+)` \|([^|]*)\|", page, re.MULTILINE)
    listed = {name: tuple(re.findall("`(.*?)`", files)) for name, files in rows}
    assert listed == {name: row.files for name, row in FORMATS.items()}


def test_pygments_is_not_loaded_for_code_without_bangla():
    script = "import sys, banan; banan.Checker().check('# a', 'python'); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "banan.formats.code" in modules and "pygments" not in modules
