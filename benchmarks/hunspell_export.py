"""The exported dictionary in the real `hunspell`, beside Debian's and beside banan itself.

    python benchmarks/hunspell_export.py EVALUATION_FOLDER DICTIONARY...

A dictionary is named as `hunspell -d` takes it: dist/bn_BD, /usr/share/hunspell/bn_BD.
"""

import os
import resource
import subprocess
import sys
from argparse import ArgumentParser
from pathlib import Path

from banan import Checker
from banan_encoder import canonical
from evaldata import WORD, Pair, read_pairs

_LOADS = 7


def hunspell(dictionary: str, flag: str, text: str) -> tuple[str, float]:
    """Return the output and the CPU seconds."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    output = subprocess.check_output(
        ["hunspell", "-i", "utf-8", "-d", dictionary, flag],
        input=text,
        encoding="utf-8",
        env=os.environ | {"LC_ALL": "C.UTF-8"},
    )
    return output, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def suggestions(dictionary: str, words: list[str]) -> tuple[list[list[str] | None], float]:
    """Return each word's suggestions, or None where it is accepted, and the CPU seconds."""
    output, seconds = hunspell(dictionary, "-a", "".join(f"^{word}\n" for word in words))
    answers: list[list[str] | None] = []
    lines: list[str] = []
    for line in output.splitlines()[1:]:
        if line:
            lines.append(line)
            continue
        wrong = [found.partition(": ")[2] for found in lines if found[0] in "&#"]
        answers.append([*filter(None, wrong[0].split(", "))] if wrong else None)
        lines = []
    return answers, seconds


def shares(pairs: list[Pair], answers: list[list[str] | None]) -> str:
    caught = sum(found is not None for found in answers)
    ranked = [
        (right, [*map(canonical, found or [])])
        for (_, right), found in zip(pairs, answers, strict=True)
    ]
    first, top = (sum(right in found[:n] for right, found in ranked) / len(pairs) for n in (1, 5))
    return f"caught {caught / len(pairs):.1%}, first {first:.1%}, top five {top:.1%}"


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("dictionaries", nargs="+")
    parser.add_argument("--sets", nargs="+", default=["classic", "comments"])
    parser.add_argument("--every", type=int, default=1, help="take only each Nth pair")
    args = parser.parse_args()
    news = (args.data / "clean/news.txt").read_text("utf-8")
    words = WORD.findall(news)
    sets = {n: read_pairs(args.data / f"pairs/{n}.tsv")[:: args.every] for n in args.sets}
    for dictionary in args.dictionaries:
        load = min(hunspell(dictionary, "-l", "")[1] for _ in range(_LOADS))
        # By lines, as a dictionary with no WORDCHARS has each word flagged in several pieces.
        wrong = set(hunspell(dictionary, "-L", "\n".join({*words}) + "\n")[0].split())
        flagged = sum(word in wrong for word in words)
        print(f"{dictionary}: loads in {load * 1000:.0f} ms, flags {flagged / len(words):.2%}")
        for name, pairs in sets.items():
            answers, seconds = suggestions(dictionary, [typed for typed, _ in pairs])
            each = (seconds - load) / sum(found is not None for found in answers)
            print(f"  {name}: {shares(pairs, answers)}, {each * 1000:.1f} ms a wrong word")
        sys.stdout.flush()
    checker = Checker()
    unknown = {word for word in set(words) if not checker.knows(word)}
    print(f"banan, word by word: flags {sum(word in unknown for word in words) / len(words):.2%}")
    for name, pairs in sets.items():
        answers = [None if checker.knows(typed) else checker.suggest(typed) for typed, _ in pairs]
        print(f"  {name}: {shares(pairs, answers)}")


if __name__ == "__main__":
    main()
