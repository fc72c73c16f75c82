"""What a review shows. Terminals disagree on the width of Bangla, so nothing is lined up after it
and the cursor is never placed: each finding is printed below the last."""

from banan.cli.output import Painter
from banan.cli.review.sheet import Sheet
from banan.errors import visible
from banan.messages import Say

MAX_CHOICES = 9


class Screen:
    def __init__(self, paint: Painter, say: Say) -> None:
        self._paint = paint
        self._say = say

    def finding(self, sheet: Sheet, number: int) -> None:
        paint, say, finding = self._paint, self._say, sheet.findings[number]
        line, column = sheet.lines.locate(finding.start)
        place = paint("place", f"{sheet.document.path}:{line + 1}:{column + 1}")
        count = say("{number} of {total}", number=number + 1, total=len(sheet.findings))
        before, after = sheet.sentence(number)
        word = paint("match", sheet.word(number))
        print(f"\n{place} {paint('faint', f'({count})')}")
        print(f"{paint(finding.severity, finding.severity)}: {visible(finding.message)}\n")
        print(f"    {visible(before)}«{word}»{visible(after)}\n")

    def choices(self, spellings: list[str]) -> None:
        for digit, spelling in enumerate(spellings, 1):
            shown = spelling if spelling.strip() == spelling != "" else f"“{spelling}”"
            print(f"  {self._paint('key', str(digit))} {self._paint('fix', shown)}")

    def keys(self, has_choices: bool, may_add: bool) -> None:
        say = self._say
        keys = [
            ("s", say("skip"), True),
            ("a", say("change all"), True),
            ("e", say("edit"), True),
            ("w", say("add word"), may_add),
            ("b", say("back"), True),
            ("q", say("quit"), True),
            ("?", say("more"), True),
        ]
        offered = (f"{self._paint('key', key)} {what}" for key, what, is_on in keys if is_on)
        print("\n" * has_choices + "  " + "   ".join(offered))

    def help(self) -> None:
        say = self._say
        print()
        for key, what in (
            ("1-9", say("write that suggestion")),
            ("s", say("skip this finding (also Space, Enter and →)")),
            ("a", say("change it here and in the rest of this file")),
            ("e", say("type what to write, in Bangla or in Latin letters")),
            ("i", say("skip this word for the rest of the review")),
            ("w", say("add the word to the project's word list")),
            ("u", say("add the word to your own word list")),
            ("n", say("go on to the next file")),
            ("b", say("take back the last decision (also ←)")),
            ("q", say("quit; each decision is saved already (also Ctrl+C)")),
        ):
            print(f"  {self._paint('key', key.ljust(3))} {what}")

    def remark(self, text: str) -> None:
        print(f"  {visible(text)}")
