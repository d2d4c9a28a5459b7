#!/usr/bin/env python3
"""Peak story drifts of a building with dampers, by OpenSees. Exported from Dashpot.

    pip install openseespy
    python this_file.py

On Windows, OpenSeesPy 3.8 works only with Python 3.12.

Units are kg, N, m and s. Stories count from 1; node i is the floor above story i, and node 0 the ground or the
foundation. Each node is a rigid body in a plane: the elevation for a stack, and the plan for a plan model. Springs and
devices join points of those bodies: at a story's mid-height, where they feel its shear drift, or on a frame line.
The script takes only the input from Dashpot: it finds its own modes, damping and time step.
A double impulse comes as two pulses, each two steps wide, at the timing that Dashpot found.
MODEL["caveats"] lists where OpenSees has only a near equivalent of Dashpot's model.
The last line printed is {"drift": [...]}, in metres. A plan model adds "lines", and "drift" is the largest over them.
"""
import itertools
import json
import math
import os
from typing import Any, NamedTuple

import openseespy.opensees as ops  # type: ignore

MODEL: dict[str, Any] = {}

GRAVITY = 9.80665
COLLAPSE_DRIFT_RATIO = 0.1  # With P-delta on, the run stops here.
STEP_TOLERANCE = 0.005  # The step is halved until no peak drift moves by more than this share.
MOST_HALVINGS = 5
RIGID = 1e6  # How much stiffer than its surroundings a spring is that stands for a constraint.
X, Y, ROTATION = 1, 2, 3

STORIES: list[dict[str, Any]] = MODEL["stories"]
LINES: list[dict[str, Any]] = MODEL.get("lines", [])
BASE: dict[str, float] | None = MODEL.get("base")
ROTATES = bool(BASE) or any("bending_stiffness" in story for story in STORIES)
ELEVATIONS = [0.0, *itertools.accumulate(story["height"] for story in STORIES)]
GROUND = len(STORIES) + 1  # The node of the free field.


class Motion(NamedTuple):
    """How a point of a floor moves in one direction."""

    floor: int
    x: float
    y: float
    direction: int


Combination = dict[Motion, float]

tags = itertools.count(GROUND + 1)
points: dict[tuple[int, float, float], int] = {}


# Geometry


def center(floor: int) -> tuple[float, float]:
    if LINES:
        x, y = STORIES[max(floor, 1) - 1]["center"]
        return x, y
    return 0.0, ELEVATIONS[floor] if ROTATES else 0.0


def free_node(x: float, y: float, direction: int) -> int:
    """A new node that moves in one direction alone."""
    tag = next(tags)
    ops.node(tag, x, y)
    ops.fix(tag, *(int(other != direction) for other in (X, Y, ROTATION)))
    return tag


def carried_point(body: int, x: float, y: float) -> int:
    if (body, x, y) not in points:
        tag = points[body, x, y] = next(tags)
        ops.node(tag, x, y)
        if body == 0 and 0 in ops.getFixedNodes():
            ops.fix(tag, 1, 1, 1)
        else:
            ops.rigidLink("beam", body, tag)
    return points[body, x, y]


def node_of(motion: Motion) -> int:
    at_center = (motion.x, motion.y) == center(motion.floor)
    return motion.floor if at_center else carried_point(motion.floor, motion.x, motion.y)


def bay_ends(lower: int, upper: int, line: dict[str, Any] | None) -> tuple[Motion, Motion]:
    """The two motions whose difference is the shear drift between two floors."""
    if line is None:
        x, y, direction = 0.0, (center(lower)[1] + center(upper)[1]) / 2, X
    else:
        x, y, direction = (0.0, line["position"], X) if line["direction"] == "x" else (line["position"], 0.0, Y)
    return Motion(lower, x, y, direction), Motion(upper, x, y, direction)


def bays() -> list[tuple[int, dict[str, Any] | None, dict[str, Any] | None]]:
    """The upper floor, the line and the frame's law of each story on each line."""
    if not LINES:
        return [(floor, None, story) for floor, story in enumerate(STORIES, 1)]
    return [(floor, line, story["lines"].get(line["name"])) for line in LINES for floor, story in enumerate(STORIES, 1)]


# Materials


def material(kind: str, *values: Any) -> int:
    tag = next(tags)
    ops.uniaxialMaterial(kind, tag, *values)
    return tag


def join(lower: int, upper: int, law: int, direction: int = X, *options: Any) -> int:
    tag = next(tags)
    ops.element("zeroLength", tag, lower, upper, "-mat", law, "-dir", direction, *options)
    return tag


