import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from banan_encoder import SCHEMES, canonical, direct, metaphone, name, written
from helpers import ROOT, nfc

VECTORS = (ROOT / "tests/data/vectors.tsv").read_text("utf-8").splitlines()[1:]
BANGLA = [*map(chr, range(0x980, 0xA00)), *"্্্যবরাে\u09bc\u200c\u200d\u00ad"]
ANYTHING = st.text(st.sampled_from([*BANGLA, *"aoOThx\\:. \ud800"]) | st.characters())


@pytest.mark.parametrize("row", VECTORS)
def test_worked_examples(row):
    scheme, word, codes = row.split("\t")
    assert (direct(word) if scheme == "direct" else " ".join(SCHEMES[scheme](word))) == nfc(codes)


@given(ANYTHING)
def test_any_string_has_one_or_two_codes(text):
    assert all(1 <= len(encode(text)) <= 2 for encode in SCHEMES.values())
    assert not any(letter.isascii() and letter.isalpha() for letter in direct(text))


@given(ANYTHING)
def test_canonical_form_is_stable_and_agrees_with_unicode(text):
    form = canonical(text)
    assert canonical(form) == canonical(written(form)) == form
    assert canonical(unicodedata.normalize("NFD", text)) == form


def test_encodings_of_the_same_letters_are_equal():
    assert canonical("পড\u09bcা") == "প\u09dcা"
    assert canonical("বিদ্যুত্\u200d") == "বিদ্যুৎ"
    assert metaphone("গ\u09c7\u09beল") == metaphone("গ\u09cbল")


def test_written_form_keeps_the_joiner_that_the_spelling_needs():
    assert written("র্যাব") == "র\u200d্যাব"
    assert written("কার্য") == "কার্য"


@pytest.mark.parametrize("abbreviation", ["মোঃ", "মো.", "মো:"])
def test_abbreviations_in_names(abbreviation):
    assert name(abbreviation) == name("মোহাম্মদ")
