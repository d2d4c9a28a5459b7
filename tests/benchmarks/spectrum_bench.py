"""Record spectra here and in the sdof package, on one core. Usage: spectrum_bench.py BIN_FOLDER"""
import json
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
import sdof
from scipy import signal

DAMPING = 0.05


def by_sdof(case: dict[str, Any]) -> tuple[float, Any]:
    """The least processor time of sdof's C routine on one thread, and its Sd."""
    acceleration = np.array(case["acceleration"])
    periods = np.array(case["period"])
    periods[-1] += periods[1] - periods[0]  # The routine reads the ends alone, and leaves the last period out.
    least = float("inf")
    for _ in range(5):
        begun = time.process_time()
        sd = sdof.spectrum(acceleration, case["dt"], DAMPING, periods, interp=False, threads=1)[0][1]
        least = min(least, time.process_time() - begun)
    return least, sd


def exact_sd(case: dict[str, Any], period: float) -> float:
    """By SciPy's exact discretisation for a piecewise linear input, at 50 or more points a period."""
    acceleration = np.concatenate([case["acceleration"], np.zeros(int(period / case["dt"]))])
    parts = int(np.ceil(50 * case["dt"] / period)) * 4
    fine = np.interp(np.arange(len(acceleration) * parts) / parts, np.arange(len(acceleration)), acceleration)
    omega = 2 * np.pi / period
    above, below, _ = signal.cont2discrete(([1], [1, 2 * DAMPING * omega, omega**2]), case["dt"] / parts, "foh")
    return float(np.abs(signal.lfilter(above[0], below, fine)).max())


def main() -> None:
    program = Path(sys.argv[1]) / "bench_spectrum"
    print("Samples x periods   Dashpot (ms)  sdof (ms)  Ratio (target: above 1)  Worst error: Dashpot     sdof")
    for case in json.loads(subprocess.run([program], check=True, capture_output=True).stdout):
        seconds, theirs = by_sdof(case)
        checked = np.unique(np.geomspace(1, len(theirs), 20).astype(int)) - 1
        exact = np.array([exact_sd(case, case["period"][i]) for i in checked])
        ours_off, theirs_off = (np.abs(np.array(sd)[checked] / exact - 1).max() for sd in (case["sd"], theirs))
        print(f"{len(case['acceleration']):>7} x {len(theirs):<7} {1e3 * case['seconds']:>14.2f} {1e3 * seconds:>10.2f}"
              f" {seconds / case['seconds']:>24.1f} {ours_off:>21.3%} {theirs_off:>8.1%}")


if __name__ == "__main__":
    main()
