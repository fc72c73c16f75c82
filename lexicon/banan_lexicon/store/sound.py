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
_SILENT_PHALA = "(?<![রমব])্ব|(?<!.র)্য|(?<=[তদ])্ম|(?<=^[শস])্ম"
_SPECIAL = re.compile("|".join([*sorted(_CONJUNCTS, key=len, reverse=True), _SILENT_PHALA]))
_DOUBLED = re.compile(r"(.)(?=\1)")


def sound_key(word: str) -> str:
    """Return the loose key of a canonical word."""
    spoken = _SPECIAL.sub(lambda match: _CONJUNCTS.get(match[0], ""), word)
    starts_with_o = word.startswith(("অ", "ও")) and not word.startswith("অ্য")
    return "o" * starts_with_o + undoubled(spoken.translate(_TABLE))


def undoubled(key: str) -> str:
    return _DOUBLED.sub("", key)


def deletions(text: str) -> list[str]:
    """Return each distinct way to drop one letter. Strings one edit apart share one, or are one."""
    return list(dict.fromkeys(text[:cut] + text[cut + 1 :] for cut in range(len(text))))
