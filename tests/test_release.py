"""All that release 0.1 documents, which every later release must keep. Add to it; change nothing.

data/release-0.1/ holds word lists and settings as that release stored them (format version 1).
"""

import inspect
import json
from pathlib import Path

import pytest

import banan as api
import banan_encoder
from helpers import ROOT, applied, banan, check, write
from lspclient import span

STORED = ROOT / "tests/data/release-0.1"
URI = "untitled:1"
DEFAULTS = {
    "rules": {},
    "words": (),
    "forbidden": {},
    "ignore_paths": (),
    "ignore_patterns": (),
    "dictionaries": (),
    "max_suggestions": 7,
    "ranking": "tuned",
    "fix_old_spelling": False,
    "completion": "on-request",
}
RULES = {
    "কলমম": ("unknown-word", "error"),
    "কন্ঠ": ("misspelling", "error"),
    "অামি": ("malformed", "error"),
    "সরকারী": ("old-spelling", "information"),
    "যাবেনা": ("spacing", "warning"),
    "ডাটা": ("forbidden-word", "warning"),
}


def test_the_public_names():
    names = "BananError Checker Finding LexiconError NameIndex NameMatch Settings SoundMatch"
    assert {*names.split(), "SoundSearch", "Transliterator", "__version__"} <= {*api.__all__}
    assert all(hasattr(api, name) for name in api.__all__)
    schemes = ("metaphone", "soundex", "bsoundex", "name", "roman")
    assert {*schemes, "SCHEMES", "canonical", "direct", "written"} <= {*banan_encoder.__all__}
    for name in schemes:
        assert banan_encoder.SCHEMES[name]("কলম") == getattr(banan_encoder, name)("কলম") != ()
    assert banan_encoder.written(banan_encoder.canonical("গা\u09dcি")) == "গাড\u09bcি"


@pytest.mark.parametrize(
    ("function", "parameters"),
    [
        (api.Checker, "settings"),
        (api.Checker.check, "self text language"),
        (api.Checker.findings, "self text language on_bijoy"),
        (api.Checker.knows, "self word"),
        (api.Checker.suggest, "self word"),
        (api.Checker.complete, "self start limit"),
        (api.Checker.fix, "self text language"),
        (api.Finding.replacement, "self suggestion"),
        (api.Transliterator.transliterate, "self text language"),
        (api.Transliterator.candidates, "self word"),
        (api.SoundSearch, "query inflected near"),
        (api.SoundSearch.find, "self text"),
        (api.NameIndex, "names"),
        (api.NameIndex.rank, "self query limit threshold"),
    ],
)
def test_parameters_keep_their_names_and_new_ones_are_optional(function, parameters):
    now, then = inspect.signature(function).parameters, parameters.split()
    assert list(now)[: len(then)] == then
    assert all(p.default is not p.empty for name, p in now.items() if name not in then)


def test_settings_keep_their_defaults():
    assert {field: getattr(api.Settings(), field) for field in DEFAULTS} == DEFAULTS
    assert api.Checker(api.Settings(max_suggestions=1)).settings.max_suggestions == 1


def test_rules_keep_their_names_and_severities():
    checker = api.Checker(api.Settings(forbidden={"ডাটা": "ডেটা"}))
    assert {word: (f.rule, f.severity) for word in RULES for f in checker.check(word)} == RULES


def test_the_checker(checker):
    (finding,) = checker.check("এই **কন্ঠ**স্বর")
    assert isinstance(finding, api.Finding) and "কণ্ঠস্বর" in finding.message
    assert (finding.start, finding.end, finding.word) == (5, 15, "কন্ঠ**স্বর")
    assert (finding.spelling, finding.suggestions[0]) == ("কন্ঠস্বর", "কণ্ঠস্বর")
    assert finding.fix == finding.replacement("কণ্ঠস্বর") == "কণ্ঠ**স্বর"
    assert {finding} == {*checker.check("এই **কন্ঠ**স্বর")}
    assert checker.check("`কলমম`") == checker.check("# কলমম", "git-commit") == []
    assert next(checker.findings("`কলমম`", "text")).fix is None
    assert (checker.knows("কলম"), checker.knows("কলমম")) == (True, False)
    assert (checker.suggest("কলমম")[0], checker.suggest("কলম")) == ("কলম", [])
    assert checker.complete("বাংলাদ", limit=1)[0].startswith("বাংলাদেশ")
    assert checker.fix("কন্ঠ কলমম") == "কণ্ঠ কলমম"
    legacy = []
    assert list(checker.findings("বই Avwg evsjvq Mvb MvB", "text", on_bijoy=legacy.append)) == []
    assert legacy[0] == 3


