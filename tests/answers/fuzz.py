"""A fuzz target for reading answers: python -m tests.answers.fuzz [ROUNDS] [SEED]

`check` takes any text, so a coverage-guided fuzzer can drive it too.
"""

import csv
import json
import sys
import time
from pathlib import Path
from random import Random

from grader.answers import echo, value_of
from grader.base.limits import ANSWER_CHARACTERS
from tests.answers.marking_one import KEYS, mark

PIECES = [
    *"0123456789.,;:-+*/^=<>()[]{}|\\$'\" _&%°π√∞∪≤²⁻½·\n\0\u202c\ud800İıſß٣ABCEexU",
    *[
        "or",
        "and",
        " to ",
        "mm",
        "rpm",
        "none",
        "inf",
        "e308",
        "9^9",
        r"\frac{",
        "two",
        " is ",
        "then",
        "000",
    ],
]
with Path(__file__).with_name("more-cases.csv").open(encoding="utf-8", newline="") as file:
    SEEDS = [row["typed"] for row in csv.DictReader(file)]
SEEDS += [
    "(B) crank-rocker",
    "B and D",
    "links 3, 4 to 6",
    "I(1,2) -> II(3,4); 5-6",
    "1A, 2-B, 3: screw",
] * 20


def check(text):
    """No text crashes the reader or earns impossible points, and the echo agrees with the mark."""
    for key in KEYS:
        got, heard = mark(key, text), echo(key, text)
        assert 0 <= got.points <= 1
        assert (heard.state == "blank") == (got.verdict == "blank")
        assert heard.state != "unreadable" or (got.points == 0 and got.feedback)
        assert got.verdict != "unreadable" or heard.state == "unreadable"
        json.dumps(value_of(key, text), allow_nan=False)
        json.dumps([got.feedback, heard.message], ensure_ascii=False).encode()
        for meaning in heard.readings if heard.state == "ambiguous" else ():
            assert echo(key, meaning.text).state == "read"


def mutated(rng):
    text = rng.choice(SEEDS)
    for _ in range(rng.randrange(1, 4)):
        start = rng.randint(0, len(text))
        end = start + rng.choice([0, 0, 1, 3])
        repeated = (text[start:end] or rng.choice(PIECES)) * rng.choice([2, 30, 160, 480])
        text = (
            text[:start] + rng.choice([*rng.sample(PIECES, 4), "", rng.choice(SEEDS), repeated]) + text[end:]
        )
    return text[:ANSWER_CHARACTERS]


def main(rounds=5000, seed=0):
    rng = Random(seed)
    check("1 furlong")  # loads Pint
    slowest = (0, "")
    for _ in range(rounds):
        text, start = mutated(rng), time.process_time()
        try:
            check(text)
        except Exception:
            print(f"Failed on {text!r}")
            raise
        slowest = max(slowest, (time.process_time() - start, text))
    print(f"{rounds} texts. Slowest: {slowest[0] / (3 * len(KEYS)) * 1000:.1f} ms a reading, {slowest[1]!r}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
