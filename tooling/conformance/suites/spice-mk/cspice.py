"""Loads each file into CSPICE by itself, and reports its variables and the files that came with it."""

import json
import sys
from typing import Any

import spiceypy as spice
from spiceypy.utils.exceptions import SpiceyError


def values(name: str) -> list[float] | list[str]:
    count, kind = spice.dtpool(name)
    return list((spice.gdpool if kind == "N" else spice.gcpool)(name, 0, count))


def load(path: str) -> dict[str, Any] | None:
    spice.kclear()
    try:
        spice.furnsh(path)
        with spice.no_found_check():
            names = spice.gnpool("*", 0, 5000)[0]
        # A list left open and empty loads, and fails only here.
        variables = {name: values(name) for name in names}
    except SpiceyError:
        return None
    files = [spice.kdata(index, "ALL")[0] for index in range(1, spice.ktotal("ALL"))]
    return {"variables": variables, "files": files}


json.dump([load(path) for path in json.load(sys.stdin)], sys.stdout)
