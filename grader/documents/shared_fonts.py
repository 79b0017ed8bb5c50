"""One embedded font for a whole print file, united from the subsets in each sheet.

WeasyPrint's subsets keep the glyph numbers of the full font, so no page needs rewriting. Only what the
sheets themselves hold is used: the fonts on this computer may have changed since they were made.
"""

import io
import re
import struct
from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Any

from fontTools.ttLib.sfnt import SFNTReader, SFNTWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    IndirectObject,
    NameObject,
    NumberObject,
    PdfObject,
    StreamObject,
)

_KEPT_TABLES = ("head", "hhea", "maxp", "cvt ", "fpgm", "prep")
_CMAP = (
    b"/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
    b"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n"
    b"/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
    b"1 begincodespacerange <0000> <ffff> endcodespacerange\n"
    b"%b\nendcmap CMapName currentdict /CMap defineresource pop end end"
)


@dataclass(slots=True)
class SharedFont:
    identity: tuple[str, bytes]  # its name; its revision, scale and dates
    descriptor: dict[str, Any]
    tables: dict[str, bytes]
    outlines: dict[int, tuple[bytes, bytes]]  # by glyph: outline; advance and side bearing
    widths: dict[int, Any]
    meanings: dict[bytes, bytes]  # glyph to Unicode, both in hexadecimal

    def absorb(self, other: "SharedFont") -> bool:
        """Takes in another subset, unless it is of a different font."""
        if other.identity != self.identity or any(
            self.outlines.get(glyph, outline)[0] != outline[0] for glyph, outline in other.outlines.items()
        ):
            return False
        self.outlines = other.outlines | self.outlines
        self.widths = other.widths | self.widths
        self.meanings = other.meanings | self.meanings
        return True

    def as_dictionary(self, append: Callable[[PdfObject], IndirectObject]) -> DictionaryObject:
        """The PDF font; `append` writes each object that it refers to."""
        name = NameObject(self.identity[0])
        data = self._font_file()
        file = _stream(data)
        file[NameObject("/Length1")] = NumberObject(len(data))
        widths = ArrayObject()
        for glyph, width in sorted(self.widths.items()):
            widths += [NumberObject(glyph), ArrayObject([width])]
        descriptor = _dictionary({**self.descriptor["/FontDescriptor"], "/FontFile2": append(file)})
        glyphs = _dictionary({**self.descriptor, "/W": widths, "/FontDescriptor": append(descriptor)})
        pairs = (b"1 beginbfchar <%b> <%b> endbfchar" % pair for pair in sorted(self.meanings.items()))
        return _dictionary(
            {
                "/Type": NameObject("/Font"),
                "/Subtype": NameObject("/Type0"),
                "/BaseFont": name,
                "/Encoding": NameObject("/Identity-H"),
                "/DescendantFonts": ArrayObject([append(glyphs)]),
                "/ToUnicode": append(_stream(_CMAP % b"\n".join(pairs))),
            }
        )

    def _font_file(self) -> bytes:
        count = max([0, *self.outlines, *self.widths]) + 1
        glyphs = [self.outlines.get(glyph, (b"", bytes(4))) for glyph in range(count)]
        outlines = [outline + bytes(-len(outline) % 4) for outline, _ in glyphs]
        head, hhea, maxp = (self.tables[tag] for tag in ("head", "hhea", "maxp"))
        tables = (
            self.tables
            | {
                "glyf": b"".join(outlines),
                "loca": struct.pack(f">{count + 1}L", 0, *accumulate(map(len, outlines))),
                "hmtx": b"".join(metrics for _, metrics in glyphs),
                "head": head[:50] + struct.pack(">H", 1) + head[52:],  # long offsets in `loca`
                "hhea": hhea[:34] + struct.pack(">H", count),
                "maxp": maxp[:4] + struct.pack(">H", count) + maxp[6:],
            }
        )
        buffer = io.BytesIO()
        writer = SFNTWriter(buffer, len(tables), "\0\1\0\0")
        for tag, table in sorted(tables.items()):
            writer[tag] = table
        writer.close()
        return buffer.getvalue()


def read_subset(font: Any) -> SharedFont | None:
    """The subset in a PDF font dictionary, if it is a TrueType one as WeasyPrint writes them."""
    if font.get("/Subtype") != "/Type0" or font.get("/Encoding") != "/Identity-H":
        return None
    glyphs = font["/DescendantFonts"][0].get_object()
    descriptor = glyphs["/FontDescriptor"]
    if "/FontFile2" not in descriptor:
        return None
    data = descriptor["/FontFile2"].get_data()
    file = None if data.startswith(b"ttcf") else SFNTReader(io.BytesIO(data))
    if file is None or "glyf" not in file:
        return None
    runs = glyphs["/W"]
    mapping = font["/ToUnicode"].get_data().partition(b"endcodespacerange")[2]
    return SharedFont(
        identity=(font["/BaseFont"], file["head"][4:8] + file["head"][18:28]),
        descriptor={**glyphs, "/FontDescriptor": {**descriptor}},
        tables={tag: file[tag] for tag in _KEPT_TABLES if tag in file},
        outlines=_outlines(file),
        widths={
            first + step: width
            for first, run in zip(runs[::2], runs[1::2], strict=True)
            for step, width in enumerate(run)
        },
        meanings=dict(re.findall(rb"<(\w{4})> <(\w*)>", mapping)),
    )


def _outlines(file: SFNTReader) -> dict[int, tuple[bytes, bytes]]:
    glyf, loca, hmtx = file["glyf"], file["loca"], file["hmtx"]
    kind, scale = ("L", 1) if file["head"][51] else ("H", 2)
    offsets = struct.unpack(f">{len(loca) * scale // 4}{kind}", loca)
    full = int.from_bytes(file["hhea"][34:36])

    def metrics(glyph: int) -> bytes:
        if glyph < full:
            return hmtx[4 * glyph : 4 * glyph + 4]
        bearing = 4 * full + 2 * (glyph - full)  # later glyphs share the last advance
        return hmtx[4 * full - 4 : 4 * full - 2] + hmtx[bearing : bearing + 2]

    def outline(start: int, end: int) -> bytes:
        return glyf[start * scale : end * scale]

    return {
        glyph: (outline(start, end), metrics(glyph))
        for glyph, (start, end) in enumerate(pairwise(offsets))
        if end > start
    }


def _dictionary(entries: dict[str, Any]) -> DictionaryObject:
    return DictionaryObject({NameObject(name): value for name, value in entries.items()})


def _stream(data: bytes) -> StreamObject:
    stream = DecodedStreamObject()
    stream.set_data(data)
    return stream.flate_encode()
