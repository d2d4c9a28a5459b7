"""A yielding shear stack in OpenSeesPy, set up for speed: one analyze() call a record, and the peaks by a recorder."""
import json
import math
import os
import runpy
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import openseespy.opensees as ops


@dataclass
class Stack:
    stories: list[dict[str, Any]]
    mass_factor: float
    dashpots: list[float]  # Of the inherent damping, by story.
    tail: float  # How long a run goes on after its record.
    motions: list[dict[str, Any]]


def exported_stack(programs: Path, project: Path) -> Stack:
    """The project's building and scaled motions, through the scripts that Dashpot exports."""
    motions = []
    ops.logFile(os.devnull, "-noEcho")
    with tempfile.TemporaryDirectory() as folder:
        for hazard in json.loads(project.read_text())["hazards"]:
            path = Path(folder) / "model.py"
            command = [programs / "dashpot-cli", "export", project, "--hazard", hazard["name"], "--opensees", path]
            subprocess.run(command, check=True, capture_output=True)
            script = runpy.run_path(str(path))
            motions += script["MOTIONS"]
    mass_factor, dashpots = script["inherent_damping"]()
    tail = 2 * script["first_period"]()
    return Stack(script["MODEL"]["stories"], mass_factor, list(dashpots.values()), tail, motions)


def build(stack: Stack, dampers: list[dict[str, Any]]) -> None:
    """Element i is the frame of story i. Linear dampers join the inherent dashpot; the others need a brace."""
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(0, 0.0)
    ops.fix(0, 1)
    for floor, story in enumerate(stack.stories, 1):
        ops.node(floor, 0.0, "-mass", story["mass"])
        frame, dashpot, both, device = range(4 * floor, 4 * floor + 4)
        ops.uniaxialMaterial("Steel01", frame, story["yield_force"], story["stiffness"], story["post_yield_ratio"])
        c = stack.dashpots[floor - 1]
        parts = [frame, dashpot]
        for damper in (damper for damper in dampers if damper["story"] == floor):
            if "brace_stiffness" in damper:
                law = damper["brace_stiffness"], damper["c"], damper["exponent"]
                ops.uniaxialMaterial("ViscousDamper", device, *law)
                parts.append(device)
            else:
                c += damper["c"]
        ops.uniaxialMaterial("Elastic", dashpot, 0.0, c)
        ops.uniaxialMaterial("Parallel", both, *parts)
        ops.element("zeroLength", floor, floor - 1, floor, "-mat", both, "-dir", 1)
    ops.rayleigh(stack.mass_factor, 0.0, 0.0, 0.0)


def peak_drifts(stack: Stack, dampers: list[dict[str, Any]], motion: dict[str, Any], step: float,
                algorithm: str = "Newton") -> Any:
    """By Newmark's average-acceleration rule. Not a number where it fails to converge."""
    build(stack, dampers)
    ops.timeSeries("Path", 1, "-dt", motion["dt"], "-values", *motion["acceleration"])
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("ProfileSPD")
    ops.test("NormDispIncr", 1e-7, 50)
    ops.algorithm(algorithm)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "peaks.txt")
        stories = len(stack.stories)
        ops.recorder("EnvelopeElement", "-file", path, "-precision", 14, "-eleRange", 1, stories, "deformation")
        failed = ops.analyze(math.ceil((motion["dt"] * (len(motion["acceleration"]) - 1) + stack.tail) / step), step)
        ops.wipe()
        return np.loadtxt(path)[2] * (math.nan if failed else 1)
