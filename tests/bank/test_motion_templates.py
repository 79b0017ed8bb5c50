"""Four-bars, quick returns and inversions, against turning the crank in small steps and measuring."""

import numpy as np
import pytest

import grader
from tests.bank.second_methods import TURN, draws, kind_by_turning, lever_end, measure, turns, whitworth_ram

FEW = 10


def near(values):
    return pytest.approx(values, rel=1e-3)


def seconds_per_step(rpm):
    return 60 / rpm / len(TURN)


def four_bar_angles(frame, input, coupler, output):
    """The rocker's direction, the transmission angle and the diagonal, at each step of the crank."""
    pin = input * np.exp(1j * TURN)
    diagonal = frame - pin
    along = (abs(diagonal) ** 2 + coupler**2 - output**2) / (2 * abs(diagonal))
    knee = pin + (along + 1j * np.sqrt(coupler**2 - along**2)) * diagonal / abs(diagonal)
    between = abs(np.angle((pin - knee) / (frame - knee), deg=True))
    return np.degrees(np.unwrap(np.angle(knee - frame))), between, abs(diagonal)


def slider(crank, rod, offset):
    return crank * np.cos(TURN) + np.sqrt(rod**2 - (offset - crank * np.sin(TURN)) ** 2)


def pencil(bar, ap):
    a, b = bar * np.cos(TURN), 1j * bar * np.sin(TURN)
    return a + (b - a) * ap / bar


def test_link_to_fix():
    for given, key, _ in draws("grashof/link-to-fix"):
        lengths = [given[name] for name in ("first", "second", "third", "fourth")]
        kinds = [kind_by_turning(*lengths[n:], *lengths[:n]) for n in range(4)]
        kinds = [kind.replace("rocker-crank", "crank-rocker").replace("-", "_") for kind in kinds]
        assert key == {part: [n + 1 for n in range(4) if kinds[n] == part] for part in key}


def test_link_range():
    for given, key, _ in draws("grashof/link-range"):
        for length in range(5, 950, 10):
            moving = [given["first"], given["second"]]
            moving.insert(["input", "coupler", "output"].index(given["link"]), length)
            closes = 2 * max(given["frame"], *moving) < given["frame"] + sum(moving)
            wanted = closes and kind_by_turning(given["frame"], *moving) == given["kind"]
            assert [any(a < length < b for a, b in key[part]) for part in key] == [closes, wanted]


def test_change_points():
    for given, key, _ in draws("grashof/change-point", FEW):
        frame, coupler, output = given["frame"], given["coupler"], given["output"]
        in_line = [
            a
            for a in range(1, 900)
            if coupler + output == frame + a or abs(coupler - output) == abs(frame - a)
        ]
        assert list(key.values()) == in_line


def test_loop_in_mechanism():
    for given, key, _ in draws("grashof/loop-in-mechanism"):
        ab, bc, cd, ad = (given[name] for name in ("ab", "bc", "cd", "ad"))
        turning = {2: turns(ab, ad, bc, cd), 3: turns(bc, ad, ab, cd), 4: turns(cd, ad, bc, ab)}
        assert key["turning"] == [link for link in turning if turning[link]]
        assert (
            key["extremes"] == max(ab, bc, cd, ad) + min(ab, bc, cd, ad) == ab + bc + cd + ad - key["middles"]
        )


def test_transmission_angle():
    for given, key, _ in draws("grashof/transmission-angle", FEW):
        step = 100 * given.pop("angle")
        _, between, diagonal = four_bar_angles(**given)
        assert list(key.values()) == near([diagonal[step], between[step]])


def test_crank_rocker():
    for given, key, _ in draws("quick-return/crank-rocker", FEW):
        rocker = four_bar_angles(**given)[0]
        assert [key["return_angle"], key["time_ratio"], key["swing"]] == near(measure(rocker))


def test_extreme_transmission_angles():
    for given, key, _ in draws("quick-return/transmission-angles", FEW):
        between = four_bar_angles(**given)[1]
        assert list(key.values()) == near([between.min(), between.max(), abs(between - 90).max()])


def test_offset_slider_crank():
    for given, key, _ in draws("quick-return/offset-slider-crank", FEW):
        assert [key["return_angle"], key["time_ratio"], key["stroke"]] == near(measure(slider(**given)))


