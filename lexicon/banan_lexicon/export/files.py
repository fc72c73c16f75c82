"""The texts of the .aff and the .dic. Words are canonical in both, and converted on the way."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from unicodedata import normalize

from banan_encoder import canonical
from banan_encoder.script import HASANTA, RHA, RRA, YYA, ZWJ, ZWNJ
from banan_lexicon.export import affixes, replacements
from banan_lexicon.export.persons import fold_persons, person_rules
from banan_lexicon.export.words import MIN_PART, Words
from banan_lexicon.lexicon import MAX_WORD_LENGTH, Lexicon
from banan_lexicon.morphology import endings
from banan_lexicon.store import entry

_WORD = re.compile(f"[\u0980-\u09e3]{{1,{MAX_WORD_LENGTH}}}")
_LISTED_SHARE = 0.85


def texts(
    own: Iterable[str], forbidden: Mapping[str, str], report: Callable[[float], None]
) -> tuple[str, str]:
    lexicon = Lexicon()
    entries = {word: entry.unpack(packed) for word, packed in lexicon.store.table("words").items()}
    words = Words(lexicon, entries)
    words.add_listed(lambda share: report(share * _LISTED_SHARE))
    words.forbid_wrong()
    # Only Bangla letters get through, so that nothing a user wrote is read as Hunspell's syntax.
    banned = {
        word: " ".join(_WORD.findall(canonical(right)))
        for wrong, right in forbidden.items()
        if _WORD.fullmatch(word := canonical(wrong))
    }
    words.add_own(_WORD.findall(canonical(" ".join([*own, *banned.values()]))))
    banned = dict(_inflected(banned)) | banned
    words.forbid(banned)
    fold_persons(words.flags)
    known = {word: found.correction for word, found in entries.items() if found.correction}
    changes = [*replacements.corrections(known | banned), *replacements.changes(known)]
    # The .dic names each set of flags by its number, which loads faster.
    aliases = {flags: n for n, flags in enumerate(sorted({*words.flags.values()} - {""}), 1)}
    aff = [
        *_options(),
        f"TRY {replacements.letters_by_use(entries)}",
        *_table("MAP", replacements.SAME_SOUND),
        *_table("REP", [f"{old} {new}" for old, new in changes]),
        *_table("AF", list(aliases)),
        *affixes.suffix_rules(),
        *person_rules(),
    ]
    dic = [f"{w}/{aliases[flags]}" if flags else w for w, flags in sorted(words.flags.items())]
    report(1)
    return "\n".join([*aff, ""]), "\n".join([str(len(dic)), *dic, ""])


def _inflected(banned: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for word, right in banned.items():
        for stack in endings.stacks().values():
            if endings.fits(word, stack):
                yield endings.join(word, stack.text), (right and endings.attach(right, stack)) or ""


def _options() -> Iterator[str]:
    yield "SET UTF-8"
    # Without the signs, the command line cuts words at each of them.
    yield f"WORDCHARS {''.join(map(chr, range(0x980, 0x9E4)))}{ZWNJ}{ZWJ}"
    yield f"IGNORE {ZWNJ}{ZWJ}"
    nuktas = [(letter, normalize("NFD", letter)) for letter in (RRA, RHA, YYA)]
    signs = [(sign, normalize("NFD", sign)) for sign in "\u09cb\u09cc"]
    pairs = [*nuktas, *signs, ("ৎ", f"ত{HASANTA}{ZWJ}")]
    yield from _table("ICONV", [f"{typed} {letter}" for letter, typed in pairs])
    pairs = [*nuktas, (f"_র{HASANTA}য", f"র{ZWJ}{HASANTA}য")]
    yield from _table("OCONV", [f"{letters} {written}" for letters, written in pairs])
    yield f"FORBIDDENWORD {affixes.FORBIDDEN}"
    yield f"NOSUGGEST {affixes.NO_SUGGEST}"
    yield f"COMPOUNDBEGIN {affixes.BEGINS}"
    yield f"COMPOUNDEND {affixes.ENDS}"
    yield f"COMPOUNDMIN {MIN_PART}"
    # Both searches take hundreds of milliseconds a word.
    yield "MAXCPDSUGS 0"
    yield "MAXNGRAMSUGS 0"


def _table(name: str, rows: list[str]) -> list[str]:
    return [f"{name} {row}" for row in (len(rows), *rows)]
