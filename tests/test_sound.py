"""Transliteration, search and completion."""

import pytest

from banan import SoundSearch, Transliterator
from helpers import applied, banan, covered, nfc, write
from lspclient import span

URI = "untitled:1"


@pytest.mark.parametrize(
    ("latin", "bangla"),
    [
        ("shondha", "সন্ধ্যা"),
        ("bepar", "ব্যাপার"),
        ("Ami  bhalo achi!", "আমি  ভালো আছি!"),
        ("vasha, taka; zodi", "ভাষা, টাকা; যদি"),
        ("bishwabidyalay", "বিশ্ববিদ্যালয়"),
        ("zzqx", "যযককস"),
        ("khqgzhqp", "খকগযহকপ"),
        ("kha" * 14, "খা" * 14),
        ("boi http://a.example/boi ৫", "বই http://a.example/boi ৫"),
    ],
)
def test_transliterate(latin, bangla):
    assert banan("transliterate", latin).out == nfc(bangla) + "\n"


def test_direct_words_and_empty_input():
    assert banan("transliterate", "--direct", stdin="juk\\to, ek\r\n").out == "যুক্তো, এক\r\n"
    records = banan("transliterate", "--words", "--format", "json", stdin="boi\n\n5\n").records
    assert [record["candidates"][:1] for record in records] == [["বই"], [], []]
    assert banan("transliterate") == (0, "", "")


def test_capitals_are_a_hint():
    assert Transliterator().candidates("kaTa")[0] in ("কাটা", "কাঁটা")
    assert Transliterator().candidates("maTh")[0] == "মাঠ"


@pytest.mark.parametrize(
    ("query", "options", "found"),
    [
        ("shondha", {}, ["সন্ধ্যা", "সন্ধ্যা"]),
        ("sandhya", {}, ["সন্ধ্যা", "সন্ধ্যা"]),
        ("শোন্দা", {}, ["সন্ধ্যা", "সন্ধ্যা"]),
        ("shondha", {"inflected": True}, ["সন্ধ্যা", "সন্ধ্যার", "সন্ধ্যা"]),
        ("bela", {"near": True}, ["বেলা", "মেলা", "বেলা"]),
        ("shondha bela", {}, ["সন্ধ্যা\nবেলা"]),
    ],
)
def test_search(query, options, found):
    text = "সন্ধ্যা\nবেলা সন্ধ্যার মেলা সন্ধ্যা। বেলা"
    matches = [match.word for match in SoundSearch(query, **options).find(text)]
    assert matches == found


def test_search_exits_as_grep_does():
    write("notes/a.md", "বই\nআজ সন্ধ্যা হল")
    assert banan("search", "shondha", "notes") == (0, "notes/a.md:2:4:আজ সন্ধ্যা হল\n", "")
    record = {"path": "-", "line": 1, "column": 1, "word": "বই"}
    assert banan("search", "boi", "--format", "json", stdin="বই").records == [record]
    assert banan("search", "kolom", "notes") == (1, "", "")
    assert banan("search", "boi", "gone").code == banan("search", "?", "notes").code == 2


def complete(client, text, column, trigger=1):
    client.open(URI, text)
    params = {"textDocument": {"uri": URI}, "position": {"line": 0, "character": column}}
    result = client.request(
        "textDocument/completion", params | {"context": {"triggerKind": trigger}}
    )
    return (result["result"] or {}).get("items", [])


def test_completion(client):
    first, *_ = items = complete(client, "😀 shondha", 10)
    assert (first["label"], first["filterText"]) == ("সন্ধ্যা", "shondha")
    assert covered("😀 shondha", [first["textEdit"]]) == ["shondha"]
    assert sorted(items, key=lambda item: item["sortText"]) == items
    assert complete(client, "বাংলাদ", 6)[0]["label"].startswith("বাংলাদেশ")
    for text in ("`shondha`", "`বাংলাদে`", "[a](shondha)", "http://a/shondha", "        "):
        assert complete(client, text, len(text) - 1) == []


def test_completion_while_typing_is_a_setting(client):
    assert complete(client, "ami", 3, trigger=2) == []
    write(".banan.toml", "completion = 'as-you-type'")
    assert complete(client, "ami", 3, trigger=2)[0]["label"] == "আমি"


def test_converting_a_selection(client):
    text = "ami `ami` [ami](ami) http://a/ami **boi** &amp; <b>tumi</b> ami"
    client.open(URI, text)
    (action,) = client.actions(URI, span(0, 0, len(text) - 3))
    assert applied(text, action) == "আমি `ami` [ami](ami) http://a/ami **বই** &amp; <b>তুমি</b> ami"
    assert client.actions(URI, span(0, 0, 3), triggerKind=2) == []


def test_searching_the_workspace_sees_unsaved_text(client):
    saved, unsaved = write("a.md", "😀 সন্ধ্যা").as_uri(), write("b.md", "সন্ধ্যা").as_uri()
    client.open(unsaved, "\nসন্ধ্যার")
    params = {"command": "banan.search", "arguments": ["shondha"]}
    matches = client.request("workspace/executeCommand", params)["result"]["matches"]
    found = [(match["uri"], match["range"]) for match in matches]
    assert found == [(unsaved, span(1, 0, 8)), (saved, span(0, 3, 10))]
