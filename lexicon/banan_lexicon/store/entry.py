"""What the lexicon stores about one form, and how that is packed into a string."""

from typing import NamedTuple

# Kinds. The marks for wrong forms are those of the correction files.
RIGHT = "+"
MISSPELT = "="
OLD = "<"
DOUBTFUL = "?"
# Listed as a misspelling, but another reading is possible.
LIKELY = "~"

# Flags of a right form.
STEM = 1  # takes any endings
OPEN = 2  # takes ই or ও
VERB = 4
HEADWORD = 8  # in the dictionary or one of the project's word lists
OFFENSIVE = 16
UNREAD = 32  # accepted on the evidence of frequencies alone
NAME = 64  # of a person or a place, and no dictionary word

# Small numbers are stored as characters of the Bangla block, which take one byte in the file.
NUMBER_BASE = 0x980
ZIPF_STEPS = 10
# About one in a million words.
COMMON_ZIPF = 3.0


class Entry(NamedTuple):
    kind: str
    flags: int
    # log10 of the occurrences in a billion words: 7 is the commonest, 1 the rarest on the web list.
    zipf: float
    correction: str = ""


def pack(entry: Entry) -> str:
    return entry.kind + pack_numbers(entry) + entry.correction


def pack_numbers(entry: Entry) -> str:
    return chr(NUMBER_BASE + entry.flags) + pack_zipf(entry.zipf)


def pack_zipf(zipf: float) -> str:
    return chr(NUMBER_BASE + round(zipf * ZIPF_STEPS))


def unpack_zipf(letter: str) -> float:
    return (ord(letter) - NUMBER_BASE) / ZIPF_STEPS


def unpack(value: str) -> Entry:
    zipf = (ord(value[2]) - NUMBER_BASE) / ZIPF_STEPS
    return Entry(value[0], ord(value[1]) - NUMBER_BASE, zipf, value[3:])


def unpack_posting(posting: str) -> tuple[str, int, float]:
    """Split an index's `word + numbers` into (word, flags, zipf)."""
    zipf = (ord(posting[-1]) - NUMBER_BASE) / ZIPF_STEPS
    return posting[:-2], ord(posting[-2]) - NUMBER_BASE, zipf
