"""The page's labels and its Python front. web/test/ has the page itself, in Chromium."""

import json
import re
from base64 import b64decode, b64encode

import pytest
from hypothesis import given
from hypothesis import strategies as st

from banan import Checker, Settings
from banan.formats.office import open_office
from banan.web.jobs import Job
from banan.web.session import MAX_MARKED, Session
from helpers import ROOT
from officefiles import BIJOY, docx, field, odt, para, run, xml_of

LABELS = ROOT / "web/src/labels"
BOLD = "<w:b/>"


class Page:
    """Asks as the worker does, in JSON."""

    def __init__(self):
        self.session = Session()

    def reply(self, method, **params):
        job = Job(self.session, method, json.dumps(params))
        while (reply := job.advance()) is None:
            pass
        return json.loads(reply)

    def ask(self, method, **params):
        return self.reply(method, **params)["result"]

    def open(self, name, data):
        return self.reply("open", name=name, data=b64encode(data).decode(), max_length=1000)

    def save(self, text):
        return b64decode(self.ask("save", text=text))


@pytest.fixture
def page():
    return Page()


def edited(text, edits):
    units = text.encode("utf-16-le")
    for edit in reversed(edits):
        new = edit["insert"].encode("utf-16-le")
        units = units[: 2 * edit["from"]] + new + units[2 * edit["to"] :]
    return units.decode("utf-16-le")


def labels(language):
    return json.loads((LABELS / f"{language}.json").read_text("utf-8"))


def test_the_bangla_labels_pass():
    checker = Checker(Settings(rules={"style": "information"}, standard_spelling=True))
    texts = [*labels("bn").values(), *labels("en").values()]
    assert [finding for text in texts for finding in checker.check(text, "text")] == []
    assert checker.check((ROOT / "web/src/index.html").read_text("utf-8"), "html") == []


def test_both_languages_have_each_label_and_field():
    def fields(language):
        return {key: {*re.findall(r"{\w+}", text)} for key, text in labels(language).items()}

    assert fields("bn") == fields("en")
    markup = (ROOT / "web/src/index.html").read_text("utf-8")
    assert {*re.findall(r'data-(?:text|name)="(.*?)"', markup)} <= labels("bn").keys()


def test_the_first_fixes_make_the_sample_clean(page):
    sample = (LABELS / "sample.txt").read_text("utf-8")
    findings = page.ask("check", text=sample)["findings"]
    assert len({finding["severity"] for finding in findings}) >= 3
    fixed = edited(sample, [finding | finding["fixes"][0] for finding in findings])
    assert page.ask("check", text=fixed)["findings"] == []


def test_offsets_count_utf_16_units(page):
    text = "😀😀 তার কন্ঠ 😀 মুহুর্ত"
    assert edited(text, page.ask("fix_all", text=text)) == "😀😀 তার কণ্ঠ 😀 মুহূর্ত"


def test_a_flood_of_findings_is_counted_and_all_are_fixed(page):
    text = "তার কন্ঠ।\n" * (MAX_MARKED + 7)
    report = page.ask("check", text=text)
    assert (len(report["findings"]), report["unmarked"]) == (MAX_MARKED, 7)
    assert page.ask("fixes", finding=report["findings"][-1]["id"])[0]["insert"] == "কণ্ঠ"
    assert len(page.ask("fix_all", text=text)) == report["sure"] == MAX_MARKED + 7


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("ends", [("\r\n", "\r\n"), ("\n", "\r\n"), ("\r", "")])
def test_a_text_file_keeps_its_encoding_and_line_ends(page, encoding, ends):
    source = "তার কন্ঠ।{}আমি যাব।{}".format(*ends)
    text = page.open("a.txt", source.encode(encoding))["result"]["text"]
    assert "\r" not in text
    assert page.save(text.replace("কন্ঠ", "কণ্ঠ")) == source.replace("কন্ঠ", "কণ্ঠ").encode(encoding)


def test_a_new_line_ends_as_the_others_do(page):
    page.open("a.txt", b"a\r\nb\r\n")
    assert page.save("a\nc\nb\n") == b"a\r\nc\r\nb\r\n"


