"""Word's fields: a mark, a code, perhaps another mark and a result, and a last mark. They nest."""

from banan.formats.office.tree import Node, Text

# These show what the writer typed, or a copy of it that gets the same fix.
_TYPED = {"HYPERLINK", "FORMTEXT", "TOC", "REF", "STYLEREF"}
# These show nothing, such as an entry for the index.
_INVISIBLE = {"XE", "TC", "TA", "RD", "SET", "ADDIN"}
_MAX_DEPTH, _MAX_NAME = 50, 20


def is_typed(code: str) -> bool:
    return _name(code) in _TYPED


class Fields:
    """The fields that are open at a point in a story."""

    def __init__(self) -> None:
        # The start of each one's code, and whether its result has begun.
        self._open: list[tuple[str, bool]] = []
        self.is_in_code = self.is_generated = False

    def follow(self, node: Node) -> bool:
        """Take a mark or some code. Tell whether it ends a field that Word draws: a check box."""
        step, is_drawn = node.get("w:fldCharType"), False
        if step == "begin":
            self._open = [*self._open[-_MAX_DEPTH:], ("", False)]
        elif self._open:
            code, has_result = self._open.pop()
            if step == "end":
                is_drawn = not has_result and _name(code) not in _INVISIBLE
            else:
                code += "".join(text.text for text in node.children if isinstance(text, Text))
                self._open.append((code.lstrip()[:_MAX_NAME], has_result or step == "separate"))
        self.is_in_code = not all(has_result for _, has_result in self._open)
        self.is_generated = not all(is_typed(code) for code, _ in self._open)
        return is_drawn


def _name(code: str) -> str:
    return code.lstrip().partition(" ")[0].upper()
