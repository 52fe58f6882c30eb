#!/usr/bin/env python3
"""Measures s-CWT and the search against their targets, with OR-Tools as the peer.

Builds what it runs, and installs OR-Tools under target/ if it is missing. Exits with 1 if a
target is missed. docs/benchmarks.md describes the sets and the data.
"""

import argparse
import importlib.util
import shutil
import subprocess
import sys
import venv
from pathlib import Path
from statistics import mean

import campus_sets
import city_sets
import night_sets
import scale_sets
from savings_set import savings
from store import ROOT, WORK
from suite import Suite

PEER = "ortools==9.15.6755"

# Each set, with the folders of data that it reads.
SETS = {
    "savings": (savings, ["campus", "cities", "gbfs"]),
    "small": (campus_sets.small, ["campus"]),
    "larger": (campus_sets.larger, ["campus"]),
    "campus-peer": (campus_sets.against_peer, ["campus"]),
    "fresh": (campus_sets.fresh, []),
    "cities": (city_sets.published, ["cities"]),
    "city-peer": (city_sets.against_peer, ["cities", "gbfs"]),
    "largest": (city_sets.largest, ["gbfs"]),
    "nights": (night_sets.service, ["towns", "nights"]),
    "night-peer": (night_sets.against_peer, ["towns", "nights"]),
    "fronts": (night_sets.fronts, ["gbfs"]),
    "one-vehicle": (scale_sets.one_vehicle, ["one-vehicle"]),
    "threads": (scale_sets.threads, ["gbfs"]),
    "ten-thousand": (scale_sets.ten_thousand, []),
}


def options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sets", nargs="+", choices=SETS, default=list(SETS), help="default: all")
    parser.add_argument("--short", action="store_true", help="a sample of each set, in minutes")
    parser.add_argument("--resume", action="store_true", help="keep the runs already made")
    parser.add_argument(
        "--data",
        type=Path,
        default=ROOT.parent / "shared" / "data",
        help="the folder that holds campus/, gbfs/ and the other sets",
    )
    return parser.parse_args()


def rerun_with_peer() -> int:
    """Runs this script again in an environment of its own that has OR-Tools."""
    folder = WORK / "python"
    python = folder / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    if not folder.exists():
        venv.create(folder, with_pip=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", PEER], check=True)
    return subprocess.run([python, *sys.argv], check=False).returncode


def build() -> None:
    targets = "-p denge-cli --bin denge -p denge-core --example measure"
    subprocess.run(
        ["cargo", "build", "--release", "--target-dir", "target", *targets.split()],
        cwd=ROOT,
        check=True,
    )


def summarise(suite: Suite) -> None:
    print("\n| target | result | |\n|---|---|---|")
    for target, figure, is_met in suite.verdicts:
        print(f"| {target} | {figure} | {'met' if is_met else 'MISSED'} |")
    print(f"\n{suite.run.plans_checked} plans passed the checker.")
    for name, shares in suite.run.core_shares.items():
        if shares:
            print(f"{name} had {mean(shares):.0%} of a core, and {min(shares):.0%} at least.")


def main() -> int:
    chosen = options()
    if importlib.util.find_spec("ortools") is None:
        return rerun_with_peer()
    build()
    if not chosen.resume:
        for folder in ("denge", "peer"):
            shutil.rmtree(WORK / folder, ignore_errors=True)
    suite = Suite(chosen.data, chosen.short)
    for name in chosen.sets:
        measure, folders = SETS[name]
        absent = [str(suite.data / it) for it in folders if not (suite.data / it).is_dir()]
        print(f"\n{name}: skipped, {absent[0]} is absent" if absent else f"\n{name}", flush=True)
        if not absent:
            measure(suite)
    summarise(suite)
    return 0 if suite.verdicts and all(is_met for _, _, is_met in suite.verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
