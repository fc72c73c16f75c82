"""Diagnostics and code actions, through the real server process."""

from itertools import islice, product
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from banan.text.lines import Lines
from helpers import CODECS, applied, covered, write
from lspclient import LITERALS, span
from strategies import TEXTS

URI = "untitled:1"


def titled(actions, start):
    return next(action for action in actions if action["title"].startswith(start))


def run_command(client, action):
    assert "error" not in client.request("workspace/executeCommand", action["command"])


@pytest.mark.parametrize("encoding", CODECS)
def test_underline_fix_and_close_with_no_folder(new_client, encoding):
    client, text = new_client, "😀 পাসান"
    assert client.initialize(encoding=encoding)["capabilities"]["positionEncoding"] == encoding
    client.open(URI, text)
    (diagnostic,) = client.diagnostics(URI)
    assert [diagnostic[key] for key in ("source", "code", "severity")] == [
        "banan",
        "unknown-word",
        1,
    ]
    actions = client.actions(URI, diagnostic["range"])
    fixes = [action for action in actions if "edit" in action]
    assert [fix.get("isPreferred") for fix in fixes] == [True] + [None] * 6
    assert applied(text, fixes[0], encoding) == "😀 পাষাণ"
    commands = [action["command"]["command"] for action in actions if "command" in action]
    assert commands == ["banan.addToUser", "banan.ignoreWord"]
    client.notify("textDocument/didClose", {"textDocument": {"uri": URI}})
    assert client.diagnostics(URI) == []


