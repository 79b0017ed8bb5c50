"""Tests of significance."""

import math

import numpy as np

_SMALL_SAMPLE = (
    6  # a correction of Bartlett's form, set by simulation: the test is too eager in a small class
)


def sign_test(wins: int, losses: int) -> float:
    """The chance of this many heads or more from a fair coin."""
    tosses = wins + losses
    whole = math.lgamma(tosses + 1) - tosses * math.log(2)
    return sum(
        math.exp(whole - math.lgamma(heads + 1) - math.lgamma(tosses - heads + 1))
        for heads in range(wins, tosses + 1)
    )


def lead(first: np.ndarray, second: np.ndarray) -> float:
    """By how many standard errors the first mean is above the second, were both drawn from one pool."""
    if not len(first) or not len(second):
        return 0.0
    spread = float(np.concatenate([first, second]).std(ddof=1))
    if spread < 1e-9:
        return 0.0
    return float(first.mean() - second.mean()) / (spread * math.sqrt(1 / len(first) + 1 / len(second)))


def shortfall(shares: np.ndarray, ability: np.ndarray, group: np.ndarray) -> tuple[float, float]:
    """What the group would have scored on the others' sheets, and the chance of falling so far below it.

    A one-sided likelihood-ratio test in a logistic regression on ability. Part marks vary less than
    the right-or-wrong marks that it assumes, so with them it errs towards silence.
    """
    plain = np.column_stack([np.ones(len(shares)), ability - ability.mean()])
    _, without = _logistic(plain, shares)
    slopes, within = _logistic(np.column_stack([plain, group]), shares)
    expected = float(_share(plain[group] @ slopes[:2]).mean())
    statistic = max(0.0, 2 * (within - without)) / (1 + _SMALL_SAMPLE / len(shares))
    deviations = math.copysign(math.sqrt(statistic), -slopes[2])
    return expected, math.erfc(deviations / math.sqrt(2)) / 2


def _logistic(design: np.ndarray, shares: np.ndarray) -> tuple[np.ndarray, float]:
    """The coefficients and the log likelihood, by Newton's method."""
    slopes = np.zeros(design.shape[1])
    ridge = 1e-3 * np.eye(len(slopes))  # keeps it finite where a whole group scored nothing
    for _ in range(25):
        fitted = _share(design @ slopes)
        curvature = design.T @ (design * (fitted * (1 - fitted))[:, None]) + ridge
        step = np.linalg.solve(curvature, design.T @ (shares - fitted) - ridge @ slopes)
        slopes += step
        if np.abs(step).max() < 1e-4:
            break
    odds = design @ slopes
    return slopes, float((shares * odds - np.logaddexp(0, odds)).sum())


def _share(odds: np.ndarray) -> np.ndarray:
    return (1 + np.tanh(odds / 2)) / 2
