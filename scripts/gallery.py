"""Makes the pictures in docs/images from the product as it is. Needs pdftoppm."""

import subprocess
import tempfile
from collections.abc import Iterable
from pathlib import Path

import weasyprint
from PIL import Image, ImageOps

import grader
from grader.api.demo import demo

IMAGES = Path(__file__).parents[1] / "docs" / "images"
GRID = """<style>@page {size: 330mm 600mm; margin: 0} body {font: 9pt sans-serif; text-align: center}
td {width: 106mm; padding: 3mm 0; vertical-align: bottom} p {margin: 1mm}</style>"""
TEMPLATES = [
    "mobility/formula-against-truth",
    "mobility/window-lifter",
    "spatial/manipulator",
    "inversions/trammel",
    "inversions/scotch-yoke",
    "inversions/oldham",
    "quick-return/whitworth",
    "quick-return/slotted-lever-design",
    "grashof/classify",
]


def pages(pdf: Path, count: int, resolution: int) -> list[Image.Image]:
    with tempfile.TemporaryDirectory() as scratch:
        flags = ["-gray", "-png", "-r", str(resolution), "-l", str(count)]
        subprocess.run(["pdftoppm", *flags, pdf, Path(scratch, "page")], check=True)
        return [Image.open(path).convert("L") for path in sorted(Path(scratch).iterdir())]


def save(image: Image.Image, name: str) -> None:
    image.quantize(16).save(IMAGES / f"{name}.png", optimize=True)


def spread(pdf: Path, name: str) -> None:
    left, right = (ImageOps.expand(page, 1, 150) for page in pages(pdf, 2, 90))
    both = Image.new("L", (2 * left.width + 12, left.height), 255)
    both.paste(left)
    both.paste(right, (left.width + 12, 0))
    save(both, name)


def grid(figures: Iterable[tuple[str, str]], name: str, scratch: Path) -> None:
    cells = [f"<td>{svg}<p>{caption}</p></td>" for svg, caption in figures]
    rows = "".join(f"<tr>{''.join(cells[start : start + 3])}</tr>" for start in range(0, len(cells), 3))
    weasyprint.HTML(string=f"{GRID}<table>{rows}</table>").write_pdf(scratch / "grid.pdf")
    [page] = pages(scratch / "grid.pdf", 1, 100)
    save(ImageOps.expand(page.crop(ImageOps.invert(page).getbbox()), 10, 255), name)


def figure(template: str, seed: int, solved: bool = False) -> str:
    instance = grader.solve(template, seed=str(seed)).instance
    drawn = instance.solution_figure if solved else instance.figure
    assert drawn, template
    return drawn.svg


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        demo(scratch / "demo")
        spread(scratch / "demo/sheets/00102.pdf", "sheet")
        spread(scratch / "demo/feedback/00102.pdf", "feedback")
        grid(((figure("mobility/planar", seed), "") for seed in range(12)), "mechanisms", scratch)
        grid(((figure(template, 1), template) for template in TEMPLATES), "figures", scratch)
        solved = ("mobility/planar", "assur/groups", "quick-return/slotted-lever")
        grid(((figure(template, 1, True), template) for template in solved), "solutions", scratch)


if __name__ == "__main__":
    main()
