"""A project's building in OpenSeesPy, set up for speed: few elements, one analyze() call a motion, peaks by a recorder.

It takes stacks, flexural-shear stacks and plans on a fixed base, with stiffness-proportional or Rayleigh damping.
Takeda and peak-oriented stories run as Hysteretic on the same backbone, and tangent damping as betaKcomm.
"""
import itertools
import json
import math
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import openseespy.opensees as ops

Keys = dict[str, Any]


@dataclass
class Model:
    building: Keys
    motions: list[Keys]  # Each has "hazard", "x" and for a plan "y", which hold "dt" and "acceleration".
    rayleigh: list[float] = field(default_factory=lambda: [0.0] * 4)
    tail: float = 0  # How long a run goes on after its motion.


class SetUp(NamedTuple):
    algorithm: str
    step: float
    error: float


class Builder:
    """Element i + 1 is the frame of bay i: story by story from the ground up, and in each story line by line."""

    def __init__(self, building: Keys) -> None:
        self.stories = building["stories"]
        self.lines = building.get("lines", [])
        self.bends = any("bending_stiffness" in story for story in self.stories)
        self.tags = itertools.count(100000)
        self.bays = [(story, line) for story in range(1, len(self.stories) + 1)
                     for line in range(len(self.lines) or 1)]
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")
        self.add_nodes()
        for tag, (story, line) in enumerate(self.bays, 1):
            keys = self.stories[story - 1]
            law = keys["lines"][self.lines[line]["name"]] if self.lines else keys
            self.link(tag, story, line, self.frame(law), frame=True)

    def add_nodes(self) -> None:
        planar = bool(self.lines) or self.bends
        ops.model("basic", "-ndm", 2 if planar else 1, "-ndf", 3 if planar else 1)
        elevation = 0.0
        for floor, story in enumerate([{"mass": 0.0, "height": 0.0}, *self.stories]):
            elevation += story["height"]
            if self.lines:
                self.add_plan_floor(floor, story)
            elif self.bends:
                ops.node(floor, 0.0, elevation, "-mass", story["mass"], 0.0, 0.0)
                ops.fix(floor, int(floor == 0), 1, int(floor == 0))
            else:
                ops.node(floor, 0.0, "-mass", story["mass"])
                ops.fix(floor, int(floor == 0))

    def add_plan_floor(self, floor: int, story: Keys) -> None:
        if floor > 0:
            ops.node(floor, *story["center"], "-mass", story["mass"], story["mass"], story["inertia"])
        for index, line in enumerate(self.lines):
            ops.node(self.node(floor, index), float(line["position"]), float(line["position"]))
            if floor == 0:
                ops.fix(self.node(floor, index), 1, 1, 1)
            else:
                ops.rigidLink("beam", floor, self.node(floor, index))

    def node(self, floor: int, line: int) -> int:
        return 1000 * (line + 1) + floor if self.lines else floor

    def material(self, name: str, *arguments: float) -> int:
        tag = next(self.tags)
        ops.uniaxialMaterial(name, tag, *arguments)
        return tag

    def frame(self, law: Keys) -> int:
        k, ratio = float(law["stiffness"]), float(law.get("post_yield_ratio", 0))
        if "yield_force" not in law:
            return self.material("Elastic", k)
        strength = float(law["yield_force"])
        if "hysteresis" not in law:
            return self.material("Steel01", strength, k, ratio)
        crack = law["crack_force"]
        drift = crack / k + (strength - crack) / (law["cracked_ratio"] * k)
        points = [crack, crack / k, strength, drift, strength + ratio * k * 10, drift + 10]
        return self.material("Hysteretic", *points, *[-value for value in points], 1.0, 1.0, 0.0, 0.0,
                             law.get("unloading_exponent", 0.0))

    def link(self, tag: int, story: int, line: int, material: int, frame: bool = False) -> None:
        ends = self.node(story - 1, line), self.node(story, line)
        if not self.bends:
            direction = 2 if self.lines and self.lines[line]["direction"] == "y" else 1
            ops.element("zeroLength", tag, *ends, "-mat", material, "-dir", direction, "-doRayleigh", int(frame))
        elif frame:
            keys = self.stories[story - 1]
            bending = self.material("Elastic", keys["bending_stiffness"] / keys["height"])
            ops.element("twoNodeLink", tag, *ends, "-mat", material, bending, "-dir", 2, 3, "-doRayleigh")
        else:
            ops.element("twoNodeLink", tag, *ends, "-mat", material, "-dir", 2)

    def add_device(self, device: Keys) -> None:
        """A tuned mass and an inerter take a plain stack."""
        story, kind, c = device["story"], device.get("type", "viscous"), float(device.get("c", 0))
        if kind in ("tuned_mass", "inerter"):
            self.add_tuned_device(device)
            return
        brace = device.get("brace_stiffness", 1e3 * c)
        if kind == "hysteretic":
            material = self.material("Steel01", device["yield_force"], device["stiffness"],
                                     float(device.get("post_yield_ratio", 0)))
        elif "relief_force" in device:
            material = self.material("BilinearOilDamper", brace, c, device["relief_force"],
                                     max(device.get("post_relief_ratio", 0), 1e-6))
        elif kind == "viscous" and ("brace_stiffness" in device or "exponent" in device):
            material = self.material("ViscousDamper", brace, c, float(device.get("exponent", 1)))
        else:
            material = self.material("Elastic", float(device.get("stiffness", 0)), c)
        line = [line["name"] for line in self.lines].index(device["line"]) if self.lines else 0
        self.link(next(self.tags), story, line, material)

    def add_tuned_device(self, device: Keys) -> None:
        """OpenSees has no inerter on one freedom, so one runs as the tuned mass of the same size: as much work."""
        own = next(self.tags)
        ops.node(own, 0.0, "-mass", device.get("mass") or device["inertance"])
        spring = self.material("Elastic", device.get("stiffness") or device["brace_stiffness"], device["c"])
        ops.element("zeroLength", next(self.tags), device["story"], own, "-mat", spring, "-dir", 1)


