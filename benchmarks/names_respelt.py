"""Count the real names that `--fix` would respell, each standing alone.

usage: python benchmarks/names_respelt.py SHARED      (the folder that holds corpus/ and eval/)

The model of names is fitted on the even rows of people.tsv, so only odd rows are counted.
"""

import sys
from pathlib import Path

from banan import Checker


def main(shared: Path) -> None:
    checker = Checker()
    for path in (shared / "corpus/people.tsv", shared / "eval/names/given.txt"):
        names = [row.split("\t")[0] for row in path.read_text("utf-8").splitlines()[1::2]]
        respelt = [name for name in names if checker.fix(name, "text") != name]
        print(f"{path.stem}: {len(respelt)} of {len(names)} respelt: {', '.join(respelt)}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
