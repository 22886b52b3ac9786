"""Makes, copies, triggers and deletes OBs with p2api, on a loopback recorder."""

import contextlib
import json
import sys
import tempfile
from pathlib import Path
from typing import Any

import p2api

job: dict[str, Any] = json.load(sys.stdin)
request: dict[str, Any] = job["request"]
root = f"http://127.0.0.1:{job['port']}/api"

# p2api has no option for its address, and logs in as it is made, so this must come first.
for urls, path in [
    (p2api.API_URL, "/v1"),
    (p2api.LOGIN_URL, "/login"),
    (p2api.P2FC_URL, "/unused"),
    (p2api.GRRMAPI_URL, "/unused"),
]:
    urls.update(dict.fromkeys(urls, root + path))


def fill(api: p2api.ApiConnection, ob_id: int) -> None:
    ob, version = api.getOB(ob_id)
    ob["name"] = request["name"]
    ob["target"].update(name="SN 2026abc", ra="05:00:00.000", dec="-30:00:00.000")
    ob["constraints"].update(request["constraints"])
    api.saveOB(ob, version)


def attach(api: p2api.ApiConnection, ob_id: int, folder: Path) -> None:
    def written(name: str, content: bytes) -> str:
        (folder / name).write_bytes(content)
        return str(folder / name)

    scratch = str(folder / "scratch")
    for wanted in request["templates"]:
        template, version = api.createTemplate(ob_id, wanted["templateName"])
        if "parameters" in wanted:
            api.setTemplateParams(ob_id, template, wanted["parameters"], version)
        for key, file in wanted.get("files", {}).items():
            _, version = api.getFileParam(ob_id, template["templateId"], key, scratch)
            path = written(file["name"], file["text"].encode())
            api.saveFileParam(ob_id, template["templateId"], key, path, version)
    _, version = api.getAbsoluteTimeConstraints(ob_id)
    api.saveAbsoluteTimeConstraints(ob_id, request["absoluteTimeConstraints"], version)
    _, version = api.getSiderealTimeConstraints(ob_id)
    api.saveSiderealTimeConstraints(ob_id, request["siderealTimeConstraints"], version)
    _, version = api.getEphemerisFile(ob_id, scratch)
    api.saveEphemerisFile(ob_id, written("ephemeris.paf", request["ephemeris"].encode()), version)
    for chart in request["findingCharts"]:
        api.addFindingChart(ob_id, written(chart["name"], bytes(chart["jpeg"].values())))


with contextlib.redirect_stdout(sys.stderr), tempfile.TemporaryDirectory() as scratch_folder:
    api = p2api.ApiConnection("demo", job["username"], job["password"])
    run = api.getRuns()[0][0]
    folder_id = api.createFolder(run["containerId"], request["folder"])[0]["containerId"]
    original = api.createOB(folder_id, request["name"])[0]["obId"]
    fill(api, original)
    attach(api, original, Path(scratch_folder))
    api.verifyOB(original, True)

    copy = api.duplicateOB(original, folder_id)[0]["obId"]
    fill(api, copy)
    _, version = api.getEphemerisFile(copy, str(Path(scratch_folder) / "scratch"))
    api.deleteEphemerisFile(copy, version)
    api.verifyOB(copy, True)
    api.triggerToO(folder_id, "+00 000", "a@example.org,b@example.org", "TwoNight", "7", "Soon.")
    api.submitRun(run["runId"])
    for ob_id in (original, copy):
        api.deleteOB(ob_id, api.getOB(ob_id)[1])
    api.deleteContainer(folder_id, api.getContainer(folder_id)[1])

    api.getInstrumentPackageVersions("FORS2")
    api.getInstrumentConstraints("FORS2", 116.07)
    for signature in api.getTemplateSignatures("FORS2", 116.07)[0]:
        api.getTemplateSignature("FORS2", 116.07, signature["templateName"])

print("null")
