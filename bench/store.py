"""Keeps each finished run on disk, so that an interrupted benchmark goes on where it stopped."""

import hashlib
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "target" / "bench"

Json = dict[str, Any]


def remembered(folder: str, key: object, compute: Callable[[], Json]) -> Json:
    """The stored result for `key`, computed first if there is none."""
    digest = hashlib.sha256(json.dumps(key, sort_keys=True).encode()).hexdigest()
    path = WORK / folder / f"{digest[:24]}.json"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_suffix(".part")
        draft.write_text(json.dumps(compute()), encoding="utf-8")
        draft.replace(path)
    stored: Json = json.loads(path.read_text(encoding="utf-8"))
    return stored
