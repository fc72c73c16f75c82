"""`banan export`, in the real Hunspell, LibreOffice and Firefox."""

import base64
import json
import os
import random
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from urllib.parse import quote

import pytest

from banan_encoder import canonical
from banan_lexicon import Lexicon, endings, entry
from helpers import ROOT, banan, need, nfc, program, write
from hunspell_export import hunspell, suggestions
from programs.firefox import firefox

FILES = ["banan.oxt", "banan.xpi", "bn_BD.aff", "bn_BD.dic"]
RIGHT = ["বাংলাদেশের", "বিশ্ববিদ্যালয়গুলোতেও", "করেছিলাম", "শরতের", "সংকটমুক্ত"]
CORRECTED = {"প্রতিযোগীতা": "প্রতিযোগিতা", "মুহুর্তগুলোতে": "মুহূর্তগুলোতে"}
OWN, BANNED = "ঝিংকাফুলু", "কলম"


@pytest.fixture(scope="module")
def exports(tmp_path_factory):
    """Three runs at once: two that must agree, one over an old output, and one with own words."""
    home = tmp_path_factory.mktemp("export")
    write(home / ".banan-words.txt", f"{OWN}\nনা/১\n")
    write(home / ".banan.toml", f'[forbidden]\n"{BANNED}" = "লেখনী"\n')
    (home / ".git").mkdir()
    old = write(home / "again/bn_BD.dic", "old")
    targets = ["hunspell", "libreoffice", "firefox"]
    runs = {"plain": targets, "again": targets, "own": ["hunspell", "--with-words"]}
    with old.open() as reader:
        processes = [
            subprocess.Popen(
                [sys.executable, "-m", "banan", "export", *arguments, "--output", name],
                cwd=home,
                env=os.environ | {"XDG_CONFIG_HOME": str(home), "PYTHONHASHSEED": str(seed)},
            )
            for seed, (name, arguments) in enumerate(runs.items())
        ]
        assert [process.wait() for process in processes] == [0, 0, 0]
        assert reader.read() == "old", "a program that is reading the old file must keep it"
    return home


@pytest.fixture
def ask(exports):
    program("hunspell")

    def ask(*words, folder="plain"):
        return suggestions(str(exports / folder / "bn_BD"), list(words))[0]

    return ask


def test_the_same_input_gives_the_same_bytes(exports):
    assert sorted(os.listdir(exports / "again")) == FILES
    for name in FILES:
        assert (exports / "plain" / name).read_bytes() == (exports / "again" / name).read_bytes()


def test_the_licence_and_notices_are_inside(exports):
    aff = (exports / "plain/bn_BD.aff").read_text("utf-8")
    for name in ("LICENSE", "NOTICE.md"):
        text = (ROOT / name).read_text("utf-8")
        assert all(line.strip() in aff for line in text.splitlines())
        for package in FILES[:2]:
            with zipfile.ZipFile(exports / "plain" / package) as archive:
                assert archive.read(name).decode() == text


def test_right_words_pass_and_wrong_ones_are_corrected(ask):
    assert ask(*RIGHT) == [None] * len(RIGHT)
    assert [found[0] for found in ask(*CORRECTED)] == list(CORRECTED.values())
    assert None not in ask("মানুষগুলোটি", "নদীের")


def test_each_listed_form_gets_the_lexicons_verdict(exports):
    program("hunspell")
    listed = Lexicon().store.table("words").as_dict()
    flagged = hunspell(str(exports / "plain/bn_BD"), "-l", "\n".join(listed) + "\n")[0]
    wrong = {word for word, packed in listed.items() if packed[0] != entry.RIGHT}
    assert set(flagged.split()) ^ wrong == set()


def test_each_encoding_passes_and_suggestions_are_nfc(ask):
    spellings = ["বা\u09dcি", "বাড\u09bcি", "সম\u09df", "সময\u09bc", "আষা\u09dd", "আষাঢ\u09bc"]
    spellings += ["র\u200d্যাব", "র\u200c্যাব", "হঠাত্\u200d", "ভাল\u09c7\u09be"]
    assert ask(*spellings) == [None] * len(spellings)
    assert ask("বা\u09dcীতে")[0][0] == nfc("বা\u09dcিতে")


def test_offensive_words_pass_but_are_never_suggested(ask):
    listed = ((w, entry.unpack(packed)) for w, packed in Lexicon().store.table("words").items())
    words = sorted(word for word, found in listed if found.flags & entry.OFFENSIVE)
    assert words and ask(*words) == [None] * len(words)
    answers = ask(*(word[0] + word for word in words))
    offered = {canonical(w) for found in answers for fix in found or () for w in fix.split()}
    assert offered and offered.isdisjoint(words)


def test_own_words_are_added_only_when_asked(ask):
    words = OWN, OWN + "দেরকে", BANNED + "ের"
    assert [found is None for found in ask(*words)] == [False, False, True]
    own, inflected, banned = ask(*words, folder="own")
    assert (own, inflected, banned[0]) == (None, None, nfc("লেখনীর"))


