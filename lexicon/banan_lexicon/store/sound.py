"""A loose sound key: what stays the same when a word is spelt by ear or typed in Latin letters.

It is coarser than `metaphone`: dentals and retroflexes fall together, as on a phonetic keyboard
without Shift, doubled sounds count once, and the vowels that writers disagree about are dropped.
"""

import re

from banan_encoder import canonical

_LETTERS = {
    "ক খ": "k",    "গ ঘ": "g",    "চ ছ": "c",      "জ ঝ য": "j",  "ট ঠ ত থ ৎ": "t",
    "ড ঢ দ ধ": "d", "ন ণ ঞ ঙ": "n", "ং": "ng",      "প ফ": "p",    "ব ভ": "b",
    "ম": "m",      "র ড় ঢ়": "r",  "ল": "l",        "শ ষ স": "s",  "হ": "h",
    "আ া": "a",    "ই ঈ ি ী ঐ ৈ": "i", "উ ঊ ু ূ ঔ ৌ": "u", "এ ে": "e", "ঋ ৃ": "ri",
    "অ ও ো য় ্ ঁ ঃ ়": "",
}  # fmt: skip
_TABLE = {ord(letter): key for row, key in _LETTERS.items() for letter in canonical(row).split()}
_CONJUNCTS = {
    "ক্ষ": "k", "ক্ষ্ম": "k", "জ্ঞ": "g", "হ্য": "j", "হৃ": "ri", "হ্র": "r", "হ্ন": "n", "হ্ণ": "n",
    "হ্ম": "m", "ঙ্": "n", "ঙ": "ng", "ংক": "nk", "ংখ": "nk",
}  # fmt: skip
# It starts with its letter and looks behind from there, which keeps the search quick.
_SILENT_PHALA = "্(?:(?<![রমব]্)ব|(?<!.র্)য|(?<=[তদ]্)ম|(?<=^[শস]্)ম)"
_SPECIAL = re.compile("|".join([*sorted(_CONJUNCTS, key=len, reverse=True), _SILENT_PHALA]))
_NO_VOWELS = str.maketrans("", "", "aeiouh")
_DOUBLED = re.compile(r"(.)(?=\1)")


def sound_key(word: str) -> str:
    """Return the loose key of a canonical word."""
    key = undoubled(_SPECIAL.sub(_spoken, word).translate(_TABLE))
    return "o" + key if word.startswith(("অ", "ও")) and not word.startswith("অ্য") else key


def _spoken(match: re.Match[str]) -> str:
    return _CONJUNCTS.get(match[0], "")


def translation(old: str, new: str, dropped: str = "") -> list[int | None]:
    """As `str.maketrans`, but twice as quick to use on Bangla, since no letter is missing."""
    table: list[int | None] = [*range(0xA00)]
    for code, other in str.maketrans(old, new, dropped).items():
        table[code] = other
    return table


def skeleton(key: str) -> str:
    """Return a sound key's consonants, which a word keeps when all its vowels are guessed."""
    return undoubled(key.replace("ng", "n").translate(_NO_VOWELS))


def undoubled(key: str) -> str:
    return _DOUBLED.sub("", key)


def deletions(text: str) -> list[str]:
    """Return each distinct way to drop one letter. Strings one edit apart share one, or are one."""
    return list(dict.fromkeys([text[:cut] + text[cut + 1 :] for cut in range(len(text))]))
