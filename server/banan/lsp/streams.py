"""The bytes of the protocol: where they come from, and how they are cut into messages."""

import asyncio
import re
import sys
import threading
from collections.abc import Awaitable, Callable, Iterator
from typing import NamedTuple

# Not anchored, so that the reader finds its feet again after a body of the wrong length.
_CONTENT_LENGTH = re.compile(rb"content-length: *(\d{1,10})\s*$", re.IGNORECASE)
_CHUNK = 1 << 20


class Streams(NamedTuple):
    # Gives whatever has arrived, and no bytes at the end.
    read: Callable[[], Awaitable[bytes]]
    write: Callable[[bytes], object]


def stdio() -> Streams:
    """A thread waits for input, as Windows has no other way to wait on stdin."""
    loop = asyncio.get_running_loop()
    arrived: asyncio.Queue[bytes] = asyncio.Queue()

    def listen() -> None:
        try:
            with open(sys.stdin.fileno(), "rb", buffering=0, closefd=False) as stream:
                while data := stream.read(_CHUNK):
                    loop.call_soon_threadsafe(arrived.put_nowait, data)
        finally:
            loop.call_soon_threadsafe(arrived.put_nowait, b"")

    def write(data: bytes) -> None:
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()

    threading.Thread(target=listen, daemon=True).start()
    return Streams(arrived.get, write)


def framed(body: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


class Unframer:
    def __init__(self) -> None:
        self._pending = bytearray()
        self._length: int | None = None
        self._is_in_body = False

    def bodies(self, data: bytes) -> Iterator[bytes]:
        """Yield the messages that these further bytes complete."""
        pending = self._pending
        pending += data
        while True:
            if self._is_in_body and self._length is not None:
                if len(pending) < self._length:
                    return
                body = self._take(self._length)
                self._length, self._is_in_body = None, False
                yield body
            elif end := pending.find(b"\n") + 1:
                line = self._take(end)
                if match := _CONTENT_LENGTH.search(line):
                    self._length = int(match[1])
                self._is_in_body = self._length is not None and not line.strip()
            else:
                # No header is this long, so the search for its end need not start over for ever.
                del pending[:-_CHUNK]
                return

    def _take(self, count: int) -> bytes:
        taken = bytes(self._pending[:count])
        del self._pending[:count]
        return taken
