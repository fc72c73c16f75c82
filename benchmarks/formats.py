"""Times each text format against Markdown on the same prose, and on broken markup.

    python benchmarks/formats.py PROSE.txt [FORMAT ...]

PROSE.txt is Bangla text with a paragraph on each line. Exits 1 if a format takes more than twice
Markdown's time, or if its time grows much faster than its input.
"""

import argparse
import json
import re
import sys
import time
from collections.abc import Callable
from pathlib import Path

from banan import Checker
from banan.formats import FORMATS, read_prose

MAX_RATIO = 2
# For ten times the input. Quadratic growth gives 100.
MAX_GROWTH = 25
LEXER_GRACE = 1.0
PROSE_SIZE, HOSTILE_SIZE = 300_000, 4_000

Writer = Callable[[list[str]], str]


def each(template: str, head: str = "", tail: str = "") -> Writer:
    return lambda texts: head + "".join(template.replace("TEXT", text) for text in texts) + tail


def notebook(texts: list[str]) -> str:
    cells = [{"cell_type": "markdown", "metadata": {}, "source": [text]} for text in texts]
    return json.dumps({"cells": cells}, ensure_ascii=False, indent=1)


WRITERS: dict[str, Writer] = {
    "markdown": each("TEXT\n\n"),
    "html": each('<p class="text">TEXT</p>\n'),
    "xml": each('<string name="text">TEXT</string>\n', "<resources>\n", "</resources>\n"),
    "latex": each("\\noindent TEXT\n\n"),
    "typst": each("TEXT\n\n"),
    "rst": each("TEXT\n\n"),
    "po": each('#: a.c:1\nmsgid "Text"\nmsgstr "TEXT"\n\n'),
    "json": each('"text": "TEXT",\n', "{\n", '"end": 0}\n'),
    "yaml": each("- text: TEXT\n"),
    "srt": each("1\n00:00:01,000 --> 00:00:02,000\nTEXT\n\n"),
    "vtt": each("00:01.000 --> 00:02.000\nTEXT\n\n", "WEBVTT\n\n"),
    "notebook": notebook,
    **{name: each("// TEXT\n") for name, row in FORMATS.items() if row.family == "code"},
    **dict.fromkeys(("python", "ruby", "r", "shell"), each("# TEXT\n")),
    **dict.fromkeys(("lua", "sql"), each("-- TEXT\n")),
    "php": each("// TEXT\n", "<?php\n"),
    "css": each("/* TEXT */\n"),
}
# Each is repeated to make a document.
HOSTILE = [
    *"""< <a <a=" <!-- <![CDATA[ <? <! <b> </b> <a<? & {{ {% { } [ ] ( ) " ' ` `` $ \\ \\( \\[ \\a{
    \\a[ \\label{ \\verb| \\begin{verbatim} #f( #[ #text( /* / * | _ %( : :a: a a. a/ ক ক_ ক/ @ 1
    {a,plural, ```a [[ <<A =""".split(),
    *(" ", "\n", " \n", "a ", "- ", "a: ", "a: |\n ", " a\n", ".. ", "a::\n\n ", "== ==\n", "/* "),
]
_MARKUP = re.compile(r"[^\u0980-\u09ff\u200c\u200d ।,?!]")


def seconds(work: Callable[[str, str], object], text: str, language: str, runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.process_time()
        work(text, language)
        times.append(time.process_time() - start)
    return min(times)


def paragraphs(path: Path, size: int) -> list[str]:
    """The text without what some format would take for markup."""
    lines = path.read_text("utf-8")[:size].splitlines()
    return [text for line in lines if (text := _MARKUP.sub("", line).strip(" ,?!"))]


def check(text: str, language: str) -> None:
    Checker().check(text, language)


def too_steep(language: str) -> list[str]:
    """Return the broken markup on which a reader's time is not linear."""
    head, _, tail = WRITERS[language](["ক\0"]).replace("\\u0000", "\0").partition("\0")
    steep = []
    # A lexer is given up only once it has had some time.
    grace = LEXER_GRACE if FORMATS[language].family == "code" else 0
    for piece in HOSTILE:
        for before, after in ((head, tail), ("<?php " * (language == "php"), "\nক")):
            small, large = (
                before + piece * (size // len(piece)) + after
                for size in (HOSTILE_SIZE, HOSTILE_SIZE * 10)
            )
            allowed = MAX_GROWTH * max(seconds(read_prose, small, language, 1), 0.002)
            if seconds(read_prose, large, language, 1) > allowed + grace:
                steep.append(piece)
                break
    return steep


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prose", type=Path)
    parser.add_argument("--no-broken", action="store_true", help="time only the prose")
    parser.add_argument("formats", nargs="*", default=[*WRITERS][1:])
    arguments = parser.parse_intermixed_args()
    small, large = (paragraphs(arguments.prose, size) for size in (PROSE_SIZE // 10, PROSE_SIZE))
    markdown = seconds(check, WRITERS["markdown"](large), "markdown", 3)
    print(f"Markdown: {markdown:.3f} s for {len(large)} paragraphs")
    print("format       of Markdown's time   at ten times the size   not linear on")
    failures = 0
    for name in arguments.formats:
        short, long = (seconds(check, WRITERS[name](texts), name, 2) for texts in (small, large))
        steep = [] if arguments.no_broken else too_steep(name)
        print(f"{name:12} {long / markdown:18.2f} {long / short:23.1f}   {steep or ''}", flush=True)
        failures += long > MAX_RATIO * markdown or long > MAX_GROWTH * short or bool(steep)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
