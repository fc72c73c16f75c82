"""One request from the page, done in slices so that the worker can hear the next one."""

import json
import time
from collections.abc import Generator

from banan.errors import BananError
from banan.web.files import Refused
from banan.web.session import Session

_SLICE_SECONDS = 0.02


class Job:
    def __init__(self, session: Session, method: str, params: str) -> None:
        self._steps = _answer(session, method, params)

    def advance(self) -> str | None:
        """Work for a moment. Return the reply as JSON, or None if there is more to do."""
        until = time.monotonic() + _SLICE_SECONDS
        try:
            while time.monotonic() < until:
                next(self._steps)
        except StopIteration as end:
            return json.dumps({"result": end.value})
        except BananError as error:
            kind = error.kind if isinstance(error, Refused) else "other"
            return json.dumps({"refusal": {"kind": kind, "message": str(error)}})
        return None


def _answer(session: Session, method: str, params: str) -> Generator[object, None, object]:
    result = getattr(session, method)(**json.loads(params))
    return (yield from result) if isinstance(result, Generator) else result
