"""Runs OR-Tools on a scenario, and remembers its plan."""

import time
from importlib.metadata import version

from ortools_night import solve_night
from ortools_peer import solve
from store import Json, remembered


def peer_run(scenario: Json, objective: str, seconds: float) -> Json:
    """OR-Tools' `plan` (or None), with the `cpu_seconds` that it really got."""

    def compute() -> Json:
        began = time.process_time()
        is_night = objective == "service"
        plan = solve_night(scenario, seconds) if is_night else solve(scenario, objective, seconds)
        return {"plan": plan, "cpu_seconds": time.process_time() - began}

    return remembered("peer", [version("ortools"), scenario, objective, float(seconds)], compute)
