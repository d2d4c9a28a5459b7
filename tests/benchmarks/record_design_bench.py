"""A design against records here, and by SciPy's SLSQP around OpenSeesPy. Usage: record_design_bench.py BIN_FOLDER"""
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
from scipy import optimize

from opensees_model import model_of, peak_drifts

ROOT = Path(__file__).resolve().parents[2]
SCALE = 1e7  # A typical c, so that the variables are near 1.
STEP = 0.01  # The coarsest at which OpenSees's total comes within 1%.


def by_scipy(programs: Path, project: Path) -> tuple[float, float, int]:
    """The total c, the processor time, and the number of layouts analysed."""
    stack = model_of(programs, project)
    goal = json.loads(project.read_text())["goal"]
    limits = np.array([goal["limit"] * story["height"] for story in stack.building["stories"]])
    analysed: dict[bytes, Any] = {}

    def slack(x: Any) -> Any:
        if x.tobytes() not in analysed:
            dampers = [{"story": story, "c": c * SCALE} for story, c in enumerate(x, 1)]
            analysed[x.tobytes()] = np.concatenate(
                [1 - peak_drifts(stack, dampers, motion, STEP) / limits for motion in stack.motions])
        return analysed[x.tobytes()]

    begun = time.process_time()
    result = optimize.minimize(np.sum, np.ones(len(limits)), jac=np.ones_like, method="SLSQP",
                               bounds=[(0, goal["c_max"] / SCALE)] * len(limits),
                               constraints={"type": "ineq", "fun": slack}, options={"eps": 1e-3, "ftol": 1e-3})
    return result.fun * SCALE, time.process_time() - begun, len(analysed)


def soft_story_case(folder: Path) -> Path:
    """The case with three real records, or where those are absent the same building under three synthetic motions."""
    real = Path(os.environ.get("DASHPOT_SHARED", ROOT.parent / "shared")) / "cases" / "soft-story-records.json"
    if real.exists():
        return real
    print("The real records are absent, so the motions are synthetic.")
    project = json.loads((ROOT / "tests" / "released" / "projects" / "retrofit.json").read_text())
    project["hazards"][0]["motions"] = 3
    (folder / "case.json").write_text(json.dumps(project))
    return folder / "case.json"


def main() -> None:
    programs = Path(sys.argv[1])
    with tempfile.TemporaryDirectory() as folder:
        project = soft_story_case(Path(folder))
        command = [programs / "dashpot-cli", "optimize", project, "--json"]
        runs = [json.loads(subprocess.run(command, check=True, capture_output=True).stdout) for _ in range(5)]
        total, seconds, layouts = by_scipy(programs, project)
    ours = min(run["seconds"] for run in runs)
    print(f"SLSQP around OpenSeesPy: {total / 1e6:.2f} MN s/m in {seconds:.1f} s ({layouts} layouts, not confirmed)")
    print(f"Dashpot:                 {runs[0]['total_c'] / 1e6:.2f} MN s/m in {ours:.4f} s (confirmed at a finer step)")
    print(f"Ratio: {seconds / ours:.0f} (target: 500)\n", flush=True)
    subprocess.run([programs / "bench_record_design"], check=True)


if __name__ == "__main__":
    main()
