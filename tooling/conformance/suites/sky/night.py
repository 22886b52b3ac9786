"""What astroplan and astropy say of a night's table, and of periodic events."""

import json
import sys
import warnings
from typing import Any

import numpy as np
from astroplan import (
    AirmassConstraint,
    AtNightConstraint,
    EclipsingSystem,
    FixedTarget,
    Observer,
    is_event_observable,
)
from astropy import units as u
from astropy.coordinates import EarthLocation, SkyCoord, get_body
from astropy.time import Time
from astropy.utils import data, iers

iers.conf.auto_download = False
iers.conf.auto_max_age = None
data.conf.allow_internet = False
warnings.simplefilter("ignore")

Json = dict[str, Any]
GRID_S = 60


def at(ms: Any) -> Time:
    return Time(np.array(ms) / 1000, format="unix")


def to_ms(time: Time) -> float | None:
    return None if time.masked and np.all(time.mask) else float(time.unix) * 1000


def observer_at(site: Json) -> Observer:
    return Observer(EarthLocation(lat=site["latitudeDeg"], lon=site["longitudeDeg"], height=site["heightM"]))


def star(target: Json) -> FixedTarget:
    return FixedTarget(SkyCoord(target["raDeg"] * u.deg, target["decDeg"] * u.deg))


def table(case: Json) -> list[Json]:
    observer = observer_at(case["site"])
    grid = at(np.arange(case["startMs"], case["endMs"], GRID_S * 1000))
    dark = grid[observer.sun_altaz(grid).alt.deg < -12]

    def row(asked: Json) -> Json:
        target, moment = star(asked), at(asked["bestMs"])
        # Asked for the transit nearest to a transit, astroplan may give the one a day off.
        before = at(asked["transitMs"]) - 6 * u.hour
        transit = observer.target_meridian_transit_time(before, target, "next", n_grid_points=1000)
        airmass = observer.altaz(dark, target).secz.value
        observable = airmass[(airmass >= 1) & (airmass <= case["maxAirmass"])]
        moon = observer.altaz(moment, get_body("moon", moment, observer.location))
        seen = observer.altaz(moment, target)
        of_date = seen.transform_to("tete")
        # astroplan takes RA and Dec as they are, so it is given those of the date.
        parallactic = observer.parallactic_angle(moment, SkyCoord(of_date.ra, of_date.dec), "apparent")
        return {
            "riseMs": to_ms(observer.target_rise_time(transit, target, "previous", n_grid_points=1000)),
            "transitMs": to_ms(transit),
            "setMs": to_ms(observer.target_set_time(transit, target, "next", n_grid_points=1000)),
            "observableS": len(observable) * GRID_S,
            "bestAirmass": float(observable.min()) if len(observable) else None,
            "moonDistanceDeg": seen.separation(moon).deg.item(),
            "parallacticAngleDeg": parallactic.deg.item(),
        }

    return [row(asked) for asked in case["rows"]]


def events(case: Json) -> list[Json]:
    """Every event of the range, on astroplan's ephemeris and with astropy's light time."""
    observer, target, cycle = observer_at(case["site"]), star(case["target"]), case["cycle"]
    scale = "tdb" if cycle["scale"] == "BJD_TDB" else "utc"
    epoch = Time(cycle["epochJd"], format="jd", scale=scale)
    period = cycle["periodDays"] * u.day
    system = EclipsingSystem(epoch, period, cycle["durationH"] * u.hour)
    count = int((case["endMs"] - case["startMs"]) / 86_400_000 / cycle["periodDays"]) + 1
    middles = system.next_primary_eclipse_time(getattr(at(case["startMs"]), scale), count)
    if scale == "utc":
        # An ephemeris in JD or HJD counts days of UTC, and so knows no leap seconds.
        numbers = np.round((middles.utc.jd - cycle["epochJd"]) / cycle["periodDays"])
        middles = Time(cycle["epochJd"], numbers * cycle["periodDays"], format="jd")
    if cycle["scale"] != "JD":
        kind = "barycentric" if scale == "tdb" else "heliocentric"
        seen = middles
        for _ in range(2):
            seen = middles - seen.light_travel_time(target.coord, kind, observer.location)
        middles = seen
    constraints = [AirmassConstraint(case["maxAirmass"]), AtNightConstraint.twilight_nautical()]
    moments = middles.utc[:, None] + np.linspace(-0.5, 0.5, 25) * system.duration
    is_met = is_event_observable(constraints, observer, target, times=moments.ravel()).reshape(moments.shape)
    return [
        {"middleMs": to_ms(middle), "fraction": float(met.mean())} for middle, met in zip(middles.utc, is_met)
    ]


asked = json.load(sys.stdin)
json.dump({"tables": [*map(table, asked["tables"])], "events": [*map(events, asked["events"])]}, sys.stdout)
