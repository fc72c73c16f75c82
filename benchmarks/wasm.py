"""The extension's checker in WebAssembly beside the native one: findings, time and memory.

Usage, after `make vsix`: python benchmarks/wasm.py EVALUATION_FOLDER
"""

import json
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from typing import Any

from evaldata import CLEAN_SETS, clean_files
from lspclient import Client, span
from speed import memory

ROOT = Path(__file__).resolve().parent.parent
VSIX = ROOT / "dist/banan.vsix"
_SCRIPT = ROOT / "benchmarks/findings.py"
_EDITS = 10


def in_both(runtime: Path, folder: Path) -> tuple[Any, Any]:
    """Return what findings.py prints for a folder, natively and in WebAssembly."""
    commands: list[list[str | Path]] = [
        [sys.executable, _SCRIPT],
        ["node", ROOT / "runtime/run.mjs", runtime, _SCRIPT, folder],
    ]
    environment = os.environ | {"LANGUAGE": "en"}
    results = []
    for command in commands:
        before = os.times().children_user
        result = json.loads(subprocess.check_output(command, cwd=folder, env=environment))
        result["seconds"]["all, in processor time"] = os.times().children_user - before
        results.append(result)
    return results[0], results[1]


def compare_findings(data: Path, runtime: Path, folder: Path) -> bool:
    clean = [path for name in CLEAN_SETS for path in clean_files(data, name)]
    mistakes = [*data.glob("marked/*"), *data.glob("context/*"), *data.glob("pairs/*")]
    for number, path in enumerate([*clean, *sorted(mistakes)]):
        language = "markdown" if path.suffix == ".md" else "text"
        (folder / f"{language}.{number}.{path.name}").write_bytes(path.read_bytes())
    native, wasm = in_both(runtime, folder)
    differing = [
        name for name, found in native["findings"].items() if found != wasm["findings"][name]
    ]
    count = sum(map(len, native["findings"].values()))
    print(f"{count:,} findings in {len(native['findings'])} files; files that differ: {differing}")
    for work, ours in wasm["seconds"].items():
        theirs = native["seconds"][work]
        print(f"{work}: {ours:.1f} s, native {theirs:.1f} s, ratio {ours / theirs:.2f}", flush=True)
    return not differing


def time_server(name: str, command: list[str], news: str) -> None:
    started = time.perf_counter()
    with Client(command) as client:
        client.initialize()
        client.open("untitled:short", "সেই দৃশ্য দেখে পাসান হৃদয়ও গলে যায়।")
        client.diagnostics("untitled:short")
        first = time.perf_counter()
        client.open(uri := "untitled:long", news)
        client.actions(uri, client.diagnostics(uri)[0]["range"])
        opened = time.perf_counter()
        for line in range(_EDITS):
            client.change(uri, {"range": span(line, 0, 0), "text": "কলমম "})
            client.diagnostics(uri)
        edit = (time.perf_counter() - opened) / _EDITS
        print(
            f"{name} server: first underline {first - started:.2f} s; "
            f"{len(news.encode()) / 1e6:.1f} MB opened in {opened - first:.2f} s, "
            f"an edit {edit:.2f} s; peak {memory(client.process.pid, 'VmHWM'):.0f} MB"
        )


def main(data: Path) -> int:
    with tempfile.TemporaryDirectory() as unpacked, tempfile.TemporaryDirectory() as documents:
        with zipfile.ZipFile(VSIX) as archive:
            archive.extractall(unpacked)
        extension = Path(unpacked, "extension")
        print(f"banan.vsix: {VSIX.stat().st_size / 1e6:.1f} MB")
        news = (data / "clean/news.txt").read_text("utf-8")
        time_server("native", ["banan", "server"], news)
        time_server("WebAssembly", ["node", str(extension / "server.js")], news)
        return 0 if compare_findings(data, extension / "runtime", Path(documents)) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])) if len(sys.argv) == 2 else __doc__)
