from base64 import b64encode

import pytest
from PIL import ImageChops, ImageFilter

from grader.documents.drawings import read_drawing
from grader.documents.press import print_html
from grader.figures.for_templates import figure_of
from grader.mechanics.four_bar import four_bar, link_ranges
from grader.mechanics.quick_return import slotted_lever, whitworth
from tests.documents.samples import page_image

FIGURES = [
    figure_of(slotted_lever(300, 120, 500)),
    figure_of(whitworth(50, 100, 150), solution=True),
    figure_of(four_bar(100, 40, 90, 80), solution=True),
    figure_of(link_ranges("frame", input=40, coupler=90, output=80), solution=True),
]


def painted(svg, path):
    path.write_bytes(
        print_html(f'<img src="data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}">').pdf
    )
    return page_image(path, dpi=100)


@pytest.mark.parametrize("figure", FIGURES)
def test_a_figure_looks_as_weasyprint_would_paint_it(figure, tmp_path):
    disguised = figure.svg.replace("</svg>", "<g/></svg>")
    assert read_drawing(figure.svg.encode()) and not read_drawing(disguised.encode())
    ours, theirs = (painted(svg, tmp_path / "page.pdf") for svg in (figure.svg, disguised))
    assert ours.getextrema()[0] < 50
    blur = ImageFilter.GaussianBlur(2)  # letters may differ by a kerning's width
    assert ImageChops.difference(ours.filter(blur), theirs.filter(blur)).getextrema()[1] < 40


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<path ", '<path transform="scale(2)" '),
        ('d="M', 'd="M0 0A1 1 0 0 1 2 2M'),
        ('d="M', 'd="M0 0 (text) Tj M'),
        ("<text ", '<text text-anchor="middle" '),
        ("</svg>", '<path d="M0 0L1 1" fill="none"/></svg>'),
        (' stroke-linejoin="round"', ""),
        ("</svg>", ""),
    ],
)
def test_anything_else_is_left_to_weasyprint(old, new):
    assert read_drawing(FIGURES[0].svg.replace(old, new, 1).encode()) is None
