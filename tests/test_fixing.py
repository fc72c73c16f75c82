import os
import random
import struct
import subprocess
import sys

import pytest

from banan.cli.diff import unified_diff
from banan.fixing.splice import splice
from banan.project.textfile import TextFile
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


def test_fixing_says_what_it_changed():
    write("a.md", "কন্ঠ অামি কন্ঠ")
    write("b.md", "কলম")
    assert banan("check", "--fix", ".") == (0, "", "banan: fixed a.md: কন্ঠ → কণ্ঠ (2), অামি → আমি\n")


def test_a_link_that_leads_out_of_the_project_is_fixed_only_when_named(tmp_path):
    outside, hidden = write(tmp_path / "a.md", "কন্ঠ"), write(".git/b", "কন্ঠ")
    inside = write("elsewhere/c.md", "কন্ঠ")
    os.mkdir("docs")
    for name, target in (("a.md", outside), ("b.md", hidden), ("c.md", inside)):
        os.symlink(target, f"docs/{name}")
    assert banan("check", "--diff", "docs").out.count("+++") == 1
    result = check("--fix", "docs")
    assert (result.code, result.err.count("leads out of the project")) == (2, 2)
    assert [path.read_text() for path in (outside, hidden, inside)] == ["কন্ঠ", "কন্ঠ", "কণ্ঠ"]
    assert (check("--fix", "docs/a.md").code, outside.read_text()) == (0, "কণ্ঠ")


def run_after(setup, *args):
    script = f"import os\n{setup}\nimport banan.__main__"
    return subprocess.run([sys.executable, "-c", script, *args], capture_output=True, text=True)


def test_a_save_made_meanwhile_is_kept():
    path = write("a.md", "কন্ঠ")
    save = "os.fsync = lambda _: open('a.md', 'wb').write('কন্ঠ কলমম'.encode())"
    done = run_after(save, "check", "--fix", "a.md")
    assert (done.returncode, path.read_text()) == (2, "কন্ঠ কলমম")
    assert "saved it meanwhile" in done.stderr and "কলমম" in done.stdout
    assert sorted(os.listdir()) == [".git", "a.md"]


def test_hard_links_stay_one_file():
    path = write("a.md", "অামি")
    os.link(path, "b.md")
    assert check("--fix", ".").code == 0
    assert path.read_text() == "আমি" and path.samefile("b.md") and len(os.listdir()) == 3


def test_a_linked_file_that_cannot_be_written_whole_leaves_a_copy(project):
    os.link(write("a.md", "কন্ঠ"), "b.md")
    fail_second = "steps = [lambda _: os.close(-1), os.fsync]; os.fsync = lambda f: steps.pop()(f)"
    done = run_after(fail_second, "check", "--fix", "a.md")
    (copy,) = project.glob(".banan-*.tmp")
    assert (done.returncode, copy.read_text()) == (2, "কণ্ঠ") and copy.name in done.stderr


def test_acls_and_attributes_are_kept_and_none_is_gained(project):
    # The owner, user 12345, the group, the mask and the others, as Linux stores an ACL.
    entries = [(1, 6, -1), (2, 6, 12345), (4, 4, -1), (16, 6, -1), (32, 0, -1)]
    acl = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)
    marked, plain = write("a.md", "কন্ঠ"), write("b.md", "কন্ঠ")
    attributes = {"user.tag": b"draft", "system.posix_acl_access": acl}
    for name, value in attributes.items():
        os.setxattr(marked, name, value)
    os.setxattr(project, "system.posix_acl_default", acl)
    before = [(path.stat().st_mode, sorted(os.listxattr(path))) for path in (marked, plain)]
    assert check("--fix", ".").code == 0
    assert [(p.stat().st_mode, sorted(os.listxattr(p))) for p in (marked, plain)] == before
    assert {name: os.getxattr(marked, name) for name in attributes} == attributes


APPLY = {"patch": ["--binary", "-p0"], "git": ["apply", "-p0"]}


def apply(tool, patch, cwd="."):
    subprocess.run([program(tool), *APPLY[tool]], input=patch, cwd=cwd, check=True)


def diff_of(*paths, cwd="."):
    return subprocess.run(["banan", "check", "--diff", *paths], capture_output=True, cwd=cwd)


@pytest.mark.parametrize("tool", APPLY)
def test_the_diff_applies_for_any_path_and_encoding(tool, project):
    text = "বই\r\nকন্ঠ\r\n" + "কলম\r\n" * 9 + "অামি"
    names = {"a.md": "utf-16", "b\x1bক.md": "utf-16-be", "sub/c d.md": "utf-32", "e.md": "utf-8"}
    paths = {write(name, text.encode(encoding)): encoding for name, encoding in names.items()}
    os.symlink("e.md", "link.md")
    done = diff_of("./a.md", "sub/../b\x1bক.md", project / "sub/c d.md", "link.md", "e.md")
    assert (done.returncode, done.stderr) == (1, b"")
    apply(tool, done.stdout)
    fixed = text.replace("কন্ঠ", "কণ্ঠ").replace("অামি", "আমি")
    assert [path.read_bytes() for path in paths] == [fixed.encode(e) for e in paths.values()]


def test_a_diff_of_files_elsewhere_says_where_it_applies(project):
    path = write("a.md", "কন্ঠ\n")
    os.mkdir("sub")
    done = diff_of("../a.md", cwd="sub")
    assert done.stderr.decode() == f"banan: apply this patch in the folder {project}\n"
    apply("patch", done.stdout)
    assert path.read_text() == "কণ্ঠ\n"


@pytest.mark.parametrize("tool", APPLY)
def test_the_diff_of_any_changes_applies(tool):
    chance, patch, expected = random.Random(1), b"", {}
    for number in range(150):
        text = "".join(chance.choices(["বই", " ", ",", "\n", "\n", "\r\n", "\u200a"], k=80))
        edges = sorted(chance.sample(range(len(text) + 1), 2 * chance.randint(1, 4)))
        news = ["ক", "ক ", " ক", "ক\n", "\nক\n"]
        changes = [
            (a, b, chance.choice(news)) for a, b in zip(edges[::2], edges[1::2], strict=True)
        ]
        file = TextFile(text, chance.choice(["utf-8", "utf-16-le", "utf-16-be"]))
        expected[write(f"{number}.md", file.encode(text))] = file.encode(splice(text, changes))
        patch += unified_diff(f"{number}.md", file, changes)
    apply(tool, patch)
    assert {path: path.read_bytes() for path in expected} == expected


def test_nothing_is_fixed_when_a_pattern_had_to_be_given_up():
    write(".banan.toml", "ignore-patterns = ['(a+)+b']")
    path = write("a.md", text := "কন্ঠ " + "a" * 60)
    result = check("--fix", "a.md")
    assert (result.code, result.words, path.read_text()) == (2, ["কন্ঠ"], text)
    assert "takes too long" in result.err
