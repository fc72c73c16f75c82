"""The common words that are also two words, so that checking need not join every pair."""

from collections import defaultdict
from collections.abc import Mapping

from banan_lexicon.context.ngrams import language_model
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry

_MIN_ZIPF = 3.3
_MIN_HALF = 3


def halves_table(entries: Mapping[str, Entry]) -> dict[str, str]:
    """Return each first half with its second halves, where the two are likelier joined."""
    right = {word for word, found in entries.items() if found.kind == entry.RIGHT}
    chance, table = language_model().log_probability, defaultdict(list)
    for word in sorted(word for word in right if entries[word].zipf >= _MIN_ZIPF):
        cuts = [*range(_MIN_HALF, len(word) - _MIN_HALF + 1), *[-1] * word.endswith("ও")]
        for first, second in ((word[:cut], word[cut:]) for cut in cuts):
            if first in right and second in right:
                if chance(word) > chance(first) + chance(second, (first,)):
                    table[first].append(second)
    return {first: " ".join(seconds) for first, seconds in table.items()}
