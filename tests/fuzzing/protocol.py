"""Any bytes on the server's input: they are cut alike however they arrive, and all is answered."""

import json

from banan.lsp.connection import Connection
from banan.lsp.documents import Buffer, path_of
from banan.lsp.positions import Positions
from banan.lsp.streams import Streams, Unframer, framed


def one_input(data: bytes) -> None:
    unframer, half = Unframer(), len(data) // 2
    in_pieces = [*unframer.bodies(data[:half]), *unframer.bodies(data[half:])]
    assert in_pieces == [*Unframer().bodies(data)]
    assert [*Unframer().bodies(framed(data))] == [data]

    sent: list[bytes] = []
    Connection(Streams(None, sent.append)).receive(data)
    assert len(sent) <= 1 and b"-32603" not in b"".join(sent)

    path_of("file://" + data.decode(errors="replace"))
    try:
        params = json.loads(data)
    except (ValueError, RecursionError):
        return
    Buffer({"textDocument": {"uri": "a", "text": "ক\r\nখ"}}).change(Positions(), params)