@pytest.mark.parametrize(("kind", "share"), [("slips", 0.06), ("endings", 0.01), ("pairs", 0.02)])
def test_what_hunspell_accepts_banan_accepts(exports, kind, share):
    program("hunspell")
    lexicon, chance = Lexicon(), random.Random(1)
    common, stacks = lexicon.common_words(), sorted(endings.stacks())

    def made(word):
        if kind == "slips":
            at, letter = chance.randrange(len(word)), chance.choice(chance.choice(common))
            return word[:at] + chance.choice(["", letter]) + word[at + chance.randrange(2) :]
        return endings.join(word, chance.choice(stacks if kind == "endings" else common))

    words = {canonical(made(word)) for word in common} - {"", *common}
    flagged = hunspell(str(exports / "plain/bn_BD"), "-l", "\n".join(sorted(words)) + "\n")[0]
    accepted = words - set(flagged.split())
    refused = [word for word in accepted if not lexicon.knows(word)]
    print(f"{kind}: {len(refused)} of {len(accepted)}, in {len(words)}")
    assert len(accepted) > 100
    assert len(refused) <= share * len(accepted), refused[:20]


def test_a_folder_that_cannot_be_written_is_named():
    write("file", "kept")
    for folder, problem in [("file", "not a folder"), ("file/below", "cannot write")]:
        done = banan("export", "hunspell", "--output", folder)
        assert done.code == 2 and f"{folder}: {problem}" in done.err
    assert Path("file").read_text() == "kept"


def test_broken_settings_stop_an_export_with_words():
    write(".banan.toml", "words = [")
    done = banan("export", "hunspell", "--with-words", "--output", "out")
    assert done.code == 2 and ".banan.toml" in done.err and not Path("out").exists()


def test_a_terminal_shows_progress_and_an_interrupt_leaves_nothing():
    import pty
    import termios

    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    with subprocess.Popen(
        ["banan", "export", "hunspell", "-o", "out"],
        stderr=terminal,
    ) as process:
        os.close(terminal)
        shown = b""
        while b"%|" not in shown:
            shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
    os.close(screen)
    assert process.returncode == 130 and os.listdir("out") == []


@pytest.fixture
def ordinary_user():
    """Yield a home, and how to run as its owner: unopkg does not install into root's profile."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        options = {"cwd": home, "env": {"HOME": home, "PATH": os.defpath, "LC_ALL": "C.UTF-8"}}
        if os.getuid() == 0:
            shutil.chown(home, "nobody")
            options["user"] = "nobody"
        yield home, options


def test_libreoffice_spells_with_the_extension(exports, ordinary_user):
    home, user = ordinary_user
    python = program("python3", "/usr/bin")
    need(subprocess.run([python, "-c", "import uno"]).returncode == 0, "python3-uno")
    extension = shutil.copy(exports / "plain/banan.oxt", home)
    script = shutil.copy(ROOT / "tests/programs/ask_libreoffice.py", home)
    subprocess.run([program("unopkg"), "add", extension], check=True, timeout=180, **user)
    pipe = f"banan{os.getpid()}"
    command = [program("soffice"), "--headless", f"--accept=pipe,name={pipe};urp;"]
    with subprocess.Popen(command, start_new_session=True, **user) as office:
        try:
            command = [python, script, pipe, *RIGHT, *CORRECTED]
            output = subprocess.check_output(command, timeout=180, **user)
        finally:
            os.killpg(office.pid, signal.SIGTERM)
    for country in ("BD", "IN"):
        firsts = {word: found and found[0] for word, found in json.loads(output)[country].items()}
        assert firsts == dict.fromkeys(RIGHT) | CORRECTED, country


# Whether each of the two lines of the text box has red in it.
RED_LINES = """
const [png, done] = arguments, image = new Image();
image.onload = () => {
  const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
  pen.drawImage(image, 0, 0);
  done([0, 100].map(top => pen.getImageData(0, top, image.width, 100).data.some(
    (red, at, all) => at % 4 == 0 && red > 200 && all[at + 1] < 90 && all[at + 2] < 90)));
};
image.src = "data:image/png;base64," + png;
"""


def test_firefox_underlines_the_wrong_line_of_a_text_box(exports, tmp_path):
    style = "font: 24px/100px sans-serif; width: 900px; height: 220px; outline: 0"
    text = f"{' '.join(RIGHT)}\n{' '.join(CORRECTED)} "
    page = f'<body style="margin: 0"><textarea lang="bn-BD" style="{style}">{text}</textarea>'
    with firefox(tmp_path / "profile") as send:
        send("Addon:Install", path=str(exports / "plain/banan.xpi"), temporary=False)
        send("WebDriver:Navigate", url="data:text/html;charset=utf-8," + quote(page))
        box = send("WebDriver:FindElement", using="css selector", value="textarea")
        send("WebDriver:ElementClick", id=next(iter(box.values())))
        red, deadline = [], time.monotonic() + 60
        while not any(red) and time.monotonic() < deadline:
            time.sleep(0.5)
            png = send("WebDriver:TakeScreenshot", full=False)
            red = send("WebDriver:ExecuteAsyncScript", script=RED_LINES, args=[png])
    (tmp_path / "firefox.png").write_bytes(base64.b64decode(png))
    assert red == [False, True]
