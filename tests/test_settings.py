from pathlib import Path

import pytest

from helpers import banan, check, need, nfc, snippet, write

BN_BD = Path("/usr/share/hunspell/bn_BD.dic")


def test_the_nearest_file_wins_over_the_users_key_by_key(user_folder):
    write(user_folder / "config.toml", "max-suggestions = 2\n[rules]\nmisspelling = 'hint'")
    write(".banan.toml", "[rules]\nunknown-word = 'off'")
    write("sub/pyproject.toml", "[tool.banan.rules]\nunknown-word = 'warning'")
    write("sub/deep/pyproject.toml", "[project]\nname = 'banan-notes'")
    for name in ("a.md", "sub/deep/a.md"):
        write(name, "কলমম কন্ঠ")
    found = [(r["path"], r["severity"], len(r["suggestions"])) for r in check(".").records]
    assert found == [
        ("a.md", "hint", 2),
        ("sub/deep/a.md", "warning", 2),
        ("sub/deep/a.md", "hint", 2),
    ]


def test_house_style():
    write(".banan.toml", "[forbidden]\n'ডাটা' = 'ডেটা'\n'মা' = ''")
    assert check(stdin="ডাটার মা মাটি").words == ["ডাটার", "মা"]
    assert banan("check", "--fix", stdin="ডাটাগুলো মা").out == "ডেটাগুলো মা"
    assert "ডাটা" not in banan("suggest", "--format", "json", "ডাটাা").records[0]["suggestions"]


def test_replacements_that_forbid_each_other_are_not_applied():
    write(".banan.toml", "[forbidden]\n'ডাটা' = 'ডেটা'\n'ডেটা' = 'ডাটা'")
    assert banan("check", "--fix", stdin="ডাটা").out == "ডাটা"


def test_ignored_paths_and_patterns():
    write(".banan.toml", "ignore-paths = ['/drafts/']\nignore-patterns = ['\\{\\{.*?\\}\\}']")
    write("drafts/a.md", "কলমম")
    write("b/drafts/a.md", "{{ভুলপ}} কলমম")
    assert check(".", "drafts/a.md").words == ["কলমম"]


@pytest.mark.parametrize(
    ("content", "named"),
    [
        ("colour = 1", "colour"),
        ("[rules]\nspelling = 'off'", "rules.spelling"),
        ("[rules]\nspacing = 'loud'", "rules.spacing"),
        ("words = 'ক'", "words"),
        ("ignore-patterns = ['(']", "ignore-patterns"),
        ("max-suggestions = true", "max-suggestions"),
        ("\nranking = ", "line 2"),
    ],
)
def test_a_bad_setting_is_named_and_checking_goes_on(content, named):
    write(".banan.toml", content + "\n")
    result = check(stdin="কলমম")
    assert (result.code, result.words, result.err.count("\n")) == (2, ["কলমম"], 1)
    assert ".banan.toml" in result.err and named in result.err


def test_the_documented_example_is_valid():
    write(".banan.toml", snippet("docs/settings.md", "toml", "[rules]"))
    write("words/medical.dic", "0")
    write("words/medical.aff", "SET UTF-8")
    assert check(stdin="কলম") == (0, "", "")


def test_an_affixed_hunspell_dictionary():
    write("d/own.aff", "SET UTF-8\nSFX A Y 1\nSFX A া ুনি া\nPFX B Y 1\nPFX B 0 ঝি .\n")
    write("d/own.dic", "\ufeff2\r\nটপ\u09dcঙ্গা/AB\r\nজিলপিক\r\n")
    write(".banan.toml", "dictionaries = ['d/own.dic']")
    assert check(stdin=nfc("টপড়ঙ্গা টপড়ঙ্গুনি ঝিটপড়ঙ্গুনি জিলপিক ঝিজিলপিক")).words == ["ঝিজিলপিক"]
    assert check(stdin="টপরঙ্গুনি").records[0]["suggestions"][0] == nfc("টপড়ঙ্গুনি")


def test_debians_dictionary(checker):
    need(BN_BD.exists(), "hunspell-bn")
    new = [word for word in BN_BD.read_text("utf-8").split()[1::20] if not checker.knows(word)]
    sample = [w for w in new if w != nfc(w)][:20] + [w for w in new if "\u200c" in w][:20]
    assert len(sample) == 40
    write(".banan.toml", "dictionaries = ['bn_BD']")
    assert check(stdin="\n".join(sample) + nfc("\n".join(["", *sample]))) == (0, "", "")


def test_a_missing_dictionary_is_named():
    write(".banan.toml", "dictionaries = ['gone.dic']")
    result = check(stdin="কলমম")
    assert (result.code, result.words) == (2, ["কলমম"]) and "gone.dic" in result.err


@pytest.mark.parametrize("content", ['tool = ["banan"]', 'tool = "banan"', "tool = 1 # banan"])
def test_a_pyproject_whose_tool_is_no_table_holds_no_settings(content):
    write("pyproject.toml", content)
    assert check(stdin="কলম") == (0, "", "")
