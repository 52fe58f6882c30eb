"""One long tour, two threads, and the largest scenario that Denge takes."""

import csv
import json
import math
import tempfile
from pathlib import Path

from contenders import command_line
from store import Json
from suite import Suite, gap, shortfall


def read_tsp(path: Path) -> Json:
    """A one-commodity pickup-and-delivery instance, whose cost is its rounded distance."""
    head, rest = path.read_text(encoding="utf-8").split("NODE_COORD_SECTION")
    capacity = int(head.split("CAPACITY:")[1].split()[0])
    points, demands = rest.split("DEMAND_SECTION")
    rows = [line.split() for line in points.split("DISPLAY")[0].strip().splitlines()]
    xy = [(float(x), float(y)) for _, x, y in rows]
    needs = [int(line.split()[1]) for line in demands.strip().splitlines()[: len(xy)]]
    truck = {"name": "truck", "count": 1, "bikes": capacity, "speed_kmh": 25}
    return {
        "version": 1,
        "name": path.stem,
        "stations": [{"id": str(i), "imbalance": need} for i, need in enumerate(needs)][1:],
        "fleet": [{**truck, "cost_per_km": 1000, "fixed_cost": 0}],
        "seconds_per_bike": 0,
        "seconds_per_swap": 0,
        "rules": {"split_visits": False, "depot_supplies_bikes": True, "visit_every_station": True},
        "distances": [[int(math.dist(a, b) + 0.5) for b in xy] for a in xy],
    }


def one_vehicle(suite: Suite) -> None:
    folder, gaps = suite.data / "one-vehicle", []
    with (folder / "published.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    for row in suite.sample(rows, 4):
        best = min(float(row[key]) for key in ("heuristic_2004", "lkh3_10s") if row[key])
        gaps.append(
            gap(suite.run.denge(read_tsp(folder / row["file"]), "cost", 10).best("cost"), best)
        )
        print(f"  {row['file']}: {gaps[-1]:+.2f}%", flush=True)
    figure = f"{sum(it <= 0.3 for it in gaps)} of {len(gaps)}; {max(gaps):+.1f}% at worst"
    suite.verdict("one vehicle, 10 s: within 0.3% of the published", figure, max(gaps) <= 0.3)


def threads(suite: Suite) -> None:
    """By the wall clock, so it needs two idle cores."""
    all_work = suite.feed("new-york")
    runs = [(all_work, "cost"), (suite.night("new-york"), "service"), (all_work, "time")]
    for scenario, objective in suite.sample(runs, 1):
        field = "makespan_seconds" if objective == "time" else objective
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "scenario.json"
            path.write_text(json.dumps(scenario), encoding="utf-8")
            flags = ["solve", path, "--json", "--objective", objective]
            one = command_line(*flags, "--threads", 1, "--seconds", 20)
            two = command_line(*flags, "--threads", 2, "--seconds", 12)
        suite.run.checked(scenario, [one, two], {})
        worse = shortfall(objective, two[field], one[field])
        target = f"New York, {objective}: two threads for 12 s as good as one for 20 s"
        suite.verdict(target, f"{worse:+.1f}%", worse <= 0)


def ten_thousand(suite: Suite) -> None:
    city = command_line("generate", "--city", "--stations", 10_000)
    night = {**city, "version": 2, "rules": {"partial_service": True, "shift_seconds": 28_800}}
    for scenario, objective in ((city, "cost"), (city, "time"), (night, "service")):
        figures = suite.run.denge(scenario, objective, 3).figures
        first, whole = figures["first_plan_seconds"], figures["seconds"]
        title, pause = f"10,000 stations, {objective}", figures["longest_slice_seconds"]
        suite.verdict(
            f"{title}: a plan in 2 s, a stop in 200 ms, 3.6 s",
            f"{first:.2f} s, {1000 * pause:.0f} ms, {whole:.2f} s",
            first <= 2 and pause <= 0.2 and whole <= 3.6,
        )
        suite.memory_verdict(title, figures, 200)
