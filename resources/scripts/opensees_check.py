#!/usr/bin/env python3
"""Peak story drifts of a shear building with dampers, by OpenSees. Exported from Dashpot.

    pip install openseespy
    python this_file.py

Units are kg, N, m and s. Stories count from 1; node i is the floor above story i, and node 0 the ground.
The script takes only the input from Dashpot: it finds its own modes, damping and time step.
A double impulse comes as two pulses, each two steps wide, at the timing that Dashpot found.
Its last line is {"drift": [...]}, in metres.
"""
import itertools
import json
import math
import os
from typing import Any

import openseespy.opensees as ops  # type: ignore

MODEL: dict[str, Any] = {}

GRAVITY = 9.80665
COLLAPSE_DRIFT_RATIO = 0.1  # With P-delta on, the run stops here.
STEP_TOLERANCE = 0.005  # The step is halved until no peak drift moves by more than this share.
MOST_HALVINGS = 5

tags = itertools.count(1)


def material(kind: str, *values: Any) -> int:
    tag = next(tags)
    ops.uniaxialMaterial(kind, tag, *values)
    return tag


def join(lower: int, upper: int, law: int) -> None:
    ops.element("zeroLength", next(tags), lower, upper, "-mat", law, "-dir", 1)


def add_floors() -> None:
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(0, 0.0)
    ops.fix(0, 1)
    for floor, story in enumerate(MODEL["stories"], 1):
        ops.node(floor, 0.0, "-mass", story["mass"])


def modes(stiffness: list[float]) -> tuple[list[float], list[list[float]]]:
    """Circular frequencies and shapes of the elastic stack with these story stiffnesses."""
    add_floors()
    floors = range(1, len(stiffness) + 1)
    for floor in floors:
        join(floor - 1, floor, material("Elastic", stiffness[floor - 1]))
    omega = [math.sqrt(value) for value in ops.eigen("-fullGenLapack", len(stiffness))]
    return omega, [[ops.nodeEigenvector(floor, mode, 1) for floor in floors] for mode in floors]


def p_delta_loss(index: int) -> float:
    stories = MODEL["stories"]
    carried = sum(story["mass"] for story in stories[index:])
    return float(GRAVITY * carried / stories[index]["height"]) if MODEL["p_delta"] else 0.0


def first_period() -> float:
    """At rest: frame and hysteretic dampers, less P-delta."""
    stiffness = [
        story["stiffness"] + story.get("hysteretic_damper", {}).get("stiffness", 0.0) - p_delta_loss(index)
        for index, story in enumerate(MODEL["stories"])
    ]
    return 2 * math.pi / modes(stiffness)[0][0]


def inherent_damping() -> tuple[float, dict[tuple[int, int], float]]:
    """The factor on the mass matrix, and dashpots by their two nodes. From the elastic frame alone."""
    stories, damping = MODEL["stories"], MODEL["damping"]
    ratio = damping["ratio"]
    mass = [story["mass"] for story in stories]
    stiffness = [story["stiffness"] for story in stories]
    if damping["type"] == "story":
        return 0.0, {(i, i + 1): 2 * ratio * math.sqrt(k * m) for i, (k, m) in enumerate(zip(stiffness, mass))}
    omega, shapes = modes(stiffness)
    if damping["type"] == "stiffness":
        return 0.0, {(i, i + 1): 2 * ratio / omega[0] * k for i, k in enumerate(stiffness)}
    if damping["type"] == "rayleigh":
        a, b = (omega[mode - 1] for mode in damping["modes"])
        return 2 * ratio * a * b / (a + b), {(i, i + 1): 2 * ratio / (a + b) * k for i, k in enumerate(stiffness)}
    # Modal: the full matrix M phi diag(2 h omega) phi' M, as dashpots between all pairs of nodes.
    dashpots: dict[tuple[int, int], float] = {}
    for w, shape in zip(omega, shapes):
        load = [m * phi for m, phi in zip(mass, shape)]
        factor = 2 * ratio * w / sum(p * phi for p, phi in zip(load, shape))
        ends = [-sum(load), *load]
        for i, j in itertools.combinations(range(len(ends)), 2):
            dashpots[i, j] = dashpots.get((i, j), 0.0) - factor * ends[i] * ends[j]
    return 0.0, dashpots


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


def frame_springs(story: dict[str, Any]) -> list[int]:
    k = story["stiffness"]
    if "yield_force" not in story:
        return plastic(k, None)
    yielding, share = 1 - story["post_yield_ratio"], story["slip_share"]
    strength = yielding * story["yield_force"]
    return (
        plastic((1 - yielding) * k, None)
        + plastic((1 - share) * yielding * k, (1 - share) * strength)
        + slip(share * yielding * k, share * strength)
    )


