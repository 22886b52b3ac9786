"""Puts questions to the lco-etc package."""

import json
import sys
import warnings

from lco_etc.etc import exposure_time_calc

# Saturation is in each answer too.
warnings.simplefilter("ignore")
json.dump([exposure_time_calc(*question) for question in json.load(sys.stdin)], sys.stdout)
