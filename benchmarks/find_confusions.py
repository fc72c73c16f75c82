"""Print accepted words that sound alike and are not in data/context/confusions.txt, for review.

usage: python benchmarks/find_confusions.py CORPUS_DIR [--least COUNT]

Each line has a word, a commoner one that it may stand for, their counts, and the percentage of the
first word's occurrences that look like slips. A high one is a slip, a name or a second spelling,
which only a reader can tell apart.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

from banan_encoder import canonical
from banan_lexicon import Lexicon
from confusions import confusions
from corpus import read_counts
from slips import Neighbours

# Letters that sound alike in some dialect, or share a key; and signs that are dropped.
_ALIKE = (
    "ঁ: ্য: ্ব: ি:ী ু:ূ ু:ো ই:ঈ ণ:ন শ:স শ:ষ ষ:স স:ছ চ:ছ চ:স জ:য জ:ঝ র:ড় র:ঢ় ড়:ঢ় ৎ:ত ক:খ গ:ঘ"
    " ট:ঠ ড:ঢ ত:থ দ:ধ প:ফ ব:ভ ত:ট দ:ড ক্ষ:খ ৃ:্রি ষ:ছ শ:ছ"
)


def sound_alikes(word: str) -> Iterator[str]:
    for pair in canonical(_ALIKE).split():
        for old, new in (pair.split(":"), pair.split(":")[::-1]):
            for at in range(len(word) + 1):
                if word.startswith(old, at):
                    yield word[:at] + new + word[at + len(old) :]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--least", type=int, default=60, help="count of the commoner word")
    args = parser.parse_args()
    counts, lexicon = read_counts(args.corpus), Lexicon()
    neighbours, number = Neighbours(counts), {word: at for at, word in enumerate(counts.words)}
    count = dict(zip(counts.words, counts.singles, strict=True))
    listed = {pair[:2] for pair in confusions(lambda word: count.get(word, 0))}
    for meant in sorted((w for w in count if count[w] >= args.least), key=lambda w: -count[w]):
        for written in dict.fromkeys(sound_alikes(meant)):
            is_new = 0 < count.get(written, 0) < count[meant] and (written, meant) not in listed
            if is_new and lexicon.knows(written) and lexicon.knows(meant):
                slips = neighbours.slip_rate(number[written], number[meant]) * count[meant]
                figures = count[written], count[meant], 100 * slips / count[written]
                print(written, meant, *map(round, figures), sep="\t")


if __name__ == "__main__":
    main()
