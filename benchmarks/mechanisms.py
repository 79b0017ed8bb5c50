"""CPU time to make and draw random mechanisms."""

import time
from collections.abc import Iterator
from random import Random

from benchmarks.scale import Row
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


def milliseconds(recipe: Recipe, draws: int) -> float:
    """The mean for a mechanism with its figure, once the imports are done."""
    figure_of(random_mechanism(Random("warm-up"), recipe))
    start = time.process_time()
    for seed in range(draws):
        figure_of(random_mechanism(Random(seed), recipe))
    return (time.process_time() - start) * 1000 / draws


def rows(draws: int = 200) -> Iterator[Row]:
    for name, recipe in RECIPES.items():
        mean = milliseconds(recipe, draws)
        yield (
            f"a random mechanism with its figure: {name}",
            f"{TARGET_MS} ms",
            f"{mean:.1f} ms",
            mean < TARGET_MS,
        )
