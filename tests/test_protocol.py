"""The server's life cycle, and messages that should not be sent."""

import asyncio
import json
import subprocess

import pytest

from banan.lsp.server import Server
from helpers import covered
from lspclient import span

URI = "untitled:1"
ACTION = {"textDocument": {"uri": URI}, "range": span(0, 0, 0), "context": {"diagnostics": []}}


def still_works(client):
    client.open("untitled:alive", "কলমম")
    return len(client.diagnostics("untitled:alive")) == 1


def test_shutdown_and_exit(new_client):
    client = new_client
    assert client.request("textDocument/codeAction", ACTION)["error"]["code"] == -32002
    client.initialize()
    assert client.request("shutdown", None)["result"] is None
    assert client.request("textDocument/codeAction", ACTION)["error"]["code"] == -32600
    client.notify("exit", None)
    assert client.process.wait(30) == 0


def test_it_exits_when_stdin_ends(client):
    client.process.stdin.close()
    assert client.process.wait(30) == 1


def test_it_exits_when_the_client_process_dies(new_client):
    editor = subprocess.Popen(["sleep", "600"])
    new_client.initialize(processId=editor.pid)
    editor.kill()
    editor.wait()
    assert new_client.process.wait(30) == 1


@pytest.mark.parametrize(
    ("body", "code"),
    [(b"{no", -32700), (b"\xff", -32700), (b"[" * 10**5, -32700), (b"[]", -32600), (b"", -32700)],
    ids=["broken", "bytes", "deep", "array", "empty"],
)
def test_malformed_json(client, body, code):
    client.send_bytes(body)
    assert client.answer(None)["error"]["code"] == code
    assert still_works(client)


def test_every_bad_request_is_answered(client):
    for method, params, code in (
        ("textDocument/codeAction", {"range": 5}, -32602),
        ("textDocument/codeAction", None, -32602),
        ("textDocument/completion", [], -32602),
        ("initialize", 7, -32602),
        ("workspace/executeCommand", {"command": "banan.addToUser"}, -32602),
        ("workspace/executeCommand", {"command": "other", "arguments": ["ক"]}, -32602),
        ("textDocument/didClose", {"textDocument": {"uri": URI}}, -32600),
        ("no/such", {}, -32601),
    ):
        assert client.request(method, params)["error"]["code"] == code, method
    assert still_works(client)


def test_bad_notifications_are_survived(client):
    client.change("file:///never/opened.md", {"text": "কলমম"})
    client.notify("textDocument/didOpen", {"textDocument": None})
    client.notify("$/cancelRequest", {"id": [1]})
    client.notify("$/cancelRequest", {"id": 999})
    client.send(id=999, result=None)
    client.open("file:///a%00b/\ud800.md", "কলমম")
    text = "\ud800 **কলমম**"
    client.open(URI, text)
    assert covered(text, client.diagnostics(URI)) == ["কলমম"]
    client.change(URI, {"range": span(5, 9, 2, end_line=0), "text": "ভুলপ"})
    assert covered("\ud800 ভুলপ", client.diagnostics(URI)) == ["ভুলপ"]


def test_a_slow_check_blocks_nothing_and_its_request_can_be_cancelled(client):
    client.open(URI, "*বই* " * 1_500_000)
    waiting = client.ask("textDocument/codeAction", ACTION)
    assert still_works(client)
    client.notify("$/cancelRequest", {"id": waiting})
    assert client.answer(waiting)["error"]["code"] == -32800


def test_changes_leave_no_futures_behind(capfdbinary):
    async def type_away():
        protocol = Server()._protocol
        document = {"uri": URI, "languageId": "text", "version": 1, "text": ""}
        change = {"textDocument": document, "contentChanges": [{"text": "বই"}]}
        messages = [
            {"id": 1, "method": "initialize", "params": {}},
            {"method": "textDocument/didOpen", "params": {"textDocument": document}},
            *[{"method": "textDocument/didChange", "params": change}] * 100,
        ]
        for message in messages:
            protocol.receive(json.dumps({"jsonrpc": "2.0", **message}).encode())
        return len(protocol._request_futures), len(asyncio.all_tasks())

    # The two tasks are this one and the document's single check.
    assert asyncio.run(type_away()) == (0, 2)
