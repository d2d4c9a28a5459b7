"""Time histories here and in OpenSeesPy, on one core. Usage: history_bench.py BIN_FOLDER [CASE...]"""
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np

from opensees_model import Keys, fastest_setup, model_of, peak_drifts, timed

ROUNDS = 3
LINES = [{"name": "A", "direction": "x", "position": 0}, {"name": "B", "direction": "x", "position": 18},
         {"name": "1", "direction": "y", "position": 0}, {"name": "2", "direction": "y", "position": 30}]


class Case(NamedTuple):
    building: Keys
    dampers: list[Keys]
    target: int  # The ratio wanted of a batch.


def tapering(count: int, bottom: float) -> list[float]:
    """Story stiffnesses in three tiers."""
    return [bottom * (1 - (3 * i // count) / 4) for i in range(count)]


def steel(k: float) -> Keys:
    return {"stiffness": k, "yield_force": k * 4 / 150, "post_yield_ratio": 0.05}


def concrete(k: float) -> Keys:
    return {"stiffness": k, "hysteresis": "takeda", "crack_force": k * 0.002, "cracked_ratio": 0.22,
            "yield_force": k * 0.006, "post_yield_ratio": 0.01}


def stack(laws: list[Keys], **damping: float) -> Keys:
    return {"stories": [{"mass": 4e5, "height": 4} | law for law in laws],
            "damping": {"type": "stiffness", "ratio": 0.02} | damping}


def in_each_story(count: int, **keys: float | str) -> list[Keys]:
    return [{"story": story} | keys for story in range(1, count + 1)]


def plan_story(k: float) -> Keys:
    shares = {"A": 0.6, "B": 0.4, "1": 0.45, "2": 0.55}
    return {"inertia": 4.1e7, "center": [15, 9], "lines": {name: steel(share * k) for name, share in shares.items()}}


TWELVE = stack([steel(k) for k in tapering(12, 8.3e8)])
CASES = {
    "linear": Case(TWELVE, in_each_story(12, c=1.5e7), 500),
    "power-law": Case(TWELVE, in_each_story(12, c=3e6, exponent=0.3, brace_stiffness=1e9), 500),
    "takeda": Case(stack([concrete(k) for k in tapering(12, 3e9)], ratio=0.03, tangent=True),
                   in_each_story(12, c=1.5e7), 300),
    "tower": Case(stack([steel(k) | {"bending_stiffness": 2e4 * k} for k in tapering(40, 2e9)]),
                  in_each_story(40, c=4e7), 200),
    "plan": Case(stack([plan_story(k) for k in tapering(20, 1.4e9)]) | {"lines": LINES},
                 [damper for line in LINES for damper in in_each_story(20, c=1e7, line=str(line["name"]))], 200),
}


def write_project(project: Path, name: str) -> None:
    """The layout takes the name of the case. The first release reads the plain cases too, as version 1."""
    building, dampers, _ = CASES[name]
    project.write_text(json.dumps({
        "format": "dashpot", "version": 1 if building is TWELVE else 2, "building": building,
        "hazards": [{"name": "L2", "type": "code", "code": "jra", "level": "2-II", "ground": "II", "motions": 1}],
        "layouts": [{"name": name, "dampers": dampers}]}))


def compare(programs: Path, project: Path, name: str, case: Case) -> None:
    """The two take turns, and each is given its least time, since a shared machine's speed comes and goes."""
    write_project(project, name)
    model = model_of(programs, project)
    motion = model.motions[0]
    converged = peak_drifts(model, case.dampers, motion, motion["x"]["dt"] / 8)
    setup = fastest_setup(model, case.dampers, motion, converged)
    theirs, ours = [], []
    for _ in range(ROUNDS):
        theirs.append(timed(model, case.dampers, motion, setup))
        run = subprocess.run([programs / "bench_history", project, name], check=True, capture_output=True)
        ours.append(json.loads(run.stdout))
    seconds = min(theirs)
    print(f"\n{name}. OpenSeesPy: {1e3 * seconds:.1f} ms ({setup.algorithm} at {setup.step:.4f} s,"
          f" off by {setup.error:.2%})")
    print(f"  Dashpot     Off by  One (ms)  Ratio  In a batch (ms)  Ratio (target {case.target})  Step given")
    for detail, timing in ours[0].items():
        error = np.abs(np.array(timing["shear_drift"]) / converged - 1).max()
        one, batch, given = (min(run[detail][key] for run in ours) for key in ("one", "batch", "given"))
        agreement = "n/a" if name == "takeda" else f"{error:.2%}"  # OpenSees runs another rule on that backbone.
        print(f"  {detail:<11} {agreement:>6} {1e3 * one:>9.3f} {seconds / one:>6.0f}"
              f" {1e3 * batch:>16.3f} {seconds / batch:>19.0f} {seconds / given:>11.0f}", flush=True)
        if error > 0.01 and name != "takeda":
            raise SystemExit("The peaks do not agree.")
    coarsest = min(run["drift_only"]["coarsest"] for run in ours)
    print(f"  A batch at the longest step that keeps the drifts within 1%: ratio {seconds / coarsest:.0f}")


def main() -> None:
    programs = Path(sys.argv[1])
    print("Yielding buildings under a 30 s motion. Errors are against OpenSees at an eighth of the motion's step.")
    print("Dashpot's times include the runs by which it chooses its step; OpenSees is given its best one.")
    print("The last column is the ratio for a batch that is given its step too, as an optimiser's is.")
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[2:] or CASES:
            compare(programs, Path(folder) / "case.json", name, CASES[name])
    if not sys.argv[2:]:
        print(flush=True)
        subprocess.run([programs / "bench_history"], check=True)


if __name__ == "__main__":
    main()