def join_ends(ends: tuple[Motion, Motion], law: int, *options: Any) -> int:
    return join(node_of(ends[0]), node_of(ends[1]), law, ends[0].direction, *options)


def hold(body: int, direction: int) -> None:
    """By a stiff spring: the Transformation handler misplaces the points of a body that is partly fixed."""
    join(GROUND, body, material("Elastic", RIGID * max(law["stiffness"] for _, _, law in bays() if law)), direction)


def plastic(stiffness: float, strength: float | None) -> list[int]:
    if stiffness <= 0 or strength == 0:
        return []
    if strength is None:
        return [material("Elastic", stiffness)]
    return [material("ElasticPP", stiffness, strength / stiffness)]


def slip(stiffness: float, strength: float) -> list[int]:
    """Two one-sided plastic springs, each of which keeps its plastic offset as a gap."""
    if stiffness <= 0:
        return []
    return [material("ElasticPPGap", stiffness, side * strength, 0.0, 0.0, "damage") for side in (1, -1)]


def frame_material(law: dict[str, Any]) -> int:
    if "material" in law:
        return material(*law["material"])
    if "corners" not in law:
        return material("Elastic", law["stiffness"])
    # At each corner of the backbone one plastic spring yields, and a share of each slips.
    springs, slope, share = [], law["stiffness"], law["slip_share"]
    for drift, next_slope in law["corners"]:
        k, slope = slope - next_slope, next_slope
        springs += plastic((1 - share) * k, (1 - share) * k * drift) + slip(share * k, share * k * drift)
    return material("Parallel", *springs, *plastic(slope, None))


def hysteretic_material(damper: dict[str, Any]) -> int:
    k, second = damper["stiffness"], damper.get("second_slope_ratio", 0.0)
    if "yield_force" not in damper:
        return material("Elastic", k)
    strength = (1 - second) * damper["yield_force"]
    rest = damper["ultimate_force"] - strength if "ultimate_force" in damper else None
    return material("Parallel", *plastic((1 - second) * k, strength), *plastic(second * k, rest))


def force_by_velocity(corners: list[tuple[float, float]]) -> int:
    """A dashpot whose force is an odd polyline in the velocity."""
    curve = [(-v, -force) for v, force in reversed(corners)] + corners
    law = material("ElasticMultiLinear", 0.0, "-strain", *(v for v, _ in curve), "-stress", *(f for _, f in curve))
    return material("Damper", law)


def dashpot_material(damper: dict[str, Any]) -> int:
    c, exponent, relief = damper["c"], damper.get("exponent", 1.0), damper.get("relief_force")
    if relief is not None:
        slope = damper.get("post_relief_ratio", 0.0) * c
        return force_by_velocity([(relief / c, relief), (relief / c + 100, relief + 100 * slope)])
    if exponent >= 1:
        return material("Viscous", c, exponent)
    # This law is vertical at rest, where Newton's method fails. Its chords from 0.01 mm/s up are within 0.1% of it.
    return force_by_velocity([(v, c * v**exponent) for v in (1e-5 * 1.15**i for i in range(105))])


# The building


def add_floors(fixed_base: bool) -> None:
    ops.wipe()
    points.clear()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node in (0, GROUND):
        ops.node(node, *center(0))
    ops.fix(GROUND, 1, 1, 1)
    if BASE and not fixed_base:
        hold(0, Y)
        ops.mass(0, BASE["mass"], BASE["mass"], max(BASE["inertia"], 1e-6 * BASE["mass"]))
        join(GROUND, 0, material("Elastic", BASE["sway_stiffness"], BASE["sway_damping"]))
        join(GROUND, 0, material("Elastic", BASE["rocking_stiffness"], BASE["rocking_damping"]), ROTATION)
    else:
        ops.fix(0, 1, 1, 1)
    for floor, story in enumerate(STORIES, 1):
        ops.node(floor, *center(floor))
        if LINES:
            ops.mass(floor, story["mass"], story["mass"], story["inertia"])
        elif ROTATES:  # A trace of rotary inertia keeps the eigenproblem regular.
            hold(floor, Y)
            ops.mass(floor, story["mass"], story["mass"], 1e-6 * story["mass"])
        else:
            ops.fix(floor, 0, 1, 1)
            ops.mass(floor, story["mass"], 0.0, 0.0)
    ops.constraints("Transformation")


