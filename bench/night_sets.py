"""Nights: service against the reference values and the peer, and the points of a front."""

import json
from statistics import mean

from store import Json
from suite import Suite, shortfall

PEER_FACTOR = 10
# Past this, the peer's table of pieces of work no longer fits in memory.
MOST_PEER_STATIONS = 300
FRONT_SECONDS = 20


def cases(suite: Suite, folder: str) -> list[tuple[str, Json, float, float]]:
    """Each night's name, scenario, reference service and budget in seconds."""

    def read(name: str) -> Json:
        found: Json = json.loads((suite.data / folder / f"{name}.json").read_text(encoding="utf-8"))
        return found

    def seconds(stations: int) -> float:
        return max(1, stations / 25) if folder == "towns" else 10 if stations <= 300 else 30

    nights = [(name, read(name), it["service"]) for name, it in read("reference").items()]
    return [(*night, seconds(len(night[1]["stations"]))) for night in nights]


def service(suite: Suite) -> None:
    for folder in ("towns", "nights"):
        shares = []
        for name, scenario, reference, seconds in suite.sample(cases(suite, folder), 4):
            result = suite.run.denge(scenario, "service", seconds)
            shares.append(100 * result.best("service") / reference)
            first, peak = result.figures["first_plan_seconds"], result.figures["peak_kilobytes"]
            print(
                f"  {name}: {shares[-1]:.1f}%, first plan at {first:.2f} s, {peak} kB", flush=True
            )
        figure = f"{mean(shares):.1f}% on average, {min(shares):.1f}% at least"
        is_met = mean(shares) >= 100 and min(shares) >= 99
        suite.verdict(f"{folder}: the reference's service, never under 99%", figure, is_met)


def against_peer(suite: Suite) -> None:
    nights = cases(suite, "towns") + cases(suite, "nights")
    nights = [night for night in nights if len(night[1]["stations"]) <= MOST_PEER_STATIONS]
    shares = []
    for name, scenario, _, seconds in suite.sample(nights, 3):
        ours = suite.run.denge(scenario, "service", seconds).best("service")
        theirs = suite.run.peer(scenario, "service", PEER_FACTOR * seconds).best("service")
        shares.append(100 * theirs / ours)
        print(f"  {name}: OR-Tools does {shares[-1]:.1f}% of Denge's service", flush=True)
    figure = f"it does {mean(shares):.0f}% as much on average, {max(shares):.0f}% at most"
    suite.verdict(
        "nights: ahead of OR-Tools in a tenth of its time", figure, max(shares) <= 100.001
    )


def fronts(suite: Suite) -> None:
    """Short mode takes one city, and one inner point of each front."""
    for name in suite.sample(("paris", "oslo", "new-york"), 1):
        for scenario, objective in ((suite.feed(name), "cost"), (suite.night(name), "service")):
            front = suite.run.denge(scenario, objective, FRONT_SECONDS, whole_front=True)
            inner = list(zip(front.points, front.services, strict=True))[1:-1]
            gaps = []
            for (seconds, cost), done in suite.sample(inner, 1):
                limits = {"time_limit": seconds} if objective == "cost" else {"cost_limit": cost}
                alone = suite.run.denge(scenario, objective, FRONT_SECONDS, limits=limits)
                value = cost if objective == "cost" else done
                gaps.append(shortfall(objective, value, alone.best(objective)))
                print(
                    f"  {name}, {seconds / 3600:.1f} h, cost {cost:.0f}: {gaps[-1]:+.1f}%",
                    flush=True,
                )
            target = f"{name}, {objective}: each inner point within 5% of a search for it alone"
            suite.verdict(target, f"{max(gaps):+.1f}% at worst", max(gaps) <= 5)
