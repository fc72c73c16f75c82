"""What `--fix`, `--diff`, fix-all and `Checker.fix` must leave alone."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from banan import Checker, Settings


@pytest.mark.parametrize("name", ["গান/কন্ঠ.mp3", "#কন্ঠ", "@কন্ঠ", "আমার_কন্ঠ"])
def test_what_names_something_else_is_not_fixed(checker, name):
    assert checker.fix(f"{name} আর কন্ঠ", "text") == f"{name} আর কণ্ঠ"


def test_a_typo_beside_a_misspelling_is_no_name(checker):
    assert checker.fix("কন্ঠ পাসান পুরষ্কার") == "কণ্ঠ পাসান পুরস্কার"


ASSAMESE = "আজি বতৰ বৰ ধুনীয়া। তুমি ক'লৈ যাবা? মোৰ লগত আহা।"


def test_assamese_is_left_alone_and_named_once(checker):
    text = f"তার কন্ঠ শুনে সবার মন ভরে যায়, আর ঘর ভরে যায়।\n{ASSAMESE}\nপরের কন্ঠ\n{ASSAMESE}"
    proof = checker.proofread(text, "text")
    assert [finding.word for finding in proof] == ["কন্ঠ", "কন্ঠ"]
    assert [(n.kind, n.offset) for n in proof.notices] == [("assamese", text.index(ASSAMESE))]
    assert checker.check(f"# বিজ্ঞানী আৰু\n\nলগত থকা কিতাপখন\n\n{ASSAMESE}") == []


def test_a_bad_conversion_is_not_assamese(checker):
    proof = checker.proofread("পরীৰার ফল। শিৰক ও অধ্যৰ", "text")
    assert (len(proof), proof.notices) == (3, [])
    assert checker.proofread("গ্ৰাম থেকে গ্ৰাম দেখা যায়।", "text").notices == []


@pytest.mark.parametrize(
    "quoted",
    [
        "“তার\nকন্ঠ।”",
        '"কন্ঠ"',
        "‘দু’জনের কন্ঠ’",
        "'কন্ঠ'টি",
        "«**কন্ঠ**»",
        "“কন্ঠ\n\n",
        "\n\n> বই\nকন্ঠ\n\n",
    ],
)
def test_quotations(checker, quoted):
    text = f"ক’রে কন্ঠ {quoted} কন্ঠ দু’টি"
    assert "কন্ঠ" not in checker.fix(text)
    for mode, count in (("no-fix", 3), ("skip", 2)):
        quiet = Checker(Settings(quotations=mode))
        assert len(quiet.check(text)) == count
        assert quiet.fix(text) == f"ক’রে কণ্ঠ {quoted} কণ্ঠ দু’টি"


@pytest.mark.parametrize("in_a_thread", [False, True])
def test_a_slow_pattern_is_named_and_the_others_go_on(in_a_thread):
    checker = Checker(Settings(ignore_patterns=("(?<=%)[^%]+%", "(a+)+$", "(a|aa)+$")))
    text = "%কলমম% কন্ঠ " + "a" * 80 + "!"

    def proofread():
        return checker.proofread(text, "text")

    proof = ThreadPoolExecutor().submit(proofread).result() if in_a_thread else proofread()
    assert [(finding.word, finding.fix) for finding in proof] == [("কন্ঠ", None)]
    assert [notice.kind for notice in proof.notices] == ["slow-pattern"] * 2
    assert "(a+)+$" in proof.notices[0].message
