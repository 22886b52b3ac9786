"""Parses a saved reply as SscWs does once it has the text. No call is made."""

import hashlib
import json
import resource
import sys
import time
import xml.etree.ElementTree as ET
from pathlib import Path

import numpy as np
from sscws import NAMESPACES
from sscws.result import Result

COMPONENTS = ["X", "Y", "Z", "Latitude", "Longitude", "LocalTime"]


def peak_bytes() -> int:
    scale = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * scale


def main() -> None:
    path = Path(json.load(sys.stdin))
    before = peak_bytes()
    start = time.perf_counter()
    root = ET.fromstring(path.read_text(encoding="utf-8"))
    data = Result.get_result(root.find("ssc:Result", NAMESPACES))["Data"][0]
    seconds = time.perf_counter() - start
    grown = peak_bytes() - before

    times = np.array([moment.timestamp() * 1000 for moment in data["Time"]])
    coordinates = [data["Coordinates"][0][name] for name in COMPONENTS]
    digest = hashlib.sha256()
    for values in [times, *coordinates, data["RadialLength"]]:
        digest.update(values.tobytes())
    json.dump({"seconds": seconds, "grownBytes": grown, "digest": digest.hexdigest()}, sys.stdout)


main()
