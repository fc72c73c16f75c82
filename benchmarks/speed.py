"""Time the `banan` on PATH beside Debian's aspell and hunspell, as whole processes (Linux).

usage: python benchmarks/speed.py SHARED_DIR [--wheel FILE] [--only NAME...]
"""

import argparse
import itertools
import lzma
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
from evaldata import read_pairs
from lspclient import Client, span

ASPELL = "aspell -l bn --encoding=utf-8"
HUNSPELL = "hunspell -i utf-8 -d bn_BD"
CHECK = "banan check --no-suggestions"
MEGABYTE = 10**6
WORDS_ONLY = "[rules]\nwrong-word = 'off'\npossible-name = 'off'\npunctuation = 'off'\n"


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


def in_turns(ours: str, peer: str, stdin: Path, times: int) -> tuple[float, float]:
    """Return both commands' median seconds. They take turns, as a shared machine changes pace."""
    turns = [(run(ours, stdin, 1)[0], run(peer, stdin, 1)[0]) for _ in range(times)]
    return statistics.median(t[0] for t in turns), statistics.median(t[1] for t in turns)


def compare(work: str, ours: float, peer: str, theirs: float) -> None:
    print(f"{work}: {ours:.3f} s, {peer} {theirs:.3f} s, ratio {ours / theirs:.2f}", flush=True)


def memory(pid: int, field: str) -> float:
    match = re.search(rf"{field}:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
    assert match
    return int(match[1]) / 1000


def _distinct_lines(path: Path) -> str:
    with lzma.open(path, "rt", encoding="utf-8") as file:
        return "".join(dict.fromkeys(file))


class Benchmarks:
    def __init__(self, shared: Path, folder: Path) -> None:
        self._data, self._folder = shared.resolve() / "eval", folder
        self._numbers = itertools.count()
        self._texts = {
            path.name: _distinct_lines(path) for path in sorted(shared.glob("corpus/*.txt.xz"))
        }
        # It is full of names, and so is the hardest.
        self._prose = self._texts["wikipedia.txt.xz"]

    def _file(self, text: str, size: int | None = None) -> Path:
        """Write a text, cut to so many bytes."""
        path = self._folder / f"{next(self._numbers)}.txt"
        path.write_text(text.encode()[:size].decode(errors="ignore"), encoding="utf-8")
        return path

    def bulk(self) -> None:
        share = 15.1 * MEGABYTE / sum(len(text.encode()) for text in self._texts.values())
        whole = "".join(text[: int(share * len(text))] for text in self._texts.values())
        settings = self._folder / ".banan.toml"
        for source, prose in (("Wikipedia", self._prose), ("the whole corpus", whole)):
            text = self._file(prose, 15 * MEGABYTE)
            for name, rules, command in (
                ("default rules", "", CHECK),
                ("default rules, one core", "", f"taskset -c 0 {CHECK}"),
                ("single words only", WORDS_ONLY, CHECK),
            ):
                settings.write_text(rules, encoding="utf-8")
                ours, aspell = in_turns(command, f"{ASPELL} list", text, 5)
                compare(f"15 MB of {source}, {name}", ours, "aspell", aspell)
            print(f"15 MB of {source}, hunspell: {run(f'{HUNSPELL} -l', text, 1)[0]:.1f} s")
        settings.unlink()

    def cold(self) -> None:
        line = self._file("আমি পাসান দেখেছি।\n")
        for name, command in (("one line", CHECK), ("one line with suggestions", "banan check")):
            ours, hunspell = in_turns(command, f"{HUNSPELL} -l", line, 41)
            compare(name, ours, "hunspell", hunspell)

    def suggest(self) -> None:
        pairs = random.Random(0).sample(read_pairs(self._data / "pairs/typing.tsv"), 1000)
        words = self._file("".join(wrong + "\n" for wrong, _ in pairs))
        ours, aspell = in_turns("banan suggest", f"{ASPELL} -a", words, 5)
        compare("1,000 suggestions", ours, "aspell", aspell)
        checker, times = Checker(), []
        for wrong, _ in pairs:
            started = time.perf_counter()
            checker.suggest(wrong)
            times.append(1000 * (time.perf_counter() - started))
        print(f"slowest 1% of suggestions: from {sorted(times)[-10]:.1f} to {max(times):.1f} ms")

    def edit(self) -> None:
        # Paragraphs of five sentences, each with some markup.
        lines = self._prose[:MEGABYTE].splitlines()
        paragraphs = (" ".join(lines[at : at + 5]) for at in range(0, len(lines), 5))
        marked = (
            re.sub(r"(\S+) (\S+) (\S+)", r"**\1** \2 [\3](a.md)", p, count=1) for p in paragraphs
        )
        path = self._file("\n\n".join(marked), 3 * MEGABYTE // 2)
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
            ("many lines", self._prose),
            ("one line", self._prose.replace("\n", " ")),
        ):
            for language in ("text", "markdown"):
                command = f"{CHECK} --language {language}"
                small, large = (run(command, self._file(text, n * MEGABYTE), 3) for n in (3, 30))
                print(
                    f"3 to 30 MB of {language}, {shape}: "
                    f"time x{large[0] / small[0]:.1f}, memory x{large[1] / small[1]:.1f}"
                )

    def extremes(self) -> None:
        chance = random.Random(0)
        syllables = [c + v for c in "কগজটডনপফবমরলশস" for v in ("", *"ািুে")]
        names = ["".join(chance.sample(syllables, 5)) for _ in range(100_000)]
        endless = re.sub("[।?!\n]", " ", self._prose)
        cases = {
            "one sentence of 1 MB, then 10": [self._file(endless, n * MEGABYTE) for n in (1, 10)],
            "10,000 distinct names, then 100,000": [
                self._file("".join(f"ড. {name} বলেন।\n" for name in names[:count]))
                for count in (10_000, 100_000)
            ],
        }
        for name, paths in cases.items():
            small, large = (run(f"taskset -c 0 {CHECK}", path, 1) for path in paths)
            print(f"{name}: time x{large[0] / small[0]:.1f}, memory x{large[1] / small[1]:.1f}")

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
    names = ("bulk", "cold", "suggest", "edit", "scaling", "extremes", "names")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shared", type=Path)
    parser.add_argument("--wheel", type=Path)
    parser.add_argument("--only", nargs="+", choices=names, default=names)
    args = parser.parse_args()
    wheel = args.wheel and args.wheel.stat().st_size
    with tempfile.TemporaryDirectory() as folder:
        benchmarks = Benchmarks(args.shared, Path(folder))
        os.chdir(folder)
        for name in args.only:
            getattr(benchmarks, name)()
    if wheel:
        print(f"wheel: {wheel / MEGABYTE:.1f} MB")


if __name__ == "__main__":
    main()
