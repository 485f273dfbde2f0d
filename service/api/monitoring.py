"""A request id, a log line and metrics for every request. No key, query or body is ever logged."""

import logging
import os
import random
import re
import time
import traceback
from collections.abc import Iterable
from contextlib import suppress
from contextvars import ContextVar
from datetime import UTC, datetime
from functools import cache
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

import orjson
from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest, multiprocess

_REQUEST_ID: ContextVar[str | None] = ContextVar("request_id", default=None)
_USABLE_ID = re.compile(r"[\w.-]{1,64}", re.ASCII)
_METHODS = frozenset(("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"))
_STANDARD_OUTPUT = 1
_BUCKETS = (0.001, 0.0025, 0.01, 0.05, 0.25, 1, 5, 30)
_FOLDER = "PROMETHEUS_MULTIPROC_DIR"
_log = logging.getLogger("platewise")
_access_log = logging.getLogger("platewise.access")


def _line(level: str, message: str, **details: Any) -> str:
    named = {"request_id": request_id} if (request_id := _REQUEST_ID.get()) else {}
    return orjson.dumps({"time": datetime.now(UTC), "level": level, "message": message, **named, **details}).decode()


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        failure = {}
        if record.exc_info and record.exc_info[0]:
            # The error's own text may quote the request, so only its kind and its place are kept.
            failure = {"error": record.exc_info[0].__name__, "traceback": traceback.format_tb(record.exc_info[2])}
        return _line(record.levelname.lower(), record.getMessage().encode(errors="replace").decode(), **failure)


class Metrics:
    """Under gunicorn each worker writes to files in PROMETHEUS_MULTIPROC_DIR, and any worker can sum them."""

    def __init__(self) -> None:
        self._registry = CollectorRegistry()
        labels = ("method", "route", "status")
        requests = Counter("platewise_requests", "Requests answered.", labels, registry=self._registry)
        seconds = Histogram(
            "platewise_request_duration_seconds",
            "Time to answer.",
            ("route",),
            buckets=_BUCKETS,
            registry=self._registry,
        )
        self._requests = cache(requests.labels)
        self._seconds = cache(seconds.labels)
        self._is_writing = False
        self._has_warned = False

    def record(self, method: str, route: str, status: str, seconds: float) -> None:
        """Count a request. A count that cannot be written is dropped, so that the request is still answered."""
        try:
            if not self._is_writing and _FOLDER in os.environ:  # a cleaner of temporary files may have taken it
                os.makedirs(os.environ[_FOLDER], mode=0o700, exist_ok=True)
            self._requests(method, route, status).inc()
            self._seconds(route).observe(seconds)
            self._is_writing = True
        except Exception:
            self._is_writing = False
            self._warn_once()

    def _warn_once(self) -> None:
        if not self._has_warned:
            self._has_warned = True
            _log.warning("Metrics are incomplete, as their temporary folder cannot be used.", exc_info=True)

    def exposition(self) -> bytes:
        """The sum over the workers, or this worker's own counts if their files cannot be read."""
        if _FOLDER not in os.environ:
            return generate_latest(self._registry)
        registry = CollectorRegistry()
        try:
            multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
            return generate_latest(registry)
        except Exception:
            self._warn_once()
            return generate_latest(self._registry)


class Monitored:
    """WSGI middleware. Routes are labelled by their rule, so a caller cannot add series or write into the log."""

    def __init__(self, application: WSGIApplication, metrics: Metrics) -> None:
        self._application = application
        self._metrics = metrics

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started = time.perf_counter()
        offered = environ.get("HTTP_X_REQUEST_ID", "")
        request_id = offered if _USABLE_ID.fullmatch(offered) else random.randbytes(12).hex()  # an id is no secret

        def start(status: str, headers: list[tuple[str, str]], *error: Any) -> Any:
            seconds = time.perf_counter() - started
            rule = getattr(environ.get("werkzeug.request"), "url_rule", None)
            method = environ["REQUEST_METHOD"] if environ["REQUEST_METHOD"] in _METHODS else "other"
            route = rule.rule if rule else "unmatched"
            self._metrics.record(method, route, status[:3], seconds)
            if _access_log.isEnabledFor(logging.INFO):
                milliseconds = round(seconds * 1e3, 2)
                line = _line(
                    "info", "request", method=method, route=route, status=int(status[:3]), duration_ms=milliseconds
                )
                with suppress(OSError):  # a closed log must not fail the request
                    os.write(_STANDARD_OUTPUT, f"{line}\n".encode())  # logging's own path costs four times as much
            return start_response(
                status, [*headers, ("X-Request-ID", request_id), ("X-Content-Type-Options", "nosniff")], *error
            )

        token = _REQUEST_ID.set(request_id)
        try:
            return self._application(environ, start)
        finally:
            _REQUEST_ID.reset(token)
