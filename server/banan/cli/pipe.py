"""The Ispell pipe protocol (`-a`), word listing (`-l`) and banner (`-v`), as Emacs uses them."""

import os
import re
import sys
from argparse import SUPPRESS, Namespace
from collections.abc import Iterable

from banan import __version__
from banan.checker import Checker
from banan.cli.inputs import STDIN, Inputs, read_named
from banan.cli.output import CLEAN, complain
from banan.cli.usage import Parser
from banan.errors import BananError
from banan.findings import Finding
from banan.project import locations
from banan.project.projects import Overrides, Projects
from banan.project.textfile import decode
from banan.project.wordlists import add_words
from banan.text.lines import split_lines
from banan.text.tokens import BANGLA_OR_LATIN_WORD, WORD

# Emacs wants a version of 3.1.12 or later, and looks for the files of any other checker named here.
_BANNER = f"@(#) International Ispell Version 3.2.06 (but really banan {__version__})"
_BUILT_IN = re.compile(r"bn([_-]\w\w)?|bangla|bengali|default", re.IGNORECASE)
_SPACE = re.compile(r"\s")


def run_pipe(arguments: list[str]) -> int:
    args = _parse(arguments)
    if args.version:
        print(_BANNER)
        return CLEAN
    names = filter(None, args.dictionaries.split(","))
    personal = os.path.abspath(os.path.expanduser(args.personal)) if args.personal else ""
    overrides = Overrides(
        personal_list=personal,
        words_only=True,
        dictionaries=tuple(_located(name) for name in names if not _BUILT_IN.fullmatch(name)),
    )
    if args.list:
        return _list_wrong_words(Inputs(overrides, "text"), args.files)
    _Session(overrides, personal or locations.user_words()).run(args.files)
    return CLEAN


def _parse(arguments: list[str]) -> Namespace:
    parser = Parser(prog="banan", description="The Ispell and Hunspell pipe protocol.")
    mode = parser.add_mutually_exclusive_group(required=True)
    mode.add_argument("-a", dest="pipe", action="store_true", help="answer each line of input")
    mode.add_argument("-l", dest="list", action="store_true", help="list the wrong words")
    mode.add_argument("-v", dest="version", action="count", help="print the banner")
    parser.add_argument("-d", dest="dictionaries", default="", help="add Hunspell dictionaries")
    parser.add_argument("-p", dest="personal", help="a personal word list")
    parser.add_argument("-i", dest="encoding", default="utf-8", help="must be UTF-8")
    for flag in "mBCSPtnH":
        parser.add_argument(f"-{flag}", action="store_true", help=SUPPRESS)
    parser.add_argument("-T", help=SUPPRESS)
    parser.add_argument("files", nargs="*", metavar="FILE")
    args = parser.parse_intermixed_args(arguments)
    if args.encoding.lower().replace("-", "") != "utf8":
        raise BananError(f"-i {args.encoding}: the pipe speaks only UTF-8")
    return args


def _located(dictionary: str) -> str:
    from banan.project.dictionaries import dictionary_files, load_dictionary

    load_dictionary(dictionary)  # A missing one must fail before the banner.
    return os.path.abspath(dictionary_files(dictionary)[0])


def _single_words(checker: Checker, text: str) -> list[Finding]:
    """The protocol has no way to name a fault that spans a space."""
    return [
        finding for finding in checker.findings(text, "text") if not _SPACE.search(finding.word)
    ]


def _list_wrong_words(inputs: Inputs, paths: list[str]) -> int:
    for document in inputs.documents(inputs.sources(paths)):
        for finding in _single_words(document.project.checker, document.text):
            print(finding.word)
    return inputs.status(CLEAN)


def _lines(path: str) -> Iterable[str]:
    if path == STDIN:
        return (raw.decode(errors="replace").rstrip("\r\n") for raw in sys.stdin.buffer)
    return split_lines(decode(read_named(path), path).text)


class _Session:
    def __init__(self, overrides: Overrides, personal_list: str) -> None:
        self._overrides = overrides
        self._personal_list = personal_list
        self._projects = Projects()
        self._unsaved: list[str] = []
        self._is_terse = False

    def run(self, paths: list[str]) -> None:
        problems = self._projects.at(os.getcwd(), self._overrides).problems
        print(_BANNER, flush=True)
        # Emacs would read these as replies, so they are for a person at a terminal only.
        for problem in problems if paths or sys.stdin.isatty() else ():
            complain(problem)
        for path in paths or [STDIN]:
            for line in _lines(path):
                self._take(line)
                sys.stdout.flush()

    def _take(self, line: str) -> None:
        command, word = line[:1], line[1:].strip()
        if command in ("*", "&", "@"):
            self._overrides = self._overrides._replace(words=(*self._overrides.words, word))
            self._unsaved += [word] if command != "@" and WORD.fullmatch(word) else []
        elif command == "#":
            self._save()
        elif command in ("!", "%"):
            self._is_terse = command == "!"
        elif command not in ("+", "-", "~"):
            # The caret counts in offsets, but is not text before the first word.
            self._answer(" " + line[1:] if command == "^" else line)

    def _save(self) -> None:
        try:
            add_words(self._personal_list, self._unsaved)
            self._unsaved = []
        except BananError as error:
            complain(str(error))

    def _answer(self, line: str) -> None:
        checker = self._projects.at(os.getcwd(), self._overrides).checker
        done = 0
        for finding in _single_words(checker, line):
            self._pass_words(line[done : finding.start])
            if suggestions := finding.suggestions:
                print(
                    f"& {finding.word} {len(suggestions)} {finding.start}: {', '.join(suggestions)}"
                )
            else:
                print(f"# {finding.word} {finding.start}")
            done = finding.end
        self._pass_words(line[done:])
        print()

    def _pass_words(self, text: str) -> None:
        if not self._is_terse:
            sys.stdout.write("*\n" * len(BANGLA_OR_LATIN_WORD.findall(text)))
