import pytest

from grader.figures.linkage.rules import broken_rules
from grader.mechanics.mechanism_file import mechanism_to_data
from tests.figures.linkage import outsider
from tests.mechanics import linkages as known
from tests.mechanics.linkages import linkage


@pytest.mark.parametrize("joints", [known.FOUR_BAR, known.SLIDER_CRANK, known.FIVE_BAR])
def test_a_tidy_mechanism_breaks_none(joints):
    assert broken_rules(linkage(joints)) == []


@pytest.mark.parametrize(
    ("joints", "sentence", "breach"),
    [
        ("R 1-2 0,0; R 2-3 70,40; R 3-4 10,50; R 4-1 80,0", "links 2 and 4 cross", "crossing"),
        ("R 1-2 0,0; R 2-3 0,5; R 3-4 70,50; R 4-1 80,0", "pins A and B are too close", "spacing"),
        ("R 1-2 0,0; R 2-3 0,60; R 3-4 40,90; R 4-1 2,30", "pin D is too close to link 2", "clearance"),
        ("R 1-2 0,0; R 2-3 0,60; R 3-4 12,10; R 4-1 80,0", "lines meet at B at less than 20°", "angle"),
        ("R 1-2 0,0; R 2-3 20,20; R 3-4 50,45; R 4-1 80,0", "the two lines at B are almost in line", "angle"),
        ("R 1-2 0,0; R 2-3 80,0; R 2-4 40,60; R 2-5 40,20", "link 2 is not a convex plate", "dent"),
    ],
)
def test_each_rule_can_fail(joints, sentence, breach):
    mechanism = linkage(joints)
    assert sentence in broken_rules(mechanism)
    assert breach in outsider.breaches(mechanism_to_data(mechanism))


def test_a_special_position_is_a_breach():
    mechanism = linkage(known.THREE_CRANKS)
    assert "the true mobility is 1, but the formula gives 0" in broken_rules(mechanism)
    assert outsider.mobility_by_loops(mechanism_to_data(mechanism)) == 1


def test_a_pivot_with_links_all_round_has_no_room_for_its_symbol():
    mechanism = linkage("R 1-2-3-4 0,0; R 2-5 30,0; R 3-6 -15,26; R 4-7 -15,-26")
    assert "the ground symbol at A cannot point away from its links" in broken_rules(mechanism)


def test_a_mechanism_without_positions_cannot_be_checked():
    assert broken_rules(linkage(known.STEPHENSON)) == ["the joints have no positions"]


@pytest.mark.parametrize(("end", "runs_on"), [("90,45", True), ("90,25", False)])
def test_a_bar_may_not_run_on_from_a_plates_edge(end, runs_on):
    mechanism = linkage(f"R 1-2 0,0; R 2-3 10,40; R 3-4 50,40; R 3-5 30,70; R 4-1 {end}; R 5-1 -10,80")
    assert ("a bar runs straight on from an edge of link 3 at C" in broken_rules(mechanism)) == runs_on
