"""Runs exported scripts in OpenSeesPy, for each kind of model, story law and device, and compares their drifts.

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


CRACKING = {"yield_force": 7e5, "crack_force": 2.5e5, "cracked_ratio": 0.4, "post_yield_ratio": 0.03}
SOFTENING = {**YIELDING, "hysteresis": "peak_oriented", "peak_drift": 0.022, "softening_ratio": 0.05}
BENDING = {**YIELDING, "yield_force": 1e6, "bending_stiffness": 3e10}
ISOLATOR = {"stiffness": 3e7, "yield_force": 1.5e5, "post_yield_ratio": 0.1}
BASE = {
    "mass": 2e5,
    "inertia": 4e6,
    "sway_stiffness": 6e8,
    "sway_damping": 5e6,
    "rocking_stiffness": 4e10,
    "rocking_damping": 2e8,
}
MODAL = {"type": "modal", "ratio": 0.03}
RAYLEIGH = {"type": "rayleigh", "ratio": 0.03, "modes": [1, 2]}
TANGENT = {"type": "stiffness", "ratio": 0.03, "tangent": True}
INERTER = {"type": "inerter", "inertance": 6e4, "c": 4e5, "brace_stiffness": 2e7}
STEEL = {"type": "hysteretic", "stiffness": 8e7, "yield_force": 3e5, "post_yield_ratio": 0.02}
RUBBER = {"type": "viscoelastic", "stiffness": 2e7, "c": 1e6, "brace_stiffness": 1e8}
TUNED_MASS = {"story": 3, "type": "tuned_mass", "mass": 1e4, "stiffness": 2.5e6, "c": 4e4}
IN_PLAN = [{"story": 1, "line": "B", "c": 1e6}, {"story": 2, "line": "1", **INERTER},
           {"story": 3, "line": "2", **STEEL}]


def project(
    story: dict[str, Any] | None = None,
    dampers: list[dict[str, Any]] | None = None,
    hazard: dict[str, Any] | None = None,
    **building: Any,
) -> dict[str, Any]:
    stories = [{"mass": 1e5, "stiffness": k, "height": 4.0, **(story or {})} for k in (1.5e8, 1.2e8, 0.8e8)]
    return {
        "format": "dashpot",
        "version": 2,
        "building": {"stories": stories, "damping": {"type": "stiffness", "ratio": 0.02}, **building},
        "hazards": [hazard or RECORD],
        "layouts": [{"name": 'Trial "1"\n\'\'\' <b> 案 𠮷', "dampers": dampers or []}],
    }


def pair(**damper: Any) -> list[dict[str, Any]]:
    return [{"story": story, **damper} for story in (1, 3)]


def plan(law: dict[str, Any], dampers: list[dict[str, Any]], isolated: bool = False, **building: Any) -> dict[str, Any]:
    """Three eccentric stories whose mass centres differ, under a pair of records with different steps."""
    places = (("A", "x", 0.0), ("B", "x", 12.0), ("1", "y", 0.0), ("2", "y", 20.0))
    content = project(None, dampers, {**RECORD, "y": {"file": "other.txt", "unit": "m/s2", "dt": 0.02}}, **building)
    content["building"]["lines"] = [{"name": n, "direction": d, "position": at} for n, d, at in places]
    for i, story in enumerate(content["building"]["stories"]):
        whole = {**law, "stiffness": story.pop("stiffness")}
        if isolated and i == 0:
            whole, story["isolator"] = ISOLATOR, True
        lines = {
            name: {key: value * share if key.endswith(("stiffness", "force")) else value
                   for key, value in whole.items()}
            for name, share in (("A", 0.6), ("B", 0.4), ("1", 0.35), ("2", 0.55))
        }
        story.update(inertia=4.5e6, center=[10.0 - i, 6.0 + 0.5 * i], lines=lines)
    return content


def on_isolators(**building: Any) -> dict[str, Any]:
    content = project(None, [{"story": 1, "c": 2e5}], **building)
    content["building"]["stories"][0].update(ISOLATOR, isolator=True, height=1.5)
    return content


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
    "trilinear kinematic": project(CRACKING),
    "trilinear with slip": project({**CRACKING, "slip_share": 0.5}),
    "nonlinear elastic": project({**CRACKING, "hysteresis": "elastic"}, pair(c=5e5)),
    "origin-oriented": project({**CRACKING, "hysteresis": "origin_oriented"}, pair(c=5e5)),
    "peak-oriented": project({**CRACKING, "hysteresis": "peak_oriented", "unloading_exponent": 0.2}),
    "bilinear Takeda": project({**YIELDING, "hysteresis": "takeda"}),
    "strength loss": project({**SOFTENING, "residual_force": 5e5}),
    "tangent damping": project({**CRACKING, "hysteresis": "peak_oriented"}, damping=TANGENT),
    "hysteretic device": project(YIELDING, pair(**STEEL)),
    "viscoelastic device on a brace": project(YIELDING, pair(**RUBBER)),
    "inerter": project(YIELDING, pair(**INERTER)),
    "inerter that slips": project(YIELDING, pair(**INERTER, slip_force=1.5e5)),
    "tuned mass, Rayleigh damping": project(YIELDING, [TUNED_MASS], damping=RAYLEIGH),
    "bending, P-delta": project(BENDING, pair(c=3e6, brace_stiffness=2e8), p_delta=True),
    "bending, devices, modal damping": project(BENDING, [*pair(**INERTER), TUNED_MASS], damping=MODAL),
    "soft base": project(YIELDING, [{"story": 2, "from_floor": 0, "c": 8e5}], base=BASE),
    "soft base, Rayleigh damping": project(BENDING, pair(c=1.5e6), base=BASE, damping=RAYLEIGH),
    "soft base, modal damping": project(YIELDING, base=BASE, damping=MODAL),
    "isolation": on_isolators(p_delta=True),
    "isolation, Rayleigh damping": on_isolators(damping=RAYLEIGH),
    "isolation, modal damping": on_isolators(damping=MODAL),
    "plan": plan(YIELDING, IN_PLAN),
    "plan, P-delta": plan({"yield_force": 6e5, "post_yield_ratio": 0.02}, [], p_delta=True),
    "plan, tangent damping": plan({**CRACKING, "hysteresis": "peak_oriented"}, [], damping=TANGENT),
    "plan, story damping": plan({}, [], damping={"type": "story", "ratio": 0.03}),
    "plan, modal damping": plan(YIELDING, [], damping=MODAL),
    "isolated plan, Rayleigh damping": plan({}, [], True, damping=RAYLEIGH),
}


def noise(seed: int, steps: int) -> str:
    """Seeded, filtered noise under an envelope."""
    source = random.Random(seed)
    value, lines = 0.0, []
    for i in range(steps + 1):
        value = 0.8 * value + source.gauss(0, 1)
        lines.append(f"{value * math.sin(math.pi * i / steps):.6f}")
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
    theirs = last_json([sys.executable, script])
    parts = [(ours, theirs), *((ours["lines"][name], line) for name, line in theirs.get("lines", {}).items())]
    shares = [abs(a / b - 1) for one, other in parts for a, b in zip(one["drift"], other["drift"], strict=True)]
    return max(shares), max(ours["ductility"])


def main() -> int:
    cli = str(Path(sys.argv[1]).resolve() / "dashpot-cli")
    print(f"{'Case':32}{'ductility':>10}{'difference':>12}   (target: within {TOLERANCE:.0%} in every story)")
    worst = 0.0
    with tempfile.TemporaryDirectory() as name, ThreadPoolExecutor(2) as pool:
        folder = Path(name)
        (folder / "noise.txt").write_text(noise(1, 600))
        (folder / "other.txt").write_text(noise(2, 250))
        runs = [pool.submit(difference, cli, folder / f"case{i}.json", case) for i, case in enumerate(CASES.values())]
        for title, run in zip(CASES, runs):
            share, ductility = run.result()
            print(f"{title:32}{ductility:10.2f}{share:12.2%}", flush=True)
            worst = max(worst, share)
    return int(worst > TOLERANCE)


if __name__ == "__main__":
    sys.exit(main())
