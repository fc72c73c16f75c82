import os
import subprocess
import sys
from pathlib import Path

import pytest

from helpers import banan, check, nfc, write


def test_an_added_word_counts_in_either_form_with_endings_and_is_suggested(project):
    (project / "sub").mkdir()
    assert banan("add", "টপ\u09dcঙ্গা", cwd="sub").code == 0
    assert Path(".banan-words.txt").read_text() == nfc("টপড়ঙ্গা\n")
    assert check(stdin="টপড\u09bcঙ্গা টপ\u09dcঙ্গাগুলোর").code == 0
    assert check(stdin="টপরঙ্গার").records[0]["suggestions"][0] == nfc("টপড়ঙ্গার")


def test_the_users_list_lifts_a_known_misspelling(tmp_path):
    banan("add", "--user", "কন্ঠ")
    assert (tmp_path / "config/banan/words.txt").read_text() == "কন্ঠ\n"
    assert check(stdin="কন্ঠের").code == 0


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
def test_adding_keeps_the_file_as_it_was(encoding):
    old = "# নাম\r\nভুলপ  # note\r\n\r\nকলমম"
    path = write(".banan-words.txt", old.encode(encoding))
    banan("add", "ভুলপ", "জিলপিক", "জিলপিক")
    assert path.read_bytes() == (old + "\r\nজিলপিক\r\n").encode(encoding)


def test_processes_that_add_at_once_lose_nothing():
    words = [f"জিলপিক{letter}" for letter in "কখগঘচছজঝটঠডঢ"]
    for process in [subprocess.Popen(["banan", "add", word]) for word in words]:
        assert process.wait() == 0
    assert sorted(Path(".banan-words.txt").read_text().split()) == words


def test_a_writer_killed_in_mid_write_loses_nothing_and_holds_no_lock():
    path = write(".banan-words.txt", "ভুলপ\n")
    script = "import os; os.fsync = lambda _: os.kill(os.getpid(), 9); import banan.__main__"
    assert subprocess.run([sys.executable, "-c", script, "add", "কলমম"]).returncode == -9
    banan("add", "জিলপিক")
    assert path.read_text() == "ভুলপ\nজিলপিক\n"


@pytest.mark.parametrize(
    ("content", "mode", "word", "cause"),
    [
        (b"", 0o444, "ভুলপ", "read-only"),
        (b"abc \xff\n", 0o644, "ভুলপ", "invalid UTF-8"),
        (b"", 0o644, "দুই\nলাইন", "not one Bangla word"),
    ],
)
def test_a_refusal_says_why_and_changes_nothing(content, mode, word, cause):
    path = write(".banan-words.txt", content)
    path.chmod(mode)
    result = banan("add", word)
    assert (result.code, path.read_bytes()) == (2, content) and cause in result.err


@pytest.mark.parametrize("exists", [True, False])
def test_a_projects_list_that_leads_out_of_it_is_not_written(exists, tmp_path):
    outside = write(tmp_path / "notes", "") if exists else tmp_path / "notes"
    os.symlink(outside, ".banan-words.txt")
    result = banan("add", "ভুলপ")
    assert result.code == 2 and "leads out of the project" in result.err
    assert outside.read_bytes() == b"" if exists else not outside.exists()


def test_other_links_are_followed(tmp_path, user_folder):
    shared, own = write("lists/words.txt", ""), write(tmp_path / "dotfiles/words.txt", "")
    os.mkdir("docs")
    os.symlink(shared, "docs/.banan-words.txt")
    os.symlink(own, user_folder / "words.txt")
    banan("add", "ভুলপ", cwd="docs")
    banan("add", "--user", "কলমম")
    assert (shared.read_text(), own.read_text()) == ("ভুলপ\n", "কলমম\n")
