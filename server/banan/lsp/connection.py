"""JSON-RPC: every request gets one answer, and no message can stop the server."""

import asyncio
import json
import traceback
from collections.abc import Callable, Coroutine
from itertools import count
from typing import Any

from banan.lsp import params as protocol
from banan.lsp.params import Json, ProtocolError, dig
from banan.lsp.streams import Streams, Unframer, framed

_GRACE_SECONDS = 1.0


class Connection:
    def __init__(self, streams: Streams) -> None:
        self._streams = streams
        # A request's handler may return a coroutine, which runs while other messages are handled.
        self.requests: dict[str, Callable[[Any], object]] = {}
        self.notifications: dict[str, Callable[[Any], object]] = {"$/cancelRequest": self._cancel}
        self.on_unreadable: Callable[[str], object] = lambda body: None
        self.is_initialized = self.is_shut_down = False
        self._working: dict[object, asyncio.Task[object]] = {}
        self._awaited: dict[object, asyncio.Future[Any]] = {}
        self._ids = count(1)
        self._stopped = asyncio.Event()

    def tell(self, method: str, params: object) -> None:
        self._send(method=method, params=params)

    async def ask(self, method: str, params: object) -> Any:
        """Return the client's result, or None if it answers with an error."""
        number = next(self._ids)
        self._awaited[number] = answer = asyncio.get_running_loop().create_future()
        self._send(id=number, method=method, params=params)
        try:
            return await answer
        finally:
            del self._awaited[number]

    def stop(self) -> None:
        self._stopped.set()

    async def run(self) -> None:
        """Handle messages in order, until the input ends or `stop` is called."""
        listening = asyncio.create_task(self._listen())
        await self._stopped.wait()
        listening.cancel()
        if self._working:
            await asyncio.wait(self._working.values(), timeout=_GRACE_SECONDS)

    async def _listen(self) -> None:
        unframer = Unframer()
        try:
            while data := await self._streams.read():
                for body in unframer.bodies(data):
                    working = len(self._working)
                    self.receive(body)
                    if len(self._working) > working:
                        # A request must take its snapshot before the next change is applied.
                        await asyncio.sleep(0)
        finally:
            self.stop()

    def receive(self, body: bytes) -> None:
        text = body.decode(errors="replace")
        try:
            message = json.loads(text)
        except (ValueError, RecursionError):
            self._refuse(None, ProtocolError("not valid JSON", protocol.PARSE_ERROR))
            self.on_unreadable(text)
            return
        if not isinstance(message, dict) or type(message.get("id", 0)) not in (int, str):
            self._refuse(None, ProtocolError("not a message", protocol.INVALID_REQUEST))
            self.on_unreadable(text)
        elif "method" not in message and ("result" in message or "error" in message):
            if (answer := self._awaited.get(message.get("id"))) and not answer.done():
                answer.set_result(message.get("result"))
        else:
            self._handle(message, text)

    def _handle(self, message: Json, text: str) -> None:
        number = message.get("id")
        try:
            result = self._handler(message)(message.get("params"))
        except Exception as error:
            if number is not None or not isinstance(message.get("method"), str):
                self._refuse(number, error)
            elif not isinstance(error, ProtocolError):
                traceback.print_exception(error)
            self.on_unreadable(text)
            return
        if isinstance(result, Coroutine):
            self._working[number] = task = asyncio.create_task(result)
            task.add_done_callback(lambda _: self._finish(number, task))
        elif number is not None:
            self._send(id=number, result=result)

    def _handler(self, message: Json) -> Callable[[Any], object]:
        method = message.get("method")
        if not isinstance(method, str) or message.get("jsonrpc") != "2.0":
            raise ProtocolError("not a JSON-RPC 2.0 message", protocol.INVALID_REQUEST)
        if method != "exit" and self.is_shut_down:
            raise ProtocolError("the server is shut down", protocol.INVALID_REQUEST)
        if method == "initialize" and self.is_initialized:
            raise ProtocolError("the server is initialized already", protocol.INVALID_REQUEST)
        if method not in ("initialize", "exit") and not self.is_initialized:
            raise ProtocolError("the server is not initialized", protocol.NOT_INITIALIZED)
        if method not in self.requests and method not in self.notifications:
            raise ProtocolError(f"no method {method!r}", protocol.METHOD_NOT_FOUND)
        if (method in self.requests) != ("id" in message):
            raise ProtocolError("a request has an id, and no other has", protocol.INVALID_REQUEST)
        if message.get("id") in self._working:
            raise ProtocolError("that id is in use", protocol.INVALID_REQUEST)
        return self.requests.get(method) or self.notifications[method]

    def _cancel(self, params: object) -> None:
        number = dig(params, "id")
        if isinstance(number, int | str) and number in self._working:
            self._working[number].cancel()

    def _finish(self, number: object, task: asyncio.Task[object]) -> None:
        del self._working[number]
        if task.cancelled():
            self._refuse(number, ProtocolError("cancelled", protocol.CANCELLED))
        elif error := task.exception():
            self._refuse(number, error)
        else:
            self._send(id=number, result=task.result())

    def _refuse(self, number: object, error: BaseException) -> None:
        if not isinstance(error, ProtocolError):
            traceback.print_exception(error)
            error = ProtocolError(str(error) or repr(error), protocol.INTERNAL_ERROR)
        self._send(id=number, error={"code": error.code, "message": str(error)})

    def _send(self, **message: object) -> None:
        try:
            self._streams.write(framed(json.dumps({"jsonrpc": "2.0", **message}).encode()))
        except OSError:
            self.stop()
