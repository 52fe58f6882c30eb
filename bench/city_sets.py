"""The sets of city size: the published benchmark and real feeds."""

from statistics import mean

from contenders import OBJECTIVES
from suite import ROUNDING, Suite, gap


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
    runs = [(name, objective) for name in ("paris", "new-york") for objective in OBJECTIVES]
    firsts, megabytes, slices, gaps = [], [], [], []
    for name, objective in suite.sample(runs, 1):
        scenario = suite.feed(name)
        result = suite.run.denge(scenario, objective, 30)
        value, figures = result.best(objective), result.figures
        firsts.append(figures["first_plan_seconds"])
        slices.append(figures["longest_slice_seconds"])
        megabytes.append((figures["peak_kilobytes"] or 0) / 1024)
        start = suite.run.denge(scenario, objective, method="savings").best(objective)
        print(f"  {name} {objective}: s-CWT {start:.1f}, first plan at {firsts[-1]:.2f} s,", end="")
        print(f" {value:.1f} after {figures['iterations']} iterations", flush=True)
        if not suite.short:
            reference = suite.run.denge(scenario, objective, 600).best(objective)
            gaps.append(gap(value, reference))
            print(f"    {reference:.1f} in 10 minutes, {gaps[-1]:+.2f}%", flush=True)
    title = "Paris and New York, 30 s"
    figure = f"{max(firsts):.2f} s at most; then no 20 ms slice over {1000 * max(slices):.0f} ms"
    suite.verdict(f"{title}: a first plan in 2 s", figure, max(firsts) <= 2)
    if all(megabytes):
        suite.verdict(f"{title}: under 500 MB", f"{max(megabytes):.0f} MB", max(megabytes) < 500)
    if gaps:
        figure = ", ".join(f"{it:+.1f}%" for it in gaps)
        suite.verdict(f"{title}: within 3% of a 10-minute run", figure, max(gaps) <= 3)
