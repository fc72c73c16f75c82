"""Print punctuation findings in the corpus for reading: as many from each text, every kind alike.

usage: python benchmarks/sample_punctuation.py CORPUS_DIR
"""

import argparse
import lzma
import random
from collections import defaultdict
from itertools import chain, islice, zip_longest
from pathlib import Path

from banan import Settings
from banan.formats import read_prose
from banan.formats.passage import Passage
from banan.rules.judge import Judge
from banan.rules.punctuation import Punctuation
from banan.rules.rule import Block, Document, Spot
from banan.text.sentences import blocks
from banan_lexicon import Lexicon

PER_TEXT = 40


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    judge, chance = Judge(Lexicon(), Settings()), random.Random(1)
    rule = Punctuation(judge)
    for path in sorted(parser.parse_args().corpus.glob("*.txt.xz")):
        text = lzma.decompress(path.read_bytes()).decode()
        document = Document(Passage(text, read_prose(text, "text")), judge.severities)
        text = document.text
        rule.judge(document, [(a, rule.read(Block(text[a:b]))) for a, b in blocks(text)])
        kinds: dict[str, list[Spot]] = defaultdict(list)
        for spot in chance.sample(document.spots, len(document.spots)):
            kinds[spot.verdict.message].append(spot)
        print(f"# {path.name}: {len(document.spots)} findings")
        in_turn = filter(None, chain.from_iterable(zip_longest(*kinds.values())))
        for start, end, verdict in islice(in_turn, PER_TEXT):
            before, after = text[max(start - 14, 0) : start], text[end : end + 9]
            line = f"{before}[{verdict.word}→{verdict.fixes[0]}]{after}"
            print(line.replace("\n", "¶"), "(not sure)" * (not verdict.is_sure))


if __name__ == "__main__":
    main()