def test_a_bijoy_file_from_windows_is_saved_as_unicode(page):
    text = page.open("a.txt", "Avwg evsjvq Mvb MvB, †Zvgvi Rb¨".encode("cp1252"))["result"]["text"]
    converted = edited(text, page.ask("from_bijoy", text=text)["edits"])
    assert page.save(converted).decode().startswith("আমি বাংলা")


@pytest.mark.parametrize(
    ("name", "data", "kind"),
    [
        ("a.pdf", b"%PDF-1.7", "pdf"),
        ("a.docx", b"PK\x03\x04 cut", "docx"),
        ("a.txt", bytes(range(256)) * 4 + bytes(64), "unreadable"),
        ("a.txt", "আমি যাব".encode() + b"\xff", "unreadable"),
        ("a.txt", b"a" * 1001, "long"),
    ],
)
def test_a_refused_file_leaves_the_open_one(page, name, data, kind):
    page.open("first.txt", "আমি".encode("utf-16"))
    assert page.open(name, data)["refusal"]["kind"] == kind
    assert page.save("তুমি") == "তুমি".encode("utf-16")


WORDS = st.lists(st.sampled_from(["আমি", "তুমি", "বই", "😀", "<&>"]), min_size=1, max_size=6)


@pytest.mark.parametrize("kind", ["docx", "odt"])
@given(first=WORDS, second=WORDS)
def test_any_words_can_be_written_to_a_document(kind, first, second):
    page = Page()
    word = docx(para(run("আমি "), run("বই", BOLD), run(" পড়ি")) + para(run("তুমি")))
    writer = odt("<text:p>আমি <text:span>বই</text:span> পড়ি</text:p><text:p>তুমি</text:p>")
    page.open(f"a.{kind}", word if kind == "docx" else writer)
    text = f"{' '.join(first)}\n{' '.join(second)}"
    assert open_office(page.save(text), "a").text == text + "\n"


def test_a_change_that_a_document_cannot_take_is_never_dropped_silently(page):
    page.open("a.docx", docx(para(run("আমি")) + para() + para(run("তুমি"))))
    assert page.reply("save", text="আমি\nসে\nতুমি")["refusal"] == {
        "kind": "unwritable",
        "message": "সে",
    }
    assert page.reply("save", text="আমি তুমি")["refusal"]["kind"] == "layout"


def test_fix_all_spares_a_generated_field_after_the_text_has_moved(page):
    page.open("a.docx", docx(para(run("তার কন্ঠ ও "), field("MERGEFIELD a", run("মুহুর্ত")))))
    text = "আজ সকালে শোনা তার কন্ঠ ও মুহুর্ত"
    assert edited(text, page.ask("fix_all", text=text)) == text.replace("কন্ঠ", "কণ্ঠ")


def test_a_document_in_a_bijoy_font_is_converted_whole(page):
    text = page.open("a.docx", docx(para(run("Avwg", BIJOY), run(" Word"))))["result"]["text"]
    assert "bijoy" in page.ask("check", text=text)["notices"]
    data = b64decode(page.ask("from_bijoy", text=text)["file"])
    assert open_office(data, "a").text == "আমি Word\n"
    assert "SutonnyMJ" not in xml_of(data)


@pytest.mark.parametrize(
    ("typed", "bangla"),
    [
        ("ami jabo.", "আমি যাব।"),
        ("(ami)", "(আমি)"),
        ("https://a.example/ami", "https://a.example/ami"),
    ],
)
def test_latin_letters(page, typed, bangla):
    converted = edited(typed, page.ask("from_latin", before="কাল ", typed=typed))
    assert converted.replace("যাবো", "যাব") == bangla


def test_latin_letters_that_were_left_before_stay(page):
    assert edited("ta", page.ask("from_latin", before="boi ", typed="ta")) in ("তা", "টা")
    assert page.ask("candidates", before="www.example.com/", word="ami") == []
    assert page.ask("candidates", before="কাল ", word="ami")[0] == "আমি"
