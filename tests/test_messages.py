"""Messages in Bangla."""

import re
from string import Formatter

import pytest

from banan import Checker, Settings
from helpers import check, nfc, write
from templates import templates, translations


def fields(template):
    # A word's sense has a gloss in each language.
    names = {name for _, name, _, _ in Formatter().parse(template) if name}
    return {"english" if name == "bangla" else name for name in names}


def test_the_catalogue_has_every_message_and_no_other():
    assert set(translations()) == set(templates()), "run: python tests/templates.py"


def test_a_translation_has_its_templates_fields():
    assert [old for old, new in translations().items() if fields(old) != fields(new)] == []


def test_the_bangla_passes_our_own_check():
    checker = Checker(Settings(rules={"style": "hint"}, standard_spelling=True))
    wrong = []
    for english, bangla in translations().items():
        assert bangla == nfc(bangla)
        # The letters and signs that a rule speaks of are no words.
        cited = set(re.findall("[\u0980-\u09ff]+", english))
        prose = re.sub("[\u0980-\u09ff]+", lambda m, c=cited: "x" if m[0] in c else m[0], bangla)
        wrong += [finding.word for finding in checker.check(prose, "text")]
    assert wrong == []


@pytest.mark.parametrize(
    ("setting", "locale", "is_bangla"),
    [
        ("auto", "bn_BD.UTF-8", True),
        ("auto", "C", False),
        ("bn", "C", True),
        ("en", "bn_IN", False),
    ],
)
def test_the_setting_or_else_the_locale_chooses(setting, locale, is_bangla):
    write(".banan.toml", f"message-language = '{setting}'")
    text = "কারন অামি বই পরতে বসেছি| কলমম হয় নি।"
    records = check(stdin=text, env={"LANGUAGE": "", "LC_ALL": locale}).records
    assert {"misspelling", "wrong-word", "punctuation"} <= {record["rule"] for record in records}
    assert {not re.search("[a-z]", record["message"]) for record in records} == {is_bangla}
    assert "ণত্ব" in records[0]["message"]
