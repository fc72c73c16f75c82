"""`python -m banan_lexicon.builder [FILE]` compiles the lexicon."""

import sys

from banan_lexicon.builder import sources
from banan_lexicon.builder.decide import Decider
from banan_lexicon.builder.indexes import build_tables
from banan_lexicon.builder.lists import read_lists
from banan_lexicon.store.tables import DEFAULT_PATH, write_store


def main(path: str = DEFAULT_PATH) -> None:
    decider = Decider(sources.web_counts(), sources.headwords(), read_lists())
    write_store(path, build_tables(decider.decide(), decider.names))


if __name__ == "__main__":
    main(*sys.argv[1:2])
