"""What a night's plan does for riders on days that it was not fitted on.

Usage: python3 bench/riders.py [--denge PATH] [--iterations N] [--seeds N] DATA_FOLDER

DATA_FOLDER holds trips/jersey-city, trips/oslo-2016 and gbfs/new-york. Two vans get six hours, once
with targets by dock shares and once with targets by riders. Both start from the stocks that the
last fitted day leaves. Figures are riders turned away a day, as the mean over the seeds.
"""

import argparse
import csv
import json
import statistics
import subprocess
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
NIGHT = ("--night", "--vehicles", "2", "--shift", "21600")

Row = dict[str, Any]


def jersey_city(data: Path) -> tuple[list[Row], Path]:
    feed = json.loads((data / "gbfs/new-york/station_information.json").read_text())
    stations = [
        {"id": it["short_name"], "lat": it["lat"], "lon": it["lon"], "capacity": it["capacity"]}
        for it in feed["data"]["stations"]
        if it["short_name"].startswith(("JC", "HB"))
    ]
    return stations, data / "trips/jersey-city/JC-202409-citibike-tripdata.csv.zip"


def oslo(data: Path) -> tuple[list[Row], Path]:
    folder = data / "trips/oslo-2016"
    stations = [
        {
            "id": it["id"],
            "lat": it["center"]["latitude"],
            "lon": it["center"]["longitude"],
            "capacity": it["number_of_locks"],
        }
        for it in json.loads((folder / "stations-2017-02.json").read_text())["stations"]
    ]
    return stations, folder / "trips-2016.6.1-2016.6.30.csv.zip"


class Bench:
    def __init__(self, arguments: argparse.Namespace, folder: Path) -> None:
        self.arguments, self.folder = arguments, folder

    def denge(self, output: str, *words: object) -> Path:
        """Runs the command, and gives the file that holds what it wrote."""
        command = [str(word) for word in (self.arguments.denge, *words)]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        if done.returncode:
            raise SystemExit(done.stderr)
        (self.folder / output).write_text(done.stdout)
        return self.folder / output

    def table(self, stations: list[Row]) -> Path:
        path = self.folder / "stations.csv"
        with path.open("w", newline="") as file:
            writer = csv.DictWriter(file, list(stations[0]))
            writer.writeheader()
            writer.writerows(stations)
        return path

    def replays(self, scenario: Path, trips: Path) -> list[Row]:
        """The replay of one plan for each seed. It refuses a plan that breaks a rule."""
        replays = []
        for seed in range(self.arguments.seeds):
            budget = ("--iterations", self.arguments.iterations, "--seed", seed)
            plan = self.denge("plan.json", "solve", scenario, *budget, "--json")
            replay = self.denge("replay.json", "replay", scenario, plan, "--json", "--trips", trips)
            replays.append(json.loads(replay.read_text()))
        return replays

    def row(self, name: str, stations: list[Row], trips: Path) -> str:
        # With no count of bikes, the import takes the stocks that the last fitted day leaves.
        by_riders = self.denge("riders.json", "import", self.table(stations), trips, *NIGHT)
        stocks = {it["id"]: it["stock"] for it in json.loads(by_riders.read_text())["stations"]}
        stocked = self.table([{**it, "bikes": stocks[str(it["id"])]} for it in stations])
        by_docks = self.denge("docks.json", "import", stocked, *NIGHT)
        docks, riders = self.replays(by_docks, trips), self.replays(by_riders, trips)
        if any(docks[0][key] != riders[0][key] for key in ("days", "no_rebalancing")):
            raise SystemExit(f"{name}: the two nights do not start alike")
        cells = [
            failures(riders, "no_rebalancing"),
            failures(docks, "with_plan"),
            failures(riders, "with_plan"),
            failures(riders, "every_target_met"),
        ]
        return f"| {name} | {len(riders[0]['days'])} | {' | '.join(cells)} |"


def failures(replays: list[Row], case: str) -> str:
    values = [replay[case]["failures_per_day"] for replay in replays]
    spread = f" ({min(values):,.0f} to {max(values):,.0f})" if len(set(values)) > 1 else ""
    return f"{statistics.mean(values):,.1f}{spread}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--denge", type=Path, default=ROOT / "target/release/denge")
    parser.add_argument("--iterations", type=int, default=20_000)
    parser.add_argument("--seeds", type=int, default=3)
    arguments = parser.parse_args()
    print("| system | days | no plan | plan by dock shares | plan by riders | every target met |")
    print("|---|---|---|---|---|---|")
    for name, system in (("Jersey City", jersey_city), ("Oslo 2016", oslo)):
        with tempfile.TemporaryDirectory() as folder:
            print(Bench(arguments, Path(folder)).row(name, *system(arguments.data)), flush=True)


if __name__ == "__main__":
    main()