def test_cutting_speed():
    for given, key, _ in draws("quick-return/cutting-speed", FEW):
        step = seconds_per_step(given.pop("rpm"))
        ram = lever_end(**given)
        moves = np.diff(ram, append=ram[0])
        cutting, back = sorted([moves[moves > 0], -moves[moves < 0]], key=len, reverse=True)
        speeds = [stroke.mean() / step / 1000 for stroke in (cutting, back)]
        assert list(key.values()) == near([len(cutting) * step, cutting.sum(), *speeds])


def test_lever_swing():
    for given, key, _ in draws("quick-return/lever-swing", FEW):
        centres, lever = given["centres"], given["lever"]
        assert key["lean"] == near(np.degrees(np.arcsin(lever_end(centres, given["crank"], 1).max())))
        assert [key["new_ratio"], given["stroke"]] == near(
            measure(lever_end(centres, key["new_crank"], lever))[1:]
        )


def test_the_designed_whitworth_does_what_was_asked():
    for given, key, _ in draws("quick-return/whitworth-design", FEW):
        found = measure(whitworth_ram(given["centres"], key["crank"], key["arm"]))
        assert [key["return_angle"], given["time_ratio"], given["stroke"]] == near(found)
        assert key["return_time"] == near(100 * found[0] * seconds_per_step(given["rpm"]))


def test_lever_or_whitworth():
    for given, key, _ in draws("quick-return/lever-or-whitworth", FEW):
        centres, rams = given["centres"], []
        for name in ("short", "long"):
            swept = np.ptp(np.unwrap(np.angle(given[name] * np.exp(1j * TURN) + centres)))
            assert key["kinds"][name] == ("turns" if swept > 6 else "rocks")
            rams.append((whitworth_ram if swept > 6 else lever_end)(centres, given[name], 1))
        assert key["time_ratio"] == near(measure(rams[given["asked"] == "longest"])[1])


def test_oscillating_cylinder():
    for given, key, _ in draws("inversions/oscillating-cylinder", FEW):
        rod = given["centres"] + given["crank"] * np.exp(1j * TURN)
        _, ratio, swing = measure(np.angle(rod, deg=True))
        assert list(key.values()) == near([np.ptp(abs(rod)), swing, ratio])


def test_trammel():
    for given, key, _ in draws("inversions/trammel", FEW):
        path = pencil(given["bar"], given["ap"])
        assert list(key.values()) == near([path.real.max(), path.imag.max(), abs(path[100 * given["angle"]])])


def test_the_designed_trammel_draws_what_was_asked():
    for given, key, solved in draws("inversions/trammel-design", FEW):
        path = pencil(key["bar"], -key["ap"] if "beyond A" in solved["text"] else key["ap"])
        assert [given["wide"], given["high"]] == near([np.ptp(path.real), np.ptp(path.imag)])
        assert (key["ap"] < key["bar"] and "beyond A" not in solved["text"]) == (given["place"] == "between")
        assert np.allclose(abs(pencil(key["bar"], key["bar"] / 2)), key["circle"])


def test_scotch_yoke():
    for given, key, _ in draws("inversions/scotch-yoke", FEW):
        step, yoke = seconds_per_step(given["rpm"]), given["crank"] * np.cos(TURN)
        assert list(key.values()) == near([np.ptp(yoke), TURN[1] / step, np.diff(yoke).max() / step / 1000])


def test_scotch_yoke_motion():
    for given, key, _ in draws("inversions/scotch-yoke-motion", FEW):
        step, at = seconds_per_step(given["rpm"]), 100 * given["angle"]
        yoke = given["crank"] * np.cos(TURN)
        speed = np.gradient(yoke / 1000, step)
        assert list(key.values()) == near([yoke[0] - yoke[at], -speed[at], -np.gradient(speed, step)[at]])


def test_oldham():
    for given, key, _ in draws("inversions/oldham", FEW):
        step = seconds_per_step(given["rpm"])
        along_groove = (given["offset"] / np.exp(1j * TURN)).real
        assert list(key.values()) == near([TURN[1] / step, np.diff(along_groove).max() / step / 1000])


@pytest.mark.parametrize("angle", [90, 120, 180, 200, 300])
def test_a_yokes_speed_and_acceleration_are_sizes_in_every_quadrant(angle):
    ((_, key, _),) = draws(
        "inversions/scotch-yoke-motion", 1, given={"crank": 100, "rpm": 300, "angle": angle}
    )
    speed = np.gradient(0.1 * np.cos(TURN), seconds_per_step(300))
    sizes = [abs(rate[100 * angle]) for rate in (speed, np.gradient(speed, seconds_per_step(300)))]
    assert [key["speed"], key["acceleration"]] == pytest.approx(sizes, rel=1e-3, abs=1e-6)


