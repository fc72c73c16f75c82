"""The VS Code extension's manifest against the checker's own tables, and its translation."""

import json
import re

import pytest

from banan.formats import FORMATS, language_of
from banan.rules import RULES
from banan.settings import SEVERITIES, Settings
from banan.settings_parser import parse_settings
from helpers import ROOT

CLIENT = ROOT / "vscode-client"
# The editor's own choice of files stands in for `formats`.
NOT_IN_EDITOR = {"rules", "formats"}


def load(name):
    return json.loads((CLIENT / name).read_text("utf-8"))


MANIFEST = load("package.json")
PROPERTIES = {
    name.removeprefix("banan."): setting
    for name, setting in MANIFEST["contributes"]["configuration"]["properties"].items()
}
SETTINGS = {
    name: setting
    for name, setting in PROPERTIES.items()
    if name not in ("path", "pythonPath") and not name.startswith("rules.")
}
LANGUAGES = [event.removeprefix("onLanguage:") for event in MANIFEST["activationEvents"]]


def test_it_declares_each_rule():
    declared = {name: s for name, s in PROPERTIES.items() if name.startswith("rules.")}
    defaults = {name: setting["default"] for name, setting in declared.items()}
    assert defaults == {f"rules.{rule.name}": rule.severity for rule in RULES}
    assert {tuple(setting["enum"]) for setting in declared.values()} == {SEVERITIES}


def test_it_declares_each_setting_with_its_default():
    values, problems = parse_settings({name: s["default"] for name, s in SETTINGS.items()})
    assert problems == []
    expected = {k: v for k, v in Settings()._asdict().items() if k not in NOT_IN_EDITOR}
    assert {"forbidden": {}, "style_checks": None} | values == expected


def test_the_checker_takes_each_choice():
    for name, setting in SETTINGS.items():
        if "enum" in setting:
            (problem,) = parse_settings({name: "?"})[1]
            assert problem.endswith(", ".join(setting["enum"]))
        for choice in setting.get("items", {}).get("enum", ()):
            assert parse_settings({name: [choice]})[1] == []


def test_it_takes_each_format_that_an_editor_can_name():
    assert set(LANGUAGES) <= {name for row in FORMATS.values() for name in row.editor_ids}
    reached = {language_of("", name) for name in LANGUAGES}
    assert reached == {row.name for row in FORMATS.values() if row.editor_ids}


def test_the_readme_names_each_command_and_setting():
    readme, titles = (CLIENT / "README.md").read_text("utf-8"), load("package.nls.json")
    names = [titles[c["title"].strip("%")] for c in MANIFEST["contributes"]["commands"]]
    names += [f"{name.removeprefix('rules.')}`" for name in PROPERTIES]
    assert [name for name in names if name not in readme] == []


def test_all_of_the_manifest_is_translated():
    text = (CLIENT / "package.json").read_text("utf-8")
    keys = set(re.findall(r'"%([\w.-]+)%"', text))
    assert keys == load("package.nls.json").keys() == load("package.nls.bn.json").keys()
    assert re.findall(r'"(?:title|\w*[dD]escription|displayName)": "([^%].*)"', text) == ["banan"]


def test_each_message_is_translated():
    source = "".join(path.read_text("utf-8") for path in (CLIENT / "src").rglob("*.ts"))
    messages = re.findall(r'l10n\.t\(\s*"(.*?)"[,)]', source)
    assert len(messages) == source.count("l10n.t(")
    assert set(messages) == load("l10n/bundle.l10n.bn.json").keys()
    assert re.findall(r'\b(?:inform|warn|Error)\(\s*["`].*', source) == []


def translations():
    english, bangla = load("package.nls.json"), load("package.nls.bn.json")
    return {english[key]: bangla[key] for key in english} | load("l10n/bundle.l10n.bn.json")


@pytest.mark.parametrize("kept", [r"\{\d\}", r"\(command:.*?\)"])
def test_the_bangla_keeps_fields_and_links(kept):
    for english, bangla in translations().items():
        assert re.findall(kept, english) == re.findall(kept, bangla)


def test_the_bangla_passes_our_own_check(checker):
    assert [f.word for f in checker.check("\n\n".join(translations().values()))] == []
