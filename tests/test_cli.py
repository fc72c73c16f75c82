import os
import pty
import subprocess
import termios

import pytest

import banan as package
from helpers import banan, check, write
from officefiles import BIJOY, docx, members, para
from terminal import Terminal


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


@pytest.mark.parametrize("args", [["spell"], ["check", "--format", "xml"], ["-x"], ["search"]])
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


def test_the_bare_command_shows_help_and_the_short_flag_the_version():
    assert banan()[:2] == (2, banan("--help").out)
    assert banan("-V") == banan("--version")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("file.txt", "banan check file.txt"),
        ("--fix .", "banan check --fix ."),
        ("chek a.md", "banan check"),
        ("--verison", "banan --version"),
        ("পাসান", "banan suggest পাসান"),
        ("check --fx a.md", "--fix"),
        ("check a.md --fromat=json", "--format"),
    ],
)
def test_did_you_mean(typed, meant):
    result = banan(*typed.split())
    assert result.code == 2 and result.err.endswith(f"did you mean '{meant}'?\n")


def test_it_is_said_when_nothing_was_checked_and_why():
    for name in ("a.docx", "b.png", "out/c.md", "d.md"):
        write(name, "কলমম")
    write(".gitignore", "out/")
    write(".banan.toml", "ignore-paths = ['d.md']")
    result = banan("check", ".")
    assert result[:2] == (0, "") and result.err.startswith("banan: nothing was checked\n")
    for cause in ("1 file (docx: 1)", "--formats all", "no format", "git ignores", "ignore-paths"):
        assert cause in result.err
    assert "nothing was checked" in banan("check", "d.md").err
    assert "nothing was searched" in banan("search", "boi", ".").err


def test_the_summary_at_a_terminal():
    write("a.md", "কন্ঠ শুনি। কলমম")
    write("b.md", "কলম")
    write("c.docx", "")
    with Terminal("check", ".") as terminal:
        assert terminal.finish() == 1
        terminal.expect("checked 2 files: 2 findings, 1 fixable with --fix\n")
        terminal.expect("passed over 1 file (docx: 1)")
    with Terminal("check", "--fix", ".") as terminal:
        terminal.expect("checked 2 files: 1 fixed, 1 left\n")


def test_suggest_answers_each_line_as_it_is_typed():
    with Terminal("suggest") as terminal:
        terminal.press("পাসান\n")
        terminal.expect("পাষাণ")
        terminal.press("\x04")
        assert terminal.finish() == 0


def test_suggest_does_not_tick_what_is_not_bangla():
    latin, number = banan("suggest", "shondha", "12").out.splitlines()
    assert "✓" not in latin + number and "সন্ধ্যা" in latin and "not Bangla" in number
    record = {"word": "shondha", "correct": True, "suggestions": []}
    assert banan("suggest", "--format", "json", "shondha").records == [record]


@pytest.mark.parametrize(("level", "code"), [("hint", 1), ("warning", 1), ("error", 0)])
def test_fail_on(level, code):
    result = check("--fail-on", level, stdin="সরকারী কাজ যাবেনা")
    assert (result.code, result.words) == (code, ["সরকারী", "যাবেনা"])


def test_the_formats_of_a_walk():
    write("a.md", "কলমম")
    write("sub/b.txt", "কলমম")
    write("c.docx", docx(para("কলমম")))
    write("~$c.docx", b"\x05lock")

    def taken(*args):
        result = check(*args)
        assert result.err == ""
        return [record["path"] for record in result.records]

    assert taken(".", "--formats", "all") == ["a.md", "c.docx", "sub/b.txt"]
    assert taken("--as-walk", "a.md", "c.docx") == ["a.md"] and taken("--as-walk", "c.docx") == []
    write(".banan.toml", "formats = ['docx']")
    assert taken(".") == ["c.docx"] and taken("a.md") == ["a.md"]
    assert taken(".", "--formats", "text,markdown") == ["a.md", "sub/b.txt"]
    write("sub/.banan.toml", "formats = ['text']")
    assert taken(".") == ["c.docx", "sub/b.txt"]
    assert "markdown" in check(".", "--formats", "word").err


def test_assamese_is_said_once_and_is_no_failure():
    write("a.txt", "মই অসমীয়া ভাষাৰ কিতাপ পঢ়োঁ। তেওঁৰ ঘৰ গুৱাহাটীত।\n\n" * 80)
    result = check("a.txt")
    assert (result.code, result.err.count("Assamese"), result.err.count("\n")) == (0, 1, 1)


def test_a_word_file_is_checked_searched_and_fixed():
    path = write("a.docx", docx(para("আমার বই") + para("এই কন্ঠ ও কলমম")))
    places = [(r["line"], r["column"], r["word"]) for r in check("a.docx").records]
    assert places == [(2, 4, "কন্ঠ"), (2, 11, "কলমম")]
    assert check(stdin=path.read_bytes()).words == ["কন্ঠ", "কলমম"]
    assert banan("search", "boi", "a.docx").out == "a.docx:1:6:আমার বই\n"
    diff = banan("check", "--diff", "a.docx")
    assert diff.out == "# a.docx:2: কন্ঠ → কণ্ঠ\n" and "--fix makes them" in diff.err
    assert check("--fix", "a.docx").words == ["কলমম"]
    assert "এই কণ্ঠ ও কলমম" in members(path.read_bytes())["word/document.xml"].decode()


def test_annotating_writes_only_the_copy(project):
    data = write("a.docx", docx(para("এই পাসান"))).read_bytes()
    write("a.md", "পাসান")
    for wrong in ("a.docx a.docx", "b.docx a.md", "b.odt a.docx", "b.docx", "b.docx a.docx a.md"):
        assert banan("check", "--annotate", *wrong.split()).code == 2
    assert sorted(os.listdir()) == [".git", "a.docx", "a.md"]
    result = check("--annotate", "b.docx", "a.docx")
    assert (result.code, result.words, (project / "a.docx").read_bytes()) == (1, ["পাসান"], data)
    assert "পাষাণ" in members((project / "b.docx").read_bytes())["word/comments.xml"].decode()


def test_a_bijoy_font_is_named_and_converted():
    write("a.docx", docx(f"<w:p><w:r><w:rPr>{BIJOY}</w:rPr><w:t>Kjg</w:t></w:r></w:p>"))
    result = check("a.docx")
    assert (result.code, result.err.count("banan convert")) == (2, 1)
    assert banan("convert", "a.docx", "-o", "b.docx").code == 0
    assert banan("search", "kolom", "b.docx").out == "b.docx:1:1:কলম\n"


@pytest.mark.parametrize(
    ("name", "start", "advice"),
    [
        ("a.pdf", b"%PDF-1.7", "a PDF"),
        ("a.doc", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "save it as .docx"),
        ("a.docx", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "password"),
    ],
)
def test_a_document_that_cannot_be_read_gets_advice(name, start, advice):
    write(name, start + bytes(600))
    result = check("--fix", name)
    assert (result.code, result.err.count("\n")) == (2, 1) and advice in result.err