@pytest.mark.parametrize(
    ("template", "given", "said"),
    [
        ("grashof/link-to-fix", {"first": 40, "second": 60, "third": 100, "fourth": 80}, "change-point"),
        ("grashof/loop-in-mechanism", {"ab": 60, "bc": 100, "cd": 60, "ad": 100}, "links 2 and 4"),
        ("grashof/frame-range", {"input": 300, "coupler": 100, "output": 150}, "gives a crank-rocker"),
        (
            "grashof/link-range",
            {"link": "input", "kind": "double-crank", "frame": 300, "first": 100, "second": 150},
            "No length of the input",
        ),
        ("inversions/trammel", {"bar": 100, "ap": 0}, "**100 mm** along the level slot"),
    ],
)
def test_a_case_that_is_never_drawn_is_still_explained(template, given, said):
    assert said in grader.solve(template, seed="1", given=given).instance.solution


FRAME = "grashof/frame-range", {"input": 150, "coupler": 250, "output": 300}
COUPLER = (
    "grashof/link-range",
    {"link": "coupler", "kind": "triple-rocker", "frame": 300, "first": 60, "second": 100},
)
NO_CRANK = "grashof/link-to-fix", {"first": 80, "second": 100, "third": 120, "fourth": 150}
GRASHOF = "grashof/link-to-fix", {"first": 50, "second": 80, "third": 90, "fourth": 100}
LOOP = "grashof/loop-in-mechanism", {"ab": 60, "bc": 100, "cd": 110, "ad": 90, "ce": 50}
ELLIPSE = "inversions/trammel-design", {"wide": 200, "high": 120, "place": "between"}
SHAPER = "quick-return/cutting-speed", {"centres": 240, "crank": 120, "lever": 450, "rpm": 40}
DESIGN = "quick-return/slotted-lever-design", {"crank": 30, "time_ratio": 1.7, "stroke": 120}


@pytest.mark.parametrize(
    ("problem", "answers", "followed"),
    [
        (FRAME, ["200 to 400", "0 to 150", "150 to 200 or 400 to 700"], True),
        (FRAME, ["200 to 300", "0 to 100", "100 to 200 or 300 to 700"], True),
        (FRAME, ["10 to 20", "none", "0 to 10 or 20 to 700"], False),
        (COUPLER, ["0 to 460", "0 to 260 or 340 to 460"], True),
        (COUPLER, ["0 to 999", "0 to 260 or 340 to 999"], False),
        (NO_CRANK, ["1", "2, 4", "3"], True),
        (NO_CRANK, ["2", "1, 3", "4"], False),
        (GRASHOF, ["none", "none", "none"], False),
        (LOOP, ["220", "190", "none"], True),
        (ELLIPSE, ["120", "320"], True),
        (ELLIPSE, ["50", "150"], True),
        (SHAPER, ["1.125", "636"], True),
        (SHAPER, ["0.75", "0"], False),
        (DESIGN, ["133.3", "80", "160"], True),
        (DESIGN, ["120", "80", "120"], True),
        (DESIGN, ["133.3", "30", "60"], False),
    ],
)
def test_the_last_answer_follows_a_slip_but_not_a_guess(problem, answers, followed):
    template, given = problem
    names = [part.name for part in grader.solve(template, seed="1", given=given).instance.parts]
    marks = grader.solve(
        template, seed="1", given=given, answers=dict(zip(names, answers, strict=False))
    ).marks
    assert (marks[names[len(answers) - 1]].verdict == "follow-through") == followed


def test_the_cam_pushes_its_follower_as_far_as_the_equivalent_linkage():
    for given, key, _ in draws("mobility/equivalent-cam", FEW):
        centre = given["throw"] * np.exp(1j * TURN[::10])
        inside, clear = centre.real, np.full(len(centre), 1000.0)
        for _ in range(30):  # slide the nose in until it touches the disc
            middle = (inside + clear) / 2
            touches = abs(middle + 1j * given["offset"] - centre) - given["nose"] < given["radius"]
            inside, clear = np.where(touches, middle, inside), np.where(touches, clear, middle)
        assert list(key.values()) == near([abs(clear + 1j * given["offset"] - centre).max(), np.ptp(clear)])
