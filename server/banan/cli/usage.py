"""Answering a mistyped command line with one line, and with what was likely meant."""

import os
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Mapping
from typing import NoReturn

from banan.errors import BananError
from banan.messages import speaker


class Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise BananError(f"{message} (see '{self.prog} --help')")

    def refuse(self, problem: str, meant: str | None) -> NoReturn:
        if meant:
            say = speaker()
            raise BananError(
                say("{problem}; did you mean '{meant}'?", problem=problem, meant=meant)
            )
        self.error(problem)

    def parse_command(self, arguments: list[str]) -> Namespace:
        # Options may stand between the other arguments, which argparse cannot do with `--`.
        parse = self.parse_known_args if "--" in arguments else self.parse_known_intermixed_args
        args, unknown = parse(arguments)
        if unknown and unknown[0].startswith("-"):
            option, say = unknown[0].partition("=")[0], speaker()
            problem = say("there is no option '{option}'", option=option)
            self.refuse(problem, _closest(option, self._option_string_actions))
        if unknown:
            self.error(f"unrecognized arguments: {' '.join(unknown)}")
        return args


def _closest(typed: str, names: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    by_letters = {name.lstrip("-"): name for name in names}
    found = get_close_matches(typed.lstrip("-").lower(), by_letters, n=1, cutoff=0.65)
    return by_letters[found[0]] if found else None


def refuse_command(parser: Parser, commands: Mapping[str, Parser], words: list[str]) -> NoReturn:
    import shlex

    first, say = words[0], speaker()
    problem = say("there is no command '{command}'", command=first)
    meant = _closest(first, [*commands, "--help", "--version"])
    is_for_check = first.partition("=")[0] in commands["check"]._option_string_actions
    if is_for_check or (not meant and (first == "-" or "." in first or os.path.exists(first))):
        parser.refuse(problem, f"banan check {shlex.join(words)}")
    if not meant and not first.isascii():
        parser.refuse(problem, f"banan suggest {' '.join(words)}")
    parser.refuse(problem, meant and f"banan {meant}")
