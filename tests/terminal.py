"""Running banan at a real terminal."""

import fcntl
import os
import pty
import re
import select
import subprocess
import termios
import time

_PATIENCE_SECONDS = 60


class Terminal:
    def __init__(self, *args):
        self._screen, self.device = pty.openpty()
        termios.tcsetwinsize(self.device, (24, 80))
        self.process = subprocess.Popen(
            ["banan", *args],
            stdin=self.device,
            stdout=self.device,
            stderr=self.device,
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )
        self.raw = b""
        self._seen = 0

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self._screen)
        os.close(self.device)

    @property
    def text(self):
        return re.sub(r"\x1b\[[\d;]*m|\r", "", self.raw.decode(errors="ignore"))

    def press(self, keys):
        os.write(self._screen, keys.encode())

    def expect(self, text):
        """Wait for new output that holds the text, and return it up to there."""
        self._read_until(lambda: text in self.text[self._seen :])
        start, self._seen = self._seen, self.text.index(text, self._seen) + len(text)
        return self.text[start : self._seen]

    def finish(self):
        self._read_until(lambda: self.process.poll() is not None and not self._has_output(0))
        assert "Traceback" not in self.text, self.text
        return self.process.returncode

    def _has_output(self, wait):
        return bool(select.select([self._screen], [], [], wait)[0])

    def _read_until(self, is_done):
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not is_done():
            has_ended = self.process.poll() is not None
            if self._has_output(0.02):
                self.raw += os.read(self._screen, 1 << 16)
            else:
                assert is_done() or (not has_ended and time.monotonic() < deadline), self.text
