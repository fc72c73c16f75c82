"""Patterns in the .gitignore syntax."""

from banan.project.ignoring import Patterns


def one_input(data):
    path, *lines = data.split(b"\n")
    patterns = Patterns(lines)
    if patterns.verdict(path, is_folder=False):
        assert patterns.cover(path)
    for line in lines:
        if line.isalnum() and len(line) < 200:
            assert Patterns([line]).cover(b"a/" + line + b"/b")
