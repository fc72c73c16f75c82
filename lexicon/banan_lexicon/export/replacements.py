"""What drives suggestions. Hunspell offers them in the order in which these lines find them."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import permutations

from banan_encoder import canonical
from banan_encoder.script import CONSONANTS, VOWEL_SIGNS, VOWELS
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry
from banan_lexicon.store.sound import sound_key

# Letters with one sound, which Hunspell tries in every combination; more would make it slow.
SAME_SOUND = canonical("িী ুূ নণ সশষ ইঈ উঊ জয রড়ঢ় ঙং তৎ").split()

# A shorter wrong form starts too many other words to be corrected before an ending.
_MIN_STEM = 4
# A change is tried on any word once so many corrections make it.
_MIN_USES, _MAX_CHANGE = 4, 4


def corrections(wrong: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Yield the known corrections, longest first, so that a whole word goes before its stem."""
    for word in sorted(wrong, key=lambda word: (-len(word), word)):
        if right := wrong[word]:
            is_stem = len(word) >= _MIN_STEM and " " not in right
            yield f"^{word}{'' if is_stem else '$'}", right.replace(" ", "_")


def changes(wrong: Mapping[str, str]) -> list[tuple[str, str]]:
    """Return the changes that the corrections make, likeliest first, then those of like sounds."""
    uses = Counter(_change(word, right) for word, right in wrong.items() if " " not in right)
    letters = "\n".join(wrong)
    common = [
        (old, new)
        for (old, new), count in uses.items()
        if count >= _MIN_USES and old and new and max(len(old), len(new)) <= _MAX_CHANGE
    ]
    common.sort(key=lambda change: (-uses[change] / (letters.count(change[0]) + 50), change))
    same = [(old, new) for row in SAME_SOUND for old, new in permutations(row, 2)]
    alike = [
        (old, new)
        for row in (CONSONANTS, VOWELS, VOWEL_SIGNS)
        for old, new in permutations(row, 2)
        if sound_key(old) == sound_key(new)
    ]
    same.sort(key=lambda change: -uses[change])
    return list(dict.fromkeys(same + common + alike))


def letters_by_use(entries: Mapping[str, Entry]) -> str:
    right = (
        word for word, found in entries.items() if found.kind == entry.RIGHT and found.zipf > 3
    )
    uses = Counter("".join(right))
    return "".join(sorted(uses, key=lambda letter: (-uses[letter], letter)))


def _change(wrong: str, right: str) -> tuple[str, str]:
    """Return where two words differ, with the letter before if one of them has nothing there."""
    shorter, start, end = min(len(wrong), len(right)), 0, 0
    while start < shorter and wrong[start] == right[start]:
        start += 1
    while end < shorter - start and wrong[-1 - end] == right[-1 - end]:
        end += 1
    if start and start + end == shorter:
        start -= 1
    return wrong[start : len(wrong) - end], right[start : len(right) - end]
