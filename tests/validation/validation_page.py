"""Prints docs/validation.md from new runs of dashpot-cli, and fails where a number is outside its tolerance.

Usage: validation_page.py DASHPOT_CLI REFERENCE_FOLDER
"""
import json
import math
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

EXAMPLES = Path(__file__).resolve().parents[2] / "resources/examples"
INCH = 0.0254


@dataclass(frozen=True)
class Program:
    path: Path
    references: Path

    @cache
    def __call__(self, command: str) -> Any:
        run = subprocess.run([str(self.path), *shlex.split(command), "--json"], cwd=self.references / "cases",
                             capture_output=True, text=True, check=False)
        if run.returncode > 1:
            sys.exit(f"{command}: {run.stderr}")
        return json.loads(run.stdout)

    def project(self, name: str) -> Any:
        return json.loads((self.references / "cases" / name).read_text(encoding="utf-8"))


@dataclass(frozen=True)
class Published:
    source: str
    quantity: str
    printed: str  # Numbers as the source prints them, separated by commas.
    computed: list[float]
    tolerance: float

    def holds(self) -> bool:
        pairs = zip(map(float, self.printed.split(",")), self.computed, strict=True)
        return all(abs(ours / theirs - 1) <= self.tolerance for theirs, ours in pairs)

    def row(self) -> str:
        decimals = [len(number.partition(".")[2]) + 1 for number in self.printed.split(",")]
        ours = ", ".join(f"{value:.{places}f}" for value, places in zip(self.computed, decimals))
        return f"| {self.source} | {self.quantity} | {self.printed} | {ours} | {percent(self.tolerance)} |"


def percent(share: float) -> str:
    return f"{100 * share:.2g}%" if share >= 1e-6 else "under 0.0001%"


def story_ratios(run: Program, case: str, stories: list[int]) -> list[float]:
    """The damping ratio of these stories with the optimum's dampers, as the paper states its layouts."""
    building = run.project(case)["building"]
    ratios = [building["damping"]["ratio"] + c / (2 * math.sqrt(story["stiffness"] * story["mass"]))
              for c, story in zip(run(f"optimize {case}")["c"], building["stories"])]
    return [ratios[story - 1] for story in stories]


def textbook_peaks(run: Program) -> list[float]:
    record = {"name": "El Centro", "type": "record",
              "file": str(run.references / "records/csv_header/elcentro_chopra.csv")}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "el-centro.json"
        path.write_text(json.dumps(run.project("ten-story.json") | {"hazards": [record]}), encoding="utf-8")
        return list(run(f"spectrum {shlex.quote(str(path))} --periods 0.5,1,2 --damping 0.02")["sd"])


def published(run: Program) -> Iterator[Published]:
    yield Published("Chopra, *Dynamics of Structures*", "El Centro, 2% damping: peak at T = 0.5, 1, 2 s (in)",
                    "2.67, 5.97, 7.47", [sd / INCH for sd in textbook_peaks(run)], 0.01)
    source = "Kobayashi, Ono, Taniguchi and Mukaibo"
    yield Published(source, "Ten stories: optimal damping ratio of stories 1, 2, 3", "0.1500, 0.1461, 0.0500",
                    story_ratios(run, "ten-story.json", [1, 2, 3]), 0.002)
    yield Published(source, "Twenty stories: the same for stories 3, 4, 5, 11, 15, 16",
                    "0.1500, 0.0804, 0.0500, 0.1500, 0.1500, 0.0500",
                    story_ratios(run, "twenty-story.json", [3, 4, 5, 11, 15, 16]), 0.002)
    source = "Hirata, Noda and Sakuta"
    roots = run("modes thirty-story.json")["complex"]
    yield Published(source, "Thirty stories: frequencies (Hz)", "0.472, 1.196", roots["frequency"][:2], 0.002)
    yield Published(source, "Damping (%)", "2.66, 7.15", [100 * h for h in roots["damping_ratio"][:2]], 0.002)
    source = "Sato, Shibata, Motosaka and Shibuya"
    weight = 9.80665 * sum(story["mass"] for story in run.project("five-story.json")["building"]["stories"])
    yield Published(source, "Maximum control force (% of the weight; the paper says \"about\")", "5",
                    [100 * max(run("control five-story.json")["control_force"]) / weight], 0.1)
    source = "Iwatsuki, Ohsaki and Watanabe"
    frame = f"frame {shlex.quote(str(EXAMPLES / 'flexible-base.json'))}"
    yield Published(source, "Stiff base: periods (s)", "0.547, 0.160, 0.096", run(frame)["period"][:3], 0.005)
    optimum = run(frame + " --optimize")
    yield Published(source, "Optimum base: periods (s)", "0.693, 0.375, 0.156", optimum["period"][:3], 0.005)
    yield Published(source, "Optimum base: roof displacement (mm)", "10.54",
                    [1e3 * optimum["roof_displacement"]], 0.002)


