"""SubRip and WebVTT subtitles: the text of the cues."""

import re

from banan.formats import html
from banan.formats.canvas import Canvas
from banan.formats.decoded import any_line_ends
from banan.formats.mask import BLANK, CLOSER, OPENER, Options, Prose, blank
from banan.formats.syntax import NUMERIC_ENTITY, Syntax

_SRT = Syntax(re.compile(r"[<>{}\\\n]"), code=NUMERIC_ENTITY)
_VTT = _SRT._replace(escapes={"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_TIMING = r"[ \t]*+[0-9০-৯:.,]++[ \t]*+--?>.*"
_SRT_HEAD = re.compile(rf"^(?:[ \t]*+\d++[ \t]*+\n)?{_TIMING}", re.MULTILINE)
# A block that is no cue, or a cue's name and timing.
_VTT_HEAD = re.compile(
    rf"(?:\A\n?|\n\n)(?:(WEBVTT|NOTE|STYLE|REGION)(?!\S).*+(?:\n(?!{_TIMING}).++)*+"
    rf"|(?!{_TIMING}).++\n{_TIMING})|^{_TIMING}",
    re.MULTILINE | re.IGNORECASE,
)
_TAG = re.compile(
    r"(<lang[ \t](?!bn)[^<>\n]*+>[^<\n]*+|</?(?:v|rt|br)\b[^<>\n]*+>|\\[Nnh])"
    r"|</?[A-Za-z0-9][^<>\n]*+>|\{(?:\\|[A-Za-z]:)[^{}\n]*+\}",
    re.IGNORECASE,
)


@any_line_ends
def read_srt(source: str, options: Options) -> Prose:
    return _read(Canvas(source, _SRT), _SRT_HEAD)


@any_line_ends
def read_vtt(source: str, options: Options) -> Prose:
    canvas = Canvas(source, _VTT)
    canvas.comments += [head.span() for head in _VTT_HEAD.finditer(source) if head[1]]
    return _read(canvas, _VTT_HEAD)


def _read(canvas: Canvas, head: re.Pattern[str]) -> Prose:
    canvas.put(0, html.mask_entities(_TAG.sub(_mask_tag, head.sub(blank, canvas.source))))
    return canvas.prose()


def _mask_tag(tag: re.Match[str]) -> str:
    return (BLANK if tag[1] else CLOSER if tag[0][1] == "/" else OPENER) * len(tag[0])
