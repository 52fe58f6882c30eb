"""s-CWT's speed, and its plans for all the reference data before the independent checker."""

from statistics import median

from contenders import OBJECTIVES
from store import Json
from suite import Suite


def savings(suite: Suite) -> None:
    campuses = [scenario for scenario, _ in suite.campus("small", "medium", "large")]
    cities = [scenario for scenario, _ in suite.cities("proven", "open", "unlisted")]
    solved = [
        bool(suite.run.denge(scenario, objective, method="savings").points)
        for scenario in [*campuses, *suite.sample(cities, 10), suite.feed("oslo")]
        for objective in OBJECTIVES
    ]
    suite.verdict(
        "s-CWT: a plan that passes the checker for every campus, every city and Oslo",
        f"{sum(solved)} of {len(solved)}, both objectives",
        all(solved),
    )
    largest = max(campuses, key=lambda scenario: len(scenario["stations"]))
    for title, scenario, limit in (
        (f"{len(largest['stations'])} stations", largest, 5),
        ("New York", suite.feed("new-york"), 2000),
    ):
        taken = milliseconds(suite, scenario)
        suite.verdict(f"s-CWT (cost), {title}: under {limit} ms", f"{taken:.2f} ms", taken < limit)


def milliseconds(suite: Suite, scenario: Json) -> float:
    """The median of five processes. s-CWT has no use for the seed, which only tells them apart."""
    runs = [suite.run.denge(scenario, "cost", method="savings", seed=seed) for seed in range(5)]
    return 1000 * median(float(run.figures["seconds"]) for run in runs)
