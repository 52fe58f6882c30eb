"""Reads the benchmark of Dell'Amico, Hadjicostantinou, Iori and Novellani (Omega, 2014).

It shares no code with the product's importer, so that the checker sees the file's own numbers.
"""

from pathlib import Path

from store import Json


def read_city(path: Path) -> Json:
    """A benchmark file as a scenario whose cost is its metres."""
    numbers = [float(word) for word in path.read_text(encoding="utf-8").split()]
    size = int(numbers[0])
    demands, capacity, cells = numbers[2 : size + 1], numbers[size + 1], numbers[size + 2 :]
    vehicle = {
        "name": "truck",
        "count": size - 1,
        "bikes": int(capacity),
        "speed_kmh": 20,
        "cost_per_km": 1000,
        "fixed_cost": 0,
    }
    return {
        "version": 1,
        "name": path.stem,
        "stations": [{"id": str(i), "imbalance": int(it)} for i, it in enumerate(demands, 1)],
        "fleet": [vehicle],
        "seconds_per_bike": 45,
        "seconds_per_swap": 45,
        "rules": {"split_visits": False, "depot_supplies_bikes": True, "visit_every_station": True},
        "distances": [
            [0.0 if i == j else cells[i * size + j] for j in range(size)] for i in range(size)
        ],
    }
