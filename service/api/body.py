"""Reads a request's body, within the limits, whatever content type it claims."""

import gzip
import io
import zlib
from collections.abc import Iterator

from flask import request

from service.api.turns import VISIT
from service.limits import MEBIBYTE, Limits, setting_name
from service.schemas.problems import Problem
from service.stopping import checkpoint

_PIECE = 1 << 18
_LARGE_BYTES = MEBIBYTE
_GZIP_START = b"\x1f\x8b"
_GZIP = ("gzip", "x-gzip")
_OTHER_PACKINGS = ("br", "compress", "deflate", "zstd")


def read_body(limits: Limits, limit: str = "body_bytes") -> bytes:
    """The body, unpacked, once it is this request's turn. `limit` names the field of `limits` that bounds its size."""
    most = getattr(limits, limit)
    length = request.content_length or 0
    if length > most:
        raise _too_large("The body", most, limit)
    encoding = request.environ.get("HTTP_CONTENT_ENCODING")
    is_packed = encoding and _names_gzip(encoding)
    body = _joined(_arriving(length), "The body", most, limit)
    if len(body) < length:
        raise _unreadable("The body ends before its Content-Length")
    VISIT.get().wait_to_calculate()
    if is_packed or body.startswith(_GZIP_START):
        return _joined(_unpacked(body), "The body, once unpacked,", most, limit)
    return body


def _names_gzip(content_encoding: str) -> bool:
    """Refuses any other packing."""
    encodings = set(map(str.strip, content_encoding.lower().split(",")))
    if not encodings.isdisjoint(_OTHER_PACKINGS):
        raise Problem(415, "unsupported_encoding", "Content-Encoding: send the body as it is, or packed with gzip.")
    return not encodings.isdisjoint(_GZIP)


def _joined(pieces: Iterator[bytes], subject: str, most: int, limit: str) -> bytes:
    body = io.BytesIO()
    for piece in pieces:
        body.write(piece)
        if body.tell() > most:
            raise _too_large(subject, most, limit)
    return body.getvalue()


def _arriving(length: int) -> Iterator[bytes]:
    """`length` is 0 where the caller states none."""
    size = 0
    while piece := _next_piece():
        yield piece
        size += len(piece)
        if size == length:
            return
        if size > _LARGE_BYTES:
            VISIT.get().wait_to_upload()
            checkpoint()


def _next_piece() -> bytes:
    try:
        return request.stream.read(_PIECE)
    except TimeoutError:
        detail = "The body stopped arriving, or came too slowly (PLATEWISE_STALL_SECONDS), so none of it is used."
        raise Problem(408, "request_timeout", detail) from None
    except Exception:  # each server has errors of its own for this
        raise _unreadable("The body is cut short, or its chunks are malformed") from None


class _Watched(io.BytesIO):
    """gzip can read a great deal of padding without giving a byte back."""

    def read(self, size: int | None = -1, /) -> bytes:
        checkpoint()
        return super().read(size)


def _unpacked(body: bytes) -> Iterator[bytes]:
    try:
        with gzip.GzipFile(fileobj=_Watched(body)) as file:
            while piece := file.read(_PIECE):
                yield piece
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise _unreadable("The body is not whole and undamaged gzip") from None


def _too_large(subject: str, most: int, limit: str) -> Problem:
    detail = f"{subject} is over this service's limit of {most:,} bytes ({setting_name(limit)})."
    return Problem(413, "body_too_large", detail)


def _unreadable(cause: str) -> Problem:
    return Problem(400, "unreadable_body", f"{cause}, so none of it is used.")
