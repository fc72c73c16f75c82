"""Typing Unicode Bangla in Bijoy, to fit and to test the converter. It does not read its table."""

import re
import unicodedata
from random import Random

from banan_encoder import canonical
from banan_encoder.script import CLUSTER, CONSONANTS, VOWELS


def _pairs(text: str) -> dict[str, str]:
    items = text.split()
    return dict(zip(items[::2], items[1::2], strict=True))


_LETTERS = dict(zip(CONSONANTS, "KLMNOPQRSTUVWXYZ_`abcdefghijklmnopq", strict=True))
_OTHERS = dict(zip(VOWELS, ["A", "Av", *"BCDEFGHIJ"], strict=True))
_OTHERS |= dict(zip("০১২৩৪৫৬৭৮৯ৎংঃঁ।৳্“”‘’–", "0123456789rstu|$&ÒÓÔÕÑ", strict=True))
CONJUNCTS = _pairs("""
    ক্ক ° ক্ট ± ক্ত ³ ক্ম ´ ক্র µ ক্ষ ¶ ক্ষ্ম ² ক্ষ্ণ ¶è ক্স · গ্গ ¹ গ্দ º গ্ধ » ঙ্ক ¼ ঙ্গ ½ জ্জ ¾ জ্ঝ À জ্ঞ Á
    ঞ্চ Â ঞ্ছ Ã ঞ্জ Ä ঞ্ঝ Å ট্ট Æ ড্ড Ç ণ্ট È ণ্ঠ É ণ্ড Ê ণ্ণ Yè ত্ত Ë ত্থ Ì ত্ম Í ত্র Î দ্দ Ï দ্ধ × দ্ব Ø দ্ম Ù
    দ্ভ ™¢ দ্ভ্র ™£ দ্গ ˜M দ্ঘ ™N ন্ঠ Ú ন্ড Û ন্ধ Ü ন্স Ý ন্ত š— ন্ত্র š¿ ন্থ š’ ন্দ ›` ন্দ্ব ›Ø ন্ট ›U ন্ব š^
    প্ট Þ প্ত ß প্প à প্স á ব্জ â ব্দ ã ব্ধ ä ভ্র å ম্ন æ ম্প ¤ú ম্ফ ç ম্ব ¤^ ম্ভ ¤¢ ম্ভ্র ¤£ ম্ম ¤§ ম্ল ¤¬
    ল্ক é ল্গ ê ল্ট ë ল্ড ì ল্প í ল্ফ î শ্চ ð শ্ছ ñ ষ্ক ®‹ ষ্ক্র ®Œ ষ্ট ó ষ্ঠ ô ষ্ণ ò ষ্প ®ú ষ্ফ õ ষ্ম ®§
    স্ক ¯‹ স্ক্র ¯Œ স্খ ö স্ট ÷ স্ত ¯— স্ত্র ¯¿ স্থ ¯’ স্ন ø স্প ¯ú স্ফ ù স্ব ¯^ স্ম ¯§ স্ল ¯¬ হ্ন ý হ্ম þ হ্ণ nè
    চ্চ ”P চ্ছ ”Q চ্ঞ ”T ঙ্খ •L ঙ্ঘ •N ঙ্ক্ষ •¶ ঙ্ম •g
""")
_LATER_FONTS = _pairs("ক্ষ ÿ ক্ষ্ণ ÿè ঙ্ক্ষ •ÿ ত্ম Z¥ ন্ত šÍ স্ত ¯Í ম্ন ¤œ স্ন ¯œ ণ্ড Ð")
_WITH_SIGN = _pairs("গু ¸ শু ï হু û হৃ ü ন্তু š‘ স্তু ¯‘")
_SYLLABLE = re.compile(f"(র্(?=[{CONSONANTS}]))?({CLUSTER})([া-ৌ]?)(ঁ?)|.", re.DOTALL)


class Typist:
    """Has the older fonts or the later; if careless, types signs in any order that looks right."""

    def __init__(self, seed: int, *, is_later: bool, is_careless: bool = False) -> None:
        self._random = Random(seed)
        self._is_later, self._is_careless = is_later, is_careless
        self._conjuncts = CONJUNCTS | (_LATER_FONTS if is_later else {})

    def type(self, text: str) -> str:
        marked = unicodedata.normalize("NFC", text).replace("র\u200d্য", "\0্য")
        return _SYLLABLE.sub(self._syllable, canonical(marked)).replace("\0&h", "i¨")

    def _slips(self) -> bool:
        return self._is_careless and self._random.random() < 0.3

    def _syllable(self, match: re.Match[str]) -> str:
        reph, cluster, sign, nasal = match.groups()
        if not cluster:
            return _OTHERS.get(match[0], match[0])
        if cluster + sign in _WITH_SIGN and not self._slips():
            body, sign = _WITH_SIGN[cluster + sign], ""
        else:
            body = self._cluster(cluster)
        is_first = not match.string[match.start() - 1 : match.start()].strip()
        e, oi = "†ˆ" if is_first != self._slips() else "‡‰"
        before = {"ি": "w", "ে": e, "ৈ": oi, "\u09cb": e, "\u09cc": e}.get(sign, "")
        after = [self._sign(sign, body), "u" * bool(nasal)]
        after.insert(0, "©" * bool(reph))
        if self._slips():
            self._random.shuffle(after)
        if body.endswith("¨") and sign in ("ু", "ূ") and self._slips():
            body, after = body[:-1], [*after, "¨"]
        return before + body + "".join(after)

    def _sign(self, sign: str, body: str) -> str:
        if body[-1] in "iªÖ«Îå" and sign in ("ু", "ূ") and not self._slips():
            return "ƒ" if sign == "ূ" else "æ" if self._is_later else "“"
        if body[-1] == "o" and sign == "ু":
            return "–"
        is_wide = (body[-1] in "KPQSUVWXZdf¶ÿ") != self._slips()
        shapes = {"ু": "yz", "ূ": "~‚", "ৃ": "„…"}.get(sign)
        return (
            shapes[is_wide]
            if shapes
            else {"া": "v", "ী": "x", "\u09cb": "v", "\u09cc": "Š"}.get(sign, "")
        )

    def _cluster(self, cluster: str) -> str:
        size = next((n for n in (5, 3) if cluster[:n] in self._conjuncts), 1)
        typed = self._conjuncts.get(cluster[:size]) or _LETTERS[cluster[0]]
        for letter in cluster[size + 1 :: 2]:
            last = typed[-1]
            below = {
                "য": "¨",
                "র": "Ö" if last in "Mckú" else "«" if last in "d³" else "ª",
                "ব": "¦" if last in "Mk" else "Ÿ" if last in "aen" else "¡",
                "ম": "¥",
                "ন": "œ",
                "ল": "¬"
                if last in "Kdfn"
                else "ø"
                if self._is_later and last in "jcMke"
                else "\xad",
            }
            typed += below.get(letter) or "&" + _LETTERS[letter]
        return typed