def pairs(wanted: Any, ours: Any, key: str = "") -> Iterator[tuple[str, float, float]]:
    """Every reference number with its key and our own. A reference list may be cut short."""
    if isinstance(wanted, dict):
        for name, value in wanted.items():
            yield from pairs(value, ours[name], "energy" if key == "energy" else name)
    elif isinstance(wanted, list):
        for index, value in enumerate(wanted):
            yield from pairs(value, ours[index], key)
    else:
        yield key, float(wanted), float(ours)


def kind_of(command: str, key: str, project: Any) -> tuple[str, float] | None:
    """The row that a number counts in, and its tolerance. None for c by story where the optimum is flat or greedy."""
    verb = command.split()[0]
    by_code = project["hazards"][0]["type"] == "code" if project.get("hazards") else True
    if verb == "modes":
        return "Periods, frequencies and modal damping", 1e-4
    if verb == "optimize":
        exact = project["goal"]["method"] == "transfer" or (project["goal"]["method"] == "spectrum" and by_code)
        if key == "c":
            return ("Optimal C by story: code spectra, transfer method", 5e-3) if exact else None
        return ("Total C: code spectra, transfer method", 1e-3) if exact else ("Total C: records, impulses", 0.01)
    if verb == "respond" and by_code:
        return "Response by SRSS-Cd", 1e-3
    if key == "second_impulse_time":
        return "Time of the critical second impulse", 2e-3
    if key in ("acceleration", "damper_force", "control_force"):
        return "Time history: acceleration and force", 0.03
    return "Time history: displacement, drift, ductility and energy", 0.01


def differences(run: Program) -> dict[tuple[str, float], list[float]]:
    found: dict[tuple[str, float], list[float]] = defaultdict(list)
    for command, wanted in run.project("expected.json").items():
        numbers = list(pairs(wanted, run(command)))
        for key, theirs, ours in numbers:
            largest = max(abs(value) for name, value, _ in numbers if name == key)
            scale = largest if key == "energy" or theirs == 0 else abs(theirs)
            if kind := kind_of(command, key, run.project(command.split()[1])):
                found[kind].append(abs(ours - theirs) / (scale or 1))
    return found


def second_format_kind(command: str, key: str, building: Any) -> tuple[str, float]:
    """The column that a number counts in, and its tolerance."""
    verb = command.split()[0]
    if verb == "modes":
        return "Periods", 1e-3
    if verb == "loop":
        return "Loop", 5e-3
    if key in ("acceleration", "damper_force"):
        return "Accelerations", 0.05
    sensitive = building["damping"].get("tangent") or any("peak_drift" in story for story in building["stories"])
    return "Drifts", 0.02 if sensitive else 0.01


