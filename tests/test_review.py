"""`banan review`, at a real terminal."""

import os
import signal
import termios
from pathlib import Path

import pytest

from helpers import banan, write
from officefiles import docx, members, para
from terminal import Terminal

PROMPT, END = "? more", "any other key ends"


def answer(terminal, keys):
    """Wait for the next finding, and return what was shown of it."""
    shown = terminal.expect(PROMPT)
    terminal.press(keys)
    return shown


def end(terminal):
    terminal.expect(END)
    terminal.press("q")
    return terminal.finish()


def test_picking_skipping_and_going_back():
    text = "সে এল। আমার **কন্ঠ** ও\r\nতার অামি গান। শেষ।\r\n"
    path = write("a.md", text.encode("utf-16"))
    with Terminal("review") as terminal:
        assert "\n    আমার «কন্ঠ» ও তার অামি গান।\n" in answer(terminal, "1")
        assert "আমার কণ্ঠ ও তার «অামি» গান।" in answer(terminal, "\x1b[D")
        assert "(1 of 2)" in terminal.expect(PROMPT) and path.read_bytes() == text.encode("utf-16")
        terminal.press("s")
        answer(terminal, "\x1b[A১")
        assert end(terminal) == 0 and "saved a.md (changes: 1)" in terminal.text
    assert path.read_bytes() == text.replace("অামি", "আমি").encode("utf-16")


def test_changing_all_asks_about_a_reference_and_can_be_taken_back():
    path = write("a.md", text := "এই কন্ঠ, ওই কন্ঠ, #কন্ঠ আর `কন্ঠ`\n")
    with Terminal("review", "a.md") as terminal:
        answer(terminal, "a1")
        assert "#«কন্ঠ»" in terminal.expect(PROMPT)
        assert path.read_text() == text.replace("কন্ঠ,", "কণ্ঠ,")
        terminal.press("b")
        answer(terminal, "q")
        assert terminal.finish() == 0 and "nothing changed" in terminal.text
    assert path.read_text() == text


def test_adding_a_word_settles_its_forms_and_can_be_taken_back():
    write("a.md", "জিলপিক এল। জিলপিকের বই। কলমম")
    with Terminal("review") as terminal:
        answer(terminal, "w")
        assert "«কলমম»" in answer(terminal, "b")
        terminal.expect(PROMPT)
        assert not os.path.exists(".banan-words.txt")
        terminal.press("w")
        answer(terminal, "s")
        assert end(terminal) == 0
    assert Path(".banan-words.txt").read_text() == "জিলপিক\n"


def test_typing_in_bangla_and_in_latin_letters():
    path = write("a.txt", "কলমম। ভুলপ। খাতাাটি।")
    with Terminal("review") as terminal:
        answer(terminal, "e\t\x7fটি\r")
        answer(terminal, "eboi\r1")
        answer(terminal, "eবাদ\x1b")
        assert "«খাতাাটি»" in answer(terminal, "q")
        terminal.finish()
    assert path.read_text() == "কলমটি। বই। খাতাাটি।"


def test_going_on_to_the_next_file_and_back_into_the_last():
    first, second = write("a.md", "কন্ঠ। ভুলপ। কলমম"), write("b.md", "ভুলপ। অামি")
    with Terminal("review") as terminal:
        answer(terminal, "1")
        answer(terminal, "i")
        answer(terminal, "n")
        assert "b.md:1:7" in answer(terminal, "1")
        terminal.expect(END)
        terminal.press("bb")
        terminal.expect("a.md:1:13")
        answer(terminal, "q")
        terminal.finish()
    assert (first.read_text(), second.read_text()) == ("কণ্ঠ। ভুলপ। কলমম", "ভুলপ। অামি")


@pytest.mark.parametrize("way", ["\x03", "\x04", signal.SIGTERM, signal.SIGKILL])
def test_however_it_ends_what_was_decided_is_kept(way):
    path = write("a.md", "কন্ঠ। অামি")
    with Terminal("review") as terminal:
        answer(terminal, "1")
        terminal.expect(PROMPT)
        terminal.press(way) if isinstance(way, str) else terminal.process.send_signal(way)
        terminal.finish()
        assert way == signal.SIGKILL or termios.tcgetattr(terminal.device)[3] & termios.ECHO
    assert path.read_text() == "কণ্ঠ। অামি" and sorted(os.listdir()) == [".git", "a.md"]


def test_a_save_made_meanwhile_is_read_again():
    path = write("a.md", "কন্ঠ")
    with Terminal("review") as terminal:
        terminal.expect(PROMPT)
        write("a.md", "নতুন কথা। কন্ঠ")
        terminal.press("1")
        assert "saved it meanwhile" in answer(terminal, "1")
        assert end(terminal) == 0
    assert path.read_text() == "নতুন কথা। কণ্ঠ"


def test_what_cannot_be_changed_is_named(tmp_path):
    write("a.md", "কন্ঠ ".encode() + b"\xff")
    os.symlink(write(tmp_path / "b.md", "কন্ঠ"), "b.md")
    write("c.md", "\x1b[2J কন্ঠ").chmod(0o444)
    with Terminal("review") as terminal:
        shown = answer(terminal, "1")
        assert "invalid bytes" in shown and "leads out" in shown and "\\x1b[2J «কন্ঠ»" in shown
        assert "read-only" in answer(terminal, "q")
        assert terminal.finish() == 2


def test_a_word_file():
    path = write("a.docx", docx(para("আমার বই") + para("এই কন্ঠ ও পাসান") + para("শেষ")))
    with Terminal("review", "a.docx") as terminal:
        assert "\n    এই «কন্ঠ» ও পাসান\n" in answer(terminal, "1")
        answer(terminal, "1")
        assert end(terminal) == 0
    assert "এই কণ্ঠ ও পাষাণ" in members(path.read_bytes())["word/document.xml"].decode()


def test_it_needs_a_terminal():
    result = banan("review", ".")
    assert result.code == 2 and "needs a terminal" in result.err
