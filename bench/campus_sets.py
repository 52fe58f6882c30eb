"""The sets of campus size: the reference scenarios, and fresh ones that nothing was tuned on."""

import random
from collections.abc import Sequence
from statistics import mean

from contenders import OBJECTIVES, command_line
from store import Json, remembered
from suite import ROUNDING, Suite, gap

Points = Sequence[Sequence[float]]


def small(suite: Suite) -> None:
    cases = list(suite.sample(suite.campus("small"), 8))
    optima(suite, "small campuses", cases)
    fronts(suite, "small campuses", cases)


def larger(suite: Suite) -> None:
    gaps = []
    for scenario, known in suite.sample(suite.campus("medium", "large"), 5):
        for objective in OBJECTIVES:
            value = suite.run.denge(scenario, objective, 2).best(objective)
            gaps.append(gap(value, known[objective]))
            print(f"  {scenario['name']} {objective}: {value:.4f}, {gaps[-1]:+.2f}%", flush=True)
    suite.verdict(
        "medium and large campuses, 2 s: mean at or below the reference, none over 1% above",
        f"mean {mean(gaps):+.2f}%, worst {max(gaps):+.2f}%, best {min(gaps):+.2f}%, of {len(gaps)}",
        mean(gaps) <= 0 and max(gaps) <= 1,
    )


def against_peer(suite: Suite) -> None:
    cases = suite.sample(suite.campus("small", "medium", "large"), 2)
    race(suite, "all campuses", [scenario for scenario, _ in cases])


def fresh(suite: Suite) -> None:
    """Seeds are drawn anew for each run of the benchmark, and printed."""
    seed = remembered("denge", "fresh seed", lambda: {"seed": random.randrange(10**6)})["seed"]
    print(f"  seeds from {seed}")

    def generated(sizes: Sequence[int]) -> list[Json]:
        return [
            command_line("generate", "--stations", size, "--seed", seed + number)
            for number, size in enumerate(sizes)
        ]

    cases = []
    for scenario in generated(suite.sample([6, 7, 8, 9, 10] * 3, 2)):
        exact = suite.run.denge(scenario, "cost", method="exact", whole_front=True)
        known = {"time": exact.best("time"), "cost": exact.best("cost"), "front": exact.points}
        cases.append((scenario, known))
    optima(suite, "fresh small campuses", cases)
    fronts(suite, "fresh small campuses", cases)
    race(suite, "fresh larger campuses", generated(suite.sample([15, 20, 25, 30, 35, 40], 1)))


def optima(suite: Suite, title: str, cases: list[tuple[Json, Json]]) -> None:
    hits, seconds = [], []
    for scenario, known in cases:
        for objective in OBJECTIVES:
            enough = known[objective] + ROUNDING
            result = suite.run.denge(scenario, objective, 0.5, enough=enough)
            hits.append(result.best(objective) <= enough)
            seconds.append(result.figures["seconds"])
            if not hits[-1]:
                print(f"  {scenario['name']} {objective}: {result.best(objective)} for {enough}")
    figure = f"{sum(hits)} of {len(hits)}, the slowest after {max(seconds):.2f} s"
    suite.verdict(f"{title}, 0.5 s: every proven optimum", figure, all(hits))


def fronts(suite: Suite, title: str, cases: list[tuple[Json, Json]]) -> None:
    found = wanted = dominated = 0
    for scenario, known in cases:
        points = suite.run.denge(scenario, "cost", 2, whole_front=True).points
        found += sum(any(same(point, it) for it in points) for point in known["front"])
        wanted += len(known["front"])
        dominated += count_dominated(points)
    suite.verdict(
        f"{title}, whole front, 2 s: 95% of the exact points, none dominated",
        f"{found} of {wanted} ({found / wanted:.1%}), {dominated} dominated",
        found >= 0.95 * wanted and not dominated,
    )


def same(a: Sequence[float], b: Sequence[float]) -> bool:
    """Fronts are listed to four decimals of a second and six of the cost."""
    return abs(a[0] - b[0]) <= ROUNDING and abs(a[1] - b[1]) <= 1e-6


def count_dominated(points: Points) -> int:
    return sum(
        any(i != j and b[0] <= a[0] and b[1] <= a[1] for j, b in enumerate(points))
        for i, a in enumerate(points)
    )


def race(suite: Suite, title: str, scenarios: list[Json]) -> None:
    better = worse = 0
    gaps: dict[str, list[float]] = {objective: [] for objective in OBJECTIVES}
    for scenario in scenarios:
        for objective in OBJECTIVES:
            ours = suite.run.denge(scenario, objective, 1).best(objective)
            theirs = suite.run.peer(scenario, objective, 10).best(objective)
            better += ours < theirs * (1 - 1e-9)
            if ours > theirs * (1 + 1e-9):
                worse += 1
                print(f"  {scenario['name']} {objective}: {ours:.4f}, the peer {theirs:.4f}")
            if theirs < float("inf"):
                gaps[objective].append(gap(ours, theirs))
    means = ", ".join(f"{name} {mean(it):+.1f}%" for name, it in gaps.items() if it)
    count = len(scenarios) * len(OBJECTIVES)
    unsolved = count - sum(map(len, gaps.values()))
    suite.verdict(
        f"{title}, 1 s against OR-Tools' 10 s: never worse",
        f"better on {better} (it has no plan for {unsolved}), worse on {worse}, of {count}; "
        f"mean {means}",
        not worse,
    )
