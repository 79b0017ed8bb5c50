"""Answer boxes as PDF form fields.

WeasyPrint's own fields embed a whole font in every file. These use Helvetica, which every viewer has
and extends from the system's fonts for whatever else is typed.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import pydyf

if TYPE_CHECKING:
    from pypdf import PdfReader

CODE_FIELD = "code"

_POINTS_PER_PIXEL = 0.75
_HIDDEN, _PRINTED = 2, 4  # annotation flags
_READ_ONLY, _MULTILINE, _NO_SPELL_CHECK = 1, 1 << 12, 1 << 22  # field flags
_INK = "0 0 0.5 rg"


@dataclass(frozen=True, slots=True)
class Field:
    """Covers the element whose id is `answer-<label>`."""

    label: str
    tip: str
    multiline: bool = False


@dataclass(frozen=True, slots=True)
class Form:
    code: str
    fields: Sequence[Field]

    def add_to(self, document: Any, pdf: Any) -> None:
        """A WeasyPrint finisher."""
        pages = [pdf.objects[number] for number in pdf.pages["Kids"][::3]]
        references = []
        for field in self.fields:
            for page, laid_out in zip(pages, document.pages, strict=True):
                if box := laid_out.anchors.get(f"answer-{field.label}"):
                    references.append(_add_widget(pdf, page, _answer(field, box, laid_out.height)))
                    break
        references.append(_add_widget(pdf, pages[0], _code(self.code)))
        helvetica = pydyf.Dictionary(
            {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica", "Encoding": "/WinAnsiEncoding"}
        )
        pdf.add_object(helvetica)
        form = pydyf.Dictionary(
            {
                "Fields": pydyf.Array(references),
                "DA": pydyf.String(f"/Helv 11 Tf {_INK}"),
                "DR": pydyf.Dictionary({"Font": pydyf.Dictionary({"Helv": helvetica.reference})}),
            }
        )
        pdf.add_object(form)
        pdf.catalog["AcroForm"] = form.reference


def code_in(document: "PdfReader") -> str | None:
    return (document.get_form_text_fields() or {}).get(CODE_FIELD)


def _answer(field: Field, box: tuple[float, float, float, float], page_height: float) -> dict[str, Any]:
    left, top, right, bottom = box
    inside = (left + 2, page_height - bottom + 2, right - 2, page_height - top - 2)
    return {
        "T": pydyf.String(field.label),
        "TU": pydyf.String(field.tip),
        "V": pydyf.String(""),
        "Rect": pydyf.Array(round(edge * _POINTS_PER_PIXEL, 2) for edge in inside),
        "DA": pydyf.String(f"/Helv {10 if field.multiline else 11} Tf {_INK}"),
        "F": _PRINTED,
        "Ff": _MULTILINE if field.multiline else _NO_SPELL_CHECK,
    }


def _code(code: str) -> dict[str, Any]:
    return {
        "T": pydyf.String(CODE_FIELD),
        "V": pydyf.String(code),
        "DV": pydyf.String(code),  # so that "clear form" keeps it
        "Rect": pydyf.Array((10, 10, 130, 22)),
        "DA": pydyf.String("/Helv 8 Tf 0 g"),
        "F": _HIDDEN,
        "Ff": _READ_ONLY,
    }


def _add_widget(pdf: Any, page: Any, entries: dict[str, Any]) -> bytes:
    widget = pydyf.Dictionary(
        {"Type": "/Annot", "Subtype": "/Widget", "FT": "/Tx", "P": page.reference, **entries}
    )
    pdf.add_object(widget)
    page.setdefault("Annots", pydyf.Array()).append(widget.reference)
    return widget.reference
