"""Prints OpenSees's answers for each hysteresis rule, which tests/samples/opensees/laws.json keeps.

Usage: opensees_laws.py > tests/samples/opensees/laws.json
The materials are written here from the rules' definitions, and not taken from Dashpot's own export.
"""
import json
import math
import os
import random
from typing import Any

import openseespy.opensees as ops

Law = dict[str, Any]
MASSES = [4e5, 4e5, 3e5]
SCALES = [1.0, 0.85, 0.6]  # Of each story's stiffness and strength.
DT, SAMPLES, DIVISIONS, RATIO = 0.01, 801, 20, 0.03
BILINEAR = {"stiffness": 9e8, "yield_force": 4.5e6, "post_yield_ratio": 0.03}
TRILINEAR = BILINEAR | {"crack_force": 1.5e6, "cracked_ratio": 0.25}
LAWS: dict[str, Law] = {
    "kinematic": TRILINEAR | {"hysteresis": "kinematic"},
    "elastic": TRILINEAR | {"hysteresis": "elastic"},
    "origin_oriented": TRILINEAR | {"hysteresis": "origin_oriented"},
    "peak_oriented": TRILINEAR | {"hysteresis": "peak_oriented", "unloading_exponent": 0.2},
    "takeda": BILINEAR | {"hysteresis": "takeda", "unloading_exponent": 0.4},
    "strength_loss": BILINEAR | {"hysteresis": "peak_oriented", "unloading_exponent": 0.0, "peak_drift": 0.012,
                                 "softening_ratio": 0.04, "residual_force": 2.5e6},
}


def backbone(law: Law, scale: float) -> list[tuple[float, float]]:
    """Drift and force at each corner, and far out."""
    k, qy = law["stiffness"], law["yield_force"]
    qc = law.get("crack_force", qy)
    points = [(qc / k, qc)]
    if qc < qy:
        points.append((qc / k + (qy - qc) / (law["cracked_ratio"] * k), qy))
    end = law.get("peak_drift", 10.0)
    peak = qy + law["post_yield_ratio"] * k * (end - points[-1][0])
    points.append((end, peak))
    if "peak_drift" in law:
        residual = law["residual_force"]
        points += [(end + (peak - residual) / (law["softening_ratio"] * k), residual), (10.0, residual * (1 + 1e-9))]
    return [(drift, scale * force) for drift, force in points]


def add_material(tag: int, law: Law, scale: float) -> None:
    points = backbone(law, scale)
    positive = [value for drift, force in points for value in (force, drift)]
    negative = [-value for value in positive]
    if law["hysteresis"] == "kinematic":
        ops.uniaxialMaterial("MultiLinear", tag, *[value for point in points for value in point])
    elif law["hysteresis"] == "elastic":
        both = [(-drift, -force) for drift, force in reversed(points)] + [(0.0, 0.0)] + points
        ops.uniaxialMaterial("ElasticMultiLinear", tag, "-strain", *[p[0] for p in both],
                             "-stress", *[p[1] for p in both])
    elif law["hysteresis"] == "origin_oriented":
        ops.uniaxialMaterial("OriginCentered", tag, *positive)
    elif "peak_drift" in law:
        ops.uniaxialMaterial("HystereticSM", tag, "-posEnv", *positive, "-negEnv", *negative, "-pinch", 1.0, 1.0)
    else:
        ops.uniaxialMaterial("Hysteretic", tag, *positive, *negative, 1.0, 1.0, 0.0, 0.0, law["unloading_exponent"])


def loop(law: Law) -> dict[str, list[float]]:
    """Growing cycles with partial reversals between them."""
    draw = random.Random(1)
    drifts = [round(draw.uniform(-1, 1) * 0.002 * (1 + i), 6) for i in range(40)]
    ops.wipe()
    add_material(1, law, 1)
    ops.testUniaxialMaterial(1)
    forces, start = [], 0.0
    for end in drifts:
        for step in range(1, 2001):
            ops.setStrain(start + (end - start) * step / 2000)
        forces.append(float(f"{ops.getStress():.7g}"))
        start = end
    return {"drift": drifts, "force": forces}


def ground(time: float) -> float:
    """The test computes the same motion."""
    return 4.5 * math.sin(math.pi * time / 8) ** 2 * (math.sin(9 * time) + 0.6 * math.sin(23 * time + 1))


def peak_drifts(law: Law, tangent: bool) -> list[float]:
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(0, 0.0)
    ops.fix(0, 1)
    for floor, (mass, scale) in enumerate(zip(MASSES, SCALES), 1):
        ops.node(floor, 0.0, "-mass", mass)
        add_material(floor, law, scale)
        ops.element("zeroLength", floor, floor - 1, floor, "-mat", floor, "-dir", 1, "-doRayleigh", 1)
    beta = 2 * RATIO / math.sqrt(ops.eigen("-fullGenLapack", 1)[0])
    ops.rayleigh(0.0, 0.0, 0.0 if tangent else beta, beta if tangent else 0.0)
    ops.timeSeries("Path", 1, "-dt", DT, "-values", *[ground(i * DT) for i in range(SAMPLES)])
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.wipeAnalysis()
    ops.system("FullGeneral")
    ops.test("NormDispIncr", 1e-11, 100)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    peaks = [0.0] * len(MASSES)
    for _ in range(SAMPLES * DIVISIONS):
        if ops.analyze(1, DT / DIVISIONS):
            raise SystemExit(f"{law} did not converge")
        peaks = [max(peak, abs(ops.nodeDisp(i + 1, 1) - ops.nodeDisp(i, 1))) for i, peak in enumerate(peaks)]
    return [float(f"{peak:.6g}") for peak in peaks]


def main() -> None:
    ops.logFile(os.devnull, "-noEcho")
    rows = []
    for name, law in LAWS.items():
        answers = {"law": law, "loop": loop(law), "initial": peak_drifts(law, False)}
        if "peak_drift" not in law:  # OpenSees lets a falling slope make the dashpot negative.
            answers["tangent"] = peak_drifts(law, True)
        rows.append(f'"{name}": {json.dumps(answers)}')
    print("{\n" + ",\n".join(rows) + "\n}")


if __name__ == "__main__":
    main()
