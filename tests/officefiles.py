"""Small .docx and .odt files, with XML as Word and LibreOffice write it."""

import io
import zipfile
from xml.dom import minidom

from banan.formats.office.tree import NAMESPACES

W, STRICT = NAMESPACES["w"]
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n'
BIJOY = '<w:rFonts w:ascii="SutonnyMJ" w:hAnsi="SutonnyMJ"/>'
ROOTS = {"header": "hdr", "footer": "ftr"}


def archive(files):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in files.items():
            file.writestr(name, content, zipfile.ZIP_STORED if name == "mimetype" else None)
    return output.getvalue()


def members(data):
    with zipfile.ZipFile(io.BytesIO(data)) as file:
        return {name: file.read(name) for name in file.namelist()}


def xml_of(data, name="word/document.xml"):
    content = members(data)[name]
    minidom.parseString(content)
    return content.decode()


def declarations(*prefixes):
    return " ".join(f'xmlns:{prefix}="{NAMESPACES[prefix][0]}"' for prefix in prefixes)


def docx(body, *, namespace=W, **parts):
    """Each keyword is a related part, such as `styles`, with what is inside its root."""
    spaces = f'xmlns:w="{namespace}" {declarations("mc", "m", "a")} xmlns:r="{LINKS}" '
    spaces += 'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:wp="urn:wp" xmlns:wps="urn:wps"'
    contents = {"document": f"<w:body>{body}</w:body>", **parts}
    kind = "application/vnd.openxmlformats-officedocument.wordprocessingml"
    types = "".join(
        f'<Override PartName="/word/{name}.xml" '
        f'ContentType="{kind}.{name.replace("document", "document.main")}+xml"/>'
        for name in contents
    )
    types += '<Default Extension="png" ContentType="image/png"/><Default Extension="rels" '
    types += 'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    files = {
        "[Content_Types].xml": f'<Types xmlns="{PACKAGE}/content-types">{types}</Types>',
        "_rels/.rels": _links({"officeDocument": "word/document.xml"}),
        "word/_rels/document.xml.rels": _links({name: f"{name}.xml" for name in parts}),
        "word/media/image1.png": bytes(range(256)),
    }
    for name, content in contents.items():
        root = ROOTS.get(name, name)
        files[f"word/{name}.xml"] = f"{PROLOGUE}<w:{root} {spaces}>{content}</w:{root}>"
    return archive(files)


def _links(targets):
    links = "".join(
        f'<Relationship Id="{kind}" Type="{LINKS}/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    return f'<Relationships xmlns="{PACKAGE}/relationships">{links}</Relationships>'


def run(text, properties=""):
    properties = properties and f"<w:rPr>{properties}</w:rPr>"
    space = ' xml:space="preserve"' if text != text.strip() else ""
    return f'<w:r w:rsidR="00A1B2C3">{properties}<w:t{space}>{text}</w:t></w:r>'


def para(*contents):
    return f"<w:p>{''.join(c if c.startswith('<') else run(c) for c in contents)}</w:p>"


def field(code, result):
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{step}"/></w:r>' for step in ("begin", "separate", "end")
    )
    return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{separate}{result}{end}"


def text_box(content):
    box = f"<w:txbxContent>{content}</w:txbxContent>"
    return (
        f'<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing><wp:anchor><wps:txbx>{box}'
        "</wps:txbx></wp:anchor></w:drawing></mc:Choice><mc:Fallback><w:pict><v:shape><v:textbox>"
        f"{box}</v:textbox></v:shape></w:pict></mc:Fallback></mc:AlternateContent></w:r>"
    )


ODF = declarations("office", "text", "style", "draw", "fo", "svg", "xlink")


def odt(body, automatic="", styles=""):
    content = f"<office:automatic-styles>{automatic}</office:automatic-styles>"
    content += f"<office:body><office:text>{body}</office:text></office:body>"
    return archive(
        {
            "mimetype": "application/vnd.oasis.opendocument.text",
            "content.xml": f"<office:document-content {ODF}>{content}</office:document-content>",
            "styles.xml": f"<office:document-styles {ODF}>{styles}</office:document-styles>",
        }
    )


def spans(document, old, new):
    """Return a change or a note for each occurrence of some text."""
    starts = (at for at in range(len(document.text)) if document.text.startswith(old, at))
    return [(at, at + len(old), new) for at in starts]
