"""Time and memory of `denge import` as the job grows.

Usage: python3 bench/imports.py [--denge PATH] [FEED_FOLDER ...]

Generates feeds, tables and matrices of 500 and 5,000 stations, and also imports any real feeds
named. Each figure is the least of three runs, the program's start and its output included.
"""

import argparse
import json
import math
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SIZES = (500, 5000)
# A matrix grows as the square, so these two hold ten times the cells of each other.
MATRIX_SIZES = (500, 1580)
RUNS = 3

Station = tuple[int, float, float, int]


def stations(count: int) -> list[Station]:
    """Ids, latitudes, longitudes and bikes, at the density of a real system."""
    draw = random.Random(count)
    side = math.sqrt(count) * 0.003
    return [
        (n, 41 + draw.random() * side, 29 + draw.random() * side, draw.randint(0, 20))
        for n in range(1, count + 1)
    ]


def write_feed(folder: Path, count: int) -> None:
    rows = stations(count)
    files = {
        "station_information": [
            {"station_id": str(n), "name": f"Stop {n}", "lat": lat, "lon": lon, "capacity": 20}
            for n, lat, lon, _ in rows
        ],
        "station_status": [
            {"station_id": str(n), "num_bikes_available": bikes, "is_installed": True}
            for n, _, _, bikes in rows
        ],
    }
    for name, records in files.items():
        (folder / f"{name}.json").write_text(json.dumps({"data": {"stations": records}}))


def write_table(folder: Path, count: int) -> None:
    lines = [f"{n},Stop {n},{lat},{lon},{bikes},20" for n, lat, lon, bikes in stations(count)]
    (folder / "stations.csv").write_text("\n".join(["id,name,lat,lon,bikes,capacity", *lines]))


def write_table_and_matrix(folder: Path, count: int) -> None:
    write_table(folder, count)
    points = [(41.0, 29.0)] + [(lat, lon) for _, lat, lon, _ in stations(count)]
    with (folder / "roads.csv").open("w") as out:
        for a in points:
            print(",".join(f"{math.dist(a, b) * 130_000:.1f}" for b in points), file=out)


def measure(denge: Path, folder: Path) -> tuple[float, float]:
    """Seconds of processor time, and the peak of memory in MB."""
    command = [str(denge), "import", str(folder)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"denge import {folder} failed")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return usage.ru_utime + usage.ru_stime, peak_bytes / 1e6


def report(denge: Path, label: str, folder: Path) -> None:
    seconds, peak = min(measure(denge, folder) for _ in range(RUNS))
    size = sum(file.stat().st_size for file in folder.iterdir()) / 1e6
    print(f"| {label} | {size:.2f} MB | {seconds * 1000:.0f} ms | {peak:.0f} MB |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--denge", type=Path, help="a built program, to skip the release build")
    parser.add_argument("feeds", type=Path, nargs="*")
    arguments = parser.parse_args()
    if arguments.denge is None:
        subprocess.run(["cargo", "build", "--release", "-p", "denge-cli"], cwd=ROOT, check=True)
    denge = arguments.denge or ROOT / "target/release/denge"
    print("| Input | Size | Processor time | Peak memory |\n|---|---|---|---|")
    jobs = (
        ("feed", write_feed, SIZES),
        ("table", write_table, SIZES),
        ("table and matrix", write_table_and_matrix, MATRIX_SIZES),
    )
    for kind, write, sizes in jobs:
        for count in sizes:
            with tempfile.TemporaryDirectory() as folder:
                write(Path(folder), count)
                report(denge, f"{kind}, {count:,} stations", Path(folder))
    for feed in arguments.feeds:
        report(denge, feed.name, feed)


if __name__ == "__main__":
    main()
