"""Has AEONlib validate and submit observations at SAAO's portal, here a recorder on loopback."""

import json
import sys
from datetime import datetime
from typing import Any

from aeonlib.conf import Settings
from aeonlib.models import SiderealTarget, Window
from aeonlib.ocs import Constraints, Location, Request, RequestGroup
from aeonlib.ocs.saao import instruments
from aeonlib.ocs.saao.facility import SAAOFacility

MODELS = {
    model.model_fields["instrument_type"].default: model
    for model in vars(instruments).values()
    if "instrument_type" in getattr(model, "model_fields", {})
}


def write(case: dict[str, Any], terms: dict[str, Any]) -> RequestGroup:
    model = MODELS[case["code"]]
    exposure = model.config_class(
        exposure_count=2,
        exposure_time=case["timeS"],
        mode=case.get("readout", ""),
        optical_elements=model.optical_elements_class(**case["elements"]),
    )
    configuration = model(
        type=case["type"],
        target=SiderealTarget(type="ICRS", **terms["target"]),
        constraints=Constraints(max_airmass=1.8),
        instrument_configs=[exposure],
        acquisition_config=model.acquisition_config_class(mode=case.get("acquisition", "")),
        guiding_config=model.guiding_config_class(mode=case.get("guiding", ""), optional=True),
        repeat_duration=case.get("repeatS"),
    )
    window = Window(**{key: datetime.fromisoformat(at) for key, at in terms["window"].items()})
    request = Request(
        location=Location(telescope_class=case["telescopeClass"]),
        windows=[window],
        configurations=[configuration],
    )
    return RequestGroup(
        name=case["name"],
        proposal="P",
        ipp_value=1,
        operator="SINGLE",
        observation_type="NORMAL",
        requests=[request],
    )


terms = json.load(sys.stdin)
facility = SAAOFacility(settings=Settings(saao_token="t", saao_api_root=terms["apiRoot"]))
refusals: dict[str, str] = {}
for case in terms["cases"]:
    try:
        group = write(case, terms)
    except ValueError as error:
        refusals[case["name"]] = str(error)
        continue
    facility.validate_request_group(group)
    facility.submit_request_group(group)
json.dump(refusals, sys.stdout)
