"""Has swifttools, 4.x or 3.x, make each call of a list. Only the recorder can be reached."""

import contextlib
import json
import os
import sys
import tempfile
import warnings
from operator import attrgetter
from typing import Any
from urllib.parse import urlsplit


def confine(root: str, home: str) -> None:
    """Runs before swifttools is imported."""
    recorder = urlsplit(root)
    if recorder.hostname != "127.0.0.1":
        raise ValueError("The recorder must be on loopback.")

    def guard(event: str, arguments: tuple[Any, ...]) -> None:
        if event in ("socket.connect", "socket.sendto"):
            allowed = arguments[1] == (recorder.hostname, recorder.port)
        elif event in ("socket.getaddrinfo", "socket.gethostbyname"):
            allowed = arguments[0] == recorder.hostname
        else:
            return
        if not allowed:
            raise PermissionError(f"{event} for anything but the recorder is refused.")

    sys.addaudithook(guard)
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        del os.environ[name]
    # 4.x keeps its cookies in the home folder, and both may store secrets in the keyring.
    os.environ["HOME"] = home
    os.environ["PYTHON_KEYRING_BACKEND"] = "keyring.backends.null.Keyring"
    os.environ["SWIFT_TOO_API_URL"] = root.rstrip("/")


def make_calls(root: str, major: int, calls: list[dict[str, Any]]) -> None:
    from astropy.utils import data, iers

    iers.conf.auto_download = data.conf.allow_internet = False
    from swifttools import swift_too

    if major == 3:
        import requests as http

        swift_too.api_common.API_URL = f"{root}submit_json.php"
    else:
        import httpx as http

    for index, call in enumerate(calls):
        http.get(f"{root}case/{index}")
        if major == 4:
            swift_too.base.common.cookie_jar.clear()
        made = attrgetter(call["class"])(swift_too)(**call["arguments"])
        # 3.x resolves a name as it is set, over any position that was set before.
        for key, value in call.get("attributes", {}).items():
            setattr(made, key, value)
        if "method" in call:
            getattr(made, call["method"])()


def main() -> None:
    warnings.filterwarnings("ignore", "The HMAC key")  # the anonymous one
    job = json.load(sys.stdin)
    with tempfile.TemporaryDirectory() as home, contextlib.redirect_stdout(sys.stderr):
        confine(job["root"], home)
        make_calls(job["root"], job["major"], job["calls"])
    json.dump(None, sys.stdout)


main()
