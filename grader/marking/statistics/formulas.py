"""Finding one formula that gives many students' answers, though each had different numbers."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations_with_replacement, permutations, product
from typing import NamedTuple

import numpy as np

from grader.marking.statistics.records import is_key_name

_MOST_FACTS = 8
_MOST_ROWS = 600  # to fit to; more would add only time
_ROWS_PER_TERM = 3
_UNNAMED = "#"
_SOME_FORMULA = "what one other formula gives for their own numbers"


class Sample(NamedTuple):
    """Arrays with an entry for each student."""

    answers: np.ndarray
    keys: np.ndarray
    allowed: np.ndarray  # how far from the answer a formula may come out
    facts: Mapping[str, np.ndarray]
    off_key: np.ndarray  # the students whose answers are to be explained


class Formula(NamedTuple):
    words: str  # to follow "their answer is"
    values: np.ndarray  # what it gives for each student
    agree: np.ndarray


def shared_formula(sample: Sample, thorough: bool = True) -> Formula | None:
    """The one that most of the answers fit. A plainer one is kept unless another does clearly better."""
    best, most = None, 1.0
    with np.errstate(all="ignore"):
        for search in (_plain, _from_facts, _smooth) if thorough else (_plain,):
            if most >= sample.off_key.sum():
                break
            for formula in search(sample):
                if formula.agree.sum() > most:
                    best, most = formula, 1.15 * formula.agree.sum() + 1
    return best


def _plain(sample: Sample) -> Iterator[Formula]:
    keys, ones = sample.keys, np.ones(len(sample.keys))
    forms = [_times(sample, keys, "the key"), _plus(sample, keys, "the key")]
    yield from forms if sample.allowed.max() > 1e-4 else reversed(forms)  # counts are mostly out by so many
    factor, values, agree = _commonest(sample, 0 * ones, 1 / keys)
    yield Formula(f"{factor:.3g} divided by the key", values, agree)
    total, values, agree = _commonest(sample, -keys, ones)
    yield Formula(f"{total:.4g} minus the key", values, agree)
    constant, values, agree = _commonest(sample, 0 * ones, ones)
    yield Formula(f"{constant:.4g}, whatever their numbers", values, agree)


def _from_facts(sample: Sample) -> Iterator[Formula]:
    keys, facts = sample.keys, list(sample.facts.items())[:_MOST_FACTS]
    for name, values in facts:
        yield _times(sample, values, name)
    for name, values in facts:
        yield _times(sample, keys * values, f"the key × {name}")
        yield _times(sample, keys / values, f"the key ÷ {name}")
        factor, fitted, agree = _commonest(sample, keys, values)
        yield Formula(f"the key {_signed(factor)} × {name}".replace(" 1 × ", " "), fitted, agree)
    for (above, first), (below, second) in permutations(facts, 2):
        yield _times(sample, keys * first / second, f"the key × {above} ÷ {below}")


def _times(sample: Sample, basis: np.ndarray, name: str) -> Formula:
    factor, values, agree = _commonest(sample, np.zeros(len(basis)), basis)
    words = {"1": name, "-1": f"{name} with the other sign", "0.5": f"half of {name}", "2": f"twice {name}"}
    return Formula(words.get(f"{factor:.3g}", f"{factor:.3g} times {name}"), values, agree)


def _plus(sample: Sample, basis: np.ndarray, name: str) -> Formula:
    step, values, agree = _commonest(sample, basis, np.ones(len(basis)))
    return Formula(f"{name} {_signed(step)}", values, agree)


def _signed(number: float) -> str:
    return f"{'minus' if number < 0 else 'plus'} {abs(number):.3g}"


def _commonest(sample: Sample, base: np.ndarray, scale: np.ndarray) -> tuple[float, np.ndarray, np.ndarray]:
    """The c for which most answers are base + c × scale; those values; and who agrees."""
    each, slack = (sample.answers - base) / scale, np.abs(sample.allowed / scale)
    usable = sample.off_key & np.isfinite(each) & np.isfinite(slack)
    constant = np.nan
    if usable.any():
        each, slack = each[usable], slack[usable]
        starts, ends = np.sort(each - slack), np.sort(each + slack)
        depth = np.searchsorted(starts, each, "right") - np.searchsorted(ends, each, "left")
        constant = float(np.median(each[np.abs(each - each[depth.argmax()]) <= slack]))
    values = base + constant * scale
    return constant, values, sample.off_key & (np.abs(values - sample.answers) <= sample.allowed)


def _smooth(sample: Sample) -> Iterator[Formula]:
    """Polynomials, also in logarithms, stand in for whatever the formula is."""
    facts = dict(list(sample.facts.items())[:_MOST_FACTS])
    givens = {name: values for name, values in facts.items() if not is_key_name(name)}
    ordered: Iterable[np.ndarray] = np.sort(list(givens.values()), axis=0) if len(givens) > 1 else []
    by_size = {f"{_UNNAMED}{rank}": values for rank, values in enumerate(ordered)}  # for min, max and abs
    key = {"the key": sample.keys}
    choices = ((givens, 4), (key, 5), (key | facts, 2), (by_size, 2))
    for degree, (named, highest), in_logs in product(range(1, 6), choices, (False, True)):
        columns = {name: own for name, own in named.items() if np.isfinite(own).all() and np.ptp(own) > 0}
        if columns and degree <= highest:
            inputs = {name: np.log(np.abs(own)) if in_logs else own for name, own in columns.items()}
            if formula := _fitted(sample, inputs, degree, in_logs):
                yield formula


def _fitted(sample: Sample, named: Mapping[str, np.ndarray], degree: int, in_logs: bool) -> Formula | None:
    raw = np.array(list(named.values()))
    spreads = raw.std(axis=1)
    inputs = (raw - raw.mean(axis=1, keepdims=True)) / spreads[:, None]
    if not np.isfinite(inputs).all():
        return None
    sign = -1 if np.median(sample.answers[sample.off_key]) < 0 else 1
    targets = np.log(sign * sample.answers) if in_logs else sample.answers
    rows = np.flatnonzero(sample.off_key & np.isfinite(targets))[:_MOST_ROWS]
    terms = list(combinations_with_replacement(range(len(inputs) + 1), degree))
    if len(terms) > 60 or len(rows) < _ROWS_PER_TERM * len(terms) + 2:
        return None
    factors = np.vstack([np.ones(inputs.shape[1]), inputs])
    design = np.column_stack([factors[list(term)].prod(axis=0) for term in terms])
    slopes, kept = _robust_fit(design[rows], targets[rows])
    fitted = design @ slopes
    # Each answer is judged by the fit to the others, so that a free curve cannot be bent to agree with it.
    used = rows[kept]
    leverage = np.einsum("ij,ji->i", design[used], np.linalg.pinv(design[used]))
    fitted[used] = targets[used] - (targets[used] - fitted[used]) / np.maximum(1 - leverage, 1e-6)
    values = sign * np.exp(fitted) if in_logs else fitted
    allowed = np.maximum(sample.allowed, 1e-4 * np.abs(sample.answers) + 1e-6)
    agree = sample.off_key & (np.abs(values - sample.answers) <= allowed)
    words = None
    if degree == 1 and agree.any():
        whole = np.round(slopes[1:] / spreads)
        rest = float(np.median((targets - whole @ raw)[agree]))
        tidy = sign * np.exp(rest + whole @ raw) if in_logs else rest + whole @ raw
        if (np.abs(tidy - sample.answers) <= allowed)[agree].mean() > 0.9:
            used_terms = {name: int(own) for name, own in zip(named, whole, strict=True) if own}
            words = _product(sign * np.exp(rest), used_terms) if in_logs else _sum(rest, used_terms)
    return Formula(words if words and _UNNAMED not in words else _SOME_FORMULA, values, agree)


def _product(factor: float, powers: Mapping[str, int]) -> str:
    factors = [
        f" {'×' if power > 0 else '÷'} {name}{'' if abs(power) == 1 else f'^{abs(power)}'}"
        for name, power in sorted(powers.items(), key=lambda pair: pair[1] < 0)
    ]
    return f"{factor:.3g}{''.join(factors)}".removeprefix("1 × ")


def _sum(constant: float, multiples: Mapping[str, int]) -> str:
    terms = [
        f"{'plus' if times > 0 else 'minus'} {'' if abs(times) == 1 else f'{abs(times)} × '}{name}"
        for name, times in sorted(multiples.items(), key=lambda pair: pair[1] < 0)
    ]
    return " ".join([*terms, _signed(constant)] if abs(constant) > 1e-6 else terms).removeprefix("plus ")


def _robust_fit(design: np.ndarray, targets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Least absolute errors to come near, then least squares on the rows that are near."""
    errors = np.abs(targets - np.median(targets))
    floor = 1e-9 * (1 + float(np.median(np.abs(targets))))
    ridge = 1e-10 * np.eye(design.shape[1])
    for step in range(18):
        typical = max(float(np.median(errors)), floor)
        kept = errors <= (3 if step < 16 else 5) * typical
        weights = typical / np.maximum(errors, 0.2 * typical) * (errors < 50 * typical) if step < 10 else kept
        weighted = design * weights[:, None]
        slopes = np.linalg.lstsq(weighted.T @ design + ridge, weighted.T @ targets, rcond=None)[0]
        errors = np.abs(targets - design @ slopes)
    return slopes, kept
