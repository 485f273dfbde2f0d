"""Purlins, irregular trusses and refusals, against the release 1.0.0: `python -m benchmarks.against_release`.

Each request goes over HTTP to one gunicorn worker of either version, in turns. Times are the CPU time of the client
and that worker together, and both versions must choose the same sections.
"""

from benchmarks.timing import Target, report  # isort: skip

import json
import random
import sys
from collections.abc import Callable, Sequence
from itertools import product
from typing import Any

from benchmarks.batch import released_service
from benchmarks.servers import Service, fresh_service

Json = dict[str, Any]

# Depth, flange and lip, in mm.
_OUTLINES = (
    (140, 60, 15),
    (170, 62, 16),
    (200, 65, 18),
    (230, 70, 20),
    (260, 75, 20),
    (300, 85, 22),
    (330, 90, 24),
    (350, 100, 25),
)
_GAUGES = (1.3, 1.6, 2, 2.4, 3)
_UPLIFT = [{"moment_major": 15, "shear_major": 10}, {"moment_major": -9, "shear_major": 6}]
_BIAXIAL = {"compression": 15, "moment_major": 8, "moment_minor": 0.5, "shear_major": 5}
# Each job with its least gain. In the first three the release solves nearly every curve. In the others it skips many
# too, and the curves of the sections that are listed must still be solved.
_PURLIN_JOBS: dict[str, tuple[str, Json, float]] = {
    "a strut, one passes": ("lipped_channel", {"loads": {"moment_major": 12, "compression": 20}}, 5),
    "unbraced, none passes": ("lipped_z", {"loads": {"moment_major": 25}}, 5),
    "a strut with both moments": ("lipped_channel", {"loads": _BIAXIAL}, 5),
    "braced, two pass": ("lipped_z", {"unbraced_length": 0, "loads": {"moment_major": 38}}, 2),
    "with uplift, five listed": (
        "lipped_z",
        {"unbraced_length_top": 0, "unbraced_length_bottom": 3000, "load_cases": _UPLIFT},
        3,
    ),
    "braced, five listed": ("lipped_z", {"unbraced_length": 0, "loads": {"moment_major": 12}}, 1.5),
}
_BASES: tuple[Json, ...] = (
    {"code": "classical", "material": {"yield_strength": 350}, "catalogue": "cisc-hss-rect-g40"},
    {"code": "aisc-360-22", "material": "A500-C", "catalogue": "aisc-hss-rect"},
    {"code": "en-1993-2005", "material": "S355", "catalogue": "en-shs-hot"},
)
_PANELS_A_SPAN = 10


def purlins(shape: str, job: Json, extra_depth: float) -> Json:
    """A selection from 40 purlins. A new `extra_depth` leaves a worker nothing to recall."""
    candidates = [
        {"shape": shape, "depth": depth + extra_depth, "width": width, "lip": lip, "thickness": t, "inner_radius": 3}
        for (depth, width, lip), t in product(_OUTLINES, _GAUGES)
    ]
    return {"code": "aisi-s100-16", "material": {"yield_strength": 350}, "length": 6000, "candidates": candidates} | job


def irregular_truss(members: int) -> Json:
    """Continuous over many spans, under gravity and uplift. No two members share a length, a force or a group."""
    chance = random.Random(1)
    panels = members // 4
    joints = {}
    for i in range(panels + 1):
        joints[f"L{i}"] = [round(3000 * i + chance.uniform(-400, 400), 1), round(chance.uniform(-100, 100), 1)]
        joints[f"U{i}"] = [round(3000 * i + chance.uniform(-400, 400), 1), round(chance.uniform(2100, 2900), 1)]
    bars = [("L0", "U0", "web")]
    for i in range(panels):
        bars += [(f"L{i}", f"L{i + 1}", "chord"), (f"U{i}", f"U{i + 1}", "chord")]
        bars += [(f"L{i + 1}", f"U{i + 1}", "web"), (f"L{i}", f"U{i + 1}", "web")]
    return {
        "joints": joints,
        "members": [{"start": start, "end": end, "role": role} for start, end, role in bars],
        "supports": {"L0": "pin"} | {f"L{i}": "roller" for i in range(_PANELS_A_SPAN, panels + 1, _PANELS_A_SPAN)},
        "self_weight": True,
        "load_cases": [
            {"loads": [{"joint": f"U{i}", "y": round(y * chance.uniform(0.5, 1.5), 1)} for i in range(panels + 1)]}
            for y in (-80, 25)
        ],
    }


def _misspelt_truss() -> Json:
    truss = irregular_truss(19_996) | _BASES[0]
    members = [{"strat": bar["start"], "ends": bar["end"], "rol": bar["role"]} for bar in truss["members"]]
    return truss | {"members": members}


def _selected(answer: Json) -> object:
    return [_name(row) for row in (answer.get("closest") or answer, *answer["alternatives"])]


def _fields_refused(answer: Json) -> object:
    return [error["field"] for error in answer["errors"]]


def _name(item: Json) -> object:
    return item["designation"]


def _best_seconds(
    services: Sequence[Service], route: str, bodies: Sequence[Json], outcome: Callable[[Json], object]
) -> list[float]:
    """Each service's least time over these requests, on whose `outcome` they must agree."""
    best = [float("inf")] * len(services)
    for body in bodies:
        data = json.dumps(body).encode()
        outcomes = []
        for index, service in enumerate(services):
            start = service.cpu_seconds()
            _, answer = service.post(route, data)
            best[index] = min(best[index], service.cpu_seconds() - start)
            outcomes.append(outcome(json.loads(answer)))
        if outcomes[0] != outcomes[1]:
            raise RuntimeError(f"the two versions answer {route} differently")
    return best


def _gain(name: str, seconds: Sequence[float], at_least: float) -> Target:
    ours, released = seconds
    print(f"{name}: {ours:.2f} s, and {released:.2f} s in the release", flush=True)
    return Target(f"gain: {name}", released / ours, at_least=at_least)


def main() -> int:
    targets = []
    with fresh_service() as service, released_service() as release:
        both = (service, release)
        for number, (name, (shape, job, least)) in enumerate(_PURLIN_JOBS.items()):
            bodies = [purlins(shape, job, extra_depth=number / 10 + turn / 100) for turn in range(3)]
            targets.append(
                _gain(f"40 purlins, {name}", _best_seconds(both, "/member/select", bodies, _selected), least)
            )
        seconds = _best_seconds(both, "/truss/design", [_misspelt_truss()], _fields_refused)
        targets.append(_gain("refusing 20,000 misspelt members", seconds, at_least=24))
        targets.append(Target("seconds to refuse them", seconds[0], at_most=1))
        for basis in _BASES:
            bodies = [irregular_truss(2000) | basis]
            seconds = _best_seconds(both, "/truss/design", bodies, lambda answer: list(map(_name, answer["members"])))
            targets.append(_gain(f"an irregular truss of 2,000 members, {basis['code']}", seconds, at_least=3))
    return report(targets)


if __name__ == "__main__":
    sys.exit(main())
