"""The `banan` program: runs one command, and turns errors into one line and an exit code."""

import gc
import io
import os
import sys
from importlib import import_module
from typing import NoReturn

from banan.cli.output import FAILED, complain
from banan.errors import BananError
from banan_lexicon import LexiconError

_INTERRUPTED, _PIPE_CLOSED = 130, 141


def run() -> NoReturn:
    if sys.getfilesystemencoding() == "ascii":
        # Bangla arguments and file names are UTF-8, whatever the locale says.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(
                encoding="utf-8", errors="backslashreplace", newline="\n", write_through=False
            )
    try:
        status = _run_command(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:
        status = _PIPE_CLOSED
    except KeyboardInterrupt:
        status = _INTERRUPTED
    except OSError as error:
        complain(f"{error.filename or 'input or output'}: {error.strerror}")
        status = FAILED
    sys.stderr.flush()
    # A normal exit would free each cached word, and wait for the server's threads.
    os._exit(status)


def _is_ispell_flag(argument: str) -> bool:
    return argument[:1] == "-" and argument[1:2] not in ("", "-", "h", "V")


def _run_command(arguments: list[str]) -> int:
    try:
        if arguments and _is_ispell_flag(arguments[0]):
            from banan.cli.pipe import run_pipe

            return run_pipe(arguments)
        from banan.cli.arguments import parse_arguments

        args = parse_arguments(arguments)
        if args.command != "server":
            # The caches hold no garbage, and a short run need not keep searching them.
            gc.set_threshold(3_000_000)
        module, _, function = args.handler.partition(":")
        status: int = getattr(import_module(module), function)(args)
    except SystemExit as stop:
        return int(stop.code or 0)
    except (BananError, LexiconError) as error:
        complain(str(error))
        return FAILED
    except MemoryError:
        complain("out of memory")
        return FAILED
    return status
