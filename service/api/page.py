"""The page that a browser gets at `/`. It is static files, and calls the same routes as any other client."""

import hashlib
import re
from base64 import b64encode
from pathlib import Path

from flask import Blueprint, Flask, Response, abort, after_this_request, request

_FILES = {file.name: file for file in (Path(__file__).parent / "static").iterdir() if file.is_file()}
# Stated here because Windows may call a script plain text, which a browser will not run.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_PAGE = "index.html"
_INLINE_SCRIPT = re.findall("<script>(.*?)</script>", _FILES[_PAGE].read_text(encoding="utf-8"), re.DOTALL)[0]
_SCRIPT_HASH = b64encode(hashlib.sha256(_INLINE_SCRIPT.encode()).digest()).decode()
_NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
_PAGE_POLICY = (
    f"{_NOTHING}; script-src 'self' 'sha256-{_SCRIPT_HASH}'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; frame-src 'self'"
)
# A sheet is written into frame.html. It brings its own policy, which narrows this one to its own styles.
_ASSET_POLICY = f"{_NOTHING}; style-src 'unsafe-inline'"

blueprint = Blueprint("page", __name__)


def _file_response(file: Path, policy: str) -> Response:
    response = Response(file.read_bytes(), mimetype=_MEDIA_TYPES[file.suffix])
    response.headers["Content-Security-Policy"] = policy
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.cache_control.no_cache = True  # so that an upgrade never mixes old modules with new
    response.add_etag()
    response.make_conditional(request)
    return response


@blueprint.get("/static/<name>")
def _asset(name: str) -> Response:
    if name == _PAGE or name not in _FILES or _FILES[name].suffix not in _MEDIA_TYPES:
        abort(404)
    return _file_response(_FILES[name], _ASSET_POLICY)


def _vary_by_accept(response: Response) -> Response:
    response.vary.add("Accept")
    return response


@blueprint.before_app_request
def _page_for_browsers() -> Response | None:
    if request.path != "/":
        return None
    after_this_request(_vary_by_accept)
    accepted = request.accept_mimetypes
    # Java's own client prefers text/html unless it is told otherwise.
    is_java = request.user_agent.string.startswith("Java/")
    if request.method not in ("GET", "HEAD") or is_java or accepted["text/html"] <= accepted["application/json"]:
        return None
    return _file_response(_FILES[_PAGE], _PAGE_POLICY)


def publish_page(app: Flask) -> None:
    """Call this before `require_api_key`: the page must load without a key, in order to ask for one."""
    app.register_blueprint(blueprint)
