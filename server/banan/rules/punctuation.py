"""`punctuation`: marks that are wrong in any house style. Each kind is one pattern and one method.

A pattern starts with its rare character and looks behind from there, which keeps the search quick.
"""

import re
from collections.abc import Callable, Sequence
from math import log
from typing import NamedTuple

from banan.formats.mask import BLANK
from banan.messages import phrase
from banan.rules import PUNCTUATION
from banan.rules.judge import Judge
from banan.rules.rule import Block, Document, Spot, Verdict, placed
from banan.text.sentences import neighbours
from banan.text.tokens import LETTERS
from banan_encoder.script import syllable_count
from banan_lexicon import EDGE, NUMBER, entry, language_model, read_sections, word_class, words_of

_DANDA = phrase("a sentence ends with the danda, “।”")
_COLON = phrase("a colon stands between numbers; “ঃ” is a letter")
_DIGITS = phrase("this number mixes Bangla digits with Latin signs")
_SPACE_BEFORE = phrase("no space stands before “{mark}”")
_SPACE_AFTER = phrase("a space follows “{mark}”")
_COMMA_AT_END = phrase("no comma stands before “{mark}”")
_DANDA_AFTER = phrase("“{mark}” ends the sentence, and needs no danda")
_NO_SPACE_AFTER = phrase("no space follows “{mark}”")
_DOUBLED = phrase("the comma is doubled")

_L = f"[{LETTERS}]"
_FIRST = "[\u0985-\u09b9]"
_LINE_END = re.compile(f"[\r\n{BLANK}]")
_TO_BANGLA_DIGITS = str.maketrans("0123456789", "০১২৩৪৫৬৭৮৯")
_SAFE_LAST = "0০১২৩৪৫৬৭৮৯"
_REACH = 300
# How often a word must end its sentences for a bar after it to be a danda.
_ENDS_SENTENCES = log(0.1)
_MIN_SENTENCE = 5
# The share of end marks with a space before them that makes it the document's way.
_THROUGHOUT = 0.5


class Marks(NamedTuple):
    spots: list[Spot]
    # The marks that end a sentence: those with a space before them, and the number of all.
    spaced_ends: list[Spot]
    ends: int


