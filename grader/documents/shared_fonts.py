"""One embedded font for a whole print file, united from the subsets in each sheet.

WeasyPrint's subsets keep the glyph numbers of the full font, so no page needs rewriting. Only what the
sheets themselves hold is used: the fonts on this computer may have changed since they were made.
"""

import io
import re
import struct
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Any

from fontTools.cffLib import CFFFontSet
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTLibError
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
    TextStringObject,
)

_KEPT_TABLES = ("head", "hhea", "maxp", "cvt ", "fpgm", "prep")
_KEPT_ENTRIES = (
    "/Type",
    "/Flags",
    "/FontBBox",
    "/ItalicAngle",
    "/Ascent",
    "/Descent",
    "/CapHeight",
    "/StemV",
)
_ROOMY_MAXP = struct.pack(">L14H", 0x10000, 0, 4000, 400, 0, 0, 2, *[0] * 8)  # points and contours in a glyph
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
        descriptor = _dictionary({**self.descriptor, "/FontName": name, "/FontFile2": append(file)})
        system = {"/Registry": TextStringObject("Adobe"), "/Ordering": TextStringObject("Identity")}
        glyphs = _dictionary(
            {
                "/Type": NameObject("/Font"),
                "/Subtype": NameObject("/CIDFontType2"),
                "/BaseFont": name,
                "/CIDSystemInfo": _dictionary({**system, "/Supplement": NumberObject(0)}),
                "/CIDToGIDMap": NameObject("/Identity"),
                "/W": widths,
                "/FontDescriptor": append(descriptor),
            }
        )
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
    """The subset in a PDF font dictionary, if it is one as WeasyPrint writes them."""
    try:
        glyphs = font["/DescendantFonts"][0].get_object()
        descriptor = glyphs["/FontDescriptor"]
        data = descriptor["/FontFile2" if "/FontFile2" in descriptor else "/FontFile3"].get_data()
        if font["/Encoding"] != "/Identity-H" or glyphs.get("/CIDToGIDMap", "/Identity") != "/Identity":
            return None
        file = SFNTReader(io.BytesIO(data))
        runs = glyphs["/W"]
        widths = {
            first + step: width
            for first, run in zip(runs[::2], runs[1::2], strict=True)
            for step, width in enumerate(run)
        }
        mapping = font["/ToUnicode"].get_data().partition(b"endcodespacerange")[2]
        tables = {tag: file[tag] for tag in _KEPT_TABLES if tag in file}
        if "glyf" not in file:
            tables["maxp"] = _ROOMY_MAXP
        return SharedFont(
            identity=(font["/BaseFont"], file["head"][4:8] + file["head"][18:28]),
            descriptor={name: descriptor[name] for name in descriptor if name in _KEPT_ENTRIES},
            tables=tables,
            outlines=_outlines(file) if "glyf" in file else _converted_outlines(file, widths),
            widths=widths,
            meanings=dict(re.findall(rb"<(\w{4})> <(\w*)>", mapping)),
        )
    except (KeyError, TypeError, TTLibError):  # some other font, as in a sheet saved by another program
        return None


def _converted_outlines(file: SFNTReader, wanted: Iterable[int]) -> dict[int, tuple[bytes, bytes]]:
    """PostScript outlines, as most Chinese, Japanese and Korean fonts have, redrawn as TrueType ones."""
    fonts = CFFFontSet()
    fonts.decompile(io.BytesIO(file["CFF "]), None)
    shapes, names = fonts[0].CharStrings, fonts[0].charset
    outlines = {}
    for number in wanted:
        if number < len(names):
            shape, pen = shapes[names[number]], TTGlyphPen(None)
            shape.draw(Cu2QuPen(pen, max_err=0.5, reverse_direction=True))
            glyph = pen.glyph()
            if outline := glyph.compile(None):
                outlines[number] = outline, struct.pack(">Hh", round(shape.width), glyph.xMin)
    return outlines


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
