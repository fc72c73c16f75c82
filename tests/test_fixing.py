import os
import subprocess

import pytest

from helpers import banan, check, program, write

WRONG = "কন্ঠ গা\u09dcি\r\nকলমম `কন্ঠ` সরকারী\rযাবেনা অামি"
FIXED = "কণ্ঠ গা\u09dcি\r\nকলমম `কন্ঠ` সরকারী\rযাবেনা আমি"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_only_sure_fixes_change_the_file(encoding):
    path = write("real/a.md", WRONG.encode(encoding))
    path.chmod(0o640)
    os.symlink(path, "link.md")
    result = check("--fix", "link.md")
    assert (result.words, result.code) == (["কলমম", "সরকারী", "যাবেনা"], 1)
    assert path.read_bytes() == FIXED.encode(encoding)
    assert (path.stat().st_mode & 0o777, os.path.islink("link.md")) == (0o640, True)
    assert os.listdir("real") == ["a.md"]


def test_old_spellings_are_fixed_when_the_settings_ask():
    write(".banan.toml", "fix-old-spelling = true")
    assert banan("check", "--fix", stdin="সরকারী কাজ\n") == (0, "সরকারি কাজ\n", "")


@pytest.mark.parametrize("text", [WRONG, "\ufeffকন্ঠ\n" + "বই\n" * 9 + "কন্ঠ\nবই\nকন্ঠ\n"])
def test_the_diff_changes_nothing_and_applies(text, checker):
    path = write("আমার লেখা.md", text)
    diff = banan("check", "--diff", path.name)
    assert (diff.code, path.read_bytes()) == (1, text.encode())
    subprocess.run([program("patch"), "--binary", "-p0"], input=diff.out.encode(), check=True)
    assert path.read_bytes().decode() == checker.fix(text) != text


def test_a_read_only_file_is_left_alone():
    path = write("a.md", "কন্ঠ")
    path.chmod(0o444)
    result = check("--fix", "a.md")
    assert (result.code, result.words, path.read_text()) == (2, ["কন্ঠ"], "কন্ঠ")
    assert "read-only" in result.err


def test_nothing_is_fixed_under_broken_settings():
    write(".banan.toml", "words = ['কন্ঠ'")
    path = write("a.md", "কন্ঠ")
    assert (check("--fix", "a.md").code, path.read_text()) == (2, "কন্ঠ")
