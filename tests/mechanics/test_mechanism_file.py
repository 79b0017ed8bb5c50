import json

import pytest

from grader.base.errors import GraderError
from grader.mechanics.mechanism_file import mechanism_from_data, mechanism_to_data
from tests.mechanics import linkages as known
from tests.mechanics.linkages import linkage, read


def test_a_mechanism_survives_being_stored():
    mechanism = linkage(known.ROLLER_FOLLOWER, 2, more="springs: [{links: [1, 4], at: [[0, 99], [8, 80]]}]")
    stored = json.dumps(mechanism_to_data(mechanism))
    assert mechanism_from_data(json.loads(stored)) == read(stored) == mechanism


def test_unnamed_joints_take_the_free_letters():
    text = "joints: [{kind: Revolute, links: [1, 2]}, {name: A, kind: pin slot, links: [2, 1]}]"
    assert [(joint.name, joint.kind) for joint in read(text).joints] == [("B", "revolute"), ("A", "pin-slot")]


@pytest.mark.parametrize(
    ("joint", "reason"),
    [
        ("{kind: revolut, links: [2, 3]}", "revolute"),
        ("{kind: revolute, link: [2, 3]}", "Did you mean 'links'"),
        ("{kind: revolute, links: [2]}", "fewer than two"),
        ("{kind: revolute, links: []}", "fewer than two"),
        ("{kind: revolute, links: [2, 2]}", "to itself"),
        ("{kind: revolute, links: [3, 4]}", "not connected to the frame"),
        ("{kind: prismatic, links: [1, 2, 3]}", "only a revolute"),
        ("{kind: prismatic, links: [2, 3], at: [1, 1]}", "no 'angle'"),
        ("{kind: cam, links: [2, 3], at: [1, 1]}", "no 'normal'"),
        ("{kind: cam, links: [2, 3], at: [1, 1], angle: 3}", "Use 'normal'"),
        ("{kind: revolute, links: [2, 3], at: [1,5, 2,5]}", "two values"),
        ("{name: A, kind: revolute, links: [2, 3]}", "two joints are named"),
    ],
)
def test_a_bad_joint_is_reported_with_its_line(joint, reason):
    with pytest.raises(GraderError, match=f"mechanism.yaml, line 3: .*{reason}"):
        read(f"joints:\n  - {{name: A, kind: revolute, links: [1, 2], at: [0, 0]}}\n  - {joint}")


@pytest.mark.parametrize(
    ("settings", "reason"), [({"driver": 1}, "both frame and driver"), ({"frame": 9}, "in no joint")]
)
def test_a_bad_frame_or_driver(settings, reason):
    with pytest.raises(GraderError, match=reason):
        linkage(known.FOUR_BAR, **settings)


def test_too_many_links():
    with pytest.raises(GraderError, match="limit of 60"):
        linkage(";".join(f"R {n}-{n + 1}" for n in range(1, 70)))
