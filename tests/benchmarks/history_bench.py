"""One twelve-story time history here and in OpenSeesPy, on one core. Usage: history_bench.py BIN_FOLDER"""
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np

from opensees_stack import Stack, exported_stack, peak_drifts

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


def fastest_within_one_percent(stack: Stack, dampers: list[dict[str, Any]], converged: Any) -> tuple[float, str]:
    """The least processor time over OpenSees's iterations, each at its coarsest step, and that set-up."""
    motion = stack.motions[0]
    found = []
    for algorithm in ("Newton", "ModifiedNewton", "KrylovNewton", "Linear"):
        for step in (motion["dt"] * share for share in (4, 3, 2, 1.5, 1, 2 / 3, 1 / 2, 1 / 3, 1 / 4)):
            times = []
            while len(times) < 3:
                begun = time.process_time()
                error = np.abs(peak_drifts(stack, dampers, motion, step, algorithm) / converged - 1).max()
                times.append(time.process_time() - begun)
                if not error <= 0.01:
                    break
            else:
                found.append((min(times), f"{algorithm} at {step:.4f} s, off by {error:.2%}"))
                break
    return min(found)


def main() -> None:
    programs = Path(sys.argv[1])
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder) / "twelve.json"
        project.write_text(json.dumps(PROJECT))
        stack = exported_stack(programs, project)
        ours = json.loads(subprocess.run([programs / "bench_history", project], check=True, capture_output=True).stdout)
    print("Twelve yielding stories, 30 s. Errors are against OpenSees at a sixteenth of the record's step.")
    print("Dashpot's times include the runs by which it chooses its step; OpenSees is given its best one.")
    print("The last column is the ratio for a batch that is given its step too, as an optimiser's is.")
    for name, dampers in LAYOUTS.items():
        converged = peak_drifts(stack, dampers, stack.motions[0], stack.motions[0]["dt"] / 16)
        seconds, setup = fastest_within_one_percent(stack, dampers, converged)
        ductility = (converged / (4 / 150)).max()
        print(f"\n{name} dampers, ductility {ductility:.1f}. OpenSeesPy: {1e3 * seconds:.1f} ms ({setup})")
        print("  Dashpot     Off by  One (ms)  Ratio (target 100)  In a batch (ms)  Ratio (target 500)  Step given")
        for detail, timing in ours[name].items():
            error = np.abs(np.array(timing["drift"]) / converged - 1).max()
            print(f"  {detail:<11} {error:>6.2%} {1e3 * timing['one']:>9.3f} {seconds / timing['one']:>19.0f}"
                  f" {1e3 * timing['batch']:>16.3f} {seconds / timing['batch']:>19.0f}"
                  f" {seconds / timing['given']:>11.0f}")
            if error > 0.01:
                raise SystemExit("The peaks do not agree.")
    print(flush=True)
    subprocess.run([programs / "bench_history"], check=True)


if __name__ == "__main__":
    main()
