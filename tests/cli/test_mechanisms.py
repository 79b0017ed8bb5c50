import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from grader.base.resources import EXAMPLES

SAMPLES = EXAMPLES / "mechanisms"
WITHOUT_POSITIONS = """driver: 2
joints:
  - {kind: revolute, links: [1, 2]}
  - {kind: revolute, links: [2, 3]}
  - {kind: revolute, links: [3, 4]}
  - {kind: prismatic, links: [4, 1]}
"""


def grader(*words):
    command = [sys.executable, "-c", "from grader.cli import main; main()", *map(str, words)]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def is_svg(path):
    return ElementTree.parse(path).getroot().tag == "{http://www.w3.org/2000/svg}svg"


def test_analyse_as_json_with_a_figure(tmp_path):
    done = grader("analyse", SAMPLES / "conveyor.yaml", "--json", "--figure", tmp_path / "conveyor.svg")
    expected = {
        "links": 6,
        "lower_pairs": 7,
        "higher_pairs": 0,
        "kutzbach": 1,
        "mobility": 1,
        "groups": [
            {"links": [3, 4], "class": 2, "order": 2, "type": "RRR"},
            {"links": [5, 6], "class": 2, "order": 2, "type": "RRP"},
        ],
        "class": 2,
    }
    assert expected.items() <= json.loads(done.stdout).items()
    assert is_svg(tmp_path / "conveyor.svg")


@pytest.mark.parametrize(
    ("name", "phrases"),
    [
        ("three-cranks", ["2(6) - 0 = 0", "link 5 is redundant", "real motion"]),
        ("roller-follower", ["2, of which 1 useful", "link 3 can spin", "cam B is replaced by link 5"]),
    ],
)
def test_analyse_in_words(name, phrases):
    done = grader("analyse", SAMPLES / f"{name}.yaml")
    assert done.returncode == 0
    assert [phrase for phrase in phrases if phrase not in done.stdout] == []


def test_without_positions_there_are_groups_and_a_figure_but_no_true_mobility(tmp_path):
    (tmp_path / "engine.yaml").write_text(WITHOUT_POSITIONS, encoding="utf-16")
    done = grader("analyse", tmp_path / "engine.yaml", "--json", "--figure", tmp_path / "engine.svg")
    found = json.loads(done.stdout)
    assert (found["mobility"], found["groups"][0]["type"]) == (None, "RRP")
    assert is_svg(tmp_path / "engine.svg")


def test_a_fault_is_reported_with_its_line(tmp_path):
    (tmp_path / "engine.yaml").write_text(WITHOUT_POSITIONS.replace("[3, 4]", "[3, 3]"))
    done = grader("analyse", tmp_path / "engine.yaml", "--json")
    assert done.returncode == 1
    assert json.loads(done.stdout) == {"problems": [done.stderr.removeprefix("Error: ").strip()]}
    assert "line 5" in done.stderr and "Traceback" not in done.stderr


def test_a_figure_never_replaces_the_mechanism_file(tmp_path):
    file = tmp_path / "engine.yaml"
    file.write_text(WITHOUT_POSITIONS)
    done = grader("analyse", file, "--figure", file)
    assert (done.returncode, file.read_text()) == (1, WITHOUT_POSITIONS)


def test_chains_as_json():
    found = json.loads(grader("chains", "--links", 8, "--dof", 1, "--json").stdout)
    assert (found["count"], found["inversions"], len(found["chains"])) == (16, 71, 16)


def test_chains_in_words_with_a_figure(tmp_path):
    done = grader("chains", "--links", 6, "--dof", 1, "--figure", tmp_path / "six.svg")
    assert "2 chains and 5 inversions" in done.stdout and "Stephenson" in done.stdout
    assert is_svg(tmp_path / "six.svg")


def test_no_chains_is_an_answer_and_too_many_links_a_refusal():
    none, refused = grader("chains", "--links", 7, "--dof", 1), grader("chains", "--links", 12, "--dof", 1)
    assert none.returncode == 0 and "even number" in none.stdout
    assert refused.returncode == 1 and "limit of 10" in refused.stderr
