"""Time histories here and in the first release, which is built from git. Usage: first_release_bench.py BIN_FOLDER"""
import json
import subprocess
import sys
from pathlib import Path

from history_bench import write_project

RELEASE = "3425f14"
ROOT = Path(__file__).resolve().parents[2]
ROUNDS = 9


def released_benchmark(folder: Path) -> Path:
    if not folder.exists():
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, check=True, capture_output=True).stdout
        folder.mkdir()
        subprocess.run(["tar", "-x"], cwd=folder, input=archive, check=True)
    for command in (["--preset", "release", "-DDASHPOT_TESTS=ON"], ["--build", "build", "--target", "bench_history"]):
        subprocess.run(["cmake", *command], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return folder / "build/bin/bench_history"


def main() -> None:
    programs = Path(sys.argv[1]).resolve()
    contenders = [released_benchmark(programs.parent / "first-release"), programs / "bench_history"]
    project = programs.parent / "first-release.json"
    print("Time now over time in the first release, each the least of its turns. Target for linear dampers: 1.05.")
    print(f"{'':<22} {'One':>6} {'Batch':>6} {'Step given':>11}")
    for name in ("linear", "power-law"):
        write_project(project, name)
        turns = [[json.loads(subprocess.run([program, project, name], check=True, capture_output=True).stdout)
                  for program in contenders] for _ in range(ROUNDS)]
        for detail in turns[0][0]:
            one, batch, given = (min(turn[1][detail][key] for turn in turns) /
                                 min(turn[0][detail][key] for turn in turns) for key in ("one", "batch", "given"))
            print(f"{name + ', ' + detail:<22} {one:>6.2f} {batch:>6.2f} {given:>11.2f}")


if __name__ == "__main__":
    main()