class Punctuation:
    def __init__(self, judge: Judge) -> None:
        self._say, self._look_up = judge.say, judge.lexicon.look_up
        self._signs = signs = {
            name: "".join(words_of(lines))
            for name, lines in read_sections("marks/punctuation.txt").items()
        }
        bars, zeros = re.escape(signs["danda"] + signs["danda-or-not"]), signs["zero"]
        kinds: dict[str, Callable[[re.Match[str]], Spot | None]] = {
            f"[{bars}](?:(?<=[{LETTERS})’”].)|(?<={_L} .))(?![{bars}।A-Za-z0-9])": self._bar,
            "ঃ(?<=\\dঃ)(?=\\d)": self._visarga,
            f"[0-9{zeros}](?:(?<=[০-৯].)|(?=[০-৯]))[0-9০-৯{zeros}]*": self._mixed_digits,
            f",(?:(?<={_L},)(?=[,।?!]|{_FIRST})|(?<= ,)),*+": self._comma,
            f"।(?:(?<={_L}।)(?={_FIRST})|(?<={_L}[?!]।))": self._danda,
            f"\\((?<![:;-]\\() (?={_FIRST}[^()\r\n]{{0,{_REACH}}}\\))": self._bracket,
            f"\\.(?<={_L}{{3}}\\.)(?= *(?:[\r\n{BLANK}]|$)| {_FIRST})": self._full_stop,
        }
        self._kinds = [(re.compile(pattern), judge) for pattern, judge in kinds.items()]
        self._spaced_end = re.compile(
            # Before the last four, ? and ! belong to code or markup: !=, ![.
            f"[।?!{signs['danda']}](?<={_L} .)(?![।?!{bars}]| ?\\d+ ?।|(?<=[?!])[A-Za-z=\\[)])"
        )

    def read(self, block: Block) -> Marks:
        text = block.text
        found = (judge(m) for pattern, judge in self._kinds for m in pattern.finditer(text))
        spots = [spot for spot in found if spot and not _is_in_address(text, spot.start)]
        spaced = [self._respaced(m, m.start() - 1) for m in self._spaced_end.finditer(text)]
        # Those that a fix would write count too, or fixing could tip the document's balance.
        ends = sum("।" in v.fixes[0] and "।" not in v.word for *_, v in spots)
        ends += sum(map(text.count, "।?!"))
        return Marks(sorted(spots, key=lambda spot: spot.start), spaced, ends)

    def judge(self, document: Document, readings: Sequence[tuple[int, Marks]]) -> None:
        spaced = sum(len(marks.spaced_ends) for _, marks in readings)
        if 0 < spaced < _THROUGHOUT * sum(marks.ends for _, marks in readings):
            document.add(placed((at, marks.spaced_ends) for at, marks in readings))
        document.add(placed((at, marks.spots) for at, marks in readings))

    def _bar(self, match: re.Match[str]) -> Spot | None:
        text, (start, end) = match.string, match.span()
        is_spaced, gap = text[start - 1] == " ", " " * bool(re.match(_FIRST, text[end : end + 1]))
        if match[0] in self._signs["danda"]:
            return self._spot(text, start, end, "।" + gap, _DANDA)
        before, after = _line_around(text, start)
        is_row = before.lstrip().startswith(match[0]) or match[0] * 2 in before + after
        # Menus and tables have bars between their words, but none after the last.
        if is_row or (is_spaced and not (before + after).rstrip().endswith(match[0])):
            return None
        if _is_initial(text, start, end):
            return None
        is_final = _ends_sentences(neighbours(text, start, end)[0][-1:])
        words = len(re.split(f"[।?!{match[0]}]", before)[-1].split())
        is_plain = not is_spaced and not gap
        if is_final and words >= (1 if is_plain else 2) or (is_plain and words >= _MIN_SENTENCE):
            is_sure = is_final and is_plain and words > 1
            return self._spot(text, start - is_spaced, end, "।" + gap, _DANDA, is_sure)
        return None

    def _visarga(self, match: re.Match[str]) -> Spot | None:
        return self._spot(match.string, *match.span(), ":", _COLON)

    def _mixed_digits(self, match: re.Match[str]) -> Spot | None:
        text, (start, end) = match.string, match.span()
        while start and text[start - 1].isdigit():
            start -= 1
        number = text[start:end]
        # Beside Latin letters it is a code or a unit; a last o may be the sign for degrees.
        if re.search("[A-Za-z]", text[start - 1 : start] + text[end : end + 1]):
            return None
        # A note's number may stand before a number, or after one.
        if re.fullmatch("[0-9]+[০-৯]+", number):
            return None
        bangla = re.sub(f"[{self._signs['zero']}]", "0", number).translate(_TO_BANGLA_DIGITS)
        is_sure = (
            not set(number) & set(self._signs["misleading-digits"]) and number[-1] in _SAFE_LAST
        )
        return self._spot(text, start, end, bangla, _DIGITS, is_sure and number[0] in bangla)

    def _comma(self, match: re.Match[str]) -> Spot | None:
        text, (start, end) = match.string, match.span()
        first = start - _spaces_before(text, start)
        if not re.match(_L, text[first - 1 : first]) or start - first > 2:
            return None
        if _is_table_row(text, start) or (first == start and _is_initial(text, start, end)):
            return None
        if first == start and text.startswith(("।", "?", "!"), end):
            return self._spot(text, start, end + 1, text[end], _COMMA_AT_END, is_sure=False)
        if end - start == 1:
            return self._respaced(match, first)
        # Two commas by themselves are a ditto mark, and more may be meant for an ellipsis.
        fix = "," + " " * bool(re.match(_FIRST, text[end : end + 1]))
        is_sure = end - start == 2
        return self._spot(text, start, end, fix, _DOUBLED, is_sure) if first == start else None

    def _full_stop(self, match: re.Match[str]) -> Spot | None:
        """Only after a verb that ends sentences, as any other word may be cut short."""
        text, (start, end) = match.string, match.span()
        before = neighbours(text, start, end)[0]
        found = len(before) == 2 and before[0] not in (EDGE, NUMBER) and self._look_up(before[-1])
        if found and found.flags & entry.VERB and _ends_sentences(before[-1:]):
            return self._spot(text, start, end, "।", _DANDA, is_sure=False)
        return None

    def _danda(self, match: re.Match[str]) -> Spot | None:
        text, (start, end) = match.string, match.span()
        if (mark := text[start - 1]) in "?!":
            return self._spot(text, start - 1, end, mark, _DANDA_AFTER, is_sure=False)
        return None if _is_initial(text, start, end) else self._respaced(match, start)

    def _bracket(self, match: re.Match[str]) -> Spot | None:
        """A space at both ends may be a way of writing; at one, it is a slip."""
        text, (start, end) = match.string, match.span()
        is_even = text[text.index(")", end) - 1] == " "
        return None if is_even else self._spot(text, start, end, "(", _NO_SPACE_AFTER)

    def _respaced(self, match: re.Match[str], start: int) -> Spot:
        """Move the space from before a mark to after it."""
        text, mark, end = match.string, match[0] if match[0] in ",?!" else "।", match.end()
        fix = mark + " " * bool(re.match(f"{_FIRST}|[\\d“‘(]", text[end : end + 1]))
        message = _SPACE_BEFORE if start < match.start() else _SPACE_AFTER
        return self._spot(text, start, end, fix, message)

    def _spot(
        self, text: str, start: int, end: int, fix: str, message: str, is_sure: bool = True
    ) -> Spot:
        said = self._say(message, mark=fix.strip())
        return Spot(start, end, Verdict(PUNCTUATION, text[start:end], None, said, (fix,), is_sure))


def _ends_sentences(last: tuple[str, ...]) -> bool:
    return language_model().log_probability(EDGE, last) > _ENDS_SENTENCES


def _spaces_before(text: str, at: int) -> int:
    behind = text[max(at - 3, 0) : at]
    return len(behind) - len(behind.rstrip(" "))


def _line_around(text: str, at: int) -> tuple[str, str]:
    before = _LINE_END.split(text[max(at - _REACH, 0) : at])[-1]
    return before, _LINE_END.split(text[at : at + _REACH], 1)[0]


def _is_table_row(text: str, at: int) -> bool:
    """Tell whether commas divide this line into cells, as in CSV."""
    line = "".join(_line_around(text, at))
    if ", " in line or " ," in line:
        return False
    if re.search('[0-9A-Za-z"],[^\\d]|[^\\d],[0-9A-Za-z"]|^[০-৯]+,', line):
        return True
    return not re.search("[।?!]", line) and (line.count(",") > 1 or " " not in line.strip())


def _is_initial(text: str, start: int, end: int) -> bool:
    """Tell whether a mark follows a list's letter (ক,খ) or an initial (এম,এ)."""
    before, after = neighbours(text, start, end)
    word, following = before[-1] if before else "", after[0] if after else ""
    if word in word_class("letter-names"):
        return word != "কে" or following in word_class("letter-names")
    return len(word) == 1 or (syllable_count(word) == 1 and word in word_class("abbreviations"))


def _is_in_address(text: str, at: int) -> bool:
    chunk = f"x{text[max(at - _REACH, 0) : at]}x".split()[-1]
    return "://" in chunk or "www." in chunk
