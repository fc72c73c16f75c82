"""The commands and their options."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace

from banan import __version__
from banan.cli.output import FAILED
from banan.cli.usage import Parser, refuse_command
from banan.formats import FORMATS
from banan.settings import SEVERITIES
from banan.settings_parser import parse_settings
from banan_encoder import SCHEMES
from banan_lexicon import RANKINGS

_TEXT_FORMATS = [row.name for row in FORMATS.values() if not row.is_archive]
_OWN_OPTIONS = ("-h", "--help", "-V", "--version")


def _formats(listed: str) -> object:
    values, problems = parse_settings({"formats": listed.replace(",", " ").split() or [listed]})
    if problems:
        raise ArgumentTypeError(problems[0])
    return values["formats"]


def parse_arguments(arguments: list[str]) -> Namespace:
    parser = Parser(
        prog="banan",
        description="A Bangla spelling checker. Commands read stdin where input is left out.",
        epilog="For programs that speak to Ispell or Hunspell: banan -a, -l, -v, -vv.",
    )
    parser.add_argument("-V", "--version", action="version", version=f"banan {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    parsers = {}

    def command(name: str, handler: str, summary: str, *formats: str) -> Parser:
        sub = parsers[name] = commands.add_parser(name, help=summary, description=summary)
        sub.set_defaults(handler=f"banan.{handler}", command=name)
        if formats:
            sub.add_argument("--format", choices=("text", *formats), default="text")
        return sub

    def takes_documents(
        sub: ArgumentParser, path: str = "a file, a folder, or - for stdin"
    ) -> None:
        sub.add_argument("paths", nargs="*", metavar="PATH", help=path)
        sub.add_argument(
            "--formats",
            type=_formats,
            metavar="LIST|all",
            help="the formats to take in a folder, such as markdown,html,docx",
        )
        sub.add_argument("--color", choices=("auto", "always", "never"), default="auto")

    def takes_language(sub: ArgumentParser) -> None:
        summary = "read as this format, not as the file's name says: %(choices)s"
        sub.add_argument("--language", choices=_TEXT_FORMATS, metavar="FORMAT", help=summary)

    sub = command("check", "cli.check:check", "find wrong words in documents", "json", "github")
    takes_documents(sub)
    takes_language(sub)
    sub.add_argument("--no-suggestions", action="store_true", help="only find; much quicker")
    sub.add_argument("--ranking", choices=RANKINGS)
    sub.add_argument("--fix", action="store_true", help="make the sure fixes in the files")
    sub.add_argument("--diff", action="store_true", help="show the sure fixes, and change nothing")
    sub.add_argument(
        "--list-unknown", action="store_true", help="list the unknown words, commonest first"
    )
    sub.add_argument(
        "--annotate", metavar="OUT", help="copy a .docx or .odt, with a comment on each finding"
    )
    sub.add_argument(
        "--fail-on",
        choices=[severity for severity in SEVERITIES if severity != "off"],
        default="hint",
        help="exit with 1 only for findings at least so severe",
    )
    sub.add_argument(
        "--as-walk", action="store_true", help="take named files only in a folder's formats"
    )

    sub = command("review", "cli.review.session:review", "step through findings at a terminal")
    takes_documents(sub, "a file or a folder; default: this folder")
    takes_language(sub)

    sub = command("convert", "cli.convert:convert", "convert Bijoy text or a Word file to Unicode")
    sub.add_argument("path", nargs="?", metavar="PATH", help="it is never changed")
    sub.add_argument("-o", "--output", metavar="FILE", help="default: stdout")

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
    sub.add_argument("--danda", action="store_true", help="write । for a sentence's full stop")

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

    sub = command("export", "cli.export:export", "write a dictionary for other programs")
    sub.add_argument(
        "targets",
        nargs="+",
        choices=("hunspell", "libreoffice", "firefox"),
        metavar="TARGET",
        help="one or more of %(choices)s",
    )
    sub.add_argument("-o", "--output", default=".", metavar="DIR", help="default: this folder")
    sub.add_argument(
        "--with-words", action="store_true", help="add your own and this project's words"
    )

    sub = command("server", "lsp.server:serve", "run the language server on stdio")
    sub.add_argument("--stdio", action="store_true", help="accepted, and always so")
    sub.add_argument("--clientProcessId", help="accepted, and not needed")

    if not arguments:
        parser.print_help()
        raise SystemExit(FAILED)
    if arguments[0] in parsers:
        return parsers[arguments[0]].parse_command(arguments[1:])
    if arguments[0] not in _OWN_OPTIONS:
        refuse_command(parser, parsers, arguments)
    return parser.parse_args(arguments)
