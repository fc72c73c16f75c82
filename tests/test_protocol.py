"""The server's life cycle, and messages that should not be sent."""

import asyncio
import json
import subprocess

import pytest

from banan.lsp import search
from banan.lsp.server import Server
from banan.lsp.streams import Streams, framed
from banan.project.projects import Projects
from helpers import applied, covered, write
from lspclient import LITERALS, span

URI = "untitled:1"
CHANGE, EXECUTE = "textDocument/didChange", "workspace/executeCommand"
ACTION = {"textDocument": {"uri": URI}, "range": span(0, 0, 0), "context": {"diagnostics": []}}


def still_works(client):
    client.open("untitled:alive", "কলমম")
    return len(client.diagnostics("untitled:alive")) == 1


def test_shutdown_and_exit(new_client):
    client = new_client
    assert client.request("textDocument/codeAction", ACTION)["error"]["code"] == -32002
    assert client.request("initialize", 7)["error"]["code"] == -32602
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
    client.open(URI, "*বই* " * 500_000)
    waiting = client.ask("textDocument/codeAction", ACTION)
    assert still_works(client)
    client.notify("$/cancelRequest", {"id": waiting})
    assert client.answer(waiting)["error"]["code"] == -32800


def test_a_second_initialize_is_refused(client):
    again = {"capabilities": {"general": {"positionEncodings": ["utf-8"]}}}
    assert client.request("initialize", again)["error"]["code"] == -32600
    client.open(URI, "কলমম")
    assert covered("কলমম", client.diagnostics(URI)) == ["কলমম"]


def test_messages_may_arrive_in_any_pieces(client):
    body = json.dumps({"jsonrpc": "2.0", "id": "x", "method": "shutdown"}).encode()
    for byte in b"noise\nContent-Type: a\r\ncontent-length:%d\r\n\r\n%s" % (len(body), body):
        client.process.stdin.write(bytes([byte]))
        client.process.stdin.flush()
    assert client.answer("x")["result"] is None


@pytest.mark.parametrize(
    "changes",
    ['[{"range": 5, "text": "ক"}]', '[{"text": null}]', "null", "[{oops"],
    ids=["range", "text", "list", "json"],
)
def test_nothing_is_offered_after_a_change_that_cannot_be_read(client, changes):
    client.open(URI, "কলমম")
    client.open("untitled:2", "কলমম")
    assert client.diagnostics(URI)
    client.send_bytes(
        b'{"jsonrpc": "2.0", "method": "textDocument/didChange", "params": {"textDocument": '
        b'{"uri": "untitled:1", "version": 1}, "contentChanges": %s}}' % changes.encode()
    )
    assert client.diagnostics(URI) == []
    client.change(URI, {"range": span(0, 0, 0), "text": "কলমম "})
    assert client.diagnostics(URI) == client.actions(URI, span(0, 0, 0)) == []
    assert client.actions("untitled:2", span(0, 0, 0))
    (message,) = client.shown
    assert "open it again" in message
    client.change(URI, {"text": "বই ভুলপ"})
    assert covered("বই ভুলপ", client.diagnostics(URI)) == ["ভুলপ"]


def test_a_change_without_a_version_is_applied(client):
    client.open(URI, "কলমম")
    client.diagnostics(URI)
    changes = [{"range": span(0, 0, 0), "text": "ভুলপ "}]
    client.notify(CHANGE, {"textDocument": {"uri": URI}, "contentChanges": changes})
    assert len(client.diagnostics(URI)) == 2


def test_edits_carry_the_version_where_the_client_takes_one(new_client):
    workspace = {"workspaceEdit": {"documentChanges": True}}
    new_client.initialize(capabilities={"workspace": workspace, **LITERALS})
    new_client.open(URI, "বই")
    new_client.change(URI, {"text": "কন্ঠ"})
    edits = [{"range": span(0, 0, 4), "newText": "কণ্ঠ"}]
    changes = [{"textDocument": {"uri": URI, "version": 2}, "edits": edits}]
    for kind in ("quickfix", "source.fixAll"):
        action, *_ = new_client.actions(URI, span(0, 0, 0), only=[kind])
        assert action["edit"] == {"documentChanges": changes}


