"""Measure converting and recognising Bijoy: python benchmarks/bijoy_accuracy.py SHARED [-v]

None of these texts is fitted on. The typed sets are Unicode prose typed by bijoy_typist.
"""

import re
import sys
import sysconfig
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from random import Random

from banan.sound.bijoy import decode_bijoy, from_bijoy
from banan.text.bijoy import could_be_bijoy, is_bijoy_at
from banan_encoder import canonical
from bijoy_typist import Typist
from evaldata import clean_files

Pairs = Iterable[tuple[str, str]]


def report(name: str, pairs: Pairs) -> None:
    """Print the share of (result, expected) that agree."""
    results = list(pairs)
    wrong = [pair for pair in results if pair[0] != pair[1]]
    print(
        f"{1 - len(wrong) / len(results):8.2%}, all but {len(wrong):4} of {len(results):6}  {name}"
    )
    if "-v" in sys.argv:
        print(*(f"\t\t{got[:150]} ≠ {right[:150]}\n" for got, right in wrong[:25]), sep="", end="")


def by_word(pairs: Pairs) -> Pairs:
    for got, right in pairs:
        words = canonical(right).split()
        yield from zip([*canonical(got).split(), *[""] * len(words)], words, strict=False)


def is_noticed(line: str) -> bool:
    chunks = re.finditer(r"\S+", line)
    return any(could_be_bijoy(chunk[0]) and is_bijoy_at(line, chunk.start()) for chunk in chunks)


def lines_of(paths: Iterable[Path]) -> list[str]:
    texts = (path.read_text("utf-8", "replace") for path in paths)
    return [line for text in texts for line in text.split("\n") if line.strip()]


def conversion(data: Path, news: list[str], english: list[str]) -> None:
    words, lines = (
        [unicodedata.normalize("NFC", row).split("\t") for row in lines_of([data / "bijoy" / name])]
        for name in ("words.tsv", "lines.tsv")
    )
    report("words.tsv, font known", ((decode_bijoy(typed), right) for typed, right in words))
    report("words.tsv, each alone", ((from_bijoy(typed), right) for typed, right in words))
    whole = from_bijoy("\n".join(typed for typed, _ in words)).split("\n")
    report("words.tsv, as one text", zip(whole, (right for _, right in words), strict=True))
    report("words of lines.tsv", by_word((from_bijoy(typed), right) for typed, right in lines))
    for name, typist in (
        ("older fonts", Typist(2, is_later=False)),
        ("later fonts, careless", Typist(3, is_later=True, is_careless=True)),
    ):
        report(f"words of news, {name}", by_word((from_bijoy(typist.type(x)), x) for x in news))
    random, kept = Random(0), []
    vocabulary = re.findall(r"\b[A-Za-z]{4,}\b", " ".join(english))
    for line in news:
        typed, word = typist.type(line).split(), random.choice(vocabulary)
        typed.insert(at := random.randrange(len(typed) + 1), word)
        kept.append((from_bijoy(" ".join(typed)).split()[at], word))
    report("an English word in a Bijoy line is kept", kept)


def main(shared: Path) -> None:
    data, library = shared / "eval", Path(sysconfig.get_path("stdlib"))
    news = [x for x in lines_of(clean_files(data, "news.txt")) if not re.search("[A-Za-z]", x)]
    roman = lines_of(data / "roman" / name for name in ("sentences.tsv", "prose.tsv"))
    others = {
        "English": lines_of([library / "pydoc_data/topics.py"]),
        "code": lines_of(sorted(library.glob("[a-s]*/*.py")))[::4],
        "romanised Bangla": [row.split("\t")[0] for row in roman],
        "Unicode Markdown": lines_of(clean_files(data, "markdown")),
    }
    conversion(data, news, others["English"])
    for name, lines in others.items():
        whole = from_bijoy("\n".join(lines)).split("\n")
        report(f"lines of {name} are kept", zip(whole, lines, strict=True))
        report(f"lines of {name} get no notice", ((x * (not is_noticed(x)), x) for x in lines))
    typist = Typist(4, is_later=True)
    for size in (1, 2, 3, 5, 10):
        starts = (typist.type(" ".join(line.split()[:size])) for line in news)
        report(
            f"Bijoy lines of {size} words get the notice", ((x * is_noticed(x), x) for x in starts)
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
