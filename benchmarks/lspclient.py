"""A small LSP client on the real server process, for the benchmarks and the tests."""

import json
import queue
import subprocess
import threading
from collections.abc import Callable, Sequence
from itertools import count
from pathlib import Path
from typing import Any, Self

Json = dict[str, Any]

# Only ever reached when the server has hung.
_PATIENCE_SECONDS = 60
# The capability of taking code actions with their edits, as editors today do.
LITERALS: Json = {
    "textDocument": {
        "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}
    }
}


def span(line: int, start: int, end: int, end_line: int | None = None) -> Json:
    last = line if end_line is None else end_line
    return {"start": {"line": line, "character": start}, "end": {"line": last, "character": end}}


class Client:
    def __init__(self, command: Sequence[str] = ("banan", "server")) -> None:
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.shown: list[str] = []
        # The answer to `workspace/configuration`, by scope.
        self.settings: Callable[[str | None], object] = lambda scope: None
        self._inbox: queue.Queue[Json | None] = queue.Queue()
        self._passed: list[Json] = []
        self._ids = count(1)
        self._versions: dict[str, int] = {}
        threading.Thread(target=self._read, daemon=True).start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.wait()

    def initialize(self, *folders: Path, encoding: str = "utf-16", **more: object) -> Json:
        params = {
            "processId": None,
            "capabilities": {"general": {"positionEncodings": [encoding]}, **LITERALS},
            "workspaceFolders": [{"uri": f.as_uri(), "name": f.name} for f in folders] or None,
        }
        result: Json = self.request("initialize", params | more)["result"]
        self.notify("initialized", {})
        return result

    def send_bytes(self, body: bytes) -> None:
        assert self.process.stdin
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def send(self, **message: object) -> None:
        self.send_bytes(json.dumps({"jsonrpc": "2.0", **message}).encode())

    def notify(self, method: str, params: object) -> None:
        self.send(method=method, params=params)

    def ask(self, method: str, params: object) -> int:
        number = next(self._ids)
        self.send(id=number, method=method, params=params)
        return number

    def answer(self, number: int | None) -> Json:
        return self.wait(lambda m: "method" not in m and m.get("id") == number)

    def request(self, method: str, params: object) -> Json:
        return self.answer(self.ask(method, params))

    def wait(self, is_wanted: Callable[[Json], bool]) -> Json:
        """Return the oldest wanted message that has not been returned yet."""
        for message in self._passed:
            if is_wanted(message):
                self._passed.remove(message)
                return message
        while arrived := self._inbox.get(timeout=_PATIENCE_SECONDS):
            if arrived.get("method") == "window/showMessage":
                self.shown.append(arrived["params"]["message"])
            if arrived.get("method") == "workspace/configuration":
                items = arrived["params"]["items"]
                self.send(
                    id=arrived["id"], result=[self.settings(i.get("scopeUri")) for i in items]
                )
            elif is_wanted(arrived):
                return arrived
            else:
                self._passed.append(arrived)
        raise EOFError("the server has exited")

    def open(self, uri: str, text: str, language: str = "markdown") -> None:
        self._versions[uri] = 1
        item = {"uri": uri, "languageId": language, "version": 1, "text": text}
        self.notify("textDocument/didOpen", {"textDocument": item})

    def change(self, uri: str, *changes: Json) -> None:
        self._versions[uri] = self._versions.get(uri, 0) + 1
        document = {"uri": uri, "version": self._versions[uri]}
        self.notify("textDocument/didChange", {"textDocument": document, "contentChanges": changes})

    def diagnostics(self, uri: str) -> list[Json]:
        """Return the next diagnostics for the document's latest version."""
        while True:
            params = self.wait(
                lambda m: (
                    m.get("method") == "textDocument/publishDiagnostics"
                    and m["params"]["uri"] == uri
                )
            )["params"]
            if params.get("version") in (None, self._versions[uri]):
                found: list[Json] = params["diagnostics"]
                return found

    def actions(self, uri: str, where: Json, **context: object) -> list[Json]:
        params = {"textDocument": {"uri": uri}, "range": where}
        params["context"] = {"diagnostics": [], **context}
        found: list[Json] = self.request("textDocument/codeAction", params)["result"]
        return found

    def _read(self) -> None:
        stream = self.process.stdout
        assert stream
        while header := stream.readline():
            while stream.readline().strip():
                pass
            self._inbox.put(json.loads(stream.read(int(header.split(b":")[1]))))
        self._inbox.put(None)
