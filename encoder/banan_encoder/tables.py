"""The rules of each scheme, as tables. In a key, spaces separate letters that share a value."""

from banan_encoder.script import canonical


def _table(rows: dict[str, str]) -> dict[str, str]:
    return {
        key: canonical(value) for keys, value in rows.items() for key in canonical(keys).split()
    }


# Double Metaphone: each letter out of context. A letter that is not listed has no code.
METAPHONE = _table({
    "অ ও": "o",    "আ া": "a",     "ই ঈ ি ী": "i",  "উ ঊ ু ূ": "u",  "এ ে": "e",
    "ঐ ৈ": "oi",   "ঔ ৌ": "ou",    "ঋ ৃ": "ri",
    "ক খ": "k",    "গ ঘ": "g",     "ঙ ং": "ng",     "চ ছ": "c",      "য জ ঝ": "j",
    "ট ঠ": "T",    "ড ঢ": "D",     "ত থ ৎ": "t",    "দ ধ": "d",      "ন ণ ঞ": "n",
    "প ফ": "p",    "ব ভ": "b",     "ম": "m",        "য়": "y",        "র ড় ঢ়": "r",
    "ল": "l",      "শ ষ স": "s",   "হ": "h",
})  # fmt: skip

# Conjuncts with a sound of their own: (codes in an initial cluster, codes later in the word).
CONJUNCTS = {
    "ক্ষ": (("k", "k"), ("kk", "kk")),
    "জ্ঞ": (("g", "g"), ("gg", "gg")),
    "হ্র": (("r", "r"), ("r", "r")),
    "হ্ন": (("nn", "nn"), ("nn", "nn")),
    "হ্ণ": (("nn", "nn"), ("nn", "nn")),
    "হ্ম": (("mm", "mm"), ("mm", "mm")),
    "হ্ল": (("l", "l"), ("ll", "ll")),
    "হ্ব": (("hb", "ob"), ("hb", "ob")),
}
LATER_HA_WITH_YA_PHALA = "jj"

# Later in a word, these phalas keep their sound after the listed consonants, else double them.
SOUNDED_AFTER = {"য": "", "ব": "বমগ", "ম": "কগঙটণনমলশষস"}

SOUNDEX = METAPHONE | _table({"ঐ ৈ": "e", "ঔ ৌ": "o", "ঙ ং": "m", "ঋ ৃ": "r", "ঃ": "h"})

BSOUNDEX = _table({
    "ক খ গ ঘ": "1",    "চ ছ জ ঝ য": "2",  "ট ঠ ড ঢ": "3",  "ত থ দ ধ ৎ": "4",
    "প ফ ব ভ": "5",    "ঙ ঞ ং": "6",      "শ স ষ": "7",    "র ড় ঢ় ঋ": "8",
    "ন ণ": "9",        "ম": "α",          "ল": "β",
})  # fmt: skip

NAME = METAPHONE | _table({
    "অ ও আ া ই ঈ ি ী উ ঊ ু ূ এ ে ঐ ৈ ঔ ৌ য় হ": "",
    "চ ছ": "s",
})  # fmt: skip

# Abbreviations in names, without their closing ঃ, colon or full stop.
NAME_ABBREVIATIONS = _table({
    "মো মোহা": "মোহাম্মদ",  "মু মুহা": "মুহাম্মদ",  "মোসা মোছা": "মোসাম্মৎ",
    "ড": "ডক্টর",          "ডা": "ডাক্তার",       "এড অ্যাড": "এডভোকেট",
    "আ": "আবদুল",          "মাও": "মাওলানা",      "ইঞ্জি": "ইঞ্জিনিয়ার",
    "প্রফে": "প্রফেসর",     "অধ্যা": "অধ্যাপক",    "মি": "মিস্টার",
})  # fmt: skip

ROMAN = METAPHONE | _table({
    "খ": "kh", "ঘ": "gh", "ছ": "ch", "ঝ": "jh", "ঠ": "Th",
    "ঢ": "Dh", "থ": "th", "ধ": "dh", "ফ": "ph", "ভ": "bh",
})  # fmt: skip

# The roman code of Latin letters. Any other letter is its own lower case.
LATIN = _table({
    "o O M \\": "",  "oi": "oi",  "ou": "ou",  "ee I": "i",  "oo U": "u",   "sh S": "s",
    "f": "ph",       "v": "bh",   "q": "k",    "z J": "j",   "x": "ks",     "w": "oa",
    "R Rh": "r",     "N Nh": "n", "Ng": "ng",  "T": "T",     "D": "D",
})  # fmt: skip
LATIN_AT_START = _table({"o O": "o", "x": "j"})

# The direct mapping. Vowels: (full letter, sign after a consonant).
DIRECT_VOWELS = {
    "a": ("আ", "া"),  "i": ("ই", "ি"),  "ee": ("ই", "ি"),  "I": ("ঈ", "ী"),
    "u": ("উ", "ু"),  "oo": ("উ", "ু"), "U": ("ঊ", "ূ"),   "e": ("এ", "ে"),
    "oi": ("ঐ", "ৈ"), "ou": ("ঔ", "ৌ"), "o": ("অ", "ো"),   "O": ("ও", "ো"),
}  # fmt: skip
DIRECT = _table({
    "k q": "ক",  "kh": "খ",   "g": "গ",    "gh": "ঘ",   "Ng": "ঙ",   "ng": "ং",
    "c": "চ",    "ch": "ছ",   "J": "জ",    "j z": "য",  "jh": "ঝ",   "Nh": "ঞ",
    "T": "ট",    "Th": "ঠ",   "D": "ড",    "Dh": "ঢ",   "N": "ণ",
    "t": "ত",    "th": "থ",   "d": "দ",    "dh": "ধ",   "n": "ন",
    "p": "প",    "ph f": "ফ", "b": "ব",    "bh v": "ভ", "m": "ম",
    "r": "র",    "R": "ড়",    "Rh": "ঢ়",   "l": "ল",    "sh": "শ",   "S": "ষ",
    "s": "স",    "h": "হ",    "y": "য়",    "H": "ঃ",    "M": "ঁ",
    "w": "ওআ",   "x": "কস",   "\\": "্",
})  # fmt: skip
DIRECT_AT_START = {"x": "য"}