def add_bending(dashpot_factor: float, isolators_held: bool) -> None:
    for floor, story in enumerate(STORIES if ROTATES else [], 1):
        rigid = RIGID * max(other["stiffness"] * other["height"] ** 2 for other in STORIES)
        if "bending_stiffness" not in story or (isolators_held and "isolator" in story):
            law = material("Elastic", rigid)
        else:
            k = story["bending_stiffness"] / story["height"]
            law = material("Elastic", k, 0.0 if "isolator" in story else dashpot_factor * k)
        join(floor - 1, floor, law, ROTATION)


def add_p_delta() -> None:
    """The weight that a story carries, over its height, as a negative stiffness against the whole drift."""
    for floor, story in enumerate(STORIES if MODEL["p_delta"] else [], 1):
        carried, per_mass = STORIES[floor - 1:], GRAVITY / story["height"]
        mass = sum(other["mass"] for other in carried)
        if not LINES:
            join(floor - 1, floor, material("Elastic", -per_mass * mass))
            continue
        x, y = (sum(other["mass"] * other["center"][axis] for other in carried) / mass for axis in (0, 1))
        inertia = sum(other["inertia"] + other["mass"] * math.dist(other["center"], (x, y)) ** 2 for other in carried)
        for direction, weight in ((X, mass), (Y, mass), (ROTATION, inertia)):
            ends = Motion(floor - 1, x, y, direction), Motion(floor, x, y, direction)
            join_ends(ends, material("Elastic", -per_mass * weight))


def first_period() -> float:
    """At rest: frame and hysteretic dampers, less P-delta."""
    add_floors(fixed_base=False)
    add_bending(0.0, isolators_held=False)
    add_p_delta()
    for floor, line, law in bays():
        if law:
            stiffness = law["stiffness"] + law.get("hysteretic_damper", {}).get("stiffness", 0.0)
            join_ends(bay_ends(floor - 1, floor, line), material("Elastic", stiffness))
    return 2 * math.pi / math.sqrt(ops.eigen("-fullGenLapack", 1)[0])


# Inherent damping


def floor_masses() -> dict[Motion, float]:
    keys = {X: "mass", Y: "mass", ROTATION: "inertia"} if LINES else {X: "mass"}
    return {
        Motion(floor, *center(floor), direction): story[key]
        for floor, story in enumerate(STORIES, 1)
        for direction, key in keys.items()
    }


def frame_modes() -> list[tuple[float, Combination]]:
    """The circular frequencies and shapes of the elastic frame alone, on a fixed base with its isolators held."""
    add_floors(fixed_base=True)
    add_bending(0.0, isolators_held=True)
    rigid = RIGID * max(law["stiffness"] for _, _, law in bays() if law)
    for floor, line, law in bays():
        if law:
            stiffness = rigid if "isolator" in STORIES[floor - 1] else law["stiffness"]
            join_ends(bay_ends(floor - 1, floor, line), material("Elastic", stiffness))
    count = sum("isolator" not in story for story in STORIES) * (3 if LINES else 1)
    return [
        (math.sqrt(value),
         {motion: ops.nodeEigenvector(motion.floor, mode, motion.direction) for motion in floor_masses()})
        for mode, value in enumerate(ops.eigen("-fullGenLapack", count) if count else [], 1)
    ]


def add_to(total: Combination, other: Combination, factor: float) -> None:
    for motion, weight in other.items():
        total[motion] = total.get(motion, 0.0) + factor * weight


def relative(motion: Motion) -> Combination:
    """A floor's motion less what the foundation and the isolation stories below it give it."""
    total = {motion: 1.0}
    add_to(total, {motion._replace(floor=0): 1.0}, -1.0)
    for floor, story in enumerate(STORIES[: motion.floor], 1):
        if "isolator" in story:
            ends = (motion._replace(floor=floor - 1), motion._replace(floor=floor))
            lower, upper = ends if LINES else bay_ends(floor - 1, floor, None)
            add_to(total, {upper: 1.0, lower: -1.0}, -1.0)
    return total


def along_x(motion: Motion) -> dict[int, float]:
    """Nodes whose motions along x sum to this one, since a zeroLength element joins like directions only."""
    if motion.direction == X:
        return {node_of(motion): 1.0}
    if motion.direction == ROTATION:
        on_floor = motion._replace(direction=X)
        return {node_of(on_floor._replace(y=motion.y - 1)): 1.0, node_of(on_floor): -1.0}
    pivot = next(tags)  # A bell crank turns y into x.
    ops.node(pivot, motion.x - 1, motion.y)
    hold(pivot, X)
    hold(pivot, Y)
    rigid = RIGID * max(law["stiffness"] for _, _, law in bays() if law)
    join(carried_point(pivot, motion.x, motion.y), node_of(motion), material("Elastic", rigid), Y)
    return {carried_point(pivot, motion.x - 1, motion.y - 1): 1.0}


