"""The command on files that LibreOffice writes, with LibreOffice reading what comes of them."""

import re
import shutil
import subprocess

import pytest

from helpers import ROOT, banan, check, program, write
from officefiles import BIJOY, docx, members, para, run

WRONG, RIGHT = "কন্ঠ", "কণ্ঠ"
KINDS = ("docx", "odt")
LEGACY, UNICODE = (
    "Avgiv evsjvq wjwL|\r\nEnglish †_‡K\r\n",
    "আমরা বাংলা\u09af\u09bc লিখি।\r\nEnglish থেকে\r\n",
)


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """A folder with the letter in each format, and a way to have LibreOffice save files there."""
    folder = tmp_path_factory.mktemp("office")
    soffice = [program("soffice"), f"-env:UserInstallation={(folder / 'profile').as_uri()}"]

    def save_as(kind, *paths):
        command = [*soffice, "--headless", "--convert-to", kind, *paths]
        subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=300)

    for kind in KINDS:
        save_as(kind, ROOT / "tests/data/letter.fodt")
    return folder, save_as


@pytest.fixture(params=KINDS)
def letter(request, made):
    return write(f"চিঠি.{request.param}", (made[0] / f"letter.{request.param}").read_bytes())


def reopened(made, path):
    """Return a file as LibreOffice understands it, in its flat XML."""
    folder, save_as = made
    save_as("fodt", shutil.copy(path, folder / f"result{path.suffix}"))
    xml = (folder / "result.fodt").read_text("utf-8")
    (folder / "result.fodt").unlink()
    return xml


def text_of(xml):
    return re.sub("<[^>]*>", "", xml)


def test_each_finding_has_its_paragraph_and_the_bijoy_font_is_named(letter):
    result = check(letter)
    assert [(r["line"], r["word"]) for r in result.records] == [
        (line, WRONG) for line in (1, 2, 3, 4, 9, 10, 11, 12)
    ]
    assert result.code == 2 and ":8: " in result.err and "banan convert" in result.err


def test_a_fix_keeps_the_formatting_the_link_and_the_deletion(letter, made):
    before = members(letter.read_bytes())
    assert check("--fix", letter).records == []
    after = members(letter.read_bytes())
    assert {k: v.replace("ণ্ঠ".encode(), "ন্ঠ".encode()) for k, v in after.items()} == before
    xml = reopened(made, letter)
    assert (text_of(xml).count(RIGHT), text_of(xml).count(WRONG)) == (8, 0)
    assert "ণ্ঠ খুব</text:span>" in xml and "বানিজ্য" in xml


def test_each_finding_becomes_a_comment_in_a_copy(letter, made):
    before, copy = letter.read_bytes(), letter.with_stem("copy")
    banan("check", "--annotate", copy, letter)
    comments = re.findall("(?s)<office:annotation .*?</office:annotation>", reopened(made, copy))
    assert len(comments) == 9 and sum(RIGHT in text_of(comment) for comment in comments) == 8
    assert letter.read_bytes() == before
    assert check(copy).words == check(letter).words


def test_the_font_decides_what_is_converted(letter, made):
    before, copy = letter.read_bytes(), letter.with_stem("copy")
    assert banan("convert", letter, "--output", copy) == (0, "", "")
    xml = reopened(made, copy)
    assert "আমরা পত্রে we 12 লিখেছি ১২ বার।" in text_of(xml)
    assert 'style:font-name-complex="Nirmala UI' in xml and 'font-size-complex="20pt"' in xml
    assert (letter.read_bytes(), check(copy).err.count("Bijoy")) == (before, 0)


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8", "utf-8-sig", "utf-16"])
def test_text_is_converted_from_any_encoding(encoding):
    path = write("old.txt", LEGACY.encode(encoding))
    assert "banan convert" in check(path).err
    assert banan("convert", path, "--output", "new.txt") == (0, "", "")
    assert path.with_name("new.txt").read_bytes() == UNICODE.encode(
        encoding.replace("cp1252", "utf-8")
    )


def test_stdin_is_converted_to_stdout():
    assert banan("convert", stdin=LEGACY.encode("cp1252")) == (0, UNICODE, "")
    assert banan("convert", stdin="আমি") == (0, "আমি", "banan: stdin: no Bijoy text was found\n")


@pytest.mark.parametrize(
    ("name", "data", "output", "advice"),
    [
        ("a.txt", b"Avwg", "./a.txt", "never changed"),
        ("a.txt", b"Avwg", "b.docx", "plain text"),
        ("a.txt", "আমি".encode()[:-1], "b.txt", "invalid bytes"),
        ("a.docx", docx(para(run("Avwg", BIJOY))), "b.odt", "must end in"),
        ("a.docx", docx(para("আমি"))[:-30], "b.docx", "damaged"),
        ("a.pdf", b"%PDF-1.4", "b.txt", "a PDF"),
    ],
    ids=range(6),
)
def test_a_refused_conversion_writes_nothing(name, data, output, advice, project):
    path = write(name, data)
    result = banan("convert", name, "--output", output)
    assert (result.code, result.out, advice in result.err) == (2, "", True)
    assert (path.read_bytes(), {p.name for p in project.iterdir()}) == (data, {".git", name})
