"""The slips of common words that happen to parse, so that checking need not search for them."""

from collections.abc import Callable, Iterator, Mapping

from banan_lexicon.morphology.malformed import is_well_formed
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry
from banan_lexicon.suggest.scans import misread

_MIN_ZIPF, _MIN_LENGTH = 2.4, 4


def slips_of(word: str) -> Iterator[tuple[str, str]]:
    """Yield (a slip, its kind's letter in `formation.SLIPS`)."""
    for at in range(len(word) - 1):
        yield word[:at] + word[at + 1 :], "l"
        yield word[:at] + word[at + 1] + word[at] + word[at + 2 :], "s"
    yield word[:-1], "e"
    for slip in misread(word):
        yield slip, "k"


def slip_table(entries: Mapping[str, Entry], matters: Callable[[str], bool]) -> dict[str, str]:
    """Return the unlisted slips that matter, each with the commonest word that it comes from."""
    words = [w for w, found in entries.items() if found.zipf >= _MIN_ZIPF and len(w) >= _MIN_LENGTH]
    table: dict[str, str] = {}
    for word in sorted(words, key=lambda word: (-entries[word].zipf, word)):
        zipf = entry.pack_zipf(entries[word].zipf)
        for slip, kind in slips_of(word):
            if slip not in table and slip not in entries and is_well_formed(slip) and matters(slip):
                table[slip] = kind + zipf
    return table