def test_the_api_reads_dictionaries_but_no_settings_file():
    write(".banan.toml", "words = ['কলমম']")
    write("own.txt", "ভুলপ")
    checker = api.Checker(api.Settings(dictionaries=("own.txt",)))
    assert [finding.word for finding in checker.check("ভুলপ কলমম")] == ["কলমম"]
    assert isinstance(checker, api.Checker)


def test_the_sound_tools():
    assert api.Transliterator().transliterate("`ami` ami", "markdown") == "`ami` আমি"
    assert api.Transliterator().candidates("boi")[0] == "বই"
    (match,) = api.SoundSearch("shondha", inflected=True, near=False).find("আজ সন্ধ্যার")
    assert match == api.SoundMatch(start=3, end=11, word="সন্ধ্যার")
    best = api.NameIndex(["রশিদ", "মরতুজা"]).rank("মরতুজা", limit=2, threshold=0.9)
    assert best == [api.NameMatch(name="মরতুজা", score=1)]


def test_the_errors(checker):
    for error, call in (
        (ValueError, lambda: api.Checker(api.Settings(ranking="best"))),
        (ValueError, lambda: checker.check("বই", "no-such-language")),
        (api.BananError, lambda: api.Checker(api.Settings(dictionaries=("gone.dic",)))),
        (api.BananError, lambda: api.SoundSearch("")),
        (api.BananError, lambda: api.NameIndex(["ক" * 201])),
    ):
        with pytest.raises(error):
            call()
    assert issubclass(api.LexiconError, Exception)


@pytest.mark.parametrize(
    ("command", "code", "fields"),
    [
        ("check a.md", 1, "path line column word rule suggestions severity message"),
        ("check a.md --list-unknown", 1, "word count"),
        ("check a.md --no-suggestions --language text --color never", 1, "word suggestions"),
        ("check - --ranking weighted --language git-commit", 1, "path word"),
        ("suggest পাসান --ranking tuned", 0, "word correct suggestions"),
        ("encode --scheme bsoundex কলম", 0, "word codes"),
        ("transliterate boi", 0, "text bangla"),
        ("transliterate --words --direct boi", 0, "word candidates"),
        ("search kolom a.md --inflected --near --color always", 0, "path line column word"),
        ("names রহিম n.csv --column 1 --limit 1 --threshold 0.5", 0, "name score"),
    ],
)
def test_flags_and_json_fields(command, code, fields):
    write("a.md", "কলম কলমম")
    write("n.csv", "রহিম\nকরিম\n")
    result = banan(*command.split(), "--format", "json", stdin="কলমম")
    assert result.code == code and {*fields.split()} <= result.records[0].keys()


@pytest.mark.parametrize(
    ("command", "stdin", "code", "start"),
    [
        ("check", "কলম", 0, ""),
        ("check", "সরকারী", 1, "-:1:1: information: "),
        ("check gone.md", "", 2, ""),
        ("check", "Avwg evsjvq Mvb MvB", 2, ""),
        ("check --format github", "কলমম", 1, "::error file=-,line=1,col=1,"),
        ("check --fix", "কন্ঠ", 0, "কণ্ঠ"),
        ("check --diff", "কন্ঠ\n", 1, "--- -\n+++ -\n@@ -1,1 +1,1 @@\n-কন্ঠ\n+কণ্ঠ\n"),
        ("check --list-unknown", "কলমম", 1, "কলমম  # 1\n"),
        ("search boi", "কলম", 1, ""),
        ("transliterate ami bhalo achi.", "", 0, "আমি ভালো আছি.\n"),
        ("--version", "", 0, "banan "),
        ("-vv", "", 0, "@(#) International Ispell Version 3.2"),
        ("-l -d bn_BD -i UTF-8", "কলম কলমম", 0, "কলমম\n"),
        ("-a -m -B -C -p own.txt", "^কলম\n", 0, "@(#) "),
    ],
)
def test_exit_codes_and_output(command, stdin, code, start):
    result = banan(*command.split(), stdin=stdin)
    assert (result.code, result.out[: len(start) or None]) == (code, start)


def test_a_folder_and_the_hook_take_the_same_files_as_ever():
    taken = [f"a.{extension}" for extension in "markdown md mdown mdx mkd text txt".split()]
    for name in (*taken, "a.html", "a.json", "a.py"):
        write(name, "কলমম")
    assert [record["path"] for record in check(".").records] == taken
    assert "- id: banan\n" in (ROOT / ".pre-commit-hooks.yaml").read_text()


