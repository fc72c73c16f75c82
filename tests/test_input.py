"""Files as people save them, and files that could break a checker."""

import resource
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import banan_lexicon
from banan.project.textfile import decode
from banan_lexicon.store.tables import DEFAULT_PATH, LexiconError, Store
from helpers import banan, check, write

ENCODINGS = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]
BIJOY = "Avwg evsjvq Mvb MvB| Avgv‡`i †`k A‡bK my›`i|\n"


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize(("bom", "end"), [("", "\n"), ("\ufeff", "\r\n"), ("", "\r")])
def test_encodings_and_line_ends(encoding, bom, end):
    def save(name, text):
        return write(name, (bom + text.replace("\n", end)).encode(encoding))

    save("লেখা.MD", "কলমম\n\n```\nকলমম\n```\nআমি ভুলপ জিলপিক কন্ঠ\n")
    save(".banan-words.txt", "ভুলপ")
    save(".banan.toml", "words = ['জিলপিক']\n[rules]\nmisspelling = 'hint'\n")
    result = check("লেখা.MD", env={"LC_ALL": "C"})
    places = [(r["path"], r["line"], r["column"], r["severity"]) for r in result.records]
    assert places == [("লেখা.MD", 1, 1, "error"), ("লেখা.MD", 6, 17, "hint")]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_bijoy_is_named(encoding):
    write("a.txt", BIJOY.encode(encoding))
    result = check("a.txt")
    assert (result.code, result.err.count("Bijoy"), result.err.count("\n")) == (2, 1, 1)


def test_bangla_arguments_in_an_ascii_locale():
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert banan("suggest", "পাসান", env=ascii_only).out.startswith("পাসান\tপাষাণ")


def test_english_and_code_are_not_bijoy():
    text = "We view vivid waves on TV, CSV and DVD. newValue showView rawData mv cv kv wB\n" * 3
    assert check(stdin=text) == (0, "", "")


def test_invalid_bytes_are_placed_and_the_file_is_kept():
    data = "কন্ঠ\nআমি বাং".encode() + b"\xff" + "লা কলমম".encode()
    path = write("a.txt", data)
    result = check("--fix", "a.txt")
    assert result.err.startswith("banan: a.txt:2:8: invalid UTF-8 (byte 0xFF)")
    assert (result.code, result.words, path.read_bytes()) == (2, ["কন্ঠ", "কলমম"], data)


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))


@pytest.mark.parametrize(
    ("start", "repeated", "times", "end"),
    [
        ("", "ক", 10**6, ""),
        ("ক", "\u09cd\u09bc", 10**6, ""),
        ("", "> ", 10_000, "কলমম"),
        ("", "[*", 50_000, " কলমম"),
        ("বই", "গুলোরটা", 100_000, ""),
        ("কলমম ", "a.@/", 200_000, "ক"),
        ("কলমম\n\n<div>", '<a "', 100_000, ""),
        ("কলমম ", "ক:", 200_000, ""),
    ],
)
def test_monsters_get_an_answer(start, repeated, times, end):
    write("a.md", start + repeated * times + end)
    result = banan("check", "a.md", preexec_fn=capped)
    assert (result.code, result.out.count("error:"), result.err) == (1, 1, "")
    assert len(result.out) < 1000


def test_limits_are_stated():
    assert "over 100 letters" in banan("check", stdin="ক" * 101).out
    with open("a.txt", "wb") as file:
        file.truncate(100_000_001)
    assert "limit of 100 MB" in banan("check", "a.txt").err


@pytest.mark.parametrize("place", [0, 20, 5000])
def test_a_changed_byte_in_the_lexicon_is_noticed(place):
    data = bytearray(Path(DEFAULT_PATH).read_bytes())
    data[place] ^= 0x55
    with pytest.raises(LexiconError, match="damaged"):
        first_table = Path(DEFAULT_PATH).read_bytes()[:100].split(b"\n")[1].split()[0].decode()
        Store(str(write("lexicon.bin", bytes(data)))).table(first_table)


@pytest.mark.parametrize("size", [0, 100_000])
def test_a_damaged_lexicon_gives_one_line(size):
    ignore = shutil.ignore_patterns("*.bin", "review")
    shutil.copytree(Path(banan_lexicon.__file__).parent, "banan_lexicon", ignore=ignore)
    write("banan_lexicon/lexicon.bin", Path(DEFAULT_PATH).read_bytes()[:size])
    command = [sys.executable, "-m", "banan", "suggest", "কলম"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "is damaged" in done.stderr and "reinstall" in done.stderr


def test_a_stray_byte_in_unicode_bangla_is_not_bijoy():
    data = "তিনি দেশে ফিরে প্রথমেই মায়ের সঙ্গে দেখা করলেন, তারপর গ্রামের স্কুলে গেলেন।".encode()
    for at in range(0, len(data), 7):
        assert "invalid UTF-8" in decode(data[:at] + b"\xe9" + data[at:], "a.txt").damage
