"""`python -m banan_lexicon.builder [FILE]` compiles the lexicon."""

import gc
import sys

from banan_lexicon.builder.decide import decided_entries
from banan_lexicon.builder.indexes import build_tables
from banan_lexicon.store.tables import DEFAULT_PATH, write_store


def main(path: str = DEFAULT_PATH) -> None:
    # Millions of objects are made and none is garbage.
    gc.disable()
    write_store(path, build_tables(decided_entries()))


if __name__ == "__main__":
    main(*sys.argv[1:2])