def second_format_rows(run: Program) -> tuple[list[str], list[str]]:
    """A row for each case, and the commands that miss their tolerance."""
    cells: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    optima: dict[str, str] = {}
    missed = []
    for command, wanted in run.project("format-2/expected.json").items():
        verb, case, *options = command.split()
        ours = run(" ".join([verb, f"format-2/{case}", *options]))
        if verb == "optimize":
            uniform = "uniform_objective" in wanted
            ratio = ours["objective"] / wanted["uniform_objective" if uniform else "objective"]
            optima[case] = f"{ratio:.3f} of {'uniform' if uniform else 'the reference'}"
            missed += [command] * (ours["status"] == "infeasible" or ratio > (1 if uniform else 1.03))
            continue
        numbers = list(pairs(wanted, ours))
        for key, theirs, value in numbers:
            column, tolerance = second_format_kind(command, key, run.project(f"format-2/{case}")["building"])
            scale = max(abs(force) for _, force, _ in numbers) if verb == "loop" else abs(theirs)
            cells[case][column] = max(cells[case][column], abs(value - theirs) / scale)
            missed += [command] * (abs(value - theirs) > tolerance * scale)
    columns = ("Periods", "Loop", "Drifts", "Accelerations")
    return [f"| `{case.removesuffix('.json')}` | " + " | ".join(percent(row[name]) if name in row else ""
                                                                for name in columns) + f" | {optima.get(case, '')} |"
            for case, row in cells.items()], sorted(set(missed))


def main() -> int:
    run = Program(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
    papers = list(published(run))
    solver = differences(run)
    print("# Validation\n\n"
          "`./dev validate` writes this page from new runs of `dashpot-cli`, and fails if a number is outside its\n"
          "tolerance. It needs the reference cases and real records in `../shared` (or `DASHPOT_SHARED`).\n\n"
          "## Published against computed\n\n"
          "| Source | Quantity | Published | Computed | Tolerance |\n|---|---|---|---|---|")
    print(*(entry.row() for entry in papers), sep="\n")
    print("\nThe frame's span, heights and sections are given only in a figure of its paper. They were fitted to the\n"
          "paper's periods, so of its rows only the roof displacement is an independent check.\n\n"
          "## Against an independent solver\n\n"
          f"{len(run.project('expected.json'))} runs of two- to thirty-story buildings, elastic and yielding, with "
          "linear, power-law and oil dampers, under code\nspectra, real records and double impulses. A difference is "
          "relative to the solver's value; for an energy, or\nwhere that value is zero, to the largest of its kind in "
          "the run.\n\n"
          "| Quantity | Values compared | Maximum difference | Tolerance |\n|---|---|---|---|")
    for (name, tolerance), values in sorted(solver.items()):
        print(f"| {name} | {len(values)} | {percent(max(values))} | {percent(tolerance)} |")
    rows, missed = second_format_rows(run)
    print("\n## Degrading stories, devices, bending and plans\n\n"
          "The maximum difference in each case, under real records. The histories are from OpenSees, except for\n"
          "trilinear Takeda stories and inerters, which it lacks; those are from two small independent solvers.\n"
          "A loop's difference is relative to its maximum force. An optimum is compared with another search's local\n"
          "optimum, or with the smallest uniform distribution that passes.\n\n"
          "| Case | Periods | Loop | Drifts and displacements | Accelerations | Optimum |\n|---|---|---|---|---|---|\n"
          "| Tolerance | 0.1% | 0.5% | 1%; 2% with tangent damping or strength loss | 5% "
          "| 1.03 of the reference; below uniform |")
    print(*rows, sep="\n")
    print("\nThe tests add closed forms and seeded property checks; each method's page lists them. To check a design\n"
          "of your own, [export it to OpenSeesPy](compare-and-report.md).")
    missed += [entry.quantity for entry in papers if not entry.holds()]
    missed += [name for (name, tolerance), values in solver.items() if not all(v <= tolerance for v in values)]
    for name in missed:
        print(f"outside its tolerance: {name}", file=sys.stderr)
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
