"""A whole verified optimum, beside one analysis of that layout in OpenSeesPy. Usage: optimum_bench.py BIN_FOLDER [NAME]

Both sides are given their processor time, so the ratio holds on one core and on a loaded machine.
"""
import copy
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from opensees_model import analysis_seconds, model_of
from optimum_projects import Json, plan, steel_frame, takeda, tower, two_levels

STRENGTHS = ("c", "relief_force", "yield_force")


def designed(programs: Path, path: Path, project: Json, *mode: str) -> Json:
    path.write_text(json.dumps(project))
    run = subprocess.run([programs / "bench_optimum", path, *mode], check=True, capture_output=True)
    return json.loads(run.stdout)


def levels_of(project: Json) -> list[Json]:
    return project["goal"].get("levels", [project["goal"]])


def set_limits(programs: Path, path: Path, project: Json, share: float) -> None:
    """Each level's limit becomes a share of the worst drift ratio without devices."""
    loose = copy.deepcopy(project)
    for level in levels_of(project):
        loose["goal"] = {"method": "records", "hazards": level.get("hazards", []), "statistic": level["statistic"],
                         "quantity": "drift_ratio", "limit": 0.1}
        level["limit"] = share * 0.1 * designed(programs, path, loose)["bare_utilisation"]


def at_factor(devices: list[Json], factor: float) -> list[Json]:
    return [{key: value * factor if key in STRENGTHS else value for key, value in one.items()} for one in devices]


def compare(programs: Path, path: Path, name: str, project: Json, target: int) -> None:
    mode = ["types"] if "types" in name else []
    ours = min((designed(programs, path, project, *mode) for _ in range(3)), key=lambda run: run["cpu_seconds"])
    model = model_of(programs, path)
    factors = project["goal"].get("property_factors", {"nominal": 1}).values()
    theirs = sum(analysis_seconds(model, [(at_factor(design["dampers"], factor), motion)
                                          for factor in factors for motion in model.motions])
                 for design in ours["designs"])
    passing = sum(design["passes"] for design in ours["designs"])
    line = (f"{name:<34} {ours['cpu_seconds']:8.3f} {ours['wall_seconds']:8.3f} {theirs:10.2f} "
            f"{theirs / ours['cpu_seconds']:6.1f} {target:6} {passing:3} of {len(ours['designs'])}")
    if not mode:
        thorough = designed(programs, path, project, "thorough")
        excess = ours["designs"][0]["objective"] / thorough["designs"][0]["objective"] - 1
        line += f" {thorough['cpu_seconds']:9.3f} {100 * excess:+8.1f}%"
    print(line, flush=True)


def main() -> None:
    programs = Path(sys.argv[1])
    cases = [("12 Takeda stories, mean of 7", takeda("mean"), 0.4, 10),
             ("12 Takeda stories, maximum of 7", takeda("max"), 0.4, 10),
             ("The same, 2 levels and 2 bounds", two_levels(), 0.5, 10),
             ("12 stories, all device types", steel_frame(), 0.75, 5),
             ("40-story tower, mean of 7", tower("mean"), 0.7, 10),
             ("40-story tower, maximum of 7", tower("max"), 0.7, 10),
             ("20-story plan, mean of 7 pairs", plan("mean"), 0.6, 10),
             ("20-story plan, maximum of 7 pairs", plan("max"), 0.6, 10)]
    print(f"{'Verified optimum (s)':<34} {'CPU':>8} {'Wall':>8} {'OpenSeesPy':>10} {'Ratio':>6} {'Target':>6} "
          f"{'Passing':>8} {'Thorough':>9} {'Above it':>9}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "project.json"
        for name, project, share, target in cases:
            if len(sys.argv) < 3 or sys.argv[2] in name:
                set_limits(programs, path, project, share)
                compare(programs, path, name, project, target)


if __name__ == "__main__":
    main()
