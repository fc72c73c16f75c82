"""Single keys and short lines from a terminal."""

import codecs
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

ESCAPE, LEFT, RIGHT = "escape", "left", "right"
ENTER = ("\r", "\n")
_ERASE, _ERASE_ALL, _END_OF_INPUT = ("\x7f", "\b"), "\x15", "\x04"
_JOINERS = ("\u200c", "\u200d")
# The rest of an arrow key's sequence comes at once; a person's next key does not.
_SEQUENCE_SECONDS = 0.05

if sys.platform == "win32":
    import msvcrt

    @contextmanager
    def keys_at_once() -> Iterator[None]:
        yield

    def _next_key() -> str:
        if (key := msvcrt.getwch()) == "\x03":
            raise KeyboardInterrupt
        if key in ("\0", "\xe0"):
            return {"K": LEFT, "M": RIGHT}.get(msvcrt.getwch(), "")
        return ESCAPE if key == "\x1b" else key

else:
    import select
    import termios
    import tty

    @contextmanager
    def keys_at_once() -> Iterator[None]:
        """Take keys without Enter or echo, and give the terminal back however the run ends."""
        before = termios.tcgetattr(0)
        # What was typed ahead is dropped: it was no answer to anything shown.
        tty.setcbreak(0, termios.TCSAFLUSH)
        signal.signal(signal.SIGCONT, lambda *_: tty.setcbreak(0))
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        try:
            yield
        finally:
            signal.signal(signal.SIGCONT, signal.SIG_DFL)
            with suppress(termios.error):
                termios.tcsetattr(0, termios.TCSAFLUSH, before)

    def _next_key() -> str:
        decoder, key = codecs.getincrementaldecoder("utf-8")("replace"), ""
        while not key:
            if not (byte := os.read(0, 1)):
                raise EOFError
            key = decoder.decode(byte)
        if key != "\x1b":
            return key
        if (opener := _pending_byte()) not in (b"[", b"O"):
            return "" if opener else ESCAPE
        while b"" < (last := _pending_byte()) < b"@":
            pass
        return {b"D": LEFT, b"C": RIGHT}.get(last, "")

    def _pending_byte() -> bytes:
        return os.read(0, 1) if select.select([0], [], [], _SEQUENCE_SECONDS)[0] else b""


def read_key() -> str:
    """Return a character or a key's name. Ctrl+D raises EOFError."""
    sys.stdout.flush()
    while not (key := _next_key()):
        pass
    if key == _END_OF_INPUT:
        raise EOFError
    return key


def read_line(prompt: str, start: str) -> str:
    """Return what is typed, or nothing after Escape. Tab types `start`."""
    line = ""
    sys.stdout.write(prompt)
    while (key := read_key()) not in (*ENTER, ESCAPE):
        if key in (*_ERASE, _ERASE_ALL):
            line = line[:-1] if key in _ERASE else ""
            # How many cells a Bangla letter took is not known, so the line is drawn again.
            sys.stdout.write(f"\r\x1b[K{prompt}{line}")
        elif len(key) == 1:
            typed = start if key == "\t" else key
            typed = "".join(c for c in typed if c.isprintable() or c in _JOINERS)
            line += typed
            sys.stdout.write(typed)
    print()
    return "" if key == ESCAPE else line
