"""Has sscws write seeded random requests, with None wherever its classes can write one."""

import json
import random
import sys
from collections.abc import Callable
from enum import Enum
from typing import Any
from xml.etree.ElementTree import tostring

from sscws import bfieldmodels as b
from sscws import conjunctions as c
from sscws import coordinates as k
from sscws import filteroptions as f
from sscws import formatoptions as m
from sscws import outputoptions as o
from sscws import regions as r
from sscws import request as q
from sscws import tracing as t
from sscws.timeinterval import TimeInterval

rng = random.Random(1)
SPAN = TimeInterval("2020-10-02T00:00:00Z", "2020-10-02T00:10:00Z")


def maybe(value: Any) -> Any:
    return value if rng.random() < 0.7 else None


def pick(choices: type[Enum]) -> Any:
    return rng.choice(list(choices))


def flags(count: int) -> list[bool | None]:
    return [maybe(rng.random() < 0.5) for _ in range(count)]


def limits() -> Any:
    return maybe(o.LocationFilter(maybe(rng.uniform(-9, 0)), maybe(rng.uniform(1, 9)), *flags(2)))


def footpoints(kind: Callable[..., Any]) -> Any:
    halves = [maybe(r.HemisphereRegions(rng.random() < 0.5, rng.random() < 0.5)) for _ in range(5)]
    return kind(*halves, True)


def model() -> Any:
    external = rng.choice(
        [
            b.Tsyganenko96BFieldModel(maybe(3.5), maybe(-50), maybe(1e-5), maybe(-2.0)),
            b.Tsyganenko89cBFieldModel(maybe(pick(b.Tsyganenko89cKp))),
            b.Tsyganenko87BFieldModel(maybe(pick(b.Tsyganenko87Kp))),
        ]
    )
    return maybe(b.BFieldModel(maybe(pick(b.InternalBFieldModel)), maybe(external), maybe(200)))


def formats() -> Any:
    kinds = [pick(m.DateFormat), pick(m.TimeFormat), pick(m.DistanceFormat), maybe(2)]
    rest = [pick(m.DegreeFormat), maybe(3), pick(m.LatLonFormat), maybe(False), maybe(60)]
    return maybe(m.FormatOptions(*kinds, *rest))


def locations() -> Any:
    system = pick(k.CoordinateSystem)
    output = o.OutputOptions(
        [o.FilteredCoordinateOptions(system, part, limits()) for part in k.CoordinateComponent],
        *flags(1),
        maybe(3),
        maybe(o.RegionOptions(*flags(4))),
        maybe(o.ValueOptions(*flags(4))),
        maybe(o.DistanceFromOptions(*flags(4))),
        maybe([o.BFieldTraceOptions(system, half, *flags(3)) for half in r.Hemisphere]),
    )
    mapped = [maybe(footpoints(f.MappedRegionFilterOptions)) for _ in range(2)]
    regions = f.RegionFilterOptions(maybe(f.SpaceRegionsFilterOptions(*flags(11))), *mapped)
    filters = f.LocationFilterOptions(*flags(1), *[limits() for _ in range(7)])
    satellites = [q.SatelliteSpecification("themisa", 2)]
    return q.DataRequest(
        maybe("a <b> & c"), SPAN, satellites, model(), output, maybe(regions), maybe(filters), formats()
    )


def conjunctions() -> Any:
    satellites = [c.Satellite(name, pick(t.BFieldTraceDirection)) for name in ("mms1", "mms2")]
    box = c.BoxConjunctionArea(pick(t.TraceCoordinateSystem), 2.0, 8.0)
    area = rng.choice([box, c.DistanceConjunctionArea(500.0)])
    place = k.SurfaceGeographicCoordinates(59.98, -111.84)
    stations = [c.GroundStationConjunction("FSMI", "Fort Smith", place, area)]
    spaces = f.SpaceRegionsFilterOptions(*flags(11))
    traces = [footpoints(t.TraceRegions) for _ in range(2)]
    meeting = rng.choice(
        [
            c.GroundStationCondition(stations, pick(t.TraceCoordinateSystem), pick(t.TraceType)),
            c.LeadSatelliteCondition(satellites[:1], area, pick(t.TraceType)),
            c.RegionCondition(pick(c.ConditionOperator), spaces, *traces),
        ]
    )
    result = maybe(c.ResultOptions(*flags(1), pick(c.QueryResultType), formats()))
    conditions = [c.SatelliteCondition(satellites, 2), meeting]
    return q.QueryRequest("a search", SPAN, pick(c.ConditionOperator), conditions, model(), result)


json.dump(
    [
        {"kind": make.__name__, "xml": tostring(make().xml_element(), encoding="unicode")}
        for make in [locations, conjunctions] * 100
    ],
    sys.stdout,
)