def hysteretic_springs(damper: dict[str, Any]) -> list[int]:
    k, second = damper["stiffness"], damper["second_slope_ratio"]
    strength = (1 - second) * damper["yield_force"]
    rest = damper["ultimate_force"] - strength if "ultimate_force" in damper else None
    return plastic((1 - second) * k, strength) + plastic(second * k, rest)


def force_by_velocity(points: list[tuple[float, float]]) -> int:
    """A dashpot whose force is an odd polyline in the velocity."""
    curve = [(-v, -force) for v, force in reversed(points)] + points
    law = material("ElasticMultiLinear", 0.0, "-strain", *(v for v, _ in curve), "-stress", *(f for _, f in curve))
    return material("Damper", law)


def dashpot(damper: dict[str, Any]) -> int:
    c, exponent, relief = damper["c"], damper.get("exponent", 1.0), damper.get("relief_force")
    if relief is not None:
        slope = damper.get("post_relief_ratio", 0.0) * c
        return force_by_velocity([(relief / c, relief), (relief / c + 100, relief + 100 * slope)])
    if exponent >= 1:
        return material("Viscous", c, exponent)
    # This law is vertical at rest, where Newton's method fails. Its chords from 0.01 mm/s up are within 0.1% of it.
    return force_by_velocity([(v, c * v**exponent) for v in (1e-5 * 1.15**i for i in range(105))])


def add_damper(damper: dict[str, Any]) -> None:
    """A flexible brace is a spring in series, joined to the dashpot at a node without mass."""
    lower = damper.get("from_floor", damper["story"] - 1)
    if "brace_stiffness" in damper:
        joint = max(ops.getNodeTags()) + 1
        ops.node(joint, 0.0)
        join(lower, joint, material("Elastic", damper["brace_stiffness"]))
        lower = joint
    join(lower, damper["story"], dashpot(damper))


def build(mass_factor: float, dashpots: dict[tuple[int, int], float]) -> None:
    add_floors()
    for index, story in enumerate(MODEL["stories"]):
        springs = frame_springs(story)
        if "hysteretic_damper" in story:
            springs += hysteretic_springs(story["hysteretic_damper"])
        if MODEL["p_delta"]:
            springs.append(material("Elastic", -p_delta_loss(index)))
        join(index, index + 1, material("Parallel", *springs))
    for (lower, upper), c in dashpots.items():
        if c != 0:
            join(lower, upper, material("Elastic", 0.0, c))
    ops.rayleigh(mass_factor, 0.0, 0.0, 0.0)
    for damper in MODEL["dampers"]:
        if damper["c"] > 0:
            add_damper(damper)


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


def peak_drifts(motion: dict[str, Any], step: float, duration: float) -> tuple[list[float], bool]:
    """The built model's peak drifts, and whether it collapsed."""
    ops.timeSeries("Path", 1, "-dt", motion["dt"], "-values", *motion["acceleration"])
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-10, 40)
    ops.algorithm("NewtonLineSearch")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    heights = [story["height"] for story in MODEL["stories"]]
    peaks = [0.0] * len(heights)
    for _ in range(math.ceil(duration / step)):
        advance(step)
        floors = [ops.nodeDisp(node, 1) for node in range(len(heights) + 1)]
        peaks = [max(peak, abs(upper - lower)) for peak, lower, upper in zip(peaks, floors, floors[1:])]
        if MODEL["p_delta"] and any(peak > COLLAPSE_DRIFT_RATIO * height for peak, height in zip(peaks, heights)):
            return peaks, True
    return peaks, False


def converged_drifts(motion: dict[str, Any]) -> list[float]:
    period, damping = first_period(), inherent_damping()
    duration = motion["dt"] * (len(motion["acceleration"]) - 1) + 2 * period
    step = motion["dt"] / math.ceil(motion["dt"] / min(0.01, period / 50))
    coarser: list[float] = []
    for _ in range(MOST_HALVINGS + 1):
        build(*damping)
        peaks, collapsed = peak_drifts(motion, step, duration)
        print(f"  step {step:.6f} s: largest drift {max(peaks):.6f} m{', collapsed' if collapsed else ''}", flush=True)
        if coarser and all(abs(a - b) <= STEP_TOLERANCE * a for a, b in zip(peaks, coarser)):
            return peaks
        coarser, step = peaks, step / 2
    print("  warning: the drifts still change with the step")
    return coarser


def main() -> None:
    ops.logFile(os.devnull, "-noEcho")
    print(f"Layout {json.dumps(MODEL['layout'])}, first period {first_period():.4f} s")
    runs = []
    for motion in MOTIONS:
        print(f"Motion {json.dumps(motion['name'])}")
        runs.append(converged_drifts(motion))
    by_story = list(zip(*runs))
    drift = [sum(peaks) / len(peaks) if MODEL["statistic"] == "mean" else max(peaks) for peaks in by_story]
    print(json.dumps({"drift": drift}), flush=True)


# Ground accelerations, scaled and processed.
MOTIONS: list[dict[str, Any]] = []

if __name__ == "__main__":
    main()
