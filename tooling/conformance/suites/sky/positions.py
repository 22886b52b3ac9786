"""Where astropy puts targets, the Sun and the Moon at given times. Orbits are moved by SPICE."""

import json
import sys
import warnings
from typing import Any

import numpy as np
import spiceypy
from astropy import units as u
from astropy.constants import R_earth, c
from astropy.coordinates import (
    AltAz,
    CartesianRepresentation,
    Distance,
    EarthLocation,
    HADec,
    SkyCoord,
    get_body,
    get_body_barycentric,
)
from astropy.time import Time
from astropy.utils import data, iers
from erfa import ErfaWarning

iers.conf.auto_download = False
iers.conf.auto_max_age = None
data.conf.allow_internet = False
warnings.simplefilter("ignore", ErfaWarning)

Json = dict[str, Any]
SUN_GM_AU3_DAY2 = 0.01720209895**2
MOON_RADIUS = 0.2725076 * R_earth


def star(target: Json, times: Time) -> SkyCoord:
    catalogued = SkyCoord(
        target["raDeg"] * u.deg,
        target["decDeg"] * u.deg,
        distance=Distance(parallax=target["parallaxMas"] * u.mas),
        pm_ra_cosdec=target["pmRaMasYr"] * u.mas / u.yr,
        pm_dec=target["pmDecMasYr"] * u.mas / u.yr,
        obstime=Time(target["epochYear"], format="jyear"),
    )
    return SkyCoord(catalogued.apply_space_motion(times[0]).cartesian.without_differentials())


def comet(target: Json, times: Time) -> SkyCoord:
    angles = np.radians([target[key] for key in ("inclinationDeg", "ascendingNodeDeg", "argPerihelionDeg")])
    size = [target["perihelionAu"], target["eccentricity"]]
    elements = [*size, *angles, 0, target["perihelionMjdTt"], SUN_GM_AU3_DAY2]
    to_icrs = spiceypy.pxform("ECLIPJ2000", "J2000", 0)
    sun, earth = (get_body_barycentric(body, times).xyz for body in ("sun", "earth"))
    light_days = np.zeros(len(times))
    for _ in range(3):
        states = np.array([spiceypy.conics(elements, mjd) for mjd in times.tt.mjd - light_days])
        position = sun + to_icrs @ states[:, :3].T * u.au
        light_days = (np.linalg.norm(position - earth, axis=0) / c).to_value(u.day)
    return SkyCoord(CartesianRepresentation(position))


def observe(case: Json) -> list[Json]:
    site, target = case["site"], case["target"]
    place = EarthLocation(lat=site["latitudeDeg"], lon=site["longitudeDeg"], height=site["heightM"])
    times = Time(np.array(case["timesMs"]) / 1000, format="unix")
    horizon = AltAz(obstime=times, location=place)
    source = (star if target["kind"] == "sidereal" else comet)(target, times).transform_to(horizon)
    sun, moon = (get_body(body, times) for body in ("sun", "moon"))
    local_moon = moon.transform_to(horizon)
    elongation = sun.separation(moon)
    phase_angle = np.arctan2(
        sun.distance * np.sin(elongation), moon.distance - sun.distance * np.cos(elongation)
    )
    columns = {
        "altitudeDeg": source.alt.deg,
        "hourAngleDeg": source.transform_to(HADec(obstime=times, location=place)).ha.deg,
        "sunDeg": sun.transform_to(horizon).alt.deg,
        "moonLimbDeg": (local_moon.alt + np.arcsin(MOON_RADIUS / local_moon.distance)).deg,
        "moonDistanceDeg": source.separation(local_moon).deg,
        "phaseAngleDeg": phase_angle.to_value(u.deg),
    }
    return [dict(zip(columns, row)) for row in zip(*columns.values())]


json.dump([observe(case) for case in json.load(sys.stdin)], sys.stdout)
