"""Whole sentences from Latin letters."""

from itertools import pairwise
from random import Random

import pytest

from banan import Transliterator
from banan_encoder import canonical
from banan_lexicon import Lexicon, completions
from banan_lexicon.morphology.malformed import is_well_formed
from helpers import banan, nfc

WRITER = Transliterator()


@pytest.mark.parametrize(
    ("latin", "bangla"),
    [
        ("gaye jor esheche", "গায়ে জ্বর এসেছে"),
        ("se jor kore", "সে জোর করে"),
        ("boi ta dao", "বইটা দাও"),
        ("ami ta jani", "আমি তা জানি"),
        ("ami office e jabo", "আমি অফিসে যাব"),
        ("Dhaka-r rasta", "ঢাকার রাস্তা"),
        ("baba r ma", "বাবা আর মা"),
        ("bharot o pakistan", "ভারত ও পাকিস্তান"),
        ("tmr jnno", "তোমার জন্য"),
        ("tumi kno ele", "তুমি কেন এলে"),
        ("computer ar password", "কম্পিউটার আর পাসওয়ার্ড"),
        ("plzzz", "প্লিজ"),
        ("BBC bangla", "বিবিসি বাংলা"),
    ],
)
def test_a_sentence(latin, bangla):
    assert WRITER.transliterate(latin) == nfc(bangla)


def test_a_name_that_the_lexicon_lacks():
    assert not Lexicon().is_listed("মালিনোভা")
    assert WRITER.transliterate("Malinova") == "মালিনোভা"


def test_a_known_misspelling_is_not_offered():
    assert "মুহুর্ত" not in WRITER.candidates("muhurto")


def test_a_selection_is_read_with_the_text_around_it():
    text = "গায়ে প্রচণ্ড jor এসেছে boi ta ami"
    start = text.index("jor")
    assert list(WRITER.changes(text, within=(start, start + 3))) == [(start, start + 3, "জ্বর")]
    start = text.index("boi")
    assert list(WRITER.changes(text, within=(start, start + 6))) == [(start, start + 6, "বইটা")]


def test_an_ending_does_not_join_across_markup_or_lines():
    assert WRITER.transliterate("**boi** ta", "markdown").startswith("**বই** ")
    assert WRITER.transliterate("boi\nta").startswith("বই\n")


def test_the_words_before_rank_a_completion():
    assert WRITER.candidates("pore", ("বই",))[0] == nfc("পড়ে")
    assert WRITER.candidates("pore", ("কিছুক্ষণ",))[0] == "পরে"
    assert completions(Lexicon(), "র", 1, ("শেখ", "মুজিবুর"))[0].startswith("রহমান")
    assert not completions(Lexicon(), "র", 1)[0].startswith("রহমান")


@pytest.mark.parametrize(
    ("latin", "stops"),
    [
        ("ami achi. tumi jao.", "।।"),
        ('se bollo "jao." sal 2012.', "।।"),
        ("dam 3.5 taka", "."),
        ("achi... jao . . .", "......"),
        ("Dr. A. K. Khan, 5 p.m. e", "....."),
        ("1. boi\n2. khata", ".."),
        ("http://a.example/b. a@b.example.", "...."),
    ],
)
def test_only_a_sentence_gets_a_danda(latin, stops):
    assert "".join(c for c in WRITER.transliterate(latin, danda=True) if c in ".।") == stops
    assert "।" not in WRITER.transliterate(latin)


def test_the_danda_flag():
    assert banan("transliterate", "--danda", "ami achi.").out == "আমি আছি।\n"
    assert banan("transliterate", "--danda", "--direct", "ami.").out == "আমি।\n"


def test_a_short_word_alone_is_the_common_one():
    assert [WRITER.candidates(word)[0] for word in ("bari", "gari")] == nfc("বাড়ি গাড়ি").split()


def test_code_keeps_its_full_stops():
    assert WRITER.transliterate("`a.` ami.", "markdown", danda=True) == "`a.` আমি।"


def test_any_letters_give_ordered_changes_and_leave_the_rest():
    random = Random(1)
    pieces = [*"abcdefghijklmnopqrstuvwxyzTDA", *"    --.,\n\\5ক", " ta", " e", "-r"]
    for _ in range(40):
        text = "".join(random.choices(pieces, k=30))
        changes = list(WRITER.changes(text, danda=True))
        assert all(one[1] <= other[0] for one, other in pairwise(changes))
        assert all(new and not {*text[start:end]} & {*",\n5ক"} for start, end, new in changes)
        assert not any(c.isascii() and c.isalpha() for c in WRITER.transliterate(text))
    for word in ("zzqx", "khqgzhqp", "aeiou", "h", "w"):
        assert all(is_well_formed(canonical(found)) for found in WRITER.candidates(word))
