"""What can be wrong with a word by itself."""

from typing import NamedTuple

UNKNOWN_WORD = "unknown-word"
MISSPELLING = "misspelling"
MALFORMED = "malformed"
OLD_SPELLING = "old-spelling"
SPACING = "spacing"


class Fault(NamedTuple):
    """What is wrong with a word. `sure` means that `correction` is the only right reading."""

    rule: str
    correction: str = ""
    sure: bool = False
    reason: str = ""
    # The correction is offered first, though it is not sure.
    leads: bool = False


UNKNOWN = Fault(UNKNOWN_WORD)