def add_dashpots_on(combinations: list[tuple[float, Combination]]) -> None:
    """Each c on its combination, whose weights sum to zero, as dashpots between pairs of nodes."""
    nodes = {motion: along_x(motion) for motion in dict.fromkeys(m for _, terms in combinations for m in terms)}
    dashpots: dict[tuple[int, int], float] = {}
    for c, combination in combinations:
        weights: dict[int, float] = {}
        for motion, weight in combination.items():
            for node, factor in nodes[motion].items():
                weights[node] = weights.get(node, 0.0) + weight * factor
        for a, b in itertools.combinations(sorted(weights), 2):
            dashpots[a, b] = dashpots.get((a, b), 0.0) - c * weights[a] * weights[b]
    for (a, b), c in dashpots.items():
        if c != 0:
            join(a, b, material("Elastic", 0.0, c))


def inherent_damping() -> tuple[float, list[tuple[float, Combination]]]:
    """The factor on the frame's stiffness, and the dashpots that act on the floors' motions."""
    kind, ratio = MODEL["damping"]["type"], MODEL["damping"]["ratio"]
    modes, masses = frame_modes(), floor_masses()
    if kind == "story" or ratio == 0 or not modes:
        return 0.0, []
    if kind == "stiffness":
        return 2 * ratio / modes[0][0], []
    if kind == "rayleigh":
        a, b = (modes[mode - 1][0] for mode in MODEL["damping"]["modes"])
        per_mass = 2 * ratio * a * b / (a + b)
        return 2 * ratio / (a + b), [(per_mass * m, relative(motion)) for motion, m in masses.items()]
    dashpots = []  # Modal: the full matrix M phi diag(2 h omega) phi' M.
    for omega, shape in modes:
        combination: Combination = {}
        for motion, mass in masses.items():
            add_to(combination, relative(motion), mass * shape[motion])
        dashpots.append((2 * ratio * omega / sum(m * shape[motion] ** 2 for motion, m in masses.items()), combination))
    return 0.0, dashpots


def story_dashpot(floor: int, line: dict[str, Any] | None, law: dict[str, Any]) -> float:
    """2 h sqrt(k m), which the lines of one direction share as they share the stiffness."""
    k = sum(
        other["stiffness"]
        for at, on, other in bays()
        if other and at == floor and (not line or not on or on["direction"] == line["direction"])
    )
    return float(2 * MODEL["damping"]["ratio"] * math.sqrt(k * STORIES[floor - 1]["mass"]) * law["stiffness"] / k)


# The whole model


def add_frame(floor: int, line: dict[str, Any] | None, law: dict[str, Any], stiffness_factor: float) -> None:
    ends, damped = bay_ends(floor - 1, floor, line), "isolator" not in STORIES[floor - 1]
    frame = join_ends(ends, frame_material(law), "-doRayleigh", 1)
    if "hysteretic_damper" in law:
        join_ends(ends, hysteretic_material(law["hysteretic_damper"]))
    if damped and "tangent" in MODEL["damping"]:
        ops.region(next(tags), "-eleOnly", frame, "-rayleigh", 0.0, 0.0, 0.0, stiffness_factor)
    elif damped:
        by_story = MODEL["damping"]["type"] == "story"
        c = story_dashpot(floor, line, law) if by_story else stiffness_factor * law["stiffness"]
        join_ends(ends, material("Elastic", 0.0, c))


def add_device(device: dict[str, Any]) -> None:
    """A spring, a dashpot and an inerter side by side: behind a support, or else carrying a tuned mass."""
    line = next((line for line in LINES if line["name"] == device["line"]), None)
    ends = bay_ends(device.get("from_floor", device["story"] - 1), device["story"], line)
    _, x, y, direction = ends[0]
    lower, upper = node_of(ends[0]), node_of(ends[1])

    def behind(law: int) -> int:
        joint = free_node(x, y, direction)
        join(lower, joint, law, direction)
        return joint

    if "mass" in device:
        lower, upper = device["story"], free_node(*center(device["story"]), X)
        ops.mass(upper, device["mass"], 0.0, 0.0)
    if "support" in device:
        lower = behind(hysteretic_material(device["support"]))
    if "spring" in device:
        join(lower, upper, hysteretic_material(device["spring"]), direction)
    if "inertance" in device:
        ops.element("inerter", next(tags), lower, upper, "-dir", direction, "-inertance", device["inertance"])
    if device["c"] > 0:
        start = behind(material("Elastic", device["brace_stiffness"])) if "brace_stiffness" in device else lower
        join(start, upper, dashpot_material(device), direction)


