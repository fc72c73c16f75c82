from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz.distance import DamerauLevenshtein

from banan import Checker, Settings
from banan_encoder import canonical, metaphone
from banan_lexicon.builder.lists import read_lists
from banan_lexicon.lexicon import UNKNOWN_WORD, Fault, Lexicon
from banan_lexicon.store import entry
from banan_lexicon.suggest.weighted import WeightedRanking
from helpers import nfc

PAPERS = (
    "খুমাড় কুমার, পাসান পাষাণ, দগধ দগ্ধ, কসট কষ্ট, দুকখ দুঃখ, ষামি স্বামী, অততান্ত অত্যন্ত, রিদয় হৃদয়, "
    "বিসশো বিশ্ব, চাদ চাঁদ, জ্বরাজীরনো জরাজীর্ণ, তরংগ তরঙ্গ, নিন্দ্যনিয় নিন্দনীয়, পদদ পদ্ম"
)


@st.composite
def typos(draw):
    word = draw(st.sampled_from(Lexicon().common_words()[:5000]))
    at, dropped = draw(st.integers(0, len(word))), draw(st.integers(0, 1))
    return canonical(word[:at] + draw(st.text("কসশরনািু্ঁ", max_size=2)) + word[at + dropped :])


def test_the_papers_examples(checker):
    pairs = [nfc(pair).split() for pair in PAPERS.split(", ")]
    assert all(right in checker.suggest(wrong)[:5] for wrong, right in pairs)
    assert sum(checker.suggest(wrong)[0] == right for wrong, right in pairs) >= 12


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("কম্পাইলরগুলোতেও", "কম্পাইলারগুলোতেও"),
        ("সার্ভারএর", "সার্ভারের"),
        ("আমিবাংলায়", "আমি বাংলায়"),
        ("লিখতাছি", "লিখছি"),
        ("জাবোনা", "যাবো না"),
        ("পাসান-হৃদয়", "পাষাণ-হৃদয়"),
    ],
)
def test_stems_endings_and_splits(checker, wrong, right):
    assert nfc(right) in checker.suggest(wrong)[:2]


@pytest.mark.parametrize(
    "pair",
    [
        # English spelt as English, and ্যা as e, on a phonetic keyboard.
        *"অফফিচে>অফিসে চম্পুতের>কম্পিউটার ফ্লিঘত>ফ্লাইট কেলেন্দার>ক্যালেন্ডার".split(),
        # An ending by ear, and both halves of a compound.
        *"ভালবাশাকেঅ>ভালোবাসাকেও নদিপথশহ>নদীপথসহ".split(),
        # Scanned.
        *"ক্ষুদ্রধণ>ক্ষুদ্রঋণ প্রতিবিদ্বিত>প্রতিবিম্বিত ব্রহ্ষাণ্ড>ব্রহ্মাণ্ড".split(),
    ],
)
def test_what_keyboards_and_scanners_do(checker, pair):
    typed, right = nfc(pair).split(">")
    assert checker.suggest(typed)[0] == right


def test_a_last_i_after_a_may_be_the_locative_and_so_is_not_fixed(checker):
    assert set(checker.suggest("পরিক্ষাই")[:2]) == {"পরীক্ষাই", nfc("পরীক্ষায়")}
    assert checker.fix("সে পরিক্ষাই পাস করেছে।") == "সে পরিক্ষাই পাস করেছে।"


def test_the_neighbours_choose_between_suggestions(checker):
    def first(sentence):
        (finding,) = checker.check(sentence)
        return finding.suggestions[0]

    assert first("তারা গাছের ফলশ খায়।") != first("এর ফলশ মানুষের ক্ষতি হচ্ছে।") == "ফলে"


def test_an_ending_is_never_split_off(checker):
    assert "বইটি টি" not in checker.suggest("বইটিটি")


def test_a_right_word_has_no_suggestions(checker):
    assert checker.suggest("কলম") == checker.suggest("") == checker.suggest("pen") == []


@settings(max_examples=300)
@given(typos())
def test_every_suggestion_is_accepted_and_nfc(checker, word):
    suggestions = checker.suggest(word)
    assert len(set(suggestions)) == len(suggestions) <= 7
    assert all(checker.knows(found) and found == nfc(found) for found in suggestions)


def test_nothing_offensive_is_suggested(checker):
    offensive = read_lists().offensive
    typed = [word + tail for word in sorted(offensive)[::3] for tail in (word[-1], "দদের")]
    offered = {canonical(found) for word in typed for found in checker.suggest(word)}
    assert len(offered) > 200
    assert not {part for found in offered for part in found.split()} & offensive
    assert not {found.removesuffix("দের") for found in offered} & offensive


@cache
def listed():
    entries = (
        (word, entry.unpack(value)) for word, value in Lexicon().store.table("words").items()
    )
    return {
        word: (metaphone(word), found.zipf)
        for word, found in entries
        if found.kind == entry.RIGHT and not found.flags & entry.OFFENSIVE
    }


@settings(max_examples=8)
@given(typos())
def test_weighted_equals_a_brute_force_scan(word):
    distance, codes, expected = DamerauLevenshtein.distance, metaphone(word), {}
    for other, (other_codes, zipf) in listed().items():
        spelling = distance(word, other)
        sound = min(distance(a, b) for a in codes for b in other_codes)
        if spelling <= 2 or sound <= 2:
            expected[other] = (40 * spelling + 60 * sound, -zipf)
    ranked = WeightedRanking(Lexicon()).rank(word, Fault(UNKNOWN_WORD))
    assert sorted(ranked) == sorted(expected)
    assert [expected[other] for other in ranked] == sorted(expected.values())


def test_weighted_is_a_setting():
    assert Checker(Settings(ranking="weighted")).suggest("দগধ")[0] == "দগ্ধ"
    with pytest.raises(ValueError, match="ranking"):
        Checker(Settings(ranking="best"))
