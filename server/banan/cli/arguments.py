"""The commands and their options."""

from argparse import ArgumentParser, Namespace
from typing import NoReturn

from banan import __version__
from banan.errors import BananError
from banan.formats import LANGUAGES
from banan_encoder import SCHEMES
from banan_lexicon import RANKINGS


class Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise BananError(f"{message} (see '{self.prog} --help')")


def parse_arguments(arguments: list[str]) -> Namespace:
    parser = Parser(
        prog="banan",
        description="A Bangla spelling checker. Commands read stdin where input is left out.",
        epilog="For programs that speak to Ispell or Hunspell: banan -a, -l, -v, -vv.",
    )
    parser.add_argument("--version", action="version", version=f"banan {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    parsers = {}

    def command(name: str, handler: str, summary: str, *formats: str) -> ArgumentParser:
        sub = parsers[name] = commands.add_parser(name, help=summary, description=summary)
        sub.set_defaults(handler=f"banan.{handler}", command=name)
        if formats:
            sub.add_argument("--format", choices=("text", *formats), default="text")
        return sub

    def takes_documents(sub: ArgumentParser) -> None:
        sub.add_argument(
            "paths", nargs="*", metavar="PATH", help="a file, a folder, or - for stdin"
        )
        sub.add_argument("--color", choices=("auto", "always", "never"), default="auto")

    sub = command("check", "cli.check:check", "find wrong words in documents", "json", "github")
    takes_documents(sub)
    sub.add_argument("--language", choices=LANGUAGES, help="default: by the file's extension")
    sub.add_argument("--no-suggestions", action="store_true", help="only find; much quicker")
    sub.add_argument("--ranking", choices=RANKINGS)
    sub.add_argument("--fix", action="store_true", help="make the sure fixes in the files")
    sub.add_argument("--diff", action="store_true", help="show the sure fixes, and change nothing")
    sub.add_argument(
        "--list-unknown", action="store_true", help="list the unknown words, commonest first"
    )

    sub = command("suggest", "cli.words:suggest", "judge words and suggest fixes", "json")
    sub.add_argument("words", nargs="*", metavar="WORD")
    sub.add_argument("--ranking", choices=RANKINGS)

    sub = command("encode", "cli.words:encode", "print phonetic codes", "json")
    sub.add_argument("words", nargs="*", metavar="WORD")
    sub.add_argument("--scheme", choices=SCHEMES, default="metaphone")

    sub = command("transliterate", "cli.sounds:transliterate", "write Latin as Bangla", "json")
    sub.add_argument("text", nargs="*", metavar="TEXT")
    sub.add_argument("--direct", action="store_true", help="letter by letter, with no dictionary")
    sub.add_argument("--words", action="store_true", help="list the candidates for each word")

    sub = command("search", "cli.sounds:search", "find words by their sound", "json")
    sub.add_argument(
        "query", metavar="QUERY", help="Latin, or Bangla spelt by ear; may be a phrase"
    )
    takes_documents(sub)
    sub.add_argument("--inflected", action="store_true", help="take in forms with endings")
    sub.add_argument("--near", action="store_true", help="take in words one sound away")

    sub = command("names", "cli.sounds:names", "rank a list of names by a query", "json")
    sub.add_argument("query", metavar="QUERY", help="a name in Bangla or Latin letters")
    sub.add_argument("file", nargs="?", default="-", metavar="FILE", help="a name a line, or CSV")
    sub.add_argument("--column", help="the CSV column with the names: its heading or its number")
    sub.add_argument("--limit", type=int, metavar="N", help="show only the best N")
    sub.add_argument("--threshold", type=float, default=0, help="the least score, from 0 to 1")

    sub = command("add", "cli.words:add", "add words to the project's word list")
    sub.add_argument("words", nargs="*", metavar="WORD")
    sub.add_argument("--user", action="store_true", help="add to your own list instead")

    sub = command("server", "lsp.server:serve", "run the language server on stdio")
    sub.add_argument("--stdio", action="store_true", help="accepted, and always so")
    sub.add_argument("--clientProcessId", help="accepted, and not needed")

    # Only a command's own parser lets options stand between its other arguments.
    if arguments and arguments[0] in parsers and "--" not in arguments:
        return parsers[arguments[0]].parse_intermixed_args(arguments[1:])
    return parser.parse_args(arguments)