def build(stiffness_factor: float, dashpots: list[tuple[float, Combination]]) -> None:
    add_floors(fixed_base=False)
    add_bending(stiffness_factor, isolators_held=False)
    add_p_delta()
    for floor, line, law in bays():
        if law:
            add_frame(floor, line, law, stiffness_factor)
    add_dashpots_on(dashpots)
    for device in MODEL["dampers"]:
        add_device(device)


# The time history


def advance(step: float, splits_left: int = 8) -> None:
    """One step of Newmark's average-acceleration rule, by other iterations or in halves where the first fails."""
    if ops.analyze(1, step) == 0:
        return
    for algorithm in ("KrylovNewton", "Newton"):
        ops.algorithm(algorithm)
        failed = ops.analyze(1, step)
        ops.algorithm("NewtonLineSearch")
        if not failed:
            return
    if splits_left == 0:
        raise SystemExit(f"OpenSees did not converge at {ops.getTime():.4f} s")
    for _ in range(2):
        advance(step / 2, splits_left - 1)


def components(motion: dict[str, Any]) -> dict[int, dict[str, Any]]:
    return {X: motion, Y: motion["y"]} if "y" in motion else {X: motion}


def peak_drifts(motion: dict[str, Any], step: float, duration: float) -> tuple[list[float], bool]:
    """The built model's peak drifts in the order of bays(), and whether it collapsed."""
    gauges, limits = [], []
    for floor, line, _ in bays():
        lower, upper = bay_ends(floor - 1, floor, line)
        gauges.append((node_of(lower), node_of(upper), lower.direction) if line else (floor - 1, floor, X))
        story = STORIES[floor - 1]
        limits.append(COLLAPSE_DRIFT_RATIO * story["height"] if "isolator" not in story else math.inf)
    for direction, record in components(motion).items():
        ops.timeSeries("Path", direction, "-dt", record["dt"], "-values", *record["acceleration"])
        ops.pattern("UniformExcitation", direction, direction, "-accel", direction)
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-10, 40)
    ops.algorithm("NewtonLineSearch")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    peaks = [0.0] * len(gauges)
    for _ in range(math.ceil(duration / step)):
        advance(step)
        drifts = [ops.nodeDisp(upper, direction) - ops.nodeDisp(lower, direction) for lower, upper, direction in gauges]
        peaks = [max(peak, abs(drift)) for peak, drift in zip(peaks, drifts)]
        if MODEL["p_delta"] and any(peak > limit for peak, limit in zip(peaks, limits)):
            return peaks, True
    return peaks, False


def converged_drifts(motion: dict[str, Any]) -> list[float]:
    period, damping, records = first_period(), inherent_damping(), components(motion).values()
    duration = max(record["dt"] * (len(record["acceleration"]) - 1) for record in records) + 2 * period
    dt = min(record["dt"] for record in records)
    step = dt / math.ceil(dt / min(0.01, period / 50))
    coarser: list[float] = []
    for _ in range(MOST_HALVINGS + 1):
        build(*damping)
        peaks, collapsed = peak_drifts(motion, step, duration)
        print(f"  step {step:.6f} s: largest drift {max(peaks):.6f} m{', collapsed' if collapsed else ''}", flush=True)
        if coarser and all(abs(a - b) <= STEP_TOLERANCE * max(a, 1e-6 * max(peaks)) for a, b in zip(peaks, coarser)):
            return peaks
        coarser, step = peaks, step / 2
    print("  warning: the drifts still change with the step")
    return coarser


def main() -> None:
    ops.logFile(os.devnull, "-noEcho")
    print(f"Layout {json.dumps(MODEL['layout'])}, first period {first_period():.4f} s")
    for caveat in MODEL["caveats"]:
        print("Note:", caveat.encode("ascii", "backslashreplace").decode())
    runs = []
    for motion in MOTIONS:
        print(f"Motion {json.dumps(motion['name'])}")
        runs.append(converged_drifts(motion))
    drift = [sum(peaks) / len(peaks) if MODEL["statistic"] == "mean" else max(peaks) for peaks in zip(*runs)]
    count = len(STORIES)
    result: dict[str, Any] = {"drift": [max(drift[index::count]) for index in range(count)]}
    if LINES:
        result["lines"] = {line["name"]: {"drift": drift[i * count:(i + 1) * count]} for i, line in enumerate(LINES)}
    print(json.dumps(result), flush=True)


# Ground accelerations, scaled and processed. In a plan model "y" acts along y at the same time.
MOTIONS: list[dict[str, Any]] = []

if __name__ == "__main__":
    main()
