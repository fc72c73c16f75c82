"""One small document in each text format. Each has কন্ঠ once where it is checked."""

import json

from banan.formats import FORMATS

_SLASHES = '// তাঁর কন্ঠ\nname = "বই";\n'
_HASH = '# তাঁর কন্ঠ\nname = "বই"\n'
_DASHES = "-- তাঁর কন্ঠ\nname = 'বই'\n"
_CELL = {"cell_type": "markdown", "metadata": {}, "source": ["বই\n", "তাঁর কন্ঠ `কন্ঠ`"]}

SAMPLES = {
    "markdown": "তাঁর **কন্ঠ** `কন্ঠ`\n",
    "mdx": "<Box name='কন্ঠ'>তাঁর কন্ঠ</Box>\n",
    "text": "তাঁর কন্ঠ\n",
    "git-commit": "তাঁর কন্ঠ\n# কন্ঠ\n",
    "paragraphs": "বই\nতাঁর কন্ঠ\n",
    "html": '<p id="কন্ঠ">তাঁর <b>কন্ঠ</b></p>\n<code>কন্ঠ</code>\n',
    "xml": '<resources>\n<string name="কন্ঠ">%1$dটি কন্ঠ</string>\n</resources>\n',
    "latex": "তাঁর \\emph{কন্ঠ}\\label{কন্ঠ} % কন্ঠ\n$কন্ঠ$\n",
    "typst": 'তাঁর *কন্ঠ* <কন্ঠ>\n#let a = "কন্ঠ"\n',
    "rst": ".. _কন্ঠ:\n\nতাঁর *কন্ঠ*::\n\n   কন্ঠ\n",
    "po": 'msgctxt "কন্ঠ"\nmsgid "%s voices"\nmsgstr ""\n"%sটি কন্ঠ"\n',
    "json": '{\n  "কন্ঠ": "{count}টি কন্ঠ"\n}\n',
    "yaml": "কন্ঠ: |\n  তাঁর কন্ঠ\nslug: কন্ঠ\n",
    "srt": "1\n00:00:01,000 --> 00:00:02,000\n{\\an8}<i>তাঁর কন্ঠ</i>\n",
    "vtt": "WEBVTT\n\nকন্ঠ\n00:01.000 --> 00:02.000\n<v কন্ঠ>তাঁর কন্ঠ\n",
    "notebook": json.dumps({"cells": [_CELL], "nbformat": 4}, ensure_ascii=False, indent=1),
    **dict.fromkeys("javascript typescript java kotlin dart swift".split(), _SLASHES),
    **dict.fromkeys("c cpp csharp go rust".split(), _SLASHES),
    **dict.fromkeys("python ruby r shell".split(), _HASH),
    **dict.fromkeys(("lua", "sql"), _DASHES),
    "php": "<?php\n" + _SLASHES,
    "css": "/* তাঁর কন্ঠ */\n.কন্ঠ { color: red }\n",
}


def file_name(language):
    """A name under which a file is read in this format; None if only --language chooses it."""
    files = FORMATS[language].files
    return files and (f"sample{files[0]}" if files[0][0] == "." else files[0]) or None
