"""Runs Denge and its peer. Every plan goes through the independent checker here."""

import json
import math
import os
import subprocess
from dataclasses import dataclass, field

from check_plan import audit
from store import ROOT, Json, remembered

OBJECTIVES = ("time", "cost")
RELEASE = ROOT / "target" / "release"


@dataclass
class Result:
    """The checker's makespan, cost and service of each plan, and the run's own figures."""

    points: list[tuple[float, float]]
    services: list[float]
    figures: Json

    def best(self, objective: str) -> float:
        """With no plan, service is 0 and the others are infinite."""
        if objective == "service":
            return max(self.services, default=0)
        axis = OBJECTIVES.index(objective)
        return min((point[axis] for point in self.points), default=math.inf)


@dataclass
class Contenders:
    """Keeps count of the plans checked, and of how much of a core each side got."""

    plans_checked: int = 0
    core_shares: dict[str, list[float]] = field(default_factory=lambda: {"denge": [], "peer": []})

    def denge(
        self,
        scenario: Json,
        objective: str,
        seconds: float = 0,
        *,
        method: str = "search",
        whole_front: bool = False,
        enough: float | None = None,
        seed: int = 0,
        limits: Json | None = None,
    ) -> Result:
        """One thread. The wait ends early if a plan reaches `enough`, a proven optimum."""
        request = {
            "method": method,
            "objective": objective,
            "whole_front": whole_front,
            "budget": {"seconds": seconds},
            "seed": seed,
            "start": [],
            **(limits or {}),
        }
        job = {"scenario": scenario, "request": request, "enough": enough}
        outcome = remembered("denge", job, lambda: measure(job))
        if outcome["seconds"] >= 1:
            self.core_shares["denge"].append(outcome["cpu_seconds"] / outcome["seconds"])
        return self.checked(scenario, outcome["plans"], outcome)

    def peer(self, scenario: Json, objective: str, seconds: float, *, split: bool = True) -> Result:
        """OR-Tools. Without `split` it gets a node for each station, and is checked as usual."""
        from peer import peer_run  # Only sets that race the peer need it installed.

        unsplit = {**scenario, "rules": {**scenario.get("rules", {}), "split_visits": False}}
        outcome = peer_run(scenario if split else unsplit, objective, seconds)
        self.core_shares["peer"].append(min(1, outcome["cpu_seconds"] / seconds))
        return self.checked(scenario, [outcome["plan"]] if outcome["plan"] else [], outcome)

    def checked(self, scenario: Json, plans: list[Json], figures: Json) -> Result:
        audits = [audit(scenario, plan) for plan in plans]
        for broken in (it.faults for it in audits):
            if broken:
                raise SystemExit(f"a plan for {scenario.get('name')} is wrong: {broken}")
        self.plans_checked += len(plans)
        points = [(it.makespan_seconds, it.cost) for it in audits]
        return Result(points, [it.service for it in audits], figures)


def measure(job: Json) -> Json:
    before = os.times()
    outcome = output([str(RELEASE / "examples" / "measure")], json.dumps(job))
    after = os.times()
    user, system = (
        after.children_user - before.children_user,
        after.children_system - before.children_system,
    )
    return {**outcome, "cpu_seconds": user + system}


def command_line(*arguments: object) -> Json:
    """What `denge` prints."""
    return output([str(RELEASE / "denge"), *map(str, arguments)])


def output(command: list[str], text: str = "") -> Json:
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        raise SystemExit(f"{' '.join(command)} failed: {done.stderr}")
    printed: Json = json.loads(done.stdout)
    return printed
