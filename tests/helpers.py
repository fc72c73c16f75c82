import json
import os
import re
import shutil
import subprocess
import unicodedata
from pathlib import Path
from typing import NamedTuple

import pytest

ROOT = Path(__file__).resolve().parent.parent
CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Result(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def records(self):
        return [json.loads(line) for line in self.out.split("\n") if line]

    @property
    def words(self):
        return [record["word"] for record in self.records]


def banan(*args, stdin="", env=None, **options):
    done = subprocess.run(
        ["banan", *map(str, args)],
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        capture_output=True,
        env=os.environ | (env or {}),
        timeout=120,
        **options,
    )
    assert b"Traceback" not in done.stderr, done.stderr.decode()
    return Result(done.returncode, done.stdout.decode(errors="replace"), done.stderr.decode())


def check(*args, **options):
    return banan("check", "--format", "json", *args, **options)


def write(name, content):
    path = Path(name).absolute()
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def nfc(text):
    return unicodedata.normalize("NFC", text)


def need(is_there, what):
    """CI must have everything; elsewhere a test waits until its tool is installed."""
    if not is_there:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


def program(name, path=None):
    found = shutil.which(name, path=path)
    need(found, name)
    return found


def snippet(page, language, containing):
    blocks = re.findall(f"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)
    (block,) = (block for block in blocks if containing in block)
    return block


def offset(text, position, encoding="utf-16"):
    """An independent reading of an LSP position, to hold the server's against."""
    starts = [0, *(match.end() for match in re.finditer("\r\n|\r|\n", text))]
    codec, unit = CODECS[encoding]
    start = starts[position["line"]]
    units = text[start:].encode(codec, "surrogatepass")[: position["character"] * unit]
    return start + len(units.decode(codec, "surrogatepass"))


def covered(text, diagnostics, encoding="utf-16"):
    ranges = (diagnostic["range"] for diagnostic in diagnostics)
    return [
        text[offset(text, r["start"], encoding) : offset(text, r["end"], encoding)] for r in ranges
    ]


def applied(text, action, encoding="utf-16"):
    (edits,) = action["edit"]["changes"].values()
    for edit in reversed(edits):
        start, end = (offset(text, edit["range"][side], encoding) for side in ("start", "end"))
        text = text[:start] + edit["newText"] + text[end:]
    return text
