"""Takes each case through gpp-client's calls, at a recorder on loopback."""

import asyncio
import contextlib
import json
import sys
from collections.abc import Awaitable
from typing import Any

import gpp_client.environment
from gpp_client import GPPClient
from gpp_client.generated import enums, input_types as inputs
from gpp_client.generated.exceptions import GraphQLClientError


async def send(call: Awaitable[Any]) -> None:
    """The recorder refuses every call, since only what is sent is compared."""
    with contextlib.suppress(GraphQLClientError):
        await call


async def take_through(client: GPPClient, case: dict[str, Any]) -> None:
    target = inputs.TargetPropertiesInput.model_validate(case["target"])
    await send(client.target.create_by_program_id("p-100", properties=target))
    name = inputs.TargetPropertiesInput(name=target.name)
    await send(client.target.update_by_id("t-101", properties=name))
    properties = {**case["observation"], "targetEnvironment": {"asterism": ["t-101"]}}
    if "template" in case:
        properties["targetEnvironment"]["explicitBase"] = None
        clone = {"observationId": "o-100", "SET": properties}
        await send(client.observation.clone(input=inputs.CloneObservationInput.model_validate(clone)))
    else:
        new = {"programId": "p-100", "SET": properties}
        await send(client.observation.create(input=inputs.CreateObservationInput.model_validate(new)))
    for state in (enums.ObservationWorkflowState.READY, enums.ObservationWorkflowState.INACTIVE):
        await send(client.graphql.set_observation_workflow_state("o-101", state))
    await send(client.observation.delete_by_id("o-102"))
    await send(client.target.delete_by_id("t-102"))


async def main() -> None:
    given = json.load(sys.stdin)
    root = f"http://127.0.0.1:{given['port']}"
    # The client has no option for its address, so this must come before it is made.
    gpp_client.environment.PRODUCTION_URL = gpp_client.environment.DEVELOPMENT_URL = root
    client = GPPClient(token=given["token"])
    if client.graphql.url != f"{root}/odb":
        raise SystemExit(f"The client would call {client.graphql.url}.")
    for case in given["cases"]:
        await take_through(client, case)
    print("null")


asyncio.run(main())
