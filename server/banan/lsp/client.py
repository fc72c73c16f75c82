"""What the client has declared, and edits and actions in the form that it can take."""

import os
import sys
from pathlib import Path

from banan.fixing.splice import Change
from banan.lsp.documents import Snapshot
from banan.lsp.params import Json, dig, optional
from banan.lsp.positions import Positions

APPLY_EDIT = "banan.applyEdit"


class Client:
    def __init__(self, params: Json) -> None:
        """Read the parameters of `initialize`. Whatever does not fit counts as not declared."""
        able = params.get("capabilities")
        self.positions = Positions(optional(able, "general.positionEncodings", list) or ())
        self.gives_settings = bool(dig(able, "workspace.configuration"))
        self.applies_edits = bool(dig(able, "workspace.applyEdit"))
        self.takes_versions = bool(dig(able, "workspace.workspaceEdit.documentChanges"))
        literals = dig(able, "textDocument.codeAction.codeActionLiteralSupport")
        self.takes_literals = literals not in (None, False)
        self.locale = optional(params, "locale", str)
        self.folders = _folders(params)
        # A client in another container has a process number that means nothing here.
        pid = optional(params, "processId", int)
        self._pid = pid if pid and pid > 0 and _is_running(pid) else None

    def is_running(self) -> bool:
        return self._pid is None or _is_running(self._pid)

    def workspace_edit(self, snapshot: Snapshot, edits: list[Json]) -> Json:
        if not self.takes_versions:
            return {"changes": {snapshot.uri: edits}}
        document = {"uri": snapshot.uri, "version": snapshot.version}
        return {"documentChanges": [{"textDocument": document, "edits": edits}]}

    def edit_action(
        self, title: str, kind: str, snapshot: Snapshot, changes: list[Change], **more: object
    ) -> Json:
        ranges = self.positions.ranges(snapshot.lines, (change[:2] for change in changes))
        edits = [{"range": r, "newText": new} for r, (*_, new) in zip(ranges, changes, strict=True)]
        literal = {"title": title, "kind": kind, "edit": self.workspace_edit(snapshot, edits)}
        if self.takes_literals:
            return literal | more
        arguments = [snapshot.uri, snapshot.version, edits]
        command = {"title": title, "command": APPLY_EDIT, "arguments": arguments}
        # A client that takes no `workspace/applyEdit` either can only be handed the edit.
        return command if self.applies_edits else literal | more | command

    def command_action(
        self, title: str, kind: str, name: str, arguments: list[str], **more: object
    ) -> Json:
        command = {"title": title, "command": name, "arguments": arguments}
        literal = {"title": title, "kind": kind, "command": command, **more}
        return literal if self.takes_literals else command


def _folders(params: Json) -> tuple[str, ...]:
    uris = [dig(folder, "uri") for folder in optional(params, "workspaceFolders", list) or ()]
    root = optional(params, "rootPath", str)
    root_uri = Path(root).as_uri() if root and os.path.isabs(root) else None
    return tuple(uri for uri in uris or [params.get("rootUri") or root_uri] if isinstance(uri, str))


def _is_running(pid: int) -> bool:
    # On Windows this call would kill the process, and WebAssembly sees no other processes. There
    # the end of the input has to do.
    if sys.platform in ("win32", "emscripten"):
        return True
    try:
        os.kill(pid, 0)
    except PermissionError:
        return True
    except (OSError, OverflowError):
        return False
    return True
