"""Text tables, whatever their separator and line ends."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from grader.base import limits
from grader.tables.table import HEADING_ROWS, Rating, Row, best_rating, check_size

_USUAL = "\t;,|"  # a tie goes to the one least likely to be part of a cell
_DECLARED = re.compile(r'\s*"?sep=(.)"?[,;\t ]*(?=[\r\n]|$)', re.IGNORECASE)
_FENCED = re.compile(r"```\w*\r?\n(.*\n)```\s*", re.S)
_LINE = re.compile(r"[^\r\n]+(?:\r\n?|\n|\Z)|\r\n?|\n")
_LONG_LINE = re.compile(r"(?<![^\r\n])[^\r\n]{500000,}")
_SAMPLE_CHARACTERS = 200_000
_CELL_CHARACTERS = limits.MB

csv.field_size_limit(max(csv.field_size_limit(), _CELL_CHARACTERS))


def split_table(text: str, where: str, rate: Rating | None) -> tuple[str, Iterator[Row]]:
    """The separator, and the rows that it gives."""
    text = text.replace("\r\r\n", "\r\n").replace("\ufeff", "").rstrip("\x1a\0")
    if fenced := _FENCED.fullmatch(text):  # pasted from a chat or a web page
        text = "\n" + fenced[1]
    check_size(max(text.count("\n"), text.count("\r")) // 10, 0, 0, where)  # before a list of lines is built
    declared = _DECLARED.match(text)
    if declared and declared[1] not in '"\r':
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _likeliest_separator(text[:_SAMPLE_CHARACTERS], rate)
    check_size(0, 0, text.count(separator), where)
    for line in _LONG_LINE.finditer(text):  # some of its separators may be inside quotes
        check_size(0, line[0].count(separator) // 100, 0, where)
    return separator, _rows(text, separator)


def _likeliest_separator(sample: str, rate: Rating | None) -> str:
    def merit(separator: str) -> tuple[int, int]:
        filled = (row for row in _rows(sample, separator) if any(row.cells))
        rows = list(islice(filled, HEADING_ROWS))
        widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1 and not row.fault)
        even = max(widths.values(), default=0) if separator in _USUAL else -1
        return best_rating(rows, rate), even

    present = [separator for separator in _USUAL if separator in sample] or [","]
    return max([*present, ":"], key=merit)  # Moodle offers a colon, which only the headings can prove


def _rows(text: str, separator: str) -> Iterator[Row]:
    lines = _LINE.findall(text)
    spaced = f'{separator} "' in text
    done = number = 0
    while done < len(lines):
        start = done
        rest = (lines[index] for index in range(start, len(lines)))
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=spaced, strict=True)
        try:
            for cells in reader:
                number += 1
                done = start + reader.line_num
                yield Row(number, tuple(cells))
        except csv.Error:
            # A stray quote would swallow the rows below it, so this line is read alone.
            number += 1
            yield _lone_row(number, lines[done].rstrip("\r\n"), separator)
            done += 1


def _lone_row(number: int, line: str, separator: str) -> Row:
    if len(line) > _CELL_CHARACTERS:
        return Row(number, (line[:100],), fault="a cell is over the limit of a million characters")
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    fault = 'a quotation mark (") is opened and never closed' if line.count('"') % 2 else ""
    return Row(number, tuple(cells), fault=fault)
