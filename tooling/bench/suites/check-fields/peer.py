"""Times AEONlib on the JSON text of a request group, and prints the median milliseconds of a parse."""

import json
import statistics
import sys
import timeit

from aeonlib.ocs import RequestGroup
from astropy.utils import iers

BATCH = 2

iers.conf.auto_download = False
text: str = json.load(sys.stdin)
RequestGroup.model_validate(json.loads(text))
batches = timeit.repeat(
    lambda: RequestGroup.model_validate(json.loads(text)), number=BATCH, repeat=1000
)
print(statistics.median(batches) / BATCH * 1000)
