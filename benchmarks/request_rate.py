"""/member/check against an empty Flask route, with wrk on loopback: `python -m benchmarks.request_rate`.

Each runs in one gunicorn worker with the service's own settings, on one core, and wrk runs on another. Linux only.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

_CORES = sorted(os.sched_getaffinity(0))  # read before `timing` pins this process

from benchmarks.servers import Service, fresh_service  # noqa: E402
from benchmarks.timing import Target, report  # noqa: E402

_ROUNDS = 24
_SECONDS = 1
_CONNECTIONS = 8
_WARM_UP = 5_000
_SOAK = 100_000
_MOST_SOAK_ROUNDS = 60
_EMPTY_ROUTE = """
import sys
from flask import Flask
from service.config import Settings
from service.commands.serve import run_gunicorn
app = Flask("empty")
app.add_url_rule("/", view_func=lambda: "")
run_gunicorn(app, Settings(port=int(sys.argv[-1]), workers=1))
"""
_BEAM_COLUMN = {"compression": 1500, "moment_major": 200, "moment_minor": 30, "shear_major": 100}
MEMBERS = {
    "classical": {"section": "HSS 305x203x13", "material": "350W", "loads": {"compression": 1200}},
    "aisc-360-22": {"section": "W14X90", "material": "A992", "loads": _BEAM_COLUMN},
    "en-1993-2005": {"section": "HEB 300", "material": "S355", "loads": _BEAM_COLUMN},
}
# Every request has its own length, so that no cache could answer it.
_SCRIPT = """
local sent = 0
request = function()
  sent = sent + 1
  return wrk.format("POST", "/member/check", nil, string.format([[%s]], 3000 + sent / 100))
end
"""


def _load(url: str, script: Path | None, seconds: int = _SECONDS) -> tuple[float, int]:
    """The rate and the number of requests."""
    command = ["taskset", "-c", str(_CORES[-1]), "wrk", "-t1", f"-c{_CONNECTIONS}", f"-d{seconds}s", url]
    output = subprocess.check_output(command + (["-s", str(script)] if script else []), text=True)
    found = re.search(r"(\d+) requests in.*Requests/sec:\s*([\d.]+)", output, re.DOTALL)
    if not found or "Non-2xx" in output or "Socket errors" in output:
        raise RuntimeError(output)
    return float(found[2]), int(found[1])


def _megabytes_after(requests: int, service: Service, script: Path) -> float:
    for _ in range(_MOST_SOAK_ROUNDS):
        requests -= _load(service.url, script, 5)[1]
        if requests <= 0:
            return service.megabytes()
    raise RuntimeError("the service is too slow for the soak")


def main() -> int:
    if not shutil.which("wrk"):
        sys.exit("This benchmark needs wrk on the PATH.")
    with (
        tempfile.TemporaryDirectory() as folder,
        fresh_service(("-c", _EMPTY_ROUTE)) as empty,
        fresh_service() as service,
    ):
        scripts = {code: Path(folder, f"{code}.lua") for code in MEMBERS}
        for code, script in scripts.items():
            script.write_text(_SCRIPT % json.dumps({"code": code, "length": "L", **MEMBERS[code]}).replace('"L"', "%f"))
        rounds = [
            [_load(empty.url, None)[0], *(_load(service.url, s)[0] for s in scripts.values())] for _ in range(_ROUNDS)
        ]
        # A shared machine's speed drifts, so each rate is set against the empty route's in the same round.
        shares = [median(rates[turn] / rates[0] for rates in rounds) for turn in range(1, len(MEMBERS) + 1)]
        print(f"empty route: {median(rates[0] for rates in rounds):.0f} requests a second")
        targets = [
            Target(f"share of the empty route's rate, {code}", share, at_least=0.3)
            for code, share in zip(MEMBERS, shares, strict=True)
        ]
        before = _megabytes_after(_WARM_UP, service, scripts["aisc-360-22"])
        after = _megabytes_after(_SOAK, service, scripts["aisc-360-22"])
        print(f"worker memory: {before:.1f} MB, then {after:.1f} MB")
        targets.append(Target(f"memory after {_SOAK:,} more requests, over that before", after / before, at_most=1.02))
    return report(targets)


if __name__ == "__main__":
    sys.exit(main())
