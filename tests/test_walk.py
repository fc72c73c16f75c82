"""A folder's walk takes what real git takes, and a project's own files cannot hurt."""

import os
import random
import shutil
import subprocess
from pathlib import Path

import pytest

from banan.project import git as asking
from banan.project.walk import files_in
from helpers import banan, check, program, write

NAMES = [
    "a",
    "b",
    "A",
    "ab",
    "a.md",
    "b.md",
    "ক",
    "কখ.md",
    "a b",
    "a ",
    "#a",
    "!a",
    "[a]",
    "*",
    "-",
]
GLOBS = ["*", "*", "**", "?", "???", "*.md", "a*", "*b*", "***", "\\*", "\\#a", "\\!a", "a\\ "]
GLOBS += ["[ab]", "[!a]", "[^a]*", "[a-c].md", "[b-a]", "[[:upper:]]", "[[:x:]]", "[]a]", "[a-]"]
GLOBS += ["[", "\\", "[ক]*", "\\[a]", "[a/]", "**b", "", "[\\]a]*"]


def git(*args, cwd="."):
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    command = [program("git"), *identity, *args]
    return subprocess.run(command, cwd=cwd, check=True, capture_output=True).stdout.decode()


@pytest.fixture(autouse=True)
def repository(project, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    (tmp_path / "home").mkdir()
    git("init")


def checked(*args, **options):
    return [record["path"] for record in check(*args, **options).records]


def ignore_file(chance):
    def pattern():
        body = "/".join(chance.choices(NAMES + GLOBS, k=chance.choice([1, 1, 1, 2, 2, 3])))
        start, end = chance.choice(["", "", "", "!", "!", "/", "!/"]), chance.choice("  /")
        return start + body + end.strip() + " " * (chance.random() < 0.1)

    lines = [pattern() for _ in range(chance.randint(0, 6))]
    return "\ufeff" * (chance.random() < 0.1) + chance.choice(["\n", "\r\n"]).join(lines)


def test_random_trees_and_patterns_agree_with_git(tmp_path):
    hidden = 0
    for seed in range(int(os.environ.get("BANAN_TREES", 60))):
        chance, files = random.Random(seed), []
        shutil.rmtree("t", ignore_errors=True)
        Path(".git/index").unlink(missing_ok=True)
        for _ in range(40):
            path = Path("t", *chance.choices(NAMES, k=chance.randint(1, 3)))
            if not path.exists() and not any(above.is_file() for above in path.parents):
                files.append(path)
                write(path, "")
        folders = [path.parent for path in chance.sample(files, 3)]
        users = tmp_path / "config/git/ignore"
        for path in (users, ".git/info/exclude", *(f / ".gitignore" for f in [Path(), *folders])):
            write(path, ignore_file(chance))
        git("--literal-pathspecs", "add", "--force", *chance.sample(files, 2))
        if seed % 10 < 2:
            git("config", "core.ignoreCase", str(seed % 10 == 0))
        listed = git("ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")
        expected = {path for path in listed if path and not path.endswith(".gitignore")}
        assert set(files_in(".", pytest.fail)) == expected, seed
        below = {path for path in expected if path.startswith(f"{folders[0]}/")}
        assert set(files_in(str(folders[0]), pytest.fail)) == below, seed
        hidden += len(files) - len(expected)
    assert hidden > 100


def test_a_list_of_what_to_keep_and_a_force_added_file():
    for name in ("a.md", "b.txt", "sub/c.md", "sub/d.txt"):
        write(name, "কলমম")
    write(".gitignore", "*\n!*/\n!*.md\n")
    git("add", "--force", "sub/d.txt")
    assert checked(".") == ["a.md", "sub/c.md", "sub/d.txt"]


def test_the_global_ignore_file_and_a_linked_worktree(tmp_path):
    git("config", "--global", "core.excludesFile", "~/ignored")
    write(tmp_path / "home/ignored", "a.md")
    write(".git/info/exclude", "b.md")
    git("commit", "--allow-empty", "-m", "start")
    git("worktree", "add", tmp_path / "other")
    for name in ("a.md", "b.md", "c.md"):
        write(tmp_path / "other" / name, "কলমম")
    assert checked(".", cwd=tmp_path / "other") == ["c.md"]


def test_a_repository_inside_another_has_its_own_patterns():
    write(".gitignore", "a.md")
    write("inner/.gitignore", "b.md")
    git("init", cwd="inner")
    for name in ("a.md", "inner/a.md", "inner/b.md"):
        write(name, "কলমম")
    assert checked(".") == ["inner/a.md"]


def test_patterns_hold_where_git_is_not_installed():
    write(".gitignore", "a.md")
    for name in ("a.md", "b.md"):
        write(name, "কলমম")
    assert checked(".", env={"PATH": os.path.dirname(shutil.which("banan"))}) == ["b.md"]


def test_a_projects_git_config_runs_no_program(tmp_path):
    write(".gitignore", "a.md")
    write("a.md", "কলমম")
    git("add", "--force", "a.md")
    monitor = write(tmp_path / "monitor", f"#!/bin/sh\ntouch '{tmp_path}/ran'\n")
    monitor.chmod(0o755)
    git("config", "core.fsmonitor", str(monitor))
    assert checked(".") == ["a.md"] and not (tmp_path / "ran").exists()
    git("ls-files")
    assert (tmp_path / "ran").exists()


def test_a_git_that_hangs_is_given_up(monkeypatch):
    write("a.md", "")
    os.mkfifo(".git/more")
    git("config", "include.path", "more")
    monkeypatch.setattr(asking, "_TIMEOUT_SECONDS", 0.2)
    problems = []
    assert list(files_in(".", problems.append)) == ["a.md"]
    assert len(problems) == 1 and "git gave no answer" in str(problems[0])


def test_no_pattern_is_slow():
    patterns = ["*a" * 40 + "b", "**/a/" * 20 + "b", "[" * 4000]
    write(".gitignore", "\n".join(patterns))
    write(".banan.toml", f"ignore-paths = {patterns}")
    path = "a/" * 60 + "a" * 200 + ".md"
    write(path, "কলমম")
    assert checked(".") == [path]


@pytest.mark.parametrize(
    "name", [".gitignore", ".banan.toml", ".banan-words.txt", "own.txt", "own.dic", "own.aff"]
)
def test_a_pipe_among_a_projects_files_is_named_and_checking_goes_on(name):
    write("a.md", "কলমম")
    write(".banan.toml", "dictionaries = ['own.txt', 'own.dic']")
    for file in ("own.txt", "own.dic", "own.aff"):
        write(file, "")
    Path(name).unlink(missing_ok=True)
    os.mkfifo(name)
    result = check(".")
    assert (result.code, result.words, result.err.count("\n")) == (2, ["কলমম"], 1)
    assert f"{name}: not read: a pipe or device" in result.err


def test_a_device_is_no_dictionary_but_a_named_document_may_be_a_pipe():
    assert check("/dev/stdin", stdin="কলমম").words == ["কলমম"]
    assert banan("-l", "-p", os.devnull, stdin="কলমম") == (0, "কলমম\n", "")
    write(".banan.toml", "dictionaries = ['/dev/zero']")
    assert "/dev/zero: not read: a pipe or device" in check(stdin="কলমম").err


@pytest.mark.parametrize("is_repository", [True, False])
def test_the_users_ignore_paths_start_from_the_project(is_repository, user_folder, tmp_path):
    write(user_folder / "config.toml", "ignore-paths = ['drafts/', '/top.md']")
    book = tmp_path / "drafts/book"
    for name in ("a.md", "top.md", "drafts/b.md", "sub/top.md"):
        write(book / name, "কলমম")
    if is_repository:
        git("init", cwd=book)
    assert checked(book) == [str(book / "a.md"), str(book / "sub/top.md")]


def test_ignore_paths_can_bring_a_file_back():
    write(".banan.toml", "ignore-paths = ['*', '!*/', '!*.md', 'old/', '!old/keep.md']")
    for name in ("a.txt", "sub/b.md", "old/c.md", "old/keep.md"):
        write(name, "কলমম")
    assert checked(".") == ["old/keep.md", "sub/b.md"]


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("#", "; কলমম\n# ভুলপ\n"),
        (";", "# কলমম\n; ভুলপ\n; ------ >8 ------\nভুলপ"),
        ("auto", "#1 কলমম\n\n; ভুলপ\n;\n"),
    ],
)
def test_gits_comment_character(setting, message):
    git("config", "core.commentChar", setting)
    write(".git/COMMIT_EDITMSG", message)
    assert check(".git/COMMIT_EDITMSG").words == ["কলমম"]
    assert check("--language", "git-commit", stdin=message).words == ["কলমম"]
