"""Points are Decimals, so that they add exactly and print alike everywhere."""

from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

NO_POINTS = Decimal(0)


def format_points(points: Decimal) -> str:
    """Every digit and no more: 2, 7.5, 0.125."""
    return f"{points.normalize():f}" if points else "0"


def json_points(points: Decimal) -> int | float:
    return int(points) if points == points.to_integral_value() else float(points)


@lru_cache(maxsize=1024)
def share_of(points: Decimal, share: float) -> Decimal:
    """Exact where four decimal places hold it; a third of a point is 0.33."""
    exact = points * Decimal(f"{share:.12g}")
    fine = exact.quantize(Decimal("0.0001"), ROUND_HALF_UP)
    if share == 1:
        return points
    return fine if fine == exact or points < 1 else exact.quantize(Decimal("0.01"), ROUND_HALF_UP)
