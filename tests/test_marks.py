"""Punctuation, words written apart, and style."""

import pytest

from banan import Checker, Settings
from helpers import nfc


def first_fixes(checker, text, rule):
    found = [f for f in checker.check(nfc(text), "text") if f.rule == rule]
    return {finding.word: finding.suggestions[0] for finding in found}


@pytest.mark.parametrize(
    ("text", "fixed"),
    [
        ("সে বাড়ি গেল| আমি রইলাম৷সে এল", "সে বাড়ি গেল। আমি রইলাম। সে এল"),
        ("কাজটা শেষ হয়েছেl এবার চলো।", "কাজটা শেষ হয়েছে। এবার চলো।"),
        ("সকাল ৯ঃ১৫ থেকে ১o০ জন, ২০2৪ সালে", "সকাল ৯:১৫ থেকে ১০০ জন, ২০২৪ সালে"),
        ("চাল ,ডাল , তেল,নুন,, সব আছে।আর কী?", "চাল, ডাল, তেল, নুন, সব আছে। আর কী?"),
        ("সে এল। বসল। খেল । গেল ৷ শেষ।", "সে এল। বসল। খেল। গেল। শেষ।"),
        ("সে এসেছে| সে বসেছে| সে গেল ।", "সে এসেছে। সে বসেছে। সে গেল।"),
        ("সে এল। বসল। খেল ।Rahim গেল। শেষ।", "সে এল। বসল। খেল।Rahim গেল। শেষ।"),
        ("সে এল ( কাল রাতে), বসল।", "সে এল (কাল রাতে), বসল।"),
        ("তুমি আসবে ? আমি যাব। বাহ !কী মজা। শেষ।", "তুমি আসবে? আমি যাব। বাহ! কী মজা। শেষ।"),
    ],
)
def test_punctuation_is_fixed(checker, text, fixed):
    assert {finding.rule for finding in checker.check(text, "text")} == {"punctuation"}
    assert checker.fix(text, "text") == fixed == checker.fix(fixed, "text")


@pytest.mark.parametrize(
    "text",
    [
        "দেশ | বিদেশ | খেলা",
        "নাম|ঠিকানা|বয়স",
        "| সে গেল| আমি যাই|",
        "নাম,ঠিকানা,পেশা\n১,ঢাকা শহর,আমি যাই।",
        "পাখি গান গায় ||\nফুল ফোটে ।। ২ ।।\nনদী বয় । ৩ ।",
        "১।প্রথম কথা\nক।দ্বিতীয় কথা\n২| শেষ কথা",
        "দাম ১,২৫,০০০.৫০ টাকা, ক,খ ও এম,এ পাস।",
        "সে এল । বসল । গেল ।",
        "https://a.example/বই,খাতা দেখো।",
        "তুমি আসবে ? আমি যাব । বাহ !",
        "ওজন ৫ মিলি. হবে। ডা. করিম এলেন। সে যে বলে... থাক।",
        "MP৩ ও ৫kg",
        "সে এল ( কাল রাতে ) একা। পারিনি :( কাল যাব :)",
        "পরবর্তী 3১৫ বছর",
        "গত বছর সে শহরের কলেজ থেকে বি| এ| পাস করে।",
    ],
)
def test_what_only_looks_like_bad_punctuation(checker, text):
    assert first_fixes(checker, text, "punctuation") == {}


@pytest.mark.parametrize(
    "text",
    [
        "১9৭১ সালে",
        "১৯৫২3 সালে",
        "আরে,,,, কী বলো।",
        "সে এল | সে চলে গেল |",
        "সে কাল বাড়ি এসেছে. আমি যাব।",
        "সে চলে গেল,। আমি যাই।",
        "সে চলে গেল!। আমি যাই।",
    ],
)
def test_punctuation_with_two_readings_is_only_reported(checker, text):
    assert first_fixes(checker, text, "punctuation") and checker.fix(text, "text") == text


