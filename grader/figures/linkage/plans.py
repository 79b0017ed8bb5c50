"""The arithmetic of a random mechanism: which steps give the links and mobility that a recipe asks for."""

import random
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, product

from grader.base.errors import GraderError
from grader.figures.linkage.recipe import COMPLICATIONS, Feature, Recipe

# The links that each feature adds without changing the mobility. Each such addition closes one loop.
_LINKS_OF = {"slider": 2, "roller": 2, "slot": 1, "cam": 1, "gear": 1}
_SLIDING_DYADS = ("RRP", "RRP", "RRP", "RPR", "RPR", "PRR", "PRP", "RPP")
# Structures are the exception in a textbook, and sliders and multiple pins the rule.
_MOBILITY_WEIGHTS = {-1: 1.0, 0: 1.6, 1: 3.2, 2: 2.6, 3: 1.4}
_FEATURE_WEIGHTS = {
    "multiple-pin": 1.8,
    "slider": 2.2,
    "roller": 0.5,
    "spring": 0.4,
    "gear": 0.5,
    "cam": 0.7,
    "slot": 0.7,
}


@dataclass(frozen=True)
class Outline:
    """What a mechanism will have, before anything is known of its shape."""

    links: int
    mobility: int
    group_class: int
    features: tuple[Feature, ...]

    @property
    def inputs(self) -> int:
        return max(self.mobility, 1)

    @property
    def braces(self) -> int:
        return self.inputs - self.mobility

    @property
    def spare_links(self) -> int:
        used = 1 + self.inputs + self.braces + (4 if self.group_class > 2 else 0)
        return self.links - used - sum(_LINKS_OF.get(feature, 0) for feature in self.features)


@lru_cache(maxsize=64)
def outlines(recipe: Recipe) -> tuple[Outline, ...]:
    """Every outline that meets the recipe."""
    required = [feature for feature in COMPLICATIONS if feature in recipe.require]
    optional = [f for f in COMPLICATIONS if f in recipe.permitted and f not in required]
    fewest, most = recipe.complications
    if "complications" not in recipe.model_fields_set:
        most = max(most, len(required))
    choices = [
        (*required, *extra)
        for count in range(max(fewest - len(required), 0), most - len(required) + 1)
        for extra in combinations(optional, count)
    ]
    mobility = (1, 1) if recipe.mode == "assur" else recipe.mobility
    spans = [range(low, high + 1) for low, high in (recipe.links, mobility, recipe.group_class)]
    every = (Outline(n, f, c, features) for n, f, c in product(*spans) for features in choices)
    found = tuple(outline for outline in every if _adds_up(outline, recipe))
    if not found:
        raise GraderError(
            "no mechanism has the links, mobility and features that this recipe asks for",
            "Allow more links or features, or require fewer. With pins and sliders only, "
            "an even number of links has an odd mobility, and an odd number an even one.",
        )
    return found


def _adds_up(outline: Outline, recipe: Recipe) -> bool:
    spare, features = outline.spare_links, outline.features
    if spare < 0 or (spare % 2 and "slot" not in features and "cam" not in features):
        return False
    closers = (spare + 1) // 2 + sum(feature in _LINKS_OF for feature in features)
    loops = closers + outline.braces + (2 if outline.group_class > 2 else 0)
    if loops - ("gear" in features) < 1:
        return False
    wanted = {*features, *recipe.require}
    # Each loop after the first starts from a multiple pin, or from one more corner of a plate.
    branches = ("multiple-pin" in wanted) + ("ternary" in wanted) + 2 * ("quaternary" in wanted)
    if loops - 1 < branches + ("gear" in features and "multiple-pin" in wanted):
        return False
    if "ternary" in recipe.permitted:
        return True
    if outline.group_class > 2 or "gear" in features:
        return False
    if "multiple-pin" in features:
        return loops <= 4 and not {"slot", "cam"} <= wanted
    return loops == 1 or (loops == 3 and "quaternary" in recipe.permitted)


@lru_cache(maxsize=64)
def _weighted(recipe: Recipe) -> tuple[tuple[Outline, ...], list[float]]:
    """Outlines weighted so that each size and mobility gets its share, however many outlines it has."""
    found = outlines(recipe)
    weights, totals = [], dict.fromkeys(((o.links, o.mobility, o.group_class) for o in found), 0.0)
    for outline in found:
        weight = 0.15 if outline.spare_links % 2 else 1.0  # an odd link means a second slot or cam
        for feature in outline.features:
            weight *= 0.6 * _FEATURE_WEIGHTS.get(feature, 1.0)
        weights.append(weight * (3 if recipe.mode == "assur" and "slider" in outline.features else 1))
        totals[outline.links, outline.mobility, outline.group_class] += weights[-1]
    return found, [
        weight * _MOBILITY_WEIGHTS[o.mobility] / totals[o.links, o.mobility, o.group_class]
        for o, weight in zip(found, weights, strict=True)
    ]


def random_outline(rng: random.Random, recipe: Recipe) -> Outline:
    found, weights = _weighted(recipe)
    return rng.choices(found, weights)[0]


def random_steps(rng: random.Random, outline: Outline, recipe: Recipe) -> list[str]:
    """The names of the steps that build the outline, in order."""
    features, spare = outline.features, outline.spare_links
    closers: list[str] = [feature for feature in features if feature in ("slot", "cam", "roller")]
    if spare % 2:
        closers.append("slot" if "slot" in features else "cam")
        spare -= 1
    if "slider" in features:
        closers.append(rng.choice(_SLIDING_DYADS))
    if outline.group_class > 2:
        closers.append(f"class {outline.group_class}")
    elif recipe.mode != "assur" and spare >= 4 and "ternary" in recipe.permitted and rng.random() < 0.15:
        closers.append(rng.choice(("class 3", "class 4")))
        spare -= 4
    for _ in range(spare // 2):
        closers.append(rng.choice(_SLIDING_DYADS) if "slider" in features and rng.random() < 0.25 else "RRR")
    rng.shuffle(closers)
    if outline.links > 9:  # a large group finds no room once the figure is nearly full
        closers.sort(key=lambda name: not name.startswith("class"))
    # These three leave no place for another group, unless they are given a pin for it.
    leads = recipe.mode == "assur" and "ternary" in recipe.permitted and closers[0] in ("RPR", "PRP", "RPP")
    if leads and closers[1:] and closers[1] not in ("PRR", "PRP"):
        closers[0] = f"leading {closers[0]}"
    first = "crank"
    if "gear" in features:
        if "RRR" in closers and rng.random() < 0.4:
            closers[closers.index("RRR")] = "driven gears"
        else:
            first = "driving gears"
    # A cam needs a follower that leans over it, which a crank seldom does.
    if closers[:1] == ["cam"]:
        closers.append(closers.pop(0))
    for _ in range(outline.inputs - 1):
        closers.insert(rng.randrange(len(closers)), "hang")

    return [first, *closers, *["brace"] * outline.braces, *["spring"] * ("spring" in features)]
