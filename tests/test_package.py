"""The built package, outside the checkout. `make test-package` builds it first."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from banan_lexicon.store.tables import DEFAULT_PATH
from helpers import ROOT, write
from lspclient import Client

pytestmark = pytest.mark.package

NO_NETWORK = """import sys
def refuse(event, args):
    if event in ("socket.connect", "socket.getaddrinfo", "socket.sendto"):
        raise SystemExit("banan tried to use the network")
sys.addaudithook(refuse)
"""


@pytest.fixture
def wheel():
    (path,) = (ROOT / "dist").glob("banan-*.whl")
    return path


def test_the_wheel_has_its_notices_and_the_same_lexicon_as_any_other_build(wheel):
    with zipfile.ZipFile(wheel) as archive:
        assert archive.read("banan_lexicon/lexicon.bin") == Path(DEFAULT_PATH).read_bytes()
        assert {"LICENSE", "NOTICE.md"} <= {Path(name).name for name in archive.namelist()}
    assert wheel.stat().st_size < 32_000_000


def test_the_installed_wheel_works_offline(wheel, tmp_path, monkeypatch):
    scripts = tmp_path / "venv/bin"
    subprocess.run([sys.executable, "-m", "venv", scripts.parent], check=True)
    subprocess.run([scripts / "pip", "install", "--quiet", wheel], check=True)
    monkeypatch.setenv("PYTHONPATH", str(write("guard/sitecustomize.py", NO_NETWORK).parent))
    write("a.md", "পাসান")
    for args, expected in ((["check", "a.md"], "পাষাণ"), (["transliterate", "boi"], "বই")):
        done = subprocess.run([scripts / "banan", *args], capture_output=True, text=True)
        assert expected in done.stdout and done.stderr == ""
    with Client([str(scripts / "banan"), "server", "--stdio"]) as client:
        client.initialize()
        client.open("untitled:1", "পাসান")
        assert len(client.diagnostics("untitled:1")) == 1


def test_the_pre_commit_hook(tmp_path):
    write("a.md", "পাসান")
    write("b.py", "# কলমম")
    for command in ("init", "add ."):
        subprocess.run(["git", *command.split()], check=True)
    done = subprocess.run(
        ["pre-commit", "try-repo", ROOT, "banan", "--all-files"],
        env=os.environ | {"PRE_COMMIT_HOME": str(tmp_path / "pre-commit")},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1, done.stdout + done.stderr
    assert "a.md:1:1" in done.stdout and "কলমম" not in done.stdout
