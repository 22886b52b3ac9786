"""Validates and submits each block on stdin with AEONlib, at a recorder on loopback."""

import json
import os
import sys
import tempfile
from pathlib import Path
from typing import Any

from pyastrosalt.session import Session

job: dict[str, Any] = json.load(sys.stdin)
# AEONlib logs in as it is built, has no setting for the root, and reads its account on import.
assert job["root"].startswith("http://127.0.0.1:")
Session.PRODUCTION_BASE_URL = Session.PLAYGROUND_BASE_URL = job["root"]
os.environ.update(AEON_SALT_USERNAME=job["username"], AEON_SALT_PASSWORD=job["password"])

from datetime import datetime

from aeonlib.salt.facility import SALTFacility
from aeonlib.salt.models import Request
from astropy import units


def revive(value: Any) -> Any:
    """Makes the quantities and times that JSON cannot hold."""
    if isinstance(value, list):
        return [revive(item) for item in value]
    if not isinstance(value, dict):
        return value
    if list(value) == ["arcsec"]:
        return value["arcsec"] * units.arcsec
    if list(value) == ["time"]:
        return datetime.fromisoformat(value["time"])
    return {key: revive(item) for key, item in value.items()}


facility = SALTFacility()
with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    for name, text in job["files"].items():
        Path(name).write_text(text)
    for index, block in enumerate(job["blocks"]):
        request = Request(proposal_code=job["proposal"], semester="2026-2", blocks=[revive(block)])
        if index == 0:
            facility.validate(request)
        facility.submit(request)
json.dump(None, sys.stdout)
