"""What the server offers for each rule, format and language."""

import os
import re
import subprocess

import pytest

from banan.formats import FORMATS
from banan.lsp.documents import path_of
from helpers import applied, covered, write
from lspclient import span
from samples import SAMPLES, file_name

URI = "untitled:1"
BIJOY, UNICODE = "Avwg evsjvq Mvb MvB", "আমি বাংলায় গান গাই"


def offers(client, text, language="plaintext"):
    """Return the first diagnostic of a text, and its quick fixes."""
    client.open(URI, text, language)
    first, *_ = client.diagnostics(URI)
    return first, client.actions(URI, first["range"], only=["quickfix"])


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("আমি ভাত খাই| তুমি ভাত খাও|", "punctuation"),
        ("সে বই পরতে বসল। আমিও বই পরতে বসলাম।", "wrong-word"),
        ("সকল দেশসমূহ, সকল দেশসমূহ", "style"),
    ],
)
def test_a_rule_about_the_sentence_offers_only_its_own_fixes(new_client, project, text, rule):
    new_client.initialize(project, initializationOptions={"rules": {"style": "hint"}})
    diagnostic, actions = offers(new_client, text)
    assert diagnostic["code"] == rule
    assert actions and all(action["title"].startswith("Change to") for action in actions)


def test_changing_every_occurrence_leaves_what_is_guarded(client):
    text = "তার কন্ঠ ভালো। আমার কন্ঠ ভালো। #কন্ঠ"
    _, actions = offers(client, text)
    everywhere = next(action for action in actions if action["title"].startswith("Change every"))
    assert applied(text, everywhere) == text.replace("কন্ঠ", "কণ্ঠ", 2)


@pytest.mark.parametrize(
    ("language", "form"),
    [("plaintext", "{} in English."), ("markdown", "**{}**\n\n```\n" + BIJOY + "\n```\n")],
)
def test_bijoy_is_converted_from_anywhere_in_the_text(client, language, form):
    client.open(URI, text := form.format(BIJOY), language)
    (action,) = client.actions(URI, span(0, 0, 0))
    assert applied(text, action) == form.format(UNICODE)
    assert f"“{action['title']}”" in client.shown[0]


def test_bijoy_letters_that_look_like_markdown_are_converted(client):
    client.open(URI, text := "Avgv‡`i †`k Avgv‡`i K_v e‡j")
    (action,) = client.actions(URI, span(0, 0, 0), only=["refactor.rewrite.bijoy"])
    assert applied(text, action) == "আমাদের দেশ আমাদের কথা বলে"


def test_only_the_selected_bijoy_is_converted(client):
    client.open(URI, text := f"{BIJOY}\n{BIJOY}", "plaintext")
    (action,) = client.actions(URI, span(1, 0, 99), only=["refactor.rewrite.bijoy"])
    assert applied(text, action) == f"{BIJOY}\n{UNICODE}"


def test_assamese_is_told_once_for_all_of_a_notebooks_cells(client):
    for cell in "ab":
        client.open(
            uri := f"vscode-notebook-cell:/a.ipynb#{cell}", "মই অসমীয়া ভাষাৰ কিতাপ পঢ়োঁ। তেওঁৰ ঘৰ।"
        )
        assert client.diagnostics(uri) == client.actions(uri, span(0, 0, 0)) == []
    (message,) = client.shown
    assert "a.ipynb: " in message and "Assamese" in message


def test_a_cell_belongs_to_its_notebooks_project(client):
    write("deep/.banan-words.txt", "ভুলপ")
    path = write("deep/a.ipynb", "").as_uri().removeprefix("file://")
    client.open(uri := f"vscode-notebook-cell://host:1{path}#W0", text := "ভুলপ কলমম `কলমম`")
    assert covered(text, client.diagnostics(uri)) == ["কলমম"]


def test_each_format_is_known_by_its_id_or_its_name(client):
    for language, text in SAMPLES.items():
        ways = [(f"untitled:{name}", name) for name in FORMATS[language].editor_ids]
        ways += [(write(name, "").as_uri(), "") for name in filter(None, [file_name(language)])]
        for uri, editor_id in ways:
            client.open(uri, text, editor_id)
            assert covered(text, client.diagnostics(uri)) == ["কন্ঠ"], uri


def test_a_commit_message_has_gits_comment_character(client):
    subprocess.run(["git", "init", "-q"], check=True)
    subprocess.run(["git", "config", "core.commentChar", ";"], check=True)
    text = "# ভুলপ\n\n; কলমম\n;\n"
    client.open(uri := write(".git/COMMIT_EDITMSG", text).as_uri(), text, "git-commit")
    assert covered(text, client.diagnostics(uri)) == ["ভুলপ"]


