"""JSON-RPC on stdio: pygls's dispatcher, behind a reader that no message can stop.

pygls's own loop shares threads with the handlers and leaves a malformed request unanswered. Its
LSP layer is left out too: it keeps a second copy of each document, and a future for each change.
"""

import asyncio
import json
import re
import sys
import threading
from collections.abc import Callable, Iterator
from typing import Any, BinaryIO

from lsprotocol import types
from pygls import exceptions
from pygls.io_ import StdoutWriter
from pygls.protocol import JsonRPCProtocol, default_converter
from pygls.protocol.json_rpc import JsonRPCRequestMessage
from pygls.server import JsonRPCServer

# Not anchored, so that the reader finds its feet again after a body of the wrong length.
_CONTENT_LENGTH = re.compile(rb"content-length: *(\d{1,10})\s*$", re.IGNORECASE)
_CHUNK = 1 << 20
_GRACE_SECONDS = 1.0
_NOT_INITIALIZED = types.ErrorCodes.ServerNotInitialized


class Protocol(JsonRPCProtocol):
    def __init__(self, server: JsonRPCServer, converter: Any) -> None:
        super().__init__(server, converter)
        self.is_initialized = self.is_shut_down = False

    def get_message_type(self, method: str) -> type[Any] | None:
        known: type[Any] | None = types.METHOD_TO_TYPES.get(method, (None,))[0]
        return known

    def tell(self, method: str, params: object) -> None:
        """Send a notification whose parameters are plain JSON, which is far quicker."""
        self._send_data({"jsonrpc": "2.0", "method": method, "params": params})

    def receive(self, body: bytes) -> None:
        try:
            message = json.loads(body.decode(errors="replace"))
        except (ValueError, RecursionError):
            return self._refuse(None, exceptions.JsonRpcParseError())
        if not isinstance(message, dict):
            return self._refuse(None, exceptions.JsonRpcInvalidRequest())
        message_id, method = message.get("id"), message.get("method")
        if "id" in message and type(message_id) not in (int, str):
            return self._refuse(None, exceptions.JsonRpcInvalidRequest())
        if method is None and ("result" in message or "error" in message):
            if message_id is not None:
                self._handle_response(message_id, message.get("result"))
            return None
        try:
            self.handle_message(self._structured(message, method))
        except exceptions.JsonRpcException as error:
            if "id" in message or not isinstance(method, str):
                self._refuse(message_id, error)
        return None

    def _structured(self, message: dict[str, Any], method: object) -> Any:
        if not isinstance(method, str) or message.get("jsonrpc") != self.VERSION:
            raise exceptions.JsonRpcInvalidRequest()
        if method != types.EXIT and self.is_shut_down:
            raise exceptions.JsonRpcInvalidRequest("the server is shut down")
        if method not in (types.INITIALIZE, types.EXIT) and not self.is_initialized:
            raise exceptions.JsonRpcException("the server is not initialized", _NOT_INITIALIZED)
        if method not in self.fm.features and method != types.CANCEL_REQUEST:
            raise exceptions.JsonRpcMethodNotFound.of(method)
        is_request = types.METHOD_TO_TYPES[method][1] is not None
        if is_request != ("id" in message):
            raise exceptions.JsonRpcInvalidRequest()
        # Older clients' capabilities do not always fit the types, and must not be refused.
        if method == types.INITIALIZE and isinstance(message.get("params"), dict):
            return JsonRPCRequestMessage(message["id"], method, self.VERSION, message["params"])
        if method in (types.SHUTDOWN, types.EXIT, types.INITIALIZED):
            message["params"] = {} if method == types.INITIALIZED else None
        try:
            return self._converter.structure(message, types.METHOD_TO_TYPES[method][0])
        except Exception as error:  # cattrs raises many kinds.
            raise exceptions.JsonRpcInvalidParams(f"bad parameters for {method}") from error

    def _refuse(self, message_id: object, error: exceptions.JsonRpcException) -> None:
        details = {"code": error.code, "message": error.message}
        self._send_data({"jsonrpc": "2.0", "id": message_id, "error": details})


class Connection(JsonRPCServer):
    protocol: Protocol

    def __init__(self) -> None:
        super().__init__(Protocol, default_converter)
        self._messages: asyncio.Queue[bytes | None] = asyncio.Queue()
        self.protocol.set_writer(StdoutWriter(sys.stdout.buffer))

    def on(self, method: str, handler: Callable[[Any], object]) -> None:
        self.protocol.fm.features[method] = handler

    def stop(self) -> None:
        self._messages.put_nowait(None)

    async def run(self) -> None:
        """Handle messages in order, until stdin ends or `stop` is called."""
        loop = asyncio.get_running_loop()

        def read() -> None:
            try:
                for body in _bodies(sys.stdin.buffer):
                    loop.call_soon_threadsafe(self._messages.put_nowait, body)
            finally:
                loop.call_soon_threadsafe(self.stop)

        threading.Thread(target=read, daemon=True).start()
        while (body := await self._messages.get()) is not None:
            self.protocol.receive(body)
            # A request must take its snapshot before the next change is applied.
            await asyncio.sleep(0)
        futures: list[object] = list(self.protocol._request_futures.values())
        if unanswered := [future for future in futures if isinstance(future, asyncio.Task)]:
            await asyncio.wait(unanswered, timeout=_GRACE_SECONDS)


def _bodies(stream: BinaryIO) -> Iterator[bytes]:
    length = None
    while line := stream.readline(_CHUNK):
        if match := _CONTENT_LENGTH.search(line):
            length = int(match[1])
        elif length is not None and not line.strip():
            pieces = []
            while length and (piece := stream.read(min(length, _CHUNK))):
                pieces.append(piece)
                length -= len(piece)
            yield b"".join(pieces)
            length = None