@pytest.mark.parametrize(
    ("before", "apart", "after", "joined"),
    [
        ("সে আজ", "আসে নি", "।", "আসেনি"),
        ("এটা", "কার্বন ভিত্তিক", " অর্থনীতি।", "কার্বনভিত্তিক"),
        ("কাল", "আমি ও", " যাব।", "আমিও"),
        ("এটা আমার", "ভাই এর", " বাড়ি।", "ভাইয়ের"),
        ("এটা", "বাংলাদেশ এর", " রাজধানী।", "বাংলাদেশের"),
        ("আমাদের", "পিতৃ ভূমি", "।", "পিতৃভূমি"),
        ("সে", "বিশ্ব বিদ্যালয়ে", " পড়ে।", "বিশ্ববিদ্যালয়ে"),
        ("আজ", "শিক্ষক গণ", " আসবেন।", "শিক্ষকগণ"),
        ("কাজটা", "সম্পূর্ণ ভাবে", " শেষ হলো।", "সম্পূর্ণভাবে"),
        ("সে", "ক্যানবেরা তে", " থাকে।", "ক্যানবেরাতে"),
        ("এটা", "হোস্টিং এর", " খরচ।", "হোস্টিংয়ের"),
    ],
)
def test_words_written_apart(checker, before, apart, after, joined):
    text = f"{before} {apart}{after}"
    assert first_fixes(checker, text, "spacing") == {nfc(apart): nfc(joined)}
    assert checker.fix(text) == text


def test_words_that_are_right_apart(checker):
    text = "আমি ও তুমি যাব। আমি ও কথা বলিনি। দেশে এর দাম কম। লোকটা কে? জাতির জনক সারা দিন বলেন।"
    text += " লোকে খারাপ ভাবে। কোচিং এর আগে হয়নি।"
    assert checker.check(text) == []


def test_tea_is_no_ending(checker):
    assert checker.check("আমি লেমন টি খাই, লাল টি শার্ট পরি।") == []


def test_a_book_that_always_parts_the_negation_is_left_alone(checker):
    assert checker.check("সে আসে নি। আমি দেখি নি।\n" * 5) == []


CHOLITO = "আমরা এসেছি। তোমরা কাল যাবে। সবাই খেয়েছে, তাদের কাজ হচ্ছে। "
SADHU = "আমরা আসিয়াছি। তোমরা কাল যাইবে। সকলে খাইয়াছে, তাহাদের কাজ হইতেছে। "


@pytest.mark.parametrize(
    ("kind", "text", "fixes"),
    [
        ("register", CHOLITO + "তাহারও কথা শুনিয়াছিলাম।", "তাহারও=তারও শুনিয়াছিলাম=শুনেছিলাম"),
        ("register", SADHU + "সে লিখছে, কাজ করে গেল।", "লিখছে=লিখিতেছে"),
        ("register", CHOLITO + "বাড়িতে লিখিত আছে, “সে আসিয়াছিল।”", ""),
        ("plural", "সমস্ত বইগুলোতে", "সমস্ত_বইগুলোতে=সমস্ত_বইতে"),
        ("plural", "সকল শিক্ষকদের", "সকল_শিক্ষকদের=সকল_শিক্ষকের"),
        ("plural", "সব আমাদের। অনেক চেহারা। সকল শহিদের।", ""),
        ("variants", "সে বললো। আমি বললো। সে বলল। শহিদের শহিদ শহীদকে", "বলল=বললো শহীদকে=শহিদকে"),
        ("variants", "সে ছিলো, আরো ছিলো। কোনো বই নেই। কোন বই চাও?", ""),
    ],
)
def test_each_kind_of_style_can_be_chosen_by_itself(checker, kind, text, fixes):
    expected = dict(nfc(pair).replace("_", " ").split("=") for pair in fixes.split())
    for settings in (Settings(style_checks=(kind,)), Settings(rules={"style": "hint"})):
        assert first_fixes(Checker(settings), text, "style") == expected
        assert Checker(settings).fix(text) == text
    others = tuple({"register", "plural", "variants"} - {kind})
    assert first_fixes(Checker(Settings(style_checks=others)), text, "style") == {}
    assert first_fixes(checker, text, "style") == {}


def test_the_standard_spelling():
    text = "তার কোন বই ছিলো, আরো ভাল ছিলো। কোন বই চাও? সব বইগুলো আলো"
    expected = {"কোন": "কোনো", "ছিলো": "ছিল", "আরো": "আরও", "ভাল": "ভালো"}
    checker = Checker(Settings(standard_spelling=True))
    assert first_fixes(checker, text, "style") == expected and len(checker.check(text)) == 5
    assert Checker(Settings(standard_spelling=True, rules={"style": "off"})).check(text) == []