@pytest.mark.parametrize("place", ["project", "pyproject", "user"])
def test_stored_settings_and_word_lists_open_whole(place, user_folder):
    settings = (STORED / "settings.toml").read_text("utf-8")
    if place == "pyproject":
        settings = "[tool.banan]\n" + settings.replace("\n[", "\n[tool.banan.")
    names = {"project": ".banan.toml", "pyproject": "pyproject.toml"}
    path = write(names.get(place, user_folder / "config.toml"), settings)
    write(path.parent / "extra.txt", "ঘটপিল")
    write(user_folder / "words.txt", (STORED / "user-words.txt").read_bytes())
    stored = write(".banan-words.txt", (STORED / "project-words.txt").read_bytes()).read_bytes()
    write("a.txt", "ভুলপের টপড়ঙ্গা ঝিমপট জিলপিক কলমম ঢপঝিক ঘটপিল {{বইইটি}} %% বইইটি\nযাবেনা")
    write("b.txt", "খাতাাটি কন্ঠ সরকারী ডাটা প্রধানমন্ত্রীীর")
    write("drafts/c.txt", "কন্ঠ")
    result = check(".")
    assert result.err == "" and {record["path"] for record in result.records} == {"b.txt"}
    severities = [record["severity"] for record in result.records]
    assert severities == ["information", "hint", "error", "error", "information"]
    assert max(len(record["suggestions"]) for record in result.records) == 2
    assert banan("check", "--fix", stdin="সরকারী ডাটা").out == "সরকারি ডেটা"
    banan("add", "পটঝিম")
    assert Path(".banan-words.txt").read_bytes() == stored + "পটঝিম\r\n".encode()


def test_the_servers_actions_and_commands(new_client, project, user_folder):
    client = new_client
    literals = {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}
    offered = client.initialize(
        project,
        capabilities={"textDocument": {"codeAction": literals}},
        initializationOptions={"fixOldSpelling": True},
    )["capabilities"]
    kinds = {"quickfix", "source.fixAll.banan", "refactor.rewrite.banan"}
    assert kinds <= {*offered["codeActionProvider"]["codeActionKinds"]}

    def run(name, *arguments):
        assert f"banan.{name}" in offered["executeCommandProvider"]["commands"]
        params = {"command": f"banan.{name}", "arguments": arguments}
        return client.request("workspace/executeCommand", params)["result"]

    client.open(URI, text := "ami সরকারী কলমম")
    last = client.diagnostics(URI)[-1]
    assert (last["source"], last["code"], last["severity"]) == ("banan", "unknown-word", 1)
    for kind, where, changed in (
        ("quickfix", last["range"], "ami সরকারী কলম"),
        ("source.fixAll.banan", span(0, 0, 0), "ami সরকারি কলমম"),
        ("refactor.rewrite.banan", span(0, 0, 3), "আমি সরকারী কলমম"),
    ):
        assert applied(text, client.actions(URI, where, only=[kind])[0]) == changed
    run("addToProject", "ভুলপ", URI)
    run("addToUser", "জিলপিক")
    described = run("describe", URI)
    assert Path(described["projectWords"]).read_text("utf-8") == "ভুলপ\n"
    assert described["userWords"] == str(user_folder / "words.txt")
    assert described["completion"] == "on-request"
    found = run("search", "sorkari")
    assert found["truncated"] is False
    assert {"uri", "range", "word", "preview"} <= found["matches"][0].keys()
    run("ignoreWord", "কলমম")
    while len(client.diagnostics(URI)) != 1:
        pass


def test_the_extensions_commands_and_settings():
    manifest = json.loads((ROOT / "vscode-client/package.json").read_text("utf-8"))
    assert (manifest["publisher"], manifest["name"]) == ("banan", "banan")
    commands = "fixAll convertSelection triggerSuggest findBySound openProjectWords openUserWords"
    assert {f"banan.{name}" for name in (*commands.split(), "showLog", "restart")} <= {
        command["command"] for command in manifest["contributes"]["commands"]
    }
    defaults = {f"rules.{rule}": severity for rule, severity in RULES.values()}
    defaults |= dict.fromkeys(("words", "ignorePaths", "ignorePatterns", "dictionaries"), [])
    defaults |= {"path": "", "pythonPath": "", "forbidden": {}, "maxSuggestions": 7}
    defaults |= {"ranking": "tuned", "fixOldSpelling": False, "completion": "on-request"}
    properties = manifest["contributes"]["configuration"]["properties"]
    assert {key: properties[f"banan.{key}"]["default"] for key in defaults} == defaults
