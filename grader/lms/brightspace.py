"""Brightspace's grade export."""

from collections.abc import Sequence

from grader.lms.headings import heading_key
from grader.lms.layout import Format, Layout
from grader.tables.table import Row


def _is_gradebook(headings: Sequence[str]) -> bool:
    return any(heading_key(text) in ("orgdefinedid", "endoflineindicator") for text in headings)


def _demo_student(layout: Layout, row: Row) -> str:
    return "Brightspace's demo student" if layout.name(row).casefold() == "zzdemo zzstudent" else ""


GRADEBOOK = Format("Brightspace's grade export", _is_gradebook, aside=_demo_student, id_prefix="#")