def test_a_huge_file_of_data_is_passed_over_in_silence(client):
    client.open(URI, "1" * 10_000_001, "json")
    assert client.diagnostics(URI) == client.actions(URI, span(0, 0, 0)) == client.shown == []


@pytest.mark.parametrize(
    ("locale", "setting", "is_bangla"),
    [("bn-BD", "auto", True), ("en", "bn", True), ("bn", "en", False), ("en", "auto", False)],
)
def test_messages_follow_the_clients_locale(new_client, project, locale, setting, is_bangla):
    new_client.initialize(
        project, locale=locale, initializationOptions={"messageLanguage": setting}
    )
    diagnostic, actions = offers(new_client, f"কলমম, কলমম\n{BIJOY}")
    for said in (diagnostic["message"], *(a["title"] for a in actions), *new_client.shown):
        words = re.findall("[a-z]{2,}", re.sub(r"^banan: \S+", "", said))
        assert bool(words) != is_bangla, said


@pytest.mark.parametrize(
    ("uri", "on_windows", "elsewhere"),
    [
        ("file:///C%3A/%E0%A6%95%20%23/a.md", "c:\\ক #\\a.md", "/C:/ক #/a.md"),
        ("file://pc/share/a.md", "\\\\pc\\share\\a.md", "//pc/share/a.md"),
        ("vscode-notebook-cell:/d:/a.ipynb#W0", "d:\\a.ipynb", "/d:/a.ipynb"),
        ("untitled:/c:/a.md", None, None),
    ],
)
def test_the_file_behind_a_uri(uri, on_windows, elsewhere):
    assert (path_of(uri, True), path_of(uri, False)) == (on_windows, elsewhere)


def test_links_are_followed_to_read_but_not_out_of_the_project_to_write(client, project):
    outside = write(project.parent / "outside.txt", "ভুলপ\n")
    (project / ".banan-words.txt").symlink_to(outside)
    client.open(uri := write("a.md", "").as_uri(), text := "ভুলপ, কলমম")
    assert covered(text, client.diagnostics(uri)) == ["কলমম"]
    command = {"command": "banan.addToProject", "arguments": ["কলমম", uri]}
    client.request("workspace/executeCommand", command)
    assert "link" in client.shown[0] and outside.read_text() == "ভুলপ\n"


def test_a_word_list_that_is_a_pipe_is_named(client):
    os.mkfifo(".banan-words.txt")
    client.open(uri := write("a.md", "").as_uri(), "কলমম")
    assert client.diagnostics(uri) and client.actions(uri, span(0, 0, 0))
    assert ".banan-words.txt" in client.shown[0]


def test_a_hunspell_dictionary_adds_words(client):
    write("own.aff", "SET UTF-8\nSFX A Y 1\nSFX A 0 ম .\n")
    write("own.dic", "1\nকলম/A\n")
    write(".banan.toml", "dictionaries = ['own.dic']")
    client.open(uri := write("a.md", "").as_uri(), text := "কলমম, কন্ঠ")
    assert covered(text, client.diagnostics(uri)) == ["কন্ঠ"]


def test_sentences_are_converted_with_and_without_the_danda(client):
    client.open(URI, text := "ami bhalo achi. tumi kemon acho")
    converted = [applied(text, action) for action in client.actions(URI, span(0, 0, 99))]
    assert converted[0].startswith("আমি ভালো আছি. তুমি")
    assert converted[1:] == [converted[0].replace(".", "।")]
    assert len(client.actions(URI, span(0, 0, 9))) == 1


def test_converting_a_flood_of_words_says_where_it_stops(client):
    client.open(URI, text := "ami. " * 2001)
    plain, with_danda = client.actions(URI, span(1, 0, 0, end_line=0))
    assert plain["title"].endswith("(only the first 2,000 words)") and plain["data"] == "partial"
    assert applied(text, with_danda).endswith("আমি। ami. ")


def test_a_likely_name_is_a_hint_whose_first_offer_is_the_word_list(client):
    diagnostic, actions = offers(client, "জনাব ঝিংকুলুপ বলেন")
    assert (diagnostic["code"], diagnostic["severity"]) == ("possible-name", 4)
    assert actions[0]["command"]["command"] == "banan.addToProject"
    assert not any(action.get("isPreferred") for action in actions)


@pytest.mark.parametrize("typed", ["pori", "হা"])
def test_completion_ranks_by_the_words_before_the_cursor(client, typed):
    firsts = set()
    for text in (f"আমি বই {typed}", f"আমি শাড়ি {typed}", f"প্রধানমন্ত্রী শেখ {typed}"):
        client.open(URI, text)
        params = {"textDocument": {"uri": URI}, "position": {"line": 0, "character": len(text)}}
        firsts.add(client.request("textDocument/completion", params)["result"]["items"][0]["label"])
    assert len(firsts) > 1
