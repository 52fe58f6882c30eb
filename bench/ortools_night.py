"""Solves a night with Google OR-Tools: the most worth within the shifts, with optional work.

Each station's work is cut into pieces of 1, 2, 4, … units, each an optional node whose penalty is
its worth, so that any quantity can be made up. A reload is an optional copy of the first depot.
Each vehicle gets an even share of its depot's spare bikes and room.

OR-Tools adds one node at a time, and no pickup fits alone in a van that must return empty. So bikes
beyond the room only pay a penalty, and the last pickups are cut afterwards.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from check_plan import depots, leg, needs, worth
from ortools.constraint_solver import pywrapcp
from ortools_peer import TICKS, search_for
from store import Json

POINTS = 10**6  # integer units per unit of worth; a second of driving costs one tick
RELOADS_PER_VEHICLE = 3
LEFTOVER_PENALTY = 0.7  # of a pickup's mean worth


@dataclass
class Node:
    place: int
    bikes: int = 0
    swaps: int = 0
    broken: int = 0
    worth: float = 0


def pieces(count: int) -> Iterator[tuple[int, int]]:
    """The first unit and the size of each piece."""
    done = 0
    while done < count:
        size = min(done + 1, count - done)
        yield done, size
        done += size


def work(station: Json, place: int) -> Iterator[Node]:
    bikes, swaps, broken = needs(station)
    sign = 1 if station.get("imbalance", 0) > 0 else -1
    for done, size in pieces(bikes):
        gained = worth(station, done + size, 0, 0) - worth(station, done, 0, 0)
        yield Node(place, bikes=sign * size, worth=gained)
    for _, size in pieces(swaps):
        yield Node(place, swaps=size, worth=worth(station, 0, size, 0))
    for _, size in pieces(broken):
        yield Node(place, broken=size, worth=worth(station, 0, 0, size))


def clock(scenario: Json, vehicle: Json, nodes: list[Node]) -> list[list[int]]:
    """Ticks from leaving one node to leaving the next."""
    yards = len(depots(scenario))
    places = [*depots(scenario), *scenario["stations"]]
    span = range(len(places))
    drive = [[leg(scenario, places, vehicle, i, j)[1] for j in span] for i in span]

    def seconds(before: Node, node: Node, number: int) -> float:
        stop = scenario.get("seconds_per_stop" if node.place >= yards else "seconds_per_reload", 0)
        arrival = drive[before.place][node.place] + stop * (number >= yards)
        handling = (abs(node.bikes) + node.broken) * scenario["seconds_per_bike"]
        handling += node.swaps * scenario["seconds_per_swap"]
        return float(arrival * (before.place != node.place) + handling)

    return [[int(TICKS * seconds(a, b, j) + 0.999) for j, b in enumerate(nodes)] for a in nodes]


def solve_night(scenario: Json, seconds: float) -> Json | None:
    rules, yards = scenario["rules"], depots(scenario)
    vehicles = [v for v in scenario["fleet"] for _ in range(v["count"])]
    homes = [[d["id"] for d in yards].index(v.get("depot", yards[0]["id"])) for v in vehicles]
    nodes = [Node(place) for place in range(len(yards))]
    nodes += [n for i, s in enumerate(scenario["stations"], len(yards)) for n in work(s, i)]
    nodes += [Node(0)] * (RELOADS_PER_VEHICLE * len(vehicles) * rules.get("reloads", False))
    manager = pywrapcp.RoutingIndexManager(len(nodes), len(vehicles), homes, homes)
    model = pywrapcp.RoutingModel(manager)
    optional = {manager.NodeToIndex(n): nodes[n] for n in range(len(yards), len(nodes))}

    times = {
        v["name"]: model.RegisterTransitMatrix(clock(scenario, v, nodes)) for v in scenario["fleet"]
    }
    shifts = [int(TICKS * v.get("shift_seconds", rules.get("shift_seconds"))) for v in vehicles]
    transits = [times[v["name"]] for v in vehicles]
    model.AddDimensionWithVehicleTransitAndCapacity(transits, 0, shifts, True, "time")
    for name, limit in (("bikes", "bikes"), ("swaps", "batteries"), ("broken", "bikes")):
        limits = [v.get(limit, 0) for v in vehicles]
        emptied = 0 if name == "bikes" else max(limits)
        amounts = [getattr(n, name) for n in nodes]
        amounts[len(yards) :] = [
            -emptied if n.place < len(yards) else getattr(n, name) for n in nodes[len(yards) :]
        ]
        transit = model.RegisterUnaryTransitVector(amounts)
        model.AddDimensionWithVehicleCapacity(transit, emptied, limits, name != "bikes", name)
        for index in (i for i, node in optional.items() if node.place >= len(yards)):
            model.GetDimensionOrDie(name).SlackVar(index).SetValue(0)
    bikes, broken = model.GetDimensionOrDie("bikes"), model.GetDimensionOrDie("broken")
    if any(node.broken for node in nodes):
        holds = [v["bikes"] for v in vehicles]
        for index in [*optional, *map(model.End, range(len(vehicles)))]:
            hold = model.solver().Element([max(holds), *holds], (model.VehicleVar(index) + 1).Var())
            model.solver().Add(bikes.CumulVar(index) + broken.CumulVar(index) <= hold)
    rooms = [yards[home].get("room", 10**6) // homes.count(home) for home in homes]
    pickups = [node for node in nodes if node.bikes > 0]
    mean_worth = sum(it.worth for it in pickups) / max(1, sum(it.bikes for it in pickups))
    penalty = round(POINTS * LEFTOVER_PENALTY * mean_worth)
    for k, home in enumerate(homes):
        model.SetArcCostEvaluatorOfVehicle(transits[k], k)
        spare = yards[home].get("spare_bikes", 10**6 * rules.get("depot_supplies_bikes", False))
        bikes.CumulVar(model.Start(k)).SetMax(spare // homes.count(home))
        bikes.SetCumulVarSoftUpperBound(model.End(k), rooms[k], penalty)
        model.AddVariableMinimizedByFinalizer(bikes.CumulVar(model.Start(k)))
    for index, node in optional.items():
        model.AddDisjunction([index], round(POINTS * node.worth))

    found = search_for(model, seconds)
    if not found:
        return None
    tours = []
    for k, vehicle in enumerate(vehicles):
        at, visited = found.Value(model.NextVar(model.Start(k))), []
        while not model.IsEnd(at):
            visited.append(optional[at])
            at = found.Value(model.NextVar(at))
        load = found.Min(bikes.CumulVar(model.Start(k)))
        visited = without_last_pickups(visited, load + sum(it.bikes for it in visited) - rooms[k])
        if visited:
            tour = {"vehicle": vehicle["name"], "start_load": load}
            tours.append({**tour, "stops": list(stops(scenario, visited, homes[k]))})
    return {"version": 2, "tours": tours}


def without_last_pickups(visited: list[Node], excess: int) -> list[Node]:
    kept = []
    for node in reversed(visited):
        cut = max(0, min(excess, node.bikes))
        excess -= cut
        if not cut or cut < node.bikes:
            kept.append(replace(node, bikes=node.bikes - cut))
    return kept[::-1]


def stops(scenario: Json, visited: list[Node], home: int) -> Iterator[Json]:
    """Nodes in a row at one place are one stop. A reload before the first station is none."""
    yards, last = depots(scenario), home
    for place, group in groupby(visited, lambda node: node.place):
        nodes = list(group)
        if place >= len(yards):
            done = {
                key: sum(getattr(n, key) for n in nodes) for key in ("bikes", "swaps", "broken")
            }
            yield {"station": scenario["stations"][place - len(yards)]["id"], **done}
        elif place != last:
            yield {"depot": yards[place]["id"], "bikes": 0}
        last = place
