"""Showing each finding, and doing what its key asks."""

import os
import sys
from argparse import Namespace
from contextlib import suppress

from banan.cli.inputs import STDIN, Inputs, Source
from banan.cli.notices import notices, why_unchangeable
from banan.cli.output import CLEAN, Painter, complain
from banan.cli.review import keyboard
from banan.cli.review.decisions import Course
from banan.cli.review.screen import MAX_CHOICES, Screen
from banan.cli.review.sheet import Sheet
from banan.cli.summary import left_out, review_results, shown
from banan.errors import BananError
from banan.project import locations
from banan.project.projects import Overrides
from banan.project.replacing import ChangedMeanwhile
from banan.sound.transliteration import Transliterator

_SKIP = ("s", " ", keyboard.RIGHT, *keyboard.ENTER)


def review(args: Namespace) -> int:
    if STDIN in args.paths or not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()):
        raise BananError("review needs a terminal, and files to change; in a script, use 'check'")
    inputs = Inputs(Overrides({"formats": args.formats} if args.formats else {}), args.language)
    sources = inputs.sources(args.paths or ["."])
    session = _Session(inputs, sources, Screen(Painter(args.color), inputs.say))
    try:
        with keyboard.keys_at_once(), suppress(EOFError):
            session.run()
    finally:
        print(flush=True)
        course, say = session.course, inputs.say
        words = [added.word for added in course.added]
        for line in review_results(say, session.checked, course.changes_by_file(), words):
            complain(line)
        for line in left_out(say, inputs.passed_over):
            complain(line)
    return inputs.status(CLEAN)


class _Session:
    def __init__(self, inputs: Inputs, sources: list[Source], screen: Screen) -> None:
        self._inputs = inputs
        self._say = inputs.say
        self._screen = screen
        self._sources = {source.path: source for source in sources}
        self.checked: dict[str, int] = {}
        self.course = Course(filter(None, map(self._open, sources)))

    def run(self) -> None:
        course = self.course
        while course.seek() or self._goes_back_from_end():
            choices = course.finding.suggestions[:MAX_CHOICES]
            self._screen.finding(course.sheet, course.number)
            self._screen.choices(choices)
            self._screen.keys(bool(choices), self._may_add())
            while (key := keyboard.read_key().lower()) != "q":
                if self._is_answered_by(key, choices):
                    break
            else:
                return

    def _open(self, source: Source) -> Sheet | None:
        inputs, say = self._inputs, self._say
        if os.path.exists(source.path) and not os.path.isfile(source.path):
            inputs.fail(say("{path}: not reviewed, as it is no regular file", path=source.path))
            return None
        for document in inputs.documents([source]):
            proof = document.proofread()
            self.checked[source.path] = len(proof)
            for notice in notices(document, proof):
                (inputs.fail if notice.is_failure else complain)(notice.text)
            if len(proof) and (cause := why_unchangeable(source, document, proof)):
                inputs.fail(say("{path}: not reviewed, as {cause}", path=source.path, cause=cause))
            elif len(proof):
                return Sheet(document, proof)
        return None

    def _goes_back_from_end(self) -> bool:
        """The last decision can be taken back like any other."""
        while self.course.history:
            print()
            self._screen.remark(self._say("That was the last. b goes back; any other key ends."))
            if (key := keyboard.read_key().lower()) not in ("b", keyboard.LEFT):
                break
            self._is_answered_by(key, [])
            if self.course.seek():
                return True
        return False

    def _is_answered_by(self, key: str, choices: list[str]) -> bool:
        try:
            return self._act(key, choices)
        except ChangedMeanwhile as error:
            self._screen.remark(self._say("{problem}; reading it again", problem=error))
            self.course.start_over(self._open(self._sources[self.course.sheet.document.path]))
        except BananError as error:
            self._inputs.fail(error)
        return True

    def _act(self, key: str, choices: list[str]) -> bool:
        """Tell whether there is something new to show."""
        course, say, remark = self.course, self._say, self._screen.remark
        if (choice := _picked(key, choices)) is not None:
            self._change(choice, everywhere=False)
        elif key in (*_SKIP, "n"):
            course.skip(rest_of_file=key == "n")
        elif key == "i":
            course.ignore()
        elif key in ("a", "e"):
            if (spelling := self._which(choices) if key == "a" else self._typed()) is not None:
                self._change(spelling, everywhere=key == "a")
        elif key in ("w", "u") and self._may_add():
            folder = os.path.dirname(os.path.abspath(course.sheet.document.path))
            path = locations.user_words() if key == "u" else locations.project_words(folder)
            course.add(path)
            remark(say("added to {path}", path=path))
        elif key in ("b", keyboard.LEFT) and course.history:
            course.back()
        else:
            if key in ("?", "h"):
                self._screen.help()
            elif key in ("b", keyboard.LEFT):
                remark(say("there is nothing to take back"))
            elif key.isalpha() and not key.isascii():
                remark(say("the keys are Latin letters: switch your keyboard to English"))
            return False
        return True

    def _may_add(self) -> bool:
        word, project = self.course.finding.spelling, self.course.sheet.document.project
        is_one_word = word.split() == [word] and self.course.finding.rule != "forbidden-word"
        return is_one_word and not project.checker.knows(word)

    def _change(self, spelling: str, everywhere: bool) -> None:
        say, old = self._say, self.course.sheet.word(self.course.number)
        if count := self.course.change(spelling, everywhere):
            self._screen.remark(f"✓ {shown(old)} → {shown(spelling)}" + f" ({count})" * everywhere)
        else:
            self._screen.remark(say("that cannot be written here without breaking the markup"))

    def _which(self, choices: list[str]) -> str | None:
        if choices:
            self._screen.remark(self._say("Change all to which? Its number, or e to type it."))
        key = keyboard.read_key().lower() if choices else "e"
        return self._typed() if key == "e" else _picked(key, choices)

    def _typed(self) -> str | None:
        say, course = self._say, self.course
        self._screen.remark(say("Type it and press Enter. Tab copies the word, and Esc cancels."))
        typed = keyboard.read_line("  > ", course.sheet.word(course.number))
        if not (typed.isascii() and typed.replace(" ", "").isalpha()):
            return typed or None
        writer, typed = Transliterator(), typed.strip()
        bangla = [writer.transliterate(typed)] if " " in typed else writer.candidates(typed)
        self._screen.choices(choices := [*bangla[: MAX_CHOICES - 1], typed])
        return _picked(keyboard.read_key(), choices)


def _picked(key: str, choices: list[str]) -> str | None:
    """Bangla digits count too, as the keyboard may be set to Bangla."""
    return choices[int(key) - 1] if key.isdecimal() and 0 < int(key) <= len(choices) else None
