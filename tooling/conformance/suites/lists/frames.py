"""Has astropy convert places to the ICRS, and ERFA the motions of FK4 stars."""

import json
import sys
from typing import Any

import astropy.units as u
import erfa
import numpy as np
from astropy.coordinates import FK4, FK5, Galactic, SkyCoord

MAS = u.mas.to(u.rad)


def places(case: dict[str, Any]) -> list[list[float]]:
    name = case["frame"]
    frame = Galactic() if name == "galactic" else (FK4 if name[0] == "B" else FK5)(equinox=name)
    icrs = SkyCoord(*np.transpose(case["places"]), unit="deg", frame=frame).icrs
    return np.transpose([icrs.ra.deg, icrs.dec.deg]).tolist()


def in_2000(ra_deg: float, dec_deg: float, pm_ra: float, pm_dec: float) -> list[float]:
    ra, dec = np.radians([ra_deg, dec_deg])
    ra, dec, *_ = erfa.fk425(ra, dec, pm_ra * MAS / np.cos(dec), pm_dec * MAS, 0, 0)
    return [np.degrees(ra), np.degrees(dec)]


asked = json.load(sys.stdin)
answer = {
    "places": [places(case) for case in asked["cases"]],
    "moving": [in_2000(*star) for star in asked["moving"]],
}
json.dump(answer, sys.stdout)
