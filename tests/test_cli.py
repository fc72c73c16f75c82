import os
import pty
import subprocess
import termios

import pytest

import banan as package
from helpers import banan, check, write


def test_json_record():
    write("a.md", "আমি\n😀 পাসান\n")
    result = check("a.md")
    (record,) = result.records
    expected = {"path": "a.md", "line": 2, "column": 3, "word": "পাসান", "rule": "unknown-word"}
    assert record.items() >= expected.items()
    assert (record["suggestions"][0], result.code) == ("পাষাণ", 1)
    assert "পাষাণ" in result.out
    assert check("--no-suggestions", "a.md").records[0]["suggestions"] == []


def test_readable_output_shows_the_line_and_is_coloured_on_request():
    plain = banan("check", stdin="এটা পাসান নয়").out
    assert plain.startswith("-:1:5: error:") and "এটা পাসান" in plain and "→ পাষাণ" in plain
    assert "\x1b" not in plain
    assert "\x1b[1;4;31mপাসান\x1b[0m" in banan("check", "--color", "always", stdin="পাসান").out


def test_a_missing_file_does_not_stop_the_others():
    write("b.txt", "কলমম")
    result = check("a.txt", "b.txt")
    assert (result.code, result.words) == (2, ["কলমম"])
    assert result.err == "banan: a.txt: No such file or directory\n"


def test_folders(project):
    for name in "a.md B.MD c.py out/d.md sub/e.txt sub/f.txt sub/keep.log.md g.log.md".split():
        write(name, "কলমম")
    write(".gitignore", "out/\n*.log.md\n[\n")
    write("sub/.gitignore", "f.txt\n!keep.log.md\n")
    write("image.txt", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\xff\xfe\x01")
    os.symlink(project, "sub/loop")
    os.symlink("self.md", "self.md")
    os.mkfifo("pipe.txt")
    result = check(".")
    assert [r["path"] for r in result.records] == ["B.MD", "a.md", "sub/e.txt", "sub/keep.log.md"]
    assert (result.code, result.err) == (1, "")
    write("sub/h.log.md", "কলমম")
    assert len(check("sub").records) == 2
    assert "binary" in check("image.txt").err


def test_a_closed_pipe_is_silent():
    write("a.txt", "কলমম\n" * 20_000)
    done = subprocess.run("banan check a.txt | head -1", shell=True, capture_output=True)
    assert (done.stdout.count(b"\n"), done.stderr) == (1, b"")


def test_suggest_gives_a_record_for_each_line():
    result = banan("suggest", "--format", "json", stdin="কলম\r\n\r\nপাসান\nক\u2028খ\nদু:খ")
    assert [record["correct"] for record in result.records] == [True, True, False, True, False]
    assert result.records[2]["suggestions"][0] == "পাষাণ"
    assert banan("suggest", "দগধ", "--ranking", "weighted").out.startswith("দগধ\tদগ্ধ")


def test_encode_and_version():
    assert banan("encode", "--scheme", "metaphone", "রাত্রি").out == "রাত্রি\tratri rattri\n"
    result = banan("encode", "--scheme", "soundex", "--format", "json", stdin="কষ্ট\n")
    assert result.records == [{"word": "কষ্ট", "codes": ["ksT"]}]
    assert banan("--version").out == f"banan {package.__version__}\n"


@pytest.mark.parametrize("args", [[], ["spell"], ["check", "--format", "xml"], ["-x"], ["search"]])
def test_bad_usage_is_one_line(args):
    result = banan(*args)
    assert (result.code, result.err.count("\n"), result.out) == (2, 1, "")


def test_github_format():
    write("a,b.md", "বাড়ী কলমম")
    lines = banan("check", "--format", "github", "a,b.md").out.splitlines()
    assert lines[0].startswith("::notice file=a%2Cb.md,line=1,col=1,")
    assert lines[1].startswith("::error file=a%2Cb.md,line=1,")


@pytest.mark.parametrize("args", [["check"], ["check", "--format", "github"], ["search", "pasan"]])
def test_control_characters_stay_text(args):
    write("a\n::error::x\x1b[2J.md", "\x1b]0;x\x07\x9b পাসান \u202e")
    result = banan(*args, ".", "missing\x1b\n")
    assert "পাসান" in result.out and result.err.count("\n") == 1
    assert not set("\x1b\x07\x9b\u202e") & set(result.out + result.err)
    assert "\n::error::x" not in result.out


def test_unknown_words_by_frequency_make_a_word_list():
    write("a.md", "ভুলপ কলমম কন্ঠ কলমম")
    listing = banan("check", "--list-unknown", "a.md").out
    assert listing == "কলমম  # 2\nভুলপ  # 1\n"
    write(".banan-words.txt", listing)
    assert check(".").words == ["কন্ঠ"]


def test_progress_shows_at_a_terminal_once_a_run_has_lasted():
    write("a.txt", "কলমম\n" * 20_000)
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    # The run cannot end, however quick, until its output is read.
    process = subprocess.Popen(["banan", "check", "a.txt"], stdout=subprocess.PIPE, stderr=terminal)
    process.stdout.read(1)
    with pytest.raises(subprocess.TimeoutExpired):
        process.wait(1)
    process.communicate()
    os.set_blocking(screen, False)
    assert b"%" in os.read(screen, 4096)


def test_other_commands_never_load_the_protocol():
    result = banan("check", stdin="পাসান", env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert "rapidfuzz" in result.err and "lsprotocol" not in result.err
