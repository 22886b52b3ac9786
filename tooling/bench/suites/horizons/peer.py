"""Measures the processor time of astroquery's parser on a saved reply. No call is made."""

import json
import statistics
import sys
import time
from pathlib import Path

from astropy.utils import data, iers

data.conf.allow_internet = False
iers.conf.auto_download = False

from astroquery.jplhorizons import Horizons  # noqa: E402


class SavedResponse:
    """As much of a response as the parser reads."""

    def __init__(self, text: str) -> None:
        self.text = text

    def raise_for_status(self) -> None:
        pass


def main() -> None:
    job = json.load(sys.stdin)
    response = SavedResponse(Path(job["file"]).read_text())
    client = Horizons(id="499")
    client.query_type = job["queryType"]
    times_ms = []
    for _ in range(job["runs"]):
        start = time.process_time()
        table = client._parse_result(response)
        times_ms.append((time.process_time() - start) * 1000)
    values = [float(value) for value in table[job["column"]]]
    json.dump({"medianMs": statistics.median(times_ms), "values": values}, sys.stdout)


main()
