"""The sets of city size: the published benchmark and real feeds."""

from statistics import mean

from contenders import OBJECTIVES
from suite import ROUNDING, Suite, gap, shortfall


def published(suite: Suite) -> None:
    hits, seconds = [], []
    for scenario, optimum in suite.sample(suite.cities("proven"), 12):
        result = suite.run.denge(scenario, "cost", 10, enough=optimum + ROUNDING)
        hits.append(result.best("cost") <= optimum + ROUNDING)
        seconds.append(result.figures["seconds"])
        print(f"  {scenario['name']}: {result.best('cost'):.0f} for {optimum:.0f}", end="")
        print(f" after {seconds[-1]:.2f} s", flush=True)
    figure = f"{sum(hits)} of {len(hits)}, the slowest after {max(seconds):.1f} s"
    suite.verdict("proven cities, 10 s: every optimum", figure, all(hits))

    gaps = []
    for scenario, listed in suite.sample(suite.cities("open"), 2):
        metres = round(suite.run.denge(scenario, "cost", 10).best("cost"), 3)
        gaps.append(gap(metres, listed))
        print(f"  {scenario['name']}: {metres:.0f} for {listed:.0f}, {gaps[-1]:+.2f}%", flush=True)
    figure = f"{sum(it <= 0 for it in gaps)} of {len(gaps)}, mean {mean(gaps):+.1f}%"
    suite.verdict("open cities, 10 s: each at or below the listed value", figure, max(gaps) <= 0)


def against_peer(suite: Suite) -> None:
    """Short mode leaves out the feeds, where the peer alone takes minutes."""
    races = [(it["name"], it, "cost") for it, _ in suite.sample(suite.cities("unlisted"), 1)]
    for name in [] if suite.short else ["oslo", "boston"]:
        races += [(name, suite.feed(name), objective) for objective in OBJECTIVES]
    wins = []
    for name, scenario, objective in races:
        ours = suite.run.denge(scenario, objective, 10).best(objective)
        may_split = scenario.get("rules", {}).get("split_visits", True)
        runs = [
            suite.run.peer(scenario, objective, 60, split=split).best(objective)
            for split in ([True, False] if may_split else [True])
        ]
        wins.append(ours < min(runs))
        theirs = " and ".join(f"{it:.1f}" for it in runs)
        print(f"  {name} {objective}: {ours:.1f}, the peer {theirs}", flush=True)
    suite.verdict(
        "large cities and feeds, 10 s against OR-Tools' 60 s: better",
        f"better on {sum(wins)} of {len(wins)}",
        all(wins),
    )


def largest(suite: Suite) -> None:
    """Short mode does one run, and leaves out its ten-minute reference."""
    all_work = suite.feed("new-york")
    runs = [(suite.night("new-york"), "service"), (all_work, "cost"), (all_work, "time")]
    for scenario, objective in suite.sample(runs, 1):
        title = f"New York, {objective}"
        result = suite.run.denge(scenario, objective, 30)
        first = result.figures["first_plan_seconds"]
        figure = f"{first:.2f} s; {result.best(objective):.1f} after 30 s"
        suite.verdict(f"{title}: a plan in 2 s", figure, first <= 2)
        suite.memory_verdict(title, result.figures, 100)
        if not suite.short:
            reference = suite.run.denge(scenario, objective, 600).best(objective)
            worse = shortfall(objective, result.best(objective), reference)
            suite.verdict(f"{title}: 30 s within 2% of 10 minutes", f"{worse:+.1f}%", worse <= 2)
