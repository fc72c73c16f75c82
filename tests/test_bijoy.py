"""Bijoy to Unicode, and telling Bijoy from other text."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from banan.sound.bijoy import bijoy_changes, decode_bijoy, from_bijoy, read_bijoy
from banan_encoder import canonical
from banan_lexicon import Lexicon
from bijoy_accuracy import is_noticed
from bijoy_typist import Typist
from helpers import ROOT, nfc


@pytest.mark.parametrize(
    ("right", "ways"),
    [
        ("কর্তা", "KZ©v KZv©"),
        ("সম্পর্কে", "m¤ú‡K© m¤c†K© m¤ú‡©K"),
        ("বাঁশি", "evuwk euvwk"),
        ("আঁকা", "AvuKv AuvKv"),
        ("মৃত্যু", "g„Z¨z g„Zz¨ g…Zy¨ g„„Z¨y"),
        ("প্রেম", "†cÖg ‡cªg c‡Ög"),
        ("গরু", "Miæ Mi“ Miy"),
        ("শান্ত", "kvšÍ kvš— kv›Í"),
        ("জন্তু", "Rš‘ Rš’ Rš' RšÍy"),
        ("পরীক্ষা", "cixÿv cix¶v"),
        ("পল্লি", "cwjø cwj\xad cwj− cwj¬"),
        ("আত্মীয়", "AvÍxq AvZ¥xq"),
        ("খণ্ডে", "L‡Ð L‡Ê"),
        ("নৌকো", "†bŠ‡Kv \x86b\x8a\x87Kv \uf086\uf062\uf08a\uf087\uf04b\uf076"),
        ("র\u200d্যালি", "i¨vwj"),
        ("উদ্\u200cযাপন", "D`&hvcb"),
        ("ভর্ৎসনা", "fr©mbv"),
    ],
)
def test_each_way_of_typing_a_word(right, ways):
    assert {decode_bijoy(way) for way in ways.split(" ")} == {nfc(right)}


@pytest.mark.parametrize("is_later", [False, True])
def test_common_words_come_back_from_a_careless_typist(is_later):
    typist = Typist(1, is_later=is_later, is_careless=True)
    words = Lexicon().common_words()[:4000]
    assert len(words) > 1000
    assert [word for word in words if canonical(decode_bijoy(typist.type(word))) != word] == []


@pytest.mark.parametrize(
    ("mixed", "right"),
    [
        ("Avwg I Zzwg 25 w`b _vKe|", "আমি ও তুমি ২৫ দিন থাকব।"),
        ("Avgiv Windows 10 e¨envi Kwi|", "আমরা Windows 10 ব্যবহার করি।"),
        ("Gi bvg Kw¤úDUvi (Computer)|", "এর নাম কম্পিউটার (Computer)।"),
        ("ÒGUv Google-Gi KvRÓ", "“এটা Google-এর কাজ”"),
        ("আমি 12 বার বলেছি, Avevi ejwQ|", "আমি 12 বার বলেছি, আবার বলছি।"),
        ("wVKvbv: https://a.bd/Avwg ev me@a.org", "ঠিকানা: https://a.bd/Avwg বা me@a.org"),
        ("Chapter 2\r\n1. Avgvi †`k\r\n", "Chapter 2\r\n১. আমার দেশ\r\n"),
        ("†KvbwU wVK?\nK) 5 L) 6 M) 7", "কোনটি ঠিক?\nক) ৫ খ) ৬ গ) ৭"),
        ("cvnv‡o am", "পাহাড়ে ধস"),
        ("| bvg | †Rjv |\n|---|---|", "| নাম | জেলা |\n|---|---|"),
        ("“Avgvi †mvbvi evsjv” – Mvb", "“আমার সোনার বাংলা” – গান"),
    ],
)
def test_only_the_bijoy_of_a_mixed_text_changes(mixed, right):
    assert from_bijoy(mixed) == nfc(right)
    assert from_bijoy(right) == right


@pytest.mark.parametrize(
    "text",
    [
        "Ask me if we have 16GB. I don’t — it’s a “naïve” café © 2020, 5° | $3",
        "Between `rgb`, `hsl`, `hsv`, `hwb` and `cmyk`",
        "ami tomake valobashi, tumi kivabe vabo",
        "newValue = showView(rawData); mv a.csv b.csv",
        "আমি বাংলায় গান গাই".encode().decode("cp1252", "replace"),
        (ROOT / "LICENSE").read_text("utf-8"),
        (ROOT / "examples/sample.md").read_text("utf-8"),
    ],
    ids=range(7),
)
def test_other_text_is_neither_converted_nor_noticed(text):
    assert bijoy_changes(text) == []
    assert not is_noticed(text)


@pytest.mark.parametrize("line", ["Avgvi bvg", "evsjv‡`k", "ab¨ev`", "Zzwg †Kgb AvQ?"])
def test_a_short_line_is_noticed(line):
    assert is_noticed(f"Some English first.\n{line}\nAnd after.")


@given(st.text(st.sampled_from([*"Avwg‡†©¨&|1 \n.কি\0", "\ud800", "é", "Ð"])) | st.text())
def test_changes_are_in_order_and_touch_no_unicode_bangla(text):
    done = 0
    for start, end, new in bijoy_changes(text):
        assert done <= start < end and new and not set(text[start:end]) & set("কি\n ")
        done = end


def test_bytes_are_read_in_either_encoding_or_both():
    line = "†mB ZË¡\r\n"
    assert read_bijoy(line.encode()) == read_bijoy(line.encode("cp1252")) == line
    assert read_bijoy("ZË¡".encode("cp1252")) == "ZË¡"
    assert read_bijoy("আমি ".encode() + line.encode("cp1252")) == f"আমি {line}"
    assert read_bijoy("†mB Rb¨ ".encode() + b"caf\xe9") == "†mB Rb¨ café"
    with pytest.raises(UnicodeDecodeError):
        read_bijoy("আমি".encode()[:-1])


def test_daggers_as_note_marks_are_not_bijoy(checker):
    assert checker.proofread("লেখক (†) ও সম্পাদক (‡) ছিলেন, †টীকা ‡টীকা।", "text").notices == []
