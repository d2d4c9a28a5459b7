"""Runs exported scripts in OpenSeesPy, for each kind of story and damper, and compares the drifts with Dashpot's.

Usage: export_bench.py FOLDER_OF_PROGRAMS. The exit status is 1 if any story differs by more than 2%.
"""
import json
import math
import random
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

TOLERANCE = 0.02
RECORD = {"name": "Noise", "type": "record", "file": "noise.txt", "unit": "m/s2", "dt": 0.01, "pga": 6.0}
YIELDING = {"yield_force": 1.6e6, "post_yield_ratio": 0.05}
BRACE = {"stiffness": 8e7, "yield_force": 3e5}


def project(
    story: dict[str, Any] | None = None,
    dampers: list[dict[str, Any]] | None = None,
    hazard: dict[str, Any] | None = None,
    **building: Any,
) -> dict[str, Any]:
    stories = [{"mass": 1e5, "stiffness": k, "height": 4.0, **(story or {})} for k in (1.5e8, 1.2e8, 0.8e8)]
    return {
        "format": "dashpot",
        "version": 1,
        "building": {"stories": stories, "damping": {"type": "stiffness", "ratio": 0.02}, **building},
        "hazards": [hazard or RECORD],
        "layouts": [{"name": 'Trial "1"\n\'\'\' <b> 案', "dampers": dampers or []}],
    }


def pair(**damper: float) -> list[dict[str, Any]]:
    return [{"story": story, **damper} for story in (1, 3)]


CASES = {
    "elastic, stiffness damping": project(),
    "elastic, modal damping": project(damping={"type": "modal", "ratio": 0.03}),
    "elastic, Rayleigh damping": project(damping={"type": "rayleigh", "ratio": 0.03, "modes": [1, 3]}),
    "elastic, story damping": project(damping={"type": "story", "ratio": 0.03}),
    "bilinear": project(YIELDING),
    "perfectly plastic": project({"yield_force": 1.6e6}),
    "slip": project({**YIELDING, "slip_share": 0.6}),
    "P-delta": project(YIELDING, p_delta=True),
    "bilinear hysteretic damper": project({"hysteretic_damper": BRACE}),
    "trilinear hysteretic damper": project(
        {"hysteretic_damper": {**BRACE, "second_slope_ratio": 0.3, "ultimate_force": 4.5e5}}
    ),
    "linear damper": project(YIELDING, pair(c=1.5e6)),
    "linear damper on a brace": project(YIELDING, pair(c=3e6, brace_stiffness=6e7)),
    "power law, exponent 0.3": project(YIELDING, pair(c=4e5, exponent=0.3)),
    "power law on a brace": project(YIELDING, pair(c=6e5, exponent=0.5, brace_stiffness=1e8)),
    "power law, exponent 1.5": project(YIELDING, pair(c=3e6, exponent=1.5)),
    "oil damper": project(YIELDING, pair(c=5e6, relief_force=2e5, post_relief_ratio=0.05)),
    "oil damper on a brace": project(YIELDING, pair(c=5e6, relief_force=2e5, brace_stiffness=2e8)),
    "spanning and paired dampers": project(
        YIELDING, [{"story": 2, "from_floor": 0, "c": 8e5}, {"story": 2, "c": 2e5, "exponent": 0.6}]
    ),
    "double impulse": project(YIELDING, pair(c=1.5e6), {"name": "Pulse", "type": "double_impulse", "velocity": 0.4}),
    "synthetic motions": project(
        YIELDING,
        pair(c=1.5e6),
        {"name": "Code", "type": "code", "code": "jra", "level": "1", "ground": "I", "motions": 2, "duration": 10},
    ),
}


def noise() -> str:
    """Six seconds of seeded, filtered noise under an envelope."""
    source = random.Random(1)
    value, lines = 0.0, []
    for i in range(601):
        value = 0.8 * value + source.gauss(0, 1)
        lines.append(f"{value * math.sin(math.pi * i / 600):.6f}")
    return "\n".join(lines)


def last_json(command: list[str]) -> Any:
    text = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    return json.loads(text if command[-1] == "--json" else text.splitlines()[-1])


def difference(cli: str, path: Path, content: dict[str, Any]) -> tuple[float, float]:
    """The largest relative difference of a story's peak drift, and the largest ductility."""
    path.write_text(json.dumps(content))
    script = str(path.with_suffix(".py"))
    chosen = [str(path), "--layout", content["layouts"][0]["name"]]
    ours = last_json([cli, "respond", *chosen, "--method", "history", "--json"])
    last_json([cli, "export", *chosen, "--opensees", script, "--json"])
    theirs = last_json([sys.executable, script])["drift"]
    return max(abs(a / b - 1) for a, b in zip(ours["drift"], theirs, strict=True)), max(ours["ductility"])


def main() -> int:
    cli = str(Path(sys.argv[1]).resolve() / "dashpot-cli")
    print(f"{'Case':32}{'ductility':>10}{'difference':>12}   (target: within {TOLERANCE:.0%} in every story)")
    worst = 0.0
    with tempfile.TemporaryDirectory() as name, ThreadPoolExecutor(2) as pool:
        folder = Path(name)
        (folder / "noise.txt").write_text(noise())
        runs = [pool.submit(difference, cli, folder / f"case{i}.json", case) for i, case in enumerate(CASES.values())]
        for title, run in zip(CASES, runs):
            share, ductility = run.result()
            print(f"{title:32}{ductility:10.2f}{share:12.2%}", flush=True)
            worst = max(worst, share)
    return int(worst > TOLERANCE)


if __name__ == "__main__":
    sys.exit(main())