@pytest.mark.parametrize("encoding", CODECS)
def test_any_series_of_edits_equals_a_fresh_open(new_client, checker, encoding):
    client = new_client
    client.initialize(encoding=encoding)
    codec, unit = CODECS[encoding]

    def position(text, at):
        at -= text[:at].endswith("\r") and text[at:].startswith("\n")
        line, column = Lines(text).locate(at)
        return at, {"line": line, "character": len(text[at - column : at].encode(codec)) // unit}

    @settings(max_examples=40)
    @given(TEXTS, st.lists(st.tuples(st.integers(0, 200), st.integers(0, 6), TEXTS), max_size=6))
    def holds(text, edits):
        client.open(URI, text)
        client.diagnostics(URI)
        for at, length, new in edits:
            first, start = position(text, at % (len(text) + 1))
            last, end = position(text, min(first + length, len(text)))
            client.change(URI, {"range": {"start": start, "end": end}, "text": new[:8]})
            text = text[:first] + new[:8] + text[last:]
        client.change(URI)
        edited = client.diagnostics(URI)
        client.open("untitled:fresh", text)
        assert edited == client.diagnostics("untitled:fresh")
        assert covered(text, edited, encoding) == [f.word for f in checker.check(text)]

    holds()


@pytest.mark.parametrize("encoding", CODECS)
def test_positions_past_the_end_are_clamped(new_client, encoding):
    new_client.initialize(encoding=encoding)
    new_client.open(URI, "ক\fখ\u2028কলম\r\nভুল")
    past_line, past_file = span(0, 999, 999), span(99, 0, 5)
    new_client.change(URI, {"range": past_line, "text": "ম"}, {"range": past_file, "text": "প"})
    text = "ক\fখ\u2028কলমম\r\nভুলপ"
    assert covered(text, new_client.diagnostics(URI), encoding) == ["কলমম", "ভুলপ"]


def test_nothing_is_published_for_an_outdated_or_closed_text(client, project):
    uri = write("a.md", "কলমম").as_uri()
    client.open(uri, "কলমম বই " * 300_000)
    client.change(uri, {"text": "বই"})
    first = client.wait(lambda m: m.get("method") == "textDocument/publishDiagnostics")
    assert (first["params"]["version"], first["params"]["diagnostics"]) == (2, [])
    client.change(uri, {"text": "কলমম বই " * 300_000})
    client.notify("textDocument/didClose", {"textDocument": {"uri": uri}})
    assert client.diagnostics(uri) == client.actions(uri, span(0, 0, 1)) == []


def test_fix_all_and_change_every_occurrence(client):
    text = "কন্ঠ, পাসান অামি\n**পা**সান সরকারী"
    client.open(URI, text)
    (fix_all,) = client.actions(URI, span(0, 0, 0), only=["source.fixAll"])
    assert fix_all["kind"] == "source.fixAll.banan"
    assert applied(text, fix_all) == "কণ্ঠ, পাসান আমি\n**পা**সান সরকারী"
    everywhere = titled(client.actions(URI, span(0, 7, 7)), "Change every")
    assert applied(text, everywhere) == "কন্ঠ, পাষাণ অামি\n**পা**ষাণ সরকারী"


def test_each_folder_has_its_own_list(new_client, project, tmp_path):
    client, folders = new_client, [project / "one", project / "two"]
    uris = [write(folder / "sub" / name, "").as_uri() for folder in folders for name in ("a", "b")]
    client.initialize(*folders)
    for uri in uris:
        client.open(uri, "ভুলপ কলমম জিলপিক")
        assert len(client.diagnostics(uri)) == 3
    for title, column, counts in (
        ("Add “ভুলপ” to the project", 0, [2, 2, 3, 3]),
        ("Add “কলমম” to your user", 5, [1, 1, 2, 2]),
        ("Ignore", 11, [0, 0, 1, 1]),
    ):
        run_command(client, titled(client.actions(uris[0], span(0, column, column)), title))
        for uri, count in zip(uris, counts, strict=True):
            while len(client.diagnostics(uri)) != count:
                pass
    assert (folders[0] / ".banan-words.txt").read_text() == "ভুলপ\n"
    assert (tmp_path / "config/banan/words.txt").read_text() == "কলমম\n"


def test_a_read_only_list_gives_a_message(client, project):
    write(".banan-words.txt", "").chmod(0o444)
    client.open(URI, "ভুলপ")
    run_command(client, titled(client.actions(URI, span(0, 0, 0)), "Add"))
    assert "read-only" in client.shown[0]


def test_files_changed_from_outside_are_noticed(client):
    uri = write("a.md", "").as_uri()
    client.open(uri, "ভুলপ কন্ঠ")
    assert len(client.diagnostics(uri)) == 2
    write("new", "ভুলপ").rename(".banan-words.txt")
    assert len(client.diagnostics(uri)) == 1
    write("new", "colour = 1\n[rules]\nmisspelling = 'hint'").rename(".banan.toml")
    assert client.diagnostics(uri)[0]["severity"] == 4
    Path(".banan-words.txt").unlink()
    assert len(client.diagnostics(uri)) == 2
    (message,) = client.shown
    assert ".banan.toml" in message and "colour" in message


def test_editor_settings_override_the_file_key_by_key(new_client, project):
    client = new_client
    write(".banan.toml", "[rules]\nmisspelling = 'hint'\nunknown-word = 'hint'")
    client.settings = lambda scope: {"rules": {"unknown-word": "warning"}} if scope else None
    client.initialize(
        project,
        capabilities={"workspace": {"configuration": True}, **LITERALS},
        initializationOptions={"maxSuggestions": 1},
    )
    client.open(URI, "ভুলপ কন্ঠ")
    assert [diagnostic["severity"] for diagnostic in client.diagnostics(URI)] == [2, 4]
    assert sum("edit" in a for a in client.actions(URI, span(0, 0, 0), only=["quickfix"])) == 1
    client.notify("workspace/didChangeConfiguration", {"settings": {"banan": {"words": ["ভুলপ"]}}})
    while len(client.diagnostics(URI)) != 1:
        pass
    assert client.shown == []


def test_limits_and_bijoy_are_each_told_once(client):
    for text, count, notice in (
        ("কলমম " * 5001, 5000, "first 5,000"),
        ("x" * 10_000_001, 0, "10,000,000 characters"),
        ("Avwg evsjvq Mvb MvB", 0, "Bijoy"),
    ):
        client.open(URI, text, "plaintext")
        assert len(client.diagnostics(URI)) == count
        client.change(URI, {"range": span(0, 0, 0), "text": " "})
        client.diagnostics(URI)
        client.actions(URI, span(1, 0, 0), only=["source"])
        assert sum(notice in message for message in client.shown) == 1


def test_changing_a_flood_of_occurrences_says_where_it_stops(client):
    client.open(URI, "কলমম " * 5001)
    action = titled(client.actions(URI, span(0, 0, 0)), "Change every")
    assert action["title"].endswith("(only the first 5,000)")
    assert len(action["edit"]["changes"][URI]) == 5000


def test_a_long_check_gives_way(client):
    letters = "কখগঘচছজঝটঠডঢতথদধনপফবভমরলশসহ"
    words = ("া".join(word) for word in islice(product(letters, repeat=4), 200_000))
    client.open("untitled:long", "।\n".join(words), "plaintext")
    for text in ("কলমম", "ভুলপ বই", "বই কন্ঠ"):
        client.open(URI, text)
        published = client.wait(lambda m: m.get("method") == "textDocument/publishDiagnostics")
        assert published["params"]["uri"] == URI


def test_a_slow_pattern_is_named_and_left_out(client):
    write(".banan.toml", "ignore-patterns = ['(?<=#)ভুলপ', '(a+)+b']")
    client.open(uri := write("a.txt", "").as_uri(), text := f"{'a' * 60} #ভুলপ কলমম", "plaintext")
    assert covered(text, client.diagnostics(uri)) == ["কলমম"]
    client.actions(uri, span(0, 0, 0))
    (message,) = client.shown
    assert "(a+)+b" in message
