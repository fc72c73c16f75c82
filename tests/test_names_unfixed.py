"""A name is never respelt unasked."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from banan import Checker, Settings
from helpers import nfc


@pytest.mark.parametrize(
    "text",
    [
        "ডা. নিরব আজ আসেননি।",
        "মোঃ উজ্জল আজ আসেননি।",
        "এম. এ. প্রবীন আজ আসেননি।",
        "অধ্যাপক প্রবীন আজ আসেননি।",
        "শ্রীমতী করুনাকে ডাকো।",
        "নিরব হোসেনের বাড়ি কোথায়?",
        "নারায়ন\nচন্দ্র আজ আসেননি।",
        "**পুর্ণিমা** রায় আজ আসেননি।",
        "সাইফুর রহমান উজ্জল আজ আসেননি।",
        "হরিপদ মন্ডল আজ আসেননি।",
        "তার নাম ‘শ্রাবনী’।",
        "উজ্জল ভাই, কেমন আছেন?",
        "আজ নিলিমা আসবে।",
        "চট্টোপাধ্যায় ও বন্দোপাধ্যায় আজ আসেননি।",
        "চেস্টার উইলসন আজ আসেননি।",
    ],
)
def test_a_name_keeps_its_spelling(checker, text):
    assert checker.fix(text) == text


@pytest.mark.parametrize(
    ("text", "wrong", "right"),
    [
        ("ঘরটা একেবারে নিরব।", "নিরব", "নীরব"),
        ("আদালত চুড়ান্ত রায় দিল।", "চুড়ান্ত", "চূড়ান্ত"),
        ("রহমান দাড়িয়ে বললেন।", "দাড়িয়ে", "দাঁড়িয়ে"),
        ("এলেন রহমান। উজ্জল আলো জ্বলল।", "উজ্জল", "উজ্জ্বল"),
        ("আলো খুব উজ্জল\n\nরহমান এলেন।", "উজ্জল", "উজ্জ্বল"),
        ("এর কারন কী? কারন জানি না। কারনটা বলো। " * 30, "কারন", "কারণ"),
        ("তিনি কারন বললেন। " * 2 + "এর কারন কী? " * 100, "কারন", "কারণ"),
    ],
)
def test_an_everyday_word_is_still_fixed(checker, text, wrong, right):
    assert checker.fix(nfc(text)) == nfc(text.replace(wrong, right))


@pytest.mark.parametrize("shown", ["নিরব চৌধুরী এল।", "ওর নাম নিরব।", "নিরব বলল, যাই।"])
def test_a_name_is_known_throughout_its_document(checker, shown):
    text = "সবাই নিরবকে ডাকল। নিরবের কন্ঠ ভালো।\n\n" + shown
    assert checker.fix(text) == text.replace("কন্ঠ", "কণ্ঠ")


def test_a_character_is_known_by_speaking(checker):
    text = nfc("কন্ঠ বলল, যাই। সবাই কন্ঠকে ডাকল। তখন কন্ঠ ভাবল, থাকি।")
    assert checker.fix(text) == text
    assert "কণ্ঠকে" in checker.fix("সবাই কন্ঠকে ডাকল।")


def test_a_name_is_mended_where_only_its_encoding_is_wrong(checker):
    assert checker.fix("ড. অ\u09beনিস রহমান") == "ড. আনিস রহমান"


def test_the_house_style_is_asked_for():
    checker = Checker(Settings(forbidden={"আলি": "আলী"}))
    assert checker.fix("জনাব আলি এলেন।") == "জনাব আলী এলেন।"


PIECES = "ড. নাম উজ্জল উজ্জলের নিরব কারন কন্ঠ মন্ডল দাস রায় বলল নিলিমা অধ্যপক অ\u09beলী ঝিলমান্দু খুব । ,"


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES.split()), max_size=9).map(" ".join))
def test_fixing_twice_is_fixing_once(checker, text):
    once = checker.fix(text)
    assert checker.fix(once) == once
