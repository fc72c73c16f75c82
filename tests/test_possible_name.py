"""`possible-name`: a name is a hint, and a typo stays red."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from banan import Checker, Settings
from helpers import banan, check, nfc

NAME = "ভ্লাদিস্লাভা"
SAYS = f"জনাব {NAME} বলেন, কাজ চলছে।"


def rules(checker, text):
    return {finding.word: finding.rule for finding in checker.check(nfc(text))}


@pytest.mark.parametrize(
    "text",
    [
        SAYS,
        "রুশ মুখপাত্র ইভগেনি ক্রাসনোপোলস্কি এ কথা জানান।",
        "মোছা. তাহেরুন্নাহারা খাতুন এসেছেন।",
        "তিনি খৈয়াকান্দা গ্রামের বাসিন্দা।",
        "কাজটি পেয়েছে ইবিকিউএফ।",
    ],
)
def test_a_name_is_a_hint(checker, text):
    findings = checker.check(nfc(text))
    assert {(f.rule, f.severity, f.fix) for f in findings} == {("possible-name", "hint", None)}


@pytest.mark.parametrize(
    ("text", "typo"),
    [
        ("রাষ্টপতিত বলেন, কাজ চলছে।", "রাষ্টপতিত"),
        ("কলেজের অধ্যাপপক রহমান এসেছেন।", "অধ্যাপপক"),
        ("তিনি পার্শ্ববতী গ্রামে থাকেন।", "পার্শ্ববতী"),
        ("আমরা বিশ্ববিদ্যলায়ে পড়ি। " * 20, "বিশ্ববিদ্যলায়ে"),
        ("আমার কলমম নেই।", "কলমম"),
        ("কলেজের মন্ত্রনালয় রহমান", "মন্ত্রনালয়"),
    ],
)
def test_a_typo_stays_red(checker, text, typo):
    assert {(f.word, f.severity) for f in checker.check(nfc(text))} == {(nfc(typo), "error")}


def test_a_misspelling_that_is_plainly_a_name_is_a_hint_with_its_fix_on_offer(checker):
    first, second = checker.check("নিরব হোসেন এল। সবাই নিরবকে চেনে।")
    assert (first.rule, second.rule) == ("possible-name", "possible-name")
    assert first.suggestions[0] == "নীরব" and "নীরব" in first.message
    assert rules(checker, "ঘরটা একেবারে নিরব।") == {"নিরব": "misspelling"}


def test_a_slip_in_a_name_gets_the_name_as_the_document_spells_it(checker):
    slip = "ভ্লাদিসলাভাকে"
    *_, found = checker.check(f"{SAYS} " * 3 + f"সবাই {slip} চেনে।")
    assert (found.word, found.rule, found.fix) == (slip, "unknown-word", None)
    assert found.suggestions[0] == NAME + "কে"


def test_a_slip_in_a_name_that_passes_as_a_compound(checker):
    assert checker.knows("শাপলাকান্দি")
    (found,) = checker.check("শাপলাকান্দি অনেক দূরে। " * 2 + "সে শাপলকান্দি গেল।")
    assert found.suggestions[0] == "শাপলাকান্দি" and "elsewhere" in found.message


def test_a_name_with_another_last_letter_is_another_name(checker):
    assert set(rules(checker, f"{SAYS} " * 3 + "জনাব ভ্লাদিস্লাভি বলেন।").values()) == {"possible-name"}


@pytest.mark.parametrize(
    ("chosen", "severities"),
    [
        ({"unknown-word": "off"}, []),
        ({"unknown-word": "warning"}, ["warning"]),
        ({"possible-name": "off"}, []),
        ({"unknown-word": "off", "possible-name": "information"}, ["information"]),
    ],
)
def test_it_follows_the_setting_of_unknown_words(chosen, severities):
    assert [f.severity for f in Checker(Settings(rules=chosen)).check(SAYS)] == severities


def test_a_name_is_still_an_unknown_word(checker):
    assert not checker.knows(NAME)
    assert check(stdin=SAYS).records[0]["rule"] == "possible-name"
    assert banan("check", "--list-unknown", stdin=SAYS).out.split()[0] == NAME


PIECES = [SAYS, NAME, "ভ্লাদিসলাভা", "ড.", "নিরব", "কলমম", "হোসেন", "\n\n", "আমি যাব।\n" * 170]


@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=8).map(" ".join), max_size=3))
def test_earlier_texts_leave_no_trace(checker, texts):
    for text in texts:
        assert checker.check(text) == Checker().check(text)


def test_a_word_that_recurs_among_other_words_is_a_name(checker):
    name = "ঝিনুকা"
    assert rules(checker, f"সেদিন {name} আর ফিরল না।") == {name: "unknown-word"}
    before, after = "সেদিন তখন পরে হঠাৎ কিন্তু আর".split(), "হাসল বসল এল".split()
    story = " ".join(f"{left} {name} {right}।" for left in before for right in after)
    assert rules(checker, story) == {name: "possible-name"}
    assert rules(checker, story.replace(name, "অসধারন")) == {"অসধারন": "unknown-word"}
    assert rules(checker, f"সেদিন {name} আর ফিরল না। " * 18) == {name: "unknown-word"}


def test_a_loanword_that_the_text_also_spells_rightly_is_no_name(checker):
    text = nfc("নতুন কন্ট্রুলারটি লেখো।")
    assert [finding.rule for finding in checker.check(text)] == ["possible-name"]
    (found,) = checker.check(f"{text} প্রতিটি কন্ট্রোলার আলাদা।")
    assert (found.rule, found.suggestions[0], found.fix) == ("unknown-word", "কন্ট্রোলারটি", None)
    assert [f.rule for f in checker.check(f"কন্ট্রোলার আলাদা। {text}")] == ["unknown-word"]
