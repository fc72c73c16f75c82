"""`banan convert`: Bijoy to Unicode, for a text, a .docx or an .odt. The input never changes."""

import os
import sys
from argparse import Namespace

from banan.cli.inputs import STDIN, read_named
from banan.cli.output import CLEAN, complain
from banan.errors import BananError, visible
from banan.formats.office import office_kind, open_office
from banan.project.replacing import replace_file
from banan.project.textfile import decode
from banan.sound.bijoy import decode_bijoy, from_bijoy, read_bijoy
from banan.text.lines import split_lines


def convert(args: Namespace) -> int:
    path, output = args.path or STDIN, args.output or STDIN
    name = "stdin" if path == STDIN else path
    data = read_named(path)
    if output != STDIN and _is_input(path, output):
        raise BananError(f"{output}: this is the input, which is never changed; name a new file")
    if office_kind(data, name):
        converted = _convert_document(data, name, output)
    else:
        converted = _convert_text(data, name, output)
    if output == STDIN:
        sys.stdout.buffer.write(converted)
    else:
        replace_file(output, converted)
    return CLEAN


def _convert_document(data: bytes, name: str, output: str) -> bytes:
    document = open_office(data, name)
    if output == STDIN and sys.stdout.isatty():
        raise BananError(f"{name}: name the converted copy, as in --output new.{document.kind}")
    if output != STDIN and office_kind(b"", output) != document.kind:
        raise BananError(f"{output}: the copy is a .{document.kind}, so its name must end in that")
    converted = document.converted(decode_bijoy)
    if converted == data:
        complain(
            f"{name}: no text is in a Bijoy font, so nothing was converted; "
            "if some is Bijoy, give it the font SutonnyMJ first"
        )
    return converted


def _convert_text(data: bytes, name: str, output: str) -> bytes:
    """Return UTF-8, or the Unicode encoding that the text was in."""
    if output != STDIN and (kind := office_kind(b"", output)):
        raise BananError(f"{output}: {name} is plain text, and cannot be written as a .{kind}")
    file = decode(data, name)
    try:
        is_marked = file.bom or file.encoding != "utf-8"
        text = file.whole_text() if is_marked else read_bijoy(data)
    except UnicodeDecodeError as error:
        raise BananError(f"{name}: not converted, as its Unicode text has invalid bytes") from error
    converted = from_bijoy(text)
    if converted == text and text.strip():
        complain(f"{name}: no Bijoy text was found")
    if output == STDIN and sys.stdout.isatty():
        return "".join(f"{visible(line)}\n" for line in split_lines(converted)).encode()
    return file.encode(converted)


def _is_input(path: str, output: str) -> bool:
    try:
        return os.path.samestat(os.fstat(0) if path == STDIN else os.stat(path), os.stat(output))
    except OSError:
        return False