def model_of(programs: Path, project: Path) -> Model:
    """The project's building, and the scaled motions of all its hazards as Dashpot makes them."""
    run = subprocess.run([programs / "bench_history", project], check=True, capture_output=True)
    model = Model(json.loads(project.read_text())["building"], json.loads(run.stdout))
    damping = model.building["damping"]
    Builder(model.building)
    ops.constraints("Transformation")
    modes = damping.get("modes", [1, 3]) if damping["type"] == "rayleigh" else [1, 1]
    omega = np.sqrt(ops.eigen("-genBandArpack" if len(model.building["stories"]) > 3 else "-fullGenLapack", max(modes)))
    first, second = (float(omega[mode - 1]) for mode in modes)
    beta = 2 * damping["ratio"] / (first + second if damping["type"] == "rayleigh" else first)
    model.rayleigh[0] = first * second * beta if damping["type"] == "rayleigh" else 0.0
    model.rayleigh[3 if damping.get("tangent") else 2] = beta
    model.tail = 4 * math.pi / float(omega[0])
    return model


def peak_drifts(model: Model, devices: list[Keys], motion: Keys, step: float, algorithm: str = "Newton") -> Any:
    """Each bay's shear drift, by Newmark's average-acceleration rule. Not a number where it fails to converge."""
    builder = Builder(model.building)
    for device in devices:
        builder.add_device(device)
    ops.rayleigh(*model.rayleigh)
    duration = 0.0
    for direction, key in enumerate("xy", 1):
        if key in motion:
            dt, values = motion[key]["dt"], motion[key]["acceleration"]
            ops.timeSeries("Path", direction, "-dt", dt, "-values", *values, "-factor", motion.get("scale", 1.0))
            ops.pattern("UniformExcitation", direction, direction, "-accel", direction)
            duration = max(duration, dt * (len(values) - 1))
    ops.constraints("Transformation" if builder.lines else "Plain")
    ops.numberer("Plain")
    ops.system("ProfileSPD")
    ops.test("NormDispIncr", 1e-7, 50)
    ops.algorithm(algorithm)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "peaks.txt")
        ops.recorder("EnvelopeElement", "-file", path, "-precision", 14, "-eleRange", 1, len(builder.bays),
                     "deformation")
        failed = ops.analyze(math.ceil((duration + model.tail) / step), step)
        ops.wipe()
        return np.loadtxt(path, ndmin=2)[2, ::2 if builder.bends else 1] * (math.nan if failed else 1)


def timed(model: Model, devices: list[Keys], motion: Keys, setup: SetUp) -> float:
    """Processor time."""
    begun = time.process_time()
    peak_drifts(model, devices, motion, setup.step, setup.algorithm)
    return time.process_time() - begun


def fastest_setup(model: Model, devices: list[Keys], motion: Keys, converged: Any = None) -> SetUp:
    """Of OpenSees's iterations, each at the coarsest step that keeps the drifts within 1% (with tangent damping, 2%)
    of those at an eighth of the motion's step, the one that takes the least time."""
    dt = motion["x"]["dt"]
    if converged is None:
        converged = peak_drifts(model, devices, motion, dt / 8)
    tolerance = 0.02 if model.building["damping"].get("tangent") else 0.01
    found = []
    for algorithm in ("Newton", "Linear"):
        for step in (dt * share for share in (4, 3, 2, 1.5, 1, 2 / 3, 1 / 2, 1 / 3, 1 / 4, 1 / 8)):
            begun = time.process_time()
            error = np.abs(peak_drifts(model, devices, motion, step, algorithm) / converged - 1).max()
            seconds = time.process_time() - begun
            if error <= tolerance:
                found.append((seconds, SetUp(algorithm, step, error)))
            if error <= tolerance or (found and seconds > found[0][0]):
                break
    return min(found)[1]


def analysis_seconds(model: Model, runs: list[tuple[list[Keys], Keys]]) -> float:
    """The time that OpenSees needs for these pairs of devices and a motion, set up as suits the first."""
    setup = fastest_setup(model, *runs[0])
    return sum(timed(model, devices, motion, setup) for devices, motion in runs)
