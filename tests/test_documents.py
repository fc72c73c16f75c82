import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from banan.formats import read_prose
from documents import DOCUMENTS
from helpers import ROOT, check, covered, write
from strategies import LANGUAGES, TEXTS

NO_PUNCTUATION = "rules.punctuation = 'off'"


@pytest.mark.parametrize(("language", "text", "flagged"), DOCUMENTS)
def test_through_the_command_line(language, text, flagged):
    write(".banan.toml", NO_PUNCTUATION)
    result = check("--language", language, "--no-suggestions", stdin=text)
    assert (result.words, result.code, result.err) == (flagged, int(bool(flagged)), "")


def test_through_the_server(client):
    write(".banan.toml", NO_PUNCTUATION)
    for number, (language, text, flagged) in enumerate(DOCUMENTS):
        client.open(f"untitled:{number}", text, language)
        assert covered(text, client.diagnostics(f"untitled:{number}")) == flagged, text


@pytest.mark.parametrize(
    ("text", "fixed"),
    [
        ("**কন্ঠ**স্বর", "**কণ্ঠ**স্বর"),
        ("পুর*ষ্কার*", "পুর*স্কার*"),
        ("[ব্যাব](/a)হার", "[ব্যব](/a)হার"),
        ("দু:খদু:খ", "দু:খদু:খ"),
        ("<b>অা</b>মি", "<b>আ</b>মি"),
        ("[কন্ঠ]\n\n[কন্ঠ]: /a", "[কন্ঠ]\n\n[কন্ঠ]: /a"),
    ],
)
def test_a_fix_keeps_the_markup_or_is_not_made(checker, text, fixed):
    assert checker.fix(text) == fixed


def test_a_space_goes_outside_the_emphasis(checker):
    assert checker.check("**যাবে**না")[0].replacement("যাবে না") == "যাবে** না"
    assert checker.check("যাবে**না**")[0].replacement("যাবে না") == "যাবে **না"
    assert checker.check("কলম*ম*")[0].replacement("কলম") == "কল*ম"


@settings(max_examples=400)
@given(TEXTS, LANGUAGES)
def test_findings_are_ordered_slices_of_the_text(checker, text, language):
    assert len(read_prose(text, language).mask) == len(text)
    done = 0
    for finding in checker.check(text, language):
        assert done <= finding.start < finding.end
        assert text[finding.start : finding.end] == finding.word
        done = finding.end


@settings(max_examples=400)
@given(TEXTS, LANGUAGES)
def test_canonically_equal_texts_get_the_same_verdicts(checker, text, language):
    def verdicts(form):
        return [(f.rule, f.spelling) for f in checker.check(form, language)]

    split = unicodedata.normalize("NFD", text)
    assert verdicts(text) == verdicts(split) == verdicts(split.replace("ড\u09bc", "\u09dc"))


@settings(max_examples=400)
@given(TEXTS, LANGUAGES)
def test_fixing_twice_equals_once(checker, text, language):
    once = checker.fix(text, language)
    assert checker.fix(once, language) == once


@given(st.integers(8150, 8200))
def test_a_word_at_the_edge_of_a_block(checker, width):
    text = "x" * width + " কলমম বই গুলো"
    assert [finding.word for finding in checker.check(text, "text")] == ["কলমম", "বই গুলো"]


def test_the_bangla_guide_passes(checker):
    text = (ROOT / "docs/shuru.md").read_text("utf-8")
    assert "banan: " not in text.replace("`banan: ", "")
    assert checker.check(text) == []
