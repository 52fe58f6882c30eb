"""What every set of the benchmark works with: its data, its size, and the report."""

import csv
import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from cities import read_city
from contenders import Contenders, command_line
from store import Json

Item = TypeVar("Item")

# Reference values are rounded to four decimals.
ROUNDING = 1e-4


def gap(value: float, reference: float) -> float:
    """How far `value` lies above `reference`, in percent."""
    return 100 * (value / reference - 1)


def shortfall(objective: str, value: float, reference: float) -> float:
    """How much worse `value` is than `reference`, in percent."""
    return gap(value, reference) * (-1 if objective == "service" else 1)


@dataclass
class Suite:
    data: Path
    short: bool
    run: Contenders = field(default_factory=Contenders)
    verdicts: list[tuple[str, str, bool]] = field(default_factory=list)

    def sample(self, items: Sequence[Item], count: int) -> Sequence[Item]:
        """All of them or, in short mode, `count` spread evenly."""
        if not self.short:
            return items
        return [items[(2 * i + 1) * len(items) // (2 * count)] for i in range(count)]

    def verdict(self, target: str, figure: str, is_met: bool) -> None:
        self.verdicts.append((target, figure, is_met))
        print(f"{'met' if is_met else 'MISSED'}: {target}: {figure}", flush=True)

    def memory_verdict(self, title: str, figures: Json, limit: int) -> None:
        """None is given where the system does not tell the peak. `limit` is in megabytes."""
        if figures["peak_kilobytes"]:
            megabytes = figures["peak_kilobytes"] / 1024
            self.verdict(f"{title}: under {limit} MB", f"{megabytes:.0f} MB", megabytes < limit)

    def campus(self, *sizes: str) -> list[tuple[Json, Json]]:
        """Scenarios of these sizes, each with its reference values."""
        folder = self.data / "campus"
        references = json.loads((folder / "reference.json").read_text(encoding="utf-8"))
        return [
            (json.loads((folder / f"{name}.json").read_text(encoding="utf-8")), reference)
            for name, reference in sorted(references.items())
            if name.startswith(sizes)
        ]

    def cities(self, *kinds: str) -> list[tuple[Json, float]]:
        """Cities that are `proven`, `open` or `unlisted`, each with its listed metres, or 0."""
        folder = self.data / "cities"
        with (folder / "published.csv").open(encoding="utf-8") as file:
            listed = {row["file"]: row for row in csv.DictReader(file)}
        found = []
        for path in sorted(folder.glob("*.txt"), key=lambda it: (not it.name[1].isalpha(), it)):
            row = listed.get(path.name, {})
            kind = {"yes": "proven", "no": "open"}.get(row.get("proven_optimal", ""), "unlisted")
            if kind in kinds:
                found.append((read_city(path), float(row.get("best_metres", 0))))
        return found

    def feed(self, name: str) -> Json:
        """A GBFS feed as `denge import` reads it by default."""
        return command_line("import", self.data / "gbfs" / name)

    def night(self, name: str) -> Json:
        """The same feed as a night."""
        return command_line("import", self.data / "gbfs" / name, "--night")
