"""What a template may write on a figure, and the small print under it."""

from collections.abc import Mapping

from grader.base.errors import GraderError, suggest
from grader.figures import kit
from grader.figures.figure import Figure
from grader.mechanics import values

LABEL_CHARACTERS = 30
Label = str | float


def label_text(name: str, label: object) -> str:
    if not isinstance(label, str):
        return kit.number(values.number(f"the label for '{name}'", label))
    if len(label) > LABEL_CHARACTERS:
        raise GraderError(
            f"the label for '{name}' is longer than {LABEL_CHARACTERS} characters",
            "Use a number or a symbol, and explain it in the question.",
        )
    return label


def relabelled(defaults: Mapping[str, str], changes: Mapping[str, object]) -> dict[str, str]:
    for name in changes:
        if name not in defaults:
            raise GraderError(f"this figure has no dimension '{name}'", suggest(name, defaults))
    return {**defaults, **{name: label_text(name, label) for name, label in changes.items()}}


def is_given(value: float) -> bool:
    """A value with endless digits was worked out, not printed, so it may well be an answer."""
    return float(f"{value:.9g}") == value


def rounded(value: float) -> str:
    """For a solution: four figures, or all those before the point."""
    return kit.number(round(value) if 1000 <= abs(value) < 1e10 else float(f"{value:.4g}"))


def shown(value: float, symbol: str, solution: bool) -> str:
    """A given as its number; anything else as its symbol until the solution."""
    if is_given(value):
        return kit.number(value)
    return f"{symbol} = {rounded(value)}" if solution else symbol


def listing(labels: Mapping[str, str]) -> str:
    """The dimensions as a sentence of the description."""
    marked = ", ".join(f"{name} {text}" for name, text in labels.items() if text)
    return f" Dimensions: {marked}." if marked else ""


def finished(canvas: kit.Canvas, description: str, *, to_scale: bool = True, unit: str = "") -> Figure:
    unit = label_text("unit", unit)
    notes = [f"Dimensions in {unit}"] if unit else []
    if not to_scale:
        notes.append("not to scale" if unit else "Not to scale")
    if notes:
        canvas.note("; ".join(notes))
        description += f" {'; '.join(notes)}."
    return canvas.figure(description)


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))
