"""CPU time to make and draw random mechanisms: python benchmarks/mechanisms.py [DRAWS]

The target is under 20 ms for a mechanism of the default recipe with its figure. Exits with 1 if it is missed.
"""

import sys
import time
from collections.abc import Callable, Sequence
from functools import partial
from random import Random
from typing import Any

from grader.figures.for_templates import figure_of
from grader.figures.linkage.generate import random_mechanism
from grader.figures.linkage.recipe import Recipe

TARGET_MS = 20
RECIPES = {
    "default": Recipe(),
    "easy": Recipe().at_difficulty("easy"),
    "hard": Recipe().at_difficulty("hard"),
    "pins": Recipe(mode="pins"),
    "assur": Recipe(mode="assur", links=(6, 10), group_class=(2, 4)),
    "12 links": Recipe(links=(12, 12)),
}


def timed(work: Callable[[Any], Any], inputs: Sequence[Any]) -> tuple[list[Any], float]:
    """The results, and the mean milliseconds for each once imports and caches are warm."""
    work(Random(0) if isinstance(inputs[0], Random) else inputs[0])
    start = time.process_time()
    results = [work(each) for each in inputs]
    return results, (time.process_time() - start) * 1000 / len(inputs)


def main() -> int:
    draws, totals = int(sys.argv[1]) if sys.argv[1:] else 200, {}
    print(f"Mean CPU milliseconds over {draws} draws")
    print(f"{'recipe':10} {'make':>7} {'figure':>7} {'solution':>9} {'with label faults':>18}")
    for name, recipe in RECIPES.items():
        mechanisms, making = timed(
            partial(random_mechanism, recipe=recipe), [Random(n) for n in range(draws)]
        )
        figures, drawing = timed(figure_of, mechanisms)
        solutions, solving = timed(partial(figure_of, solution=True), mechanisms)
        faulty = sum(bool(figure.faults) for figure in figures + solutions)
        print(f"{name:10} {making:7.1f} {drawing:7.1f} {solving:9.1f} {faulty:18}")
        totals[name] = making + drawing
    print(
        f"Default mechanism with its figure: {totals['default']:.1f} ms; the target is under {TARGET_MS} ms."
    )
    return int(totals["default"] >= TARGET_MS)


if __name__ == "__main__":
    sys.exit(main())
