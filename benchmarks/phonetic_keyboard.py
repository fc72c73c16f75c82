"""What a phonetic keyboard makes of a word that is romanised by ear, without its capitals."""

import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from random import Random

from rapidfuzz.distance import Levenshtein

from banan_encoder import canonical
from banan_encoder.script import CONSONANTS, HASANTA
from banan_lexicon.lexicon import Lexicon
from banan_lexicon.suggest.edits import alike
from evaldata import Pair, read_pairs


def _table(pairs: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in canonical(pairs).split())


_CONSONANTS = _table(
    "k=ক kh=খ g=গ gh=ঘ c=চ ch=ছ j=জ jh=ঝ t=ত th=থ d=দ dh=ধ n=ন p=প ph=ফ f=ফ b=ব bh=ভ v=ভ m=ম "
    "z=য r=র l=ল sh=শ s=স h=হ q=ক x=ক্স kkh=ক্ষ gg=জ্ঞ nk=ঙ্ক nc=ঞ্চ nch=ঞ্ছ nj=ঞ্জ ngg=ঙ্গ"
)
_VOWELS = _table("o=অ a=আ i=ই ee=ঈ u=উ oo=উ e=এ rri=ঋ")
_SIGNS = _table("o= a=া i=ি ee=ী u=ু oo=ু e=ে rri=ৃ y=্য w=্ব")
_KEYS = re.compile("|".join(sorted({*_CONSONANTS, *_SIGNS, "ng"}, key=lambda k: (-len(k), k))))
_MIN_CONJUNCT_WORDS = 4


class Keyboard:
    def __init__(self, words: Iterable[str]) -> None:
        """It joins the consonants that these words join, but makes no reph."""
        counts = Counter(pair for word in words for pair in re.findall("(?=([^র]্.))", word))
        self._conjuncts = {pair for pair, count in counts.items() if count >= _MIN_CONJUNCT_WORDS}

    def typed(self, latin: str) -> str:
        text, is_open = "", False
        for key in _KEYS.findall(latin):
            if letters := _CONSONANTS.get(key):
                joins = is_open and text[-1] + HASANTA + letters[0] in self._conjuncts
                text += HASANTA * joins + letters
            elif key == "ng":
                text += "ং"
            elif is_open:
                text += _SIGNS[key]
            elif key == "y":
                text += "\u09df" if text else "ই\u09df"
            elif key == "w":
                text += "ও\u09df"
            elif text and key in "ao":
                text += "\u09dfা" if key == "a" else "ও"
            else:
                text += _VOWELS[key]
            is_open = bool(text) and text[-1] in CONSONANTS and key != "o"
        return text


def half_mended(typed: str, right: str, random: Random) -> str:
    """Put some of the differences right, as a typist does who knows a part of the layout."""
    care, text = random.choice((0, 0.3, 0.6)), ""
    for tag, start, end, first, last in Levenshtein.opcodes(alike(typed), alike(right)).as_list():
        pieces = typed[start:end], right[first:last]
        for own, meant in zip(*pieces, strict=True) if tag == "equal" else [pieces]:
            text += meant if random.random() < care else own
    return canonical(text)


def romanised(data: Path, lexicon: Lexicon, random: Random) -> list[Pair]:
    """Return the mistakes that come of typing native speakers' romanisations."""
    keyboard, pairs = Keyboard(lexicon.common_words()), []
    for latin, right in read_pairs(data / "roman" / "train.tsv"):
        # That list has many more rare words than running text does.
        if lexicon.zipf(right) > random.uniform(2, 4.5):
            if (typed := half_mended(keyboard.typed(latin), right, random)) not in ("", right):
                pairs.append((typed, right))
    return list(dict.fromkeys(pairs))
