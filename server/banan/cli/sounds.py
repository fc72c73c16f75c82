"""The commands that work by sound: `transliterate`, `search` and `names`."""

import sys
from argparse import Namespace

from banan.cli.inputs import STDIN, Inputs, input_lines, read_named, read_stdin
from banan.cli.output import CLEAN, Painter, as_json, complain
from banan.cli.summary import left_out
from banan.errors import BananError, visible
from banan.project.namelists import read_names
from banan.project.projects import Overrides
from banan.project.textfile import decode
from banan.sound.danda import with_dandas
from banan.sound.names import NameIndex
from banan.sound.search import SoundSearch
from banan.sound.transliteration import Transliterator
from banan.text.lines import Lines, split_lines
from banan_encoder import direct

_NOT_FOUND = 1


def transliterate(args: Namespace) -> int:
    transliterator = Transliterator()
    if args.words:
        for word in input_lines(args.text):
            found = [direct(word)] * bool(word) if args.direct else transliterator.candidates(word)
            record = {"word": word, "candidates": found}
            print(
                as_json(record) if args.format == "json" else visible(f"{word}\t{', '.join(found)}")
            )
        return CLEAN

    def convert(line: str) -> str:
        if args.direct:
            return direct(with_dandas(line) if args.danda else line)
        return transliterator.transliterate(line, danda=args.danda)

    text = (
        " ".join(args.text) + "\n" if args.text not in ([], [STDIN]) else read_stdin().whole_text()
    )
    for whole_line in split_lines(text, keep_ends=True):
        line = whole_line.rstrip("\r\n")
        if args.format == "text":
            sys.stdout.write(visible(convert(line)) + whole_line[len(line) :])
        else:
            print(as_json({"text": line, "bangla": convert(line)}))
    return CLEAN


def search(args: Namespace) -> int:
    query = SoundSearch(args.query, inflected=args.inflected, near=args.near)
    inputs = Inputs(Overrides({"formats": args.formats} if args.formats else {}))
    paint, status = Painter(args.color), _NOT_FOUND
    if not (sources := inputs.sources(args.paths)):
        for remark in (
            inputs.say("nothing was searched"),
            *left_out(inputs.say, inputs.passed_over),
        ):
            complain(remark)
    for document in inputs.documents(sources):
        path, text, lines = document.path, document.text, Lines(document.text)
        for start, end, word in query.find(text):
            status = CLEAN
            line, column = lines.locate(start)
            if args.format == "json":
                print(as_json({"path": path, "line": line + 1, "column": column + 1, "word": word}))
            else:
                place = paint("place", f"{path}:{line + 1}:{column + 1}")
                print(f"{place}:{paint.excerpt(text, lines.span(line), start, end)}")
    return inputs.status(status)


def names(args: Namespace) -> int:
    if args.limit is not None and args.limit < 0:
        raise BananError("--limit must not be negative")
    if not 0 <= args.threshold <= 1:
        raise BananError("--threshold must be from 0 to 1")
    file = decode(read_named(args.file), "stdin" if args.file == STDIN else args.file)
    index = NameIndex(read_names(file.whole_text(), args.file, args.column))
    for name, score in index.rank(args.query, limit=args.limit, threshold=args.threshold):
        if args.format == "json":
            sys.stdout.write(f'{{"name": {as_json(name)}, "score": {score}}}\n')
        else:
            sys.stdout.write(f"{score:.2f}\t{visible(name)}\n")
    return CLEAN
