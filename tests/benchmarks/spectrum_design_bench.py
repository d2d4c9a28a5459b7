"""Compares the least-damping solver with SciPy's SLSQP, given analytic gradients, on the same problems.

Usage: spectrum_design_bench.py FOLDER_OF_PROGRAMS
"""
import json
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from scipy.optimize import minimize


def solve_by_scipy(problem: dict[str, Any], scale: float) -> tuple[float, float]:
    """The total c and the CPU seconds, with c = scale x, so that the objective's gradient entries are 1."""
    squares = (np.array(problem["unit_response"]) * problem["sa"] / np.array(problem["limit"])[:, None]) ** 2
    gains = np.array(problem["gains"]) * scale
    base = np.array(problem["base"])
    upper = np.array(problem["upper"]) / scale
    ones = np.ones_like(upper)

    def slack(x: np.ndarray) -> np.ndarray:
        return 1 - np.sqrt(squares @ (1.5 / (40 * (base + gains @ x) + 1) + 0.5) ** 2)

    def slopes(x: np.ndarray) -> np.ndarray:
        divisor = 40 * (base + gains @ x) + 1
        cd = 1.5 / divisor + 0.5
        return (squares * (cd * 60 / divisor ** 2)) @ gains / np.sqrt(squares @ cd ** 2)[:, None]

    best = float("inf")
    for _ in range(3):
        begun = time.thread_time()
        found = minimize(np.sum, 0 * upper, jac=lambda x: ones, bounds=list(zip(0 * upper, upper)), method="SLSQP",
                         constraints={"type": "ineq", "fun": slack, "jac": slopes}, options={"maxiter": 500})
        best = min(best, time.thread_time() - begun)
    return (found.fun * scale if slack(found.x).min() > -1e-5 else float("inf")), best


def main() -> int:
    program = Path(sys.argv[1]) / "bench_spectrum_design"
    lines = subprocess.run([str(program)], check=True, capture_output=True, text=True).stdout.splitlines()
    print(f"{'Least damping (CPU ms)':<28}{'Cold':>8}{'Edited':>8}{'SciPy':>9}{'SciPy/cold':>12}{'Target':>8}"
          f"{'Totals differ':>15}")
    sound = True
    for problem in map(json.loads, lines):
        # SciPy gets the quickest of three scalings that reaches the optimum, ours (the total) among them.
        runs = [solve_by_scipy(problem, scale)
                for scale in (problem["total"], max(problem["upper"]), problem["total"] / len(problem["upper"]))]
        total, seconds = min(runs, key=lambda run: (run[0] > 1.001 * problem["total"], run[1]))
        difference = total / problem["total"] - 1
        sound = sound and problem["optimal"] and difference > -1e-3
        print(f"{problem['name']:<28}{1e3 * problem['cold']:>8.2f}{1e3 * problem['edited']:>8.2f}{1e3 * seconds:>9.2f}"
              f"{seconds / problem['cold']:>12.1f}{'3':>8}{difference:>15.1e}")
    return 0 if sound else 1


if __name__ == "__main__":
    sys.exit(main())
