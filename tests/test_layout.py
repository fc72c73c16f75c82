"""The import rules of docs/architecture.md, and the public surface."""

import ast
import re
import sys

import banan
import banan_lexicon
from banan.rules import RULES
from helpers import ROOT, snippet

# The parts of a package, from the bottom up. A part imports only from the rows above its own.
LAYERS = {
    "server/banan": [
        "errors messages settings",
        "formats",
        "text",
        "rules",
        "fixing settings_parser",
        "findings sound export",
        "checker",
        "project",
        "api",
        "__init__",
        "cli lsp web",
        "__main__",
    ],
    "lexicon/banan_lexicon": [
        "store",
        "context",
        "morphology",
        "vocabulary",
        "lexicon",
        "names",
        "suggest",
        "latin",
        "builder export",
        "__init__",
    ],
}


def imports(folder):
    """Yield (the part that imports, the dotted name of what it imports)."""
    for path in (ROOT / folder).rglob("*.py"):
        part = path.relative_to(ROOT / folder).parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                yield from ((part, (prefix + alias.name).split(".")) for alias in node.names)


def test_packages_import_one_way():
    outside = {name[0] for _, name in imports("encoder")} - sys.stdlib_module_names
    assert outside == {"banan_encoder"}
    assert "banan" not in {name[0] for _, name in imports("lexicon")}


def test_banan_uses_only_what_the_lexicon_exports():
    used = {".".join(name[1:]) for _, name in imports("server") if name[0] == "banan_lexicon"}
    assert used <= {*banan_lexicon.__all__}


def test_parts_import_only_what_is_below_them():
    for folder, rows in LAYERS.items():
        level = {part: number for number, row in enumerate(rows) for part in row.split()}
        arrows = {
            (part, name[1] if name[1] in level else "__init__")
            for part, name in imports(folder)
            if name[0] == folder.split("/")[1] and name[1] != part
        }
        assert {(user, used) for user, used in arrows if level[user] <= level[used]} == set()


def test_each_public_name_is_documented():
    page = (ROOT / "docs/python.md").read_text("utf-8")
    assert [name for name in banan.__all__ if name not in page] == []


def test_each_rule_and_setting_is_documented():
    page = (ROOT / "docs/settings.md").read_text("utf-8")
    for row in RULES:
        assert re.search(f"^\\| `{row.name}` \\|.*\\| {row.severity} \\|", page, re.MULTILINE), row
    keys = (field.replace("_", "-") for field in banan.Settings._fields)
    assert [key for key in keys if f"\n| `{key}" not in page] == []


def test_the_documented_example_runs():
    names = {}
    exec(snippet("docs/python.md", "python", "import"), names)
    assert names["finding"].rule == "unknown-word"
