"""One twelve-story time history here and in OpenSeesPy, on one core. Usage: history_bench.py BIN_FOLDER"""
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from opensees_stack import Stack, exported_stack, peak_drifts

ROUNDS = 12
STIFFNESS = [8.28364e8] * 4 + [6.21273e8] * 4 + [4.14182e8] * 4
LAYOUTS = {
    "Linear": [{"story": story, "c": 1.5e7} for story in range(1, 13)],
    "Power law": [{"story": story, "c": 3e6, "exponent": 0.3, "brace_stiffness": 1e9} for story in range(1, 13)],
}
PROJECT = {
    "format": "dashpot",
    "version": 1,
    "building": {
        "stories": [{"mass": 4e5, "stiffness": k, "height": 4, "yield_force": k * 4 / 150} for k in STIFFNESS],
        "damping": {"type": "stiffness", "ratio": 0.01},
    },
    "hazards": [{"name": "L2", "type": "code", "code": "jra", "level": "2-II", "ground": "II", "motions": 1}],
    "layouts": [{"name": name, "dampers": dampers} for name, dampers in LAYOUTS.items()],
}


class SetUp(NamedTuple):
    algorithm: str
    step: float
    error: float


def coarsest_within_one_percent(stack: Stack, dampers: list[dict[str, Any]], converged: Any) -> list[SetUp]:
    """For each of OpenSees's iterations that gets there."""
    motion = stack.motions[0]
    found = []
    for algorithm in ("Newton", "ModifiedNewton", "KrylovNewton", "Linear"):
        for step in (motion["dt"] * share for share in (4, 3, 2, 1.5, 1, 2 / 3, 1 / 2, 1 / 3, 1 / 4)):
            error = np.abs(peak_drifts(stack, dampers, motion, step, algorithm) / converged - 1).max()
            if error <= 0.01:
                found.append(SetUp(algorithm, step, error))
                break
    return found


def timed(stack: Stack, dampers: list[dict[str, Any]], setup: SetUp) -> tuple[float, SetUp]:
    begun = time.process_time()
    peak_drifts(stack, dampers, stack.motions[0], setup.step, setup.algorithm)
    return time.process_time() - begun, setup


def compare(programs: Path, project: Path, stack: Stack, name: str) -> None:
    """The two take turns, and each is given its least time, since a shared machine's speed comes and goes."""
    dampers = LAYOUTS[name]
    converged = peak_drifts(stack, dampers, stack.motions[0], stack.motions[0]["dt"] / 16)
    setups = coarsest_within_one_percent(stack, dampers, converged)
    theirs, ours = [], []
    for _ in range(ROUNDS):
        theirs += [timed(stack, dampers, setup) for setup in setups]
        run = subprocess.run([programs / "bench_history", project, name], check=True, capture_output=True)
        ours.append(json.loads(run.stdout))
    seconds, best = min(theirs)
    print(f"\n{name} dampers, ductility {(converged / (4 / 150)).max():.1f}. OpenSeesPy: {1e3 * seconds:.1f} ms"
          f" ({best.algorithm} at {best.step:.4f} s, off by {best.error:.2%})")
    print("  Dashpot     Off by  One (ms)  Ratio (target 100)  In a batch (ms)  Ratio (target 500)  Step given")
    for detail, timing in ours[0].items():
        error = np.abs(np.array(timing["drift"]) / converged - 1).max()
        one, batch, given = (min(run[detail][key] for run in ours) for key in ("one", "batch", "given"))
        print(f"  {detail:<11} {error:>6.2%} {1e3 * one:>9.3f} {seconds / one:>19.0f}"
              f" {1e3 * batch:>16.3f} {seconds / batch:>19.0f} {seconds / given:>11.0f}")
        if error > 0.01:
            raise SystemExit("The peaks do not agree.")


def main() -> None:
    programs = Path(sys.argv[1])
    print("Twelve yielding stories, 30 s. Errors are against OpenSees at a sixteenth of the record's step.")
    print("Dashpot's times include the runs by which it chooses its step; OpenSees is given its best one.")
    print("The last column is the ratio for a batch that is given its step too, as an optimiser's is.")
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder) / "twelve.json"
        project.write_text(json.dumps(PROJECT))
        stack = exported_stack(programs, project)
        for name in LAYOUTS:
            compare(programs, project, stack, name)
    print(flush=True)
    subprocess.run([programs / "bench_history"], check=True)


if __name__ == "__main__":
    main()
