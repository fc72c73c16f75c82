"""Every message that needs a Bangla form. Run it to see where bn.po is out of date."""

import ast
import re

import polib

from banan.messages import CATALOGUE
from banan_encoder import written
from banan_lexicon import read_lines
from helpers import ROOT


def _nodes(*patterns):
    for path in sorted(path for pattern in patterns for path in ROOT.glob(pattern)):
        yield from ast.walk(ast.parse(path.read_text("utf-8")))


def _said():
    for node in _nodes("server/**/*.py"):
        if isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant):
            name = getattr(node.func, "attr", None) or getattr(node.func, "id", "")
            if name.lstrip("_") in ("say", "phrase"):
                yield node.args[0].value


def _reasons():
    """The lexicon's reasons are the only English strings of these modules, docstrings aside."""
    names = ("malformed", "diagnosis")
    for parent in _nodes(
        "lexicon/*/lexicon.py", *(f"lexicon/*/morphology/{name}.py" for name in names)
    ):
        for node in () if isinstance(parent, ast.Expr) else ast.iter_child_nodes(parent):
            if isinstance(node, ast.Constant) and re.search("[a-z] [a-z]", str(node.value)):
                yield node.value
    rules = (line.rpartition(" | ") for line in read_lines("spelling_rules.txt"))
    yield from (reason for _, bar, reason in rules if bar)


def templates():
    return list(dict.fromkeys([*_said(), *map(written, _reasons())]))


def translations():
    return {entry.msgid: entry.msgstr for entry in polib.pofile(CATALOGUE).translated_entries()}


if __name__ == "__main__":
    needed, there = templates(), translations()
    for template in needed:
        if template not in there:
            print(polib.POEntry(msgid=template).__unicode__(wrapwidth=0))
    for template in there.keys() - needed:
        print(f"# no longer needed: {template}")
