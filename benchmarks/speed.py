"""Time the `banan` on PATH beside Debian's aspell and hunspell, as whole processes (Linux).

usage: python benchmarks/speed.py DATA_DIR [--wheel FILE] [--only NAME...]
"""

import argparse
import os
import random
import re
import shlex
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from banan import Checker, NameIndex
from evaldata import clean_files, read_pairs
from lspclient import Client, span

ASPELL = "aspell -l bn --encoding=utf-8"
HUNSPELL = "hunspell -i utf-8 -d bn_BD"
CHECK = "banan check --no-suggestions"
MEGABYTE = 10**6


def run(command: str, stdin: Path, times: int = 5) -> tuple[float, float]:
    """Return the median seconds and the peak megabytes of a command."""
    seconds, peak = [], 0.0
    with tempfile.NamedTemporaryFile("r") as report:
        for _ in range(times):
            # GNU time, as a child forked from this large process would inherit its peak.
            timed = ["time", "-f", "%M", "-o", report.name, *shlex.split(command)]
            with stdin.open("rb") as source:
                started = time.perf_counter()
                done = subprocess.run(timed, stdin=source, stdout=subprocess.DEVNULL)
                seconds.append(time.perf_counter() - started)
            if done.returncode > 1:
                raise SystemExit(f"{command} exited {done.returncode}")
            peak = max(peak, int(Path(report.name).read_text().split()[-1]) / 1000)
    return statistics.median(seconds), peak


def compare(work: str, ours: float, peer: str, theirs: float) -> None:
    print(f"{work}: {ours:.3f} s, {peer} {theirs:.3f} s, ratio {ours / theirs:.2f}", flush=True)


def memory(pid: int, field: str) -> float:
    match = re.search(rf"{field}:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
    assert match
    return int(match[1]) / 1000


class Benchmarks:
    def __init__(self, data: Path, folder: Path) -> None:
        self._data, self._folder = data, folder
        self._news = (data / "clean/news.txt").read_text(encoding="utf-8")

    def _file(self, text: str, size: int | None = None) -> Path:
        """Write a text, repeated or cut to so many bytes."""
        data = text.encode()
        data = (data * (size // len(data) + 1))[:size] if size else data
        path = self._folder / f"{len(os.listdir(self._folder))}.txt"
        path.write_text(data.decode(errors="ignore"), encoding="utf-8")
        return path

    def bulk(self) -> None:
        news = self._file(self._news, 15 * MEGABYTE)
        aspell = run(f"{ASPELL} list", news)[0]
        compare("15 MB of news", run(CHECK, news)[0], "aspell", aspell)
        compare("15 MB of news as JSON", run(f"{CHECK} --format json", news)[0], "aspell", aspell)
        print(f"15 MB of news, hunspell: {run(f'{HUNSPELL} -l', news, 1)[0]:.1f} s")
        once = self._file(self._news)
        compare("the news once", run(CHECK, once)[0], "aspell", run(f"{ASPELL} list", once)[0])

    def cold(self) -> None:
        line = self._file("আমি পাসান দেখেছি।\n")
        hunspell = run(f"{HUNSPELL} -l", line, 21)[0]
        compare("one line", run(CHECK, line, 21)[0], "hunspell", hunspell)
        compare("one line with suggestions", run("banan check", line, 21)[0], "hunspell", hunspell)

    def suggest(self) -> None:
        pairs = random.Random(0).sample(read_pairs(self._data / "pairs/typing.tsv"), 1000)
        words = self._file("".join(wrong + "\n" for wrong, _ in pairs))
        ours = run("banan suggest", words)[0]
        compare("1,000 suggestions", ours, "aspell", run(f"{ASPELL} -a", words)[0])
        checker, times = Checker(), []
        for wrong, _ in pairs:
            started = time.perf_counter()
            checker.suggest(wrong)
            times.append(1000 * (time.perf_counter() - started))
        print(f"slowest 1% of suggestions: from {sorted(times)[-10]:.1f} to {max(times):.1f} ms")

    def edit(self) -> None:
        pages = (path.read_text(encoding="utf-8") for path in clean_files(self._data, "markdown"))
        path = self._file("\n".join(pages), 3 * MEGABYTE // 2)
        text, uri = path.read_text(encoding="utf-8"), path.with_suffix(".md").as_uri()
        chance = random.Random(0)
        with Client() as client:
            client.initialize()
            client.open(uri, text)
            client.actions(uri, client.diagnostics(uri)[0]["range"])
            times, resident, line, line_count = [], [], 0, text.count("\n")
            for number in range(10_001):
                # Each pair of edits types a letter and takes it back.
                line = line if number % 2 else chance.randrange(line_count)
                typed = "" if number % 2 else chance.choice("কখগমরল")
                started = time.perf_counter()
                client.change(uri, {"range": span(line, 0, number % 2), "text": typed})
                if number < 50 or number % 20 == 0:
                    client.diagnostics(uri)
                    times += [time.perf_counter() - started] * (number < 50)
                if number % 2500 == 0 and number:
                    resident.append(f"{memory(client.process.pid, 'VmRSS'):.0f}")
            peak = memory(client.process.pid, "VmHWM")
        hunspell = run(f"{HUNSPELL} -l", path, 3)[0]
        compare("an edit in 1.5 MB of Markdown", statistics.median(times), "hunspell", hunspell)
        print(f"server memory: peak {peak:.0f} MB; each 2,500 edits: {', '.join(resident)} MB")

    def scaling(self) -> None:
        for shape, text in (
            ("many lines", self._news),
            ("one line", self._news.replace("\n", " ")),
        ):
            for language in ("text", "markdown"):
                command = f"{CHECK} --language {language}"
                small, large = (run(command, self._file(text, n * MEGABYTE), 3) for n in (3, 30))
                print(
                    f"3 to 30 MB of {language}, {shape}: "
                    f"time x{large[0] / small[0]:.1f}, memory x{large[1] / small[1]:.1f}"
                )

    def names(self) -> None:
        given, chance = (
            (self._data / "names/given.txt").read_text("utf-8").split(),
            random.Random(0),
        )
        names = [" ".join(chance.sample(given, chance.randint(2, 3))) for _ in range(100_000)]
        seconds, _ = run("banan names 'মরতুজা হাসান'", self._file("\n".join(names)), 3)
        index = NameIndex(names)
        index.rank("রহিম")
        started = time.perf_counter()
        index.rank("মরতুজা হাসান", limit=10)
        print(
            f"100,000 names: {seconds:.2f} s; a further query {time.perf_counter() - started:.2f} s"
        )


def main() -> None:
    names = ("bulk", "cold", "suggest", "edit", "scaling", "names")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--wheel", type=Path)
    parser.add_argument("--only", nargs="+", choices=names, default=names)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        benchmarks = Benchmarks(args.data, Path(folder))
        for name in args.only:
            getattr(benchmarks, name)()
    if args.wheel:
        print(f"wheel: {args.wheel.stat().st_size / MEGABYTE:.1f} MB")


if __name__ == "__main__":
    main()
