"""A long text turns on quicker ways of reading, which must find what the plain ones find."""

from random import Random

import pytest

from banan import Checker
from banan_encoder import written
from banan_lexicon import Lexicon
from banan_lexicon.store.nearness import Nearness

ODD = "কন্ঠ কলমম র্যাব দের টি ও এর নি ভাবে মাতৃ ভাষা বিশ্ব বিদ্যালয় ঝিলকান্দি ঝিলকন্দি ৫ সেঃমিঃ দু:খ".split()
MARKS = ("{} ",) * 6 + ("{}। ", "{}, ", "({}) ", "“{}?” ", "{}-", "{}.", "{}\n")


def scrambled(random, words, count):
    forms = (random.choice((str, written))(random.choice(words)) for _ in range(count))
    return "".join(random.choice(MARKS).format(form) for form in forms)


@pytest.mark.parametrize("seed", range(3))
def test_a_checker_that_has_read_much_finds_the_same(seed):
    random, lexicon = Random(seed), Lexicon()
    halves = [f"{left} {rights.split()[0]}" for left, rights in lexicon.halves.items()]
    words = [*ODD * 9, *random.sample(lexicon.common_words(), 150), *random.sample(halves, 150)]
    warm = Checker()
    warm.check(scrambled(random, words, 16_000), "text")
    text = scrambled(random, words, 2000)
    found = Checker().check(text, "text")
    assert {"spacing", "misspelling", "malformed"} <= {finding.rule for finding in found}
    assert warm.check(text, "text") == found


def test_the_table_of_near_words_knows_each_kind_of_slip():
    near = Nearness(Lexicon().store)
    slips = ["বাংলাদেষ", "বাংলদেশ", "বাংলালদেশ", "বাংকাদেশ", "বাংলাদেক"]
    level = near.level_of("বাংলাদেশ")
    assert [near.of(slip)[kind] for kind, slip in enumerate(slips)] == [level] * 5 and level > 5
    assert near.of("ঝঞ্ঝগুটিফল") == (0,) * 5
