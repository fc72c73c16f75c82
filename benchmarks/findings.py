"""Prints, as JSON, the findings of each file in the current folder and the seconds that they took.

It runs unchanged natively and in Pyodide (runtime/run.mjs), so that the two can be compared.
A file is named FORMAT.ANYTHING.
"""

import json
import time
from pathlib import Path

from banan import Checker, Settings
from banan.formats import FORMATS
from banan.formats.office import open_office


def main() -> None:
    checker = Checker(Settings(rules={"style": "hint"}))
    findings, seconds = {}, {"check": 0.0, "suggest": 0.0}
    for path in sorted(Path().iterdir()):
        language, data = path.name.partition(".")[0], path.read_bytes()
        started = time.perf_counter()
        text = open_office(data, path.name).text if FORMATS[language].is_archive else data.decode()
        found = checker.check(text, language)
        checked = time.perf_counter()
        findings[path.name] = [
            (f.start, f.end, f.rule, f.message, f.fix, f.suggestions[:1]) for f in found
        ]
        seconds["check"] += checked - started
        seconds["suggest"] += time.perf_counter() - checked
    print(json.dumps({"findings": findings, "seconds": seconds}))


if __name__ == "__main__":
    main()
