"""Made-up mistakes in right words, to fit on beside the real ones."""

from random import Random

from banan_encoder import canonical
from banan_lexicon.suggest.edits import next_keys, same_sounds
from banan_lexicon.suggest.scans import misread

KINDS = ("lost", "lost", "swapped", "doubled", "next key", "extra key", "sound", "sound", "scan")


def mistyped(word: str, kind: str, random: Random) -> str:
    """Return a word of two letters or more with one mistake; it may come back unchanged."""
    at = random.randrange(len(word) - (kind == "swapped"))
    before, letter, after = word[:at], word[at], word[at + 1 :]
    if kind == "scan":
        return random.choice([*misread(word)] or [word])
    others = (same_sounds(letter) if kind == "sound" else next_keys(letter)) or letter
    changed = {
        "lost": before + after,
        "swapped": before + after[:1] + letter + after[1:],
        "doubled": before + letter + letter + after,
        "extra key": before + letter + random.choice(others) + after,
    }
    return canonical(changed.get(kind) or before + random.choice(others) + after)