def test_a_client_without_literals_gets_commands(new_client):
    client = new_client
    offered = client.initialize(capabilities={"workspace": {"applyEdit": True}})["capabilities"]
    assert offered["codeActionProvider"] is True
    client.open(URI, "কন্ঠ")
    commands = client.actions(URI, span(0, 0, 0))
    assert {tuple(command) for command in commands} == {("title", "command", "arguments")}
    assert {c["command"] for c in commands} <= {*offered["executeCommandProvider"]["commands"]}
    running = client.ask(EXECUTE, commands[0])
    asked = client.wait(lambda message: message.get("method") == "workspace/applyEdit")
    assert applied("কন্ঠ", asked["params"]) == "কণ্ঠ"
    client.send(id=asked["id"], result={"applied": True})
    assert client.answer(running)["result"] is None
    client.change(URI, {"text": "আমার কন্ঠ"})
    client.request(EXECUTE, commands[0])
    assert "changed meanwhile" in client.shown[0]


def test_a_client_that_declares_nothing_is_handed_the_edit(new_client):
    new_client.initialize(capabilities={})
    new_client.open(URI, "কন্ঠ")
    command, *_ = new_client.actions(URI, span(0, 0, 0))
    assert applied("কন্ঠ", command) == "কণ্ঠ"
    assert new_client.request(EXECUTE, command)["result"] == command["edit"]


class InProcess:
    """A server in this process, for what cannot be seen or caused from outside."""

    def __init__(self, folder):
        self.sent, self.inbox = [], asyncio.Queue()
        self.running = asyncio.create_task(Server(Streams(self.inbox.get, self.sent.append)).run())
        self.send("initialize", {"rootUri": folder.as_uri()}, id=0)

    def send(self, method, params, **more):
        message = {"jsonrpc": "2.0", "method": method, "params": params, **more}
        self.inbox.put_nowait(framed(json.dumps(message).encode()))

    async def until(self, holds):
        async with asyncio.timeout(60):
            while not holds():
                await asyncio.sleep(0)

    async def says(self, text):
        await self.until(lambda: any(text.encode() in message for message in self.sent))
        self.sent.clear()


def test_a_cancelled_search_stops(project, monkeypatch):
    for number in range(50):
        write(f"{number}.md", "আমি ভাত খাই। " * 2_000)
    read, read_text = [], search.read_text
    monkeypatch.setattr(search, "read_text", lambda path: read.append(path) or read_text(path))

    async def scenario():
        server = InProcess(project)
        server.send(EXECUTE, {"command": "banan.search", "arguments": ["pashan"]}, id=1)
        await server.until(lambda: read)
        server.send("$/cancelRequest", {"id": 1})
        await server.says("-32800")
        count = len(read)
        await asyncio.sleep(0.2)
        assert len(read) == count < 50

    asyncio.run(scenario())


def test_files_are_still_watched_after_an_exception(project, monkeypatch):
    async def scenario():
        server = InProcess(project)
        document = {"uri": write("a.md", "").as_uri(), "version": 1, "text": "ভুলপ"}
        server.send("textDocument/didOpen", {"textDocument": document})
        await server.says("unknown-word")
        with monkeypatch.context() as broken:
            broken.setattr(Projects, "at", lambda *_: 1 / 0)
            await server.says("not checked: division by zero")
        await server.says("unknown-word")
        write(".banan-words.txt", "ভুলপ")
        await server.says('"diagnostics": []')

    asyncio.run(scenario())


def test_changes_leave_no_tasks_behind(project):
    async def scenario():
        server = InProcess(project)
        document = {"uri": URI, "version": 1, "text": ""}
        server.send("textDocument/didOpen", {"textDocument": document})
        await server.says("diagnostics")
        tasks = len(asyncio.all_tasks())
        for text in ["বই"] * 100 + ["ভুলপ"]:
            server.send(CHANGE, {"textDocument": document, "contentChanges": [{"text": text}]})
        await server.says("unknown-word")
        assert len(asyncio.all_tasks()) == tasks

    asyncio.run(scenario())
