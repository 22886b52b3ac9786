"""Submits and cancels each observation on stdin with AEONlib, at a recorder on loopback."""

import json
import os
import sys
from typing import Any

job: dict[str, Any] = json.load(sys.stdin)
# AEONlib reads these as it is imported.
os.environ.update(
    AEON_LT_HOST="127.0.0.1",
    AEON_LT_PORT=str(job["port"]),
    AEON_LT_USERNAME=job["username"],
    AEON_LT_PASSWORD=job["password"],
)

from datetime import datetime

from aeonlib.lt import models
from aeonlib.lt.facility import LTFacility
from aeonlib.models import SiderealTarget, Window

facility = LTFacility()
uids: list[str] = []
for case in job["cases"]:
    config = models.LTConfig(**case["config"])
    observation = (
        config,
        getattr(models, case["model"])(**case["instrument"]),
        SiderealTarget(type="ICRS", **case["target"]),
        Window(**{edge: datetime.fromisoformat(time) for edge, time in case["window"].items()}),
    )
    facility.validate_observation(*observation)
    uids.append(facility.submit_observation(*observation))
    facility.cancel_observation(uids[-1], config.project)
json.dump(uids, sys.stdout)
