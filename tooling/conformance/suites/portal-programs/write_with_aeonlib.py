"""Has AEONlib write request groups for each of its instruments, as it would send them."""

import itertools
import json
import sys
from collections.abc import Iterator
from datetime import datetime
from typing import Any, Literal, get_args, get_origin

from aeonlib.models import MpcCometTarget, MpcMinorPlanetTarget, SiderealTarget, Window
from aeonlib.ocs import Constraints, Location, Request, RequestGroup
from aeonlib.ocs.facility import OCSFacility
from aeonlib.ocs.request_models import Configuration
from pydantic import BaseModel

ORBIT = {"epochofel": 61400.0, "orbinc": 10.6, "longascnode": 80.3, "argofperih": 73.3}
TARGETS = [
    SiderealTarget(name="M46", type="ICRS", ra=115.44, dec=-14.81),
    MpcMinorPlanetTarget(name="Asteroid", eccentricity=0.08, meandist=2.8, meananom=350, **ORBIT),
    MpcCometTarget(name="Comet", eccentricity=0.95, perihdist=3, epochofperih=61500.0, **ORBIT),
]
EXPOSURES_S = [30, 5, 150, 20, 60]


def choices(model: type[BaseModel]) -> list[dict[str, Any]]:
    """Values for a model's fields that have a list of choices, such that each choice comes once."""
    lists = {
        name: get_args(field.annotation)
        for name, field in model.model_fields.items()
        if get_origin(field.annotation) is Literal
    }
    count = max(map(len, lists.values()), default=1)
    return [{name: all[at % len(all)] for name, all in lists.items()} for at in range(count)]


def configurations(instrument: Any) -> Iterator[Any]:
    """Every type with every mode, while the other choices take turns."""
    elements = itertools.cycle(choices(instrument.optical_elements_class))
    guiding = itertools.cycle(choices(instrument.guiding_config_class))
    targets, times = itertools.cycle(TARGETS), itertools.cycle(EXPOSURES_S)
    for own, modes, acquisition, _ in itertools.product(
        choices(instrument),
        choices(instrument.config_class),
        choices(instrument.acquisition_config_class),
        TARGETS,
    ):
        time_s = next(times)
        is_muscat = "MUSCAT" in own["instrument_type"]
        exposure = instrument.config_class(
            exposure_count=1,
            exposure_time=time_s,
            optical_elements=instrument.optical_elements_class(**next(elements)),
            extra_params={f"exposure_time_{band}": time_s for band in "griz" if is_muscat},
            **modes,
        )
        radius = {"acquire_radius": 5} if acquisition.get("mode") == "BRIGHTEST" else {}
        yield instrument(
            target=next(targets),
            constraints=Constraints(max_airmass=3),
            instrument_configs=[exposure],
            acquisition_config=instrument.acquisition_config_class(
                extra_params=radius, **acquisition
            ),
            guiding_config=instrument.guiding_config_class(optional=True, **next(guiding)),
            repeat_duration=600 if "REPEAT" in own["type"] else None,
            extra_params={"script_name": "focus"} if own["type"] == "SCRIPT" else {},
            **own,
        )


def write(configuration: Any, proposal: str, start: str, end: str) -> dict[str, Any]:
    code = configuration.instrument_type
    request = Request(
        location=Location(telescope_class=code[:3].lower() if code[0].isdigit() else "4m0"),
        windows=[Window(start=datetime.fromisoformat(start), end=datetime.fromisoformat(end))],
        configurations=[configuration],
    )
    group = RequestGroup(
        name="AEONlib",
        proposal=proposal,
        ipp_value=1,
        operator="SINGLE",
        observation_type="NORMAL",
        requests=[request],
    )
    # The method uses nothing of a facility, and making one would set up a client of the real host.
    return OCSFacility.serialize_request_group(None, group)  # type: ignore[arg-type]


terms = json.load(sys.stdin)
instruments = get_args(get_args(Configuration)[0])
json.dump([write(one, **terms) for each in instruments for one in configurations(each)], sys.stdout)
