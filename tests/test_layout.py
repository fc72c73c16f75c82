"""The import rules of docs/architecture.md, and the public surface."""

import ast
import sys

import banan
from helpers import ROOT, snippet


def imports(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                names = (
                    [node.module]
                    if isinstance(node, ast.ImportFrom)
                    else [n.name for n in node.names]
                )
                yield from ((path, name.split(".")[0]) for name in names)


def test_imports_go_one_way():
    assert {name for _, name in imports("encoder")} - sys.stdlib_module_names == {"banan_encoder"}
    assert "banan" not in {name for _, name in imports("lexicon")}
    users = {
        path.parent.name for path, name in imports("server") if name in ("pygls", "lsprotocol")
    }
    assert users == {"lsp"}


def test_each_public_name_is_documented():
    page = (ROOT / "docs/python.md").read_text("utf-8")
    assert [name for name in banan.__all__ if name not in page] == []


def test_the_documented_example_runs():
    names = {}
    exec(snippet("docs/python.md", "python", "import"), names)
    assert names["finding"].rule == "unknown-word"
