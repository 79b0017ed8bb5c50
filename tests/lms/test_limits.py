"""Oversized input is refused in a process that has little memory and little time."""

import resource
import subprocess
import sys
import zipfile
import zlib

import pytest

MB = 1024 * 1024
READ = """
import sys
from pathlib import Path
from grader.base.errors import GraderError
from grader.lms.reading import read_responses
try:
    responses = read_responses(Path(sys.argv[1]), ["1"])
    print(*responses.problems, *(one.by_hand for one in responses.submissions))
except GraderError as error:
    print(error)
"""
ODS = (
    '<d xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" '
    'xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><t:table>'
    '<t:table-row t:number-rows-repeated="{}"><t:table-cell t:number-columns-repeated="{}">'
    "<x:p>{}</x:p></t:table-cell></t:table-row></t:table></d>"
)


def text(*pieces):
    return lambda path: path.write_bytes(b"".join(piece * times for piece, times in pieces))


def hollow(start, size):
    def make(path):
        with path.open("wb") as file:
            file.write(start)
            file.truncate(size)

    return make


def archive(members, claimed=None):
    def make(path):
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as file:
            for name, content in members():
                file.writestr(name, content)
            for member in file.infolist():
                member.file_size = claimed or member.file_size

    return make


def sheet(cells, times=1):
    return archive(
        lambda: [
            ("[Content_Types].xml", ""),
            ("xl/workbook.xml", ""),
            ("xl/worksheets/sheet1.xml", f"<sheetData>{cells * times}</sheetData>"),
        ]
    )


def ods(content):
    return archive(lambda: [("mimetype", ""), ("content.xml", content)])


def pdf(objects):
    def make(path):
        data, offsets = b"%PDF-1.7\n", []
        for number, body in enumerate([b"<</Type/Catalog/Pages 2 0 R>>", *objects()], 1):
            offsets.append(b"%010d 00000 n \n" % len(data))
            data += b"%d 0 obj\n%s\nendobj\n" % (number, body)
        size = len(offsets) + 1
        table = b"xref\n0 %d\n0000000000 65535 f \n%s" % (size, b"".join(offsets))
        end = b"trailer\n<</Root 1 0 R/Size %d>>\nstartxref\n%d\n%%%%EOF\n" % (size, len(data))
        path.write_bytes(data + table + end)

    return make


def pages(kid, count):
    return b"<</Type/Pages/Count %d/Kids[%s]>>" % (count, b"%d 0 R " % kid * count)


def stream(content, more=b""):
    packed = zlib.compress(content, 1)
    return b"<</Filter/FlateDecode/Length %d%s>>stream\n%s\nendstream" % (len(packed), more, packed)


def drawing(inner):
    font = b"/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>"
    return b"/Resources<<%s/XObject<</X %d 0 R>>>>" % (font, inner)


PAGE = b"<</Type/Page/MediaBox[0 0 9 9]/Contents 4 0 R%s>>" % drawing(5)
ENTITIES = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
CASES = {
    "bytes.csv": (hollow(b"student,1\n", 3000 * MB), "limit of 100 MB"),
    "rows.csv": (text((b"student,1\n", 1), (b"1,2\n", 6_000_000)), "limit of 500,000 rows"),
    "columns.csv": (text((b"student", 1), (b",1", 6000)), "limit of 5,000 columns"),
    "line.csv": (text((b"student", 1), (b",12", 9_000_000)), "limit of 5,000 columns"),
    "cells.csv": (text((b"12," * 3999 + b"12\n", 4000)), "limit of 10,000,000 cells"),
    "cell.csv": (text((b"student,1\n1,", 1), (b"9", 90 * MB)), "limit of a million characters"),
    "page.xls": (text((b"<table>", 1), (b"<tr><td>1", 5_000_000)), "limit of 1,000,000 tags"),
    "corner.xlsx": (sheet('<row><c r="XFD1048576"><v>1</v></c></row>'), "over the limit"),
    "cells.xlsx": (sheet("<c><v>1</v></c>", 10_000_001), "limit of 10,000,000 cells"),
    "unpacked.xlsx": (archive(lambda: [("[Content_Types].xml", "")], 2000 * MB), "limit of 300 MB"),
    "rows.ods": (ods(ODS.format(10**9, 1, "x")), "limit of 500,000 rows"),
    "columns.ods": (ods(ODS.format(1, 10**9, "x")), "limit of 5,000 columns"),
    "entities.ods": (
        ods(f'<!DOCTYPE d [<!ENTITY e0 "xxxxxxxxxx">{ENTITIES}]>' + ODS.format(1, 1, "&e10;")),
        "damaged",
    ),
    "members.zip": (archive(lambda: ((str(n), "") for n in range(50_001))), "limit of 50,000 files"),
    "unpacked.zip": (archive(lambda: [("a.txt", ""), ("b.txt", "")], 3000 * MB), "limit of 4,096 MB"),
    "member.zip": (archive(lambda: [("a.pdf", "")], 60 * MB), "limit of 50 MB"),
    "understated.zip": (archive(lambda: [("a.pdf", bytes(100 * MB))], 10), "damaged"),
    "bytes.pdf": (hollow(b"%PDF-1.7", 3000 * MB), "limit of 50 MB"),
    "pages.pdf": (pdf(lambda: [pages(3, 201), PAGE]), "limit of 200 pages"),
    "tree.pdf": (pdf(lambda: [*(pages(n, 100) for n in range(3, 8)), PAGE]), "over the limit"),
    "stream.pdf": (pdf(lambda: [pages(3, 1), PAGE, stream(b"q Q " * 15_000_000)]), "no answer boxes"),
    "drawings.pdf": (
        pdf(
            lambda: [
                pages(3, 1),
                PAGE,
                stream(b"/X Do " * 1000),
                stream(b"q Q " * 20_000, b"/Subtype/Form" + drawing(5)),
            ]
        ),
        "no answer boxes",
    ),
}


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (700 * MB, 700 * MB))
    resource.setrlimit(resource.RLIMIT_CPU, (10, 10))


@pytest.mark.parametrize("name", CASES)
def test_past_a_limit(tmp_path, name):
    make, said = CASES[name]
    make(path := tmp_path / name)
    run = subprocess.run([sys.executable, "-c", READ, path], capture_output=True, text=True, preexec_fn=cap)
    path.unlink()
    assert (run.returncode, run.stderr) == (0, "")
    assert said in run.stdout
