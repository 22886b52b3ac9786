"""Random clock kernels, and CSPICE's answers about any clock."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import spiceypy as spice
from spiceypy.utils.exceptions import SpiceyError

Record = dict[str, Any]
rng = np.random.default_rng(2461003)

# The moduli and offsets of Cassini, BepiColombo, Voyager, Galileo, Clementine, Viking, Kaguya,
# Chandrayaan-2, Mariner 10 and a Mars rover's local time.
SHAPES = [
    ([4294967296, 256], [0, 0]),
    ([4294967296, 65536], [0, 0]),
    ([65536, 60, 800], [0, 0, 1]),
    ([16777215, 91, 10, 8], [0, 0, 0, 0]),
    ([65536, 10546.875, 65536], [0, 0, 0]),
    ([60000000], [25837050]),
    ([4294967296], [0]),
    ([474336000, 1], [0, 0]),
    ([1000000000, 1000], [0, 0]),
    ([36525, 24, 60, 60, 100000], [0, 0, 0, 0, 0]),
]
COUNT_S = [1, 1, 2880, 60.667, 86400, 4.48, 1, 1, 1, 88775.244]
FORMATS = ["%.13E", "%.16E", "%.9f"]


def write_clock(path: Path, id: int, shape: int, is_rough: bool) -> str:
    """Three years of a drifting clock. A rough one has partitions, jumps and steps backwards."""
    (moduli, offsets), count_s = SHAPES[shape], COUNT_S[shape]
    per_count = np.prod(moduli[1:], dtype=float)
    total = np.round(1e8 / count_s * per_count)
    lengths = np.round(total * rng.dirichlet(np.ones(rng.integers(1, 12) if is_rough else 1)))
    starts = np.round(rng.uniform(0, total / 10, len(lengths)))
    ticks = np.round(np.r_[0, np.sort(rng.uniform(0, total, rng.integers(0, 80)))])
    rates = count_s * (1 + rng.normal(0, 1e-5, len(ticks)))
    times = rng.uniform(-7e8, 8e8) + np.r_[0, np.cumsum(np.diff(ticks) / per_count * rates[:-1])]
    if is_rough:
        times[1:] += rng.choice([0, 0.5, -2e6], len(ticks) - 1, p=[0.8, 0.15, 0.05])
        rates[1:] *= rng.choice([1, -1], len(ticks) - 1, p=[0.97, 0.03])
    style = FORMATS[rng.integers(len(FORMATS))]
    variables = {
        "SCLK_DATA_TYPE": [1],
        "SCLK01_TIME_SYSTEM": [rng.integers(1, 3)],
        "SCLK01_N_FIELDS": [len(moduli)],
        "SCLK01_MODULI": moduli,
        "SCLK01_OFFSETS": offsets,
        "SCLK01_OUTPUT_DELIM": [rng.integers(1, 6)],
        "SCLK_PARTITION_START": [style % x for x in starts],
        "SCLK_PARTITION_END": [style % x for x in starts + lengths],
        "SCLK01_COEFFICIENTS": [style % x for x in np.column_stack([ticks, times, rates]).ravel()],
    }
    blocks = [f"{name}_{-id} = (\n" + "\n".join(map(str, values)) + " )\n" for name, values in variables.items()]
    path.write_text("KPL/SCLK\n\\begindata\n" + "".join(blocks))
    return str(path)


def attempt(call: Callable[..., Any], *arguments: Any) -> Any:
    """Null where CSPICE refuses."""
    try:
        return call(*arguments)
    except SpiceyError:
        return None


def retyped(text: str) -> str:
    """A clock string as someone might give it: in another partition or none, shorter, or spaced."""
    partition, count = text.split("/")
    fields = [str(int(field)) for field in count.translate(str.maketrans(".:-,", "    ")).split()]
    fields = [*fields[:-1], str(int(fields[-1]) + rng.choice([0, 0, 70000])), "1"][: rng.integers(1, len(fields) + 2)]
    fields = [fields[0], *(field if rng.random() < 0.9 else "" for field in fields[1:])]
    prefix = rng.choice([f"{partition}/", f" {partition} / ", "", "2/"])
    return str(prefix) + str(rng.choice([".", ":", "-", ",", "  ", " : "])).join(fields)


def ask_clock(id: int) -> Record:
    starts, ends = spice.scpart(id)
    bounds = np.r_[0, np.cumsum(np.round(ends) - np.round(starts))]
    records = spice.gdpool(f"SCLK01_COEFFICIENTS_{-id}", 0, 300_000).reshape(-1, 3)
    corners = np.r_[bounds, rng.choice(records[:, 0], 30)]
    usual = rng.uniform(0, min(bounds[-1], 1.2 * records[-1, 0] or bounds[-1]), 100)
    ticks = [float(x) for x in [*corners, *(corners - 1), *(corners + 1), *usual, *np.round(usual)]]
    by_ticks = [{"ticks": x, "et": attempt(spice.sct2e, id, x), "text": attempt(spice.scdecd, id, x)} for x in ticks]
    ets = [case["et"] + shift for case in by_ticks if case["et"] is not None for shift in (0, rng.normal(0, 1e4))]
    texts = [text for case in by_ticks if case["text"] for text in (case["text"], retyped(case["text"]))]
    return {
        "id": id,
        "byTicks": by_ticks,
        "byEt": [{"et": x, "ticks": attempt(spice.sce2c, id, x), "text": attempt(spice.sce2s, id, x)} for x in ets],
        "byText": [{"text": x, "ticks": attempt(spice.scencd, id, x), "et": attempt(spice.scs2e, id, x)} for x in texts],
    }
