"""Times each call of astroplan's is_observable, on a 5-minute grid."""

import json
import sys
import time
import warnings
from typing import Any

from astroplan import (
    AirmassConstraint,
    AtNightConstraint,
    MoonSeparationConstraint,
    Observer,
    is_observable,
)
from astropy import units as u
from astropy.coordinates import NonRotationTransformationWarning, SkyCoord
from astropy.time import Time
from astropy.utils import data, iers

iers.conf.auto_download = False
iers.conf.auto_max_age = None
data.conf.allow_internet = False
warnings.simplefilter("ignore", NonRotationTransformationWarning)

job = json.load(sys.stdin)
site = job["site"]
targets = SkyCoord(job["raDeg"] * u.deg, job["decDeg"] * u.deg)


def run(query: dict[str, Any]) -> tuple[float, list[bool]]:
    # A new observer each time, since it caches positions.
    observer = Observer(
        latitude=site["latitudeDeg"] * u.deg,
        longitude=site["longitudeDeg"] * u.deg,
        elevation=site["heightM"] * u.m,
    )
    constraints = [
        AirmassConstraint(query["maxAirmass"]),
        AtNightConstraint.twilight_nautical(),
        MoonSeparationConstraint(min=query["minMoonDeg"] * u.deg),
    ]
    span = Time([query["start"], query["end"]])
    start = time.perf_counter()
    observable = is_observable(constraints, observer, targets, time_range=span, time_grid_resolution=5 * u.min)
    return (time.perf_counter() - start) * 1000, observable.tolist()


calls = [run(query) for query in job["queries"]]
json.dump({"ms": [ms for ms, _ in calls], "observable": calls[0][1]}, sys.stdout)
