"""Has CSPICE write a random segment of each SPK type."""

import ctypes
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import spiceypy as spice
from spiceypy.utils.libspicehelper import libspice

Array = np.ndarray
GM = 398_600.4
rng = np.random.default_rng(2461000)


@dataclass
class Slot:
    """Where a segment goes, and what its summary says."""

    handle: int
    target: int
    center: int
    frame: str
    start: float
    end: float

    def head(self) -> tuple[int, int, int, str, float, float, str]:
        return self.handle, self.target, self.center, self.frame, self.start, self.end, "random"


def between(low: int, high: int) -> int:
    return int(rng.integers(low, high + 1))


def uneven(start: float, end: float, count: int) -> Array:
    epochs = np.cumsum(rng.uniform(0.8, 1.2, count))
    epochs = start + (epochs - epochs[0]) * (end - start) / (epochs[-1] - epochs[0])
    epochs[-1] = end
    return epochs


def orbit(epochs: Array, eccentricity: float = 0.3) -> Array:
    """States on a conic, roughened so that a wrong choice of samples would show."""
    elements = [rng.uniform(2e4, 4e5), rng.uniform(0, eccentricity), *rng.uniform(0, 3, 4), epochs[0], GM]
    states = np.array([spice.conics(elements, et) for et in epochs])
    return states * (1 + 1e-6 * rng.normal(size=states.shape))


def call_fortran(name: str, slot: Slot, *rest: int | Array) -> None:
    """Calls a writer for which there is no C wrapper."""

    def pointer(value: int | float | str | Array) -> object:
        if isinstance(value, str):
            return value.encode()
        if isinstance(value, np.ndarray):
            return value.ctypes.data_as(ctypes.c_void_p)
        return ctypes.byref(ctypes.c_int(value) if isinstance(value, int) else ctypes.c_double(value))

    getattr(libspice, name)(*map(pointer, (*slot.head(), *rest)), len(slot.frame), len("random"))
    spice.check_for_spice_error(None)


def chebyshev(slot: Slot, components: int) -> Array:
    count, degree = between(1, 150), between(1, 27)
    coefficients = 1e5 * rng.normal(size=(count, components, degree + 1)) * 0.4 ** np.arange(degree + 1)
    first = slot.start - between(0, 500)
    interval = float(np.ceil((slot.end - first) / count))
    write = spice.spkw02 if components == 3 else spice.spkw03
    write(*slot.head(), interval, count, degree, coefficients.ravel(), first)
    return first + interval * np.arange(count)


def differences(slot: Slot, kind: int) -> Array:
    depth = 15 if kind == 1 else between(15, 25)
    epochs = uneven(slot.start, slot.end, between(3, 320))[1:].copy()
    step = (slot.end - slot.start) / len(epochs)
    records = []
    for epoch, state in zip(epochs, orbit(epochs)):
        orders = rng.integers(2, depth, 3)
        steps = np.cumsum(step * rng.uniform(1, 2, depth))
        table = 1e-4 * rng.normal(size=(3, depth)) * 0.6 ** np.arange(depth)
        pairs = state.reshape(2, 3).T.ravel()
        records.append([epoch, *steps, *pairs, *table.ravel(), orders.max() + 1, *orders])
    size = [] if kind == 1 else [4 * depth + 11]
    call_fortran(f"spkw{kind:02}_", slot, len(epochs), *size, np.array(records), epochs)
    return epochs


def two_body(slot: Slot) -> Array:
    epochs = uneven(slot.start + 500, slot.end - 500, between(2, 210))
    spice.spkw05(*slot.head(), GM, len(epochs), orbit(epochs, 2.0), epochs)
    return epochs


def even_samples(slot: Slot, write: Callable[..., None], degree: int) -> Array:
    count = between(100, 320)
    step = (slot.end - slot.start) / (count - 1) * (1 + 1e-9)
    epochs = slot.start + step * np.arange(count)
    write(*slot.head(), degree, count, orbit(epochs), slot.start, step)
    return np.concatenate([epochs, epochs + step / 2])


def uneven_samples(slot: Slot, write: Callable[..., None], degree: int) -> Array:
    epochs = uneven(slot.start, slot.end, int(rng.choice([100, 101, 200, between(100, 320)])))
    write(*slot.head(), degree, len(epochs), orbit(epochs), epochs)
    return np.concatenate([epochs, (epochs[1:] + epochs[:-1]) / 2])


def equinoctial(slot: Slot) -> Array:
    h, k, p, q = rng.uniform(-0.6, 0.6, 4)
    slow = rng.normal(0, 1e-6, 2)
    elements = [rng.uniform(1e4, 1e6), h, k, rng.uniform(0, 6), p, q, slow[0], rng.uniform(1e-5, 2e-4), slow[1]]
    spice.spkw17(*slot.head(), slot.start - rng.uniform(0, 1e7), elements, *rng.uniform(-1.5, 1.5, 2))
    return np.array([slot.start])


def packets(epochs: Array, subtype: int) -> tuple[Array, int]:
    """The packets of a subtype of types 18 and 19, and a degree that suits it."""
    states = orbit(epochs)
    position, velocity = states[:, :3], states[:, 3:]
    gravity = -GM * position / np.linalg.norm(position, axis=1)[:, None] ** 3
    twin = np.hstack([position, velocity * (1 + 1e-6), velocity, gravity])
    degree = 2 * between(1, 8) - 1 if subtype == 1 else 4 * between(1, 4) - 1
    return (twin if subtype == 0 else states), degree


def esa(slot: Slot) -> Array:
    subtype, epochs = between(0, 1), uneven(slot.start, slot.end, between(100, 320))
    rows, degree = packets(epochs, subtype)
    handle, *summary = slot.head()
    spice.spkw18(handle, subtype, *summary, degree, rows, epochs)
    return epochs


def esa_blocks(slot: Slot) -> Array:
    bounds = uneven(slot.start, slot.end, int(rng.choice([3, 8, 100, 101, 120])))
    epochs = [uneven(a - between(0, 1) * 50, b, between(3, 120)) for a, b in zip(bounds, bounds[1:])]
    subtypes = [between(0, 2) for _ in epochs]
    rows, degrees = zip(*map(packets, epochs, subtypes))
    tables = [np.array(values, np.int32) for values in ([len(e) for e in epochs], subtypes, degrees)]
    words = np.concatenate([block.ravel() for block in rows])
    call_fortran("spkw19_", slot, len(epochs), *tables, words, np.concatenate(epochs), bounds, between(0, 1))
    return bounds


def uneven_chebyshev(slot: Slot) -> Array:
    bounds, degree = uneven(slot.start, slot.end, between(2, 220)), between(1, 18)
    count = len(bounds) - 1
    series = 1e5 * rng.normal(size=(count, 6, degree + 1)) * 0.4 ** np.arange(degree + 1)
    rows = np.column_stack([(bounds[1:] + bounds[:-1]) / 2, np.diff(bounds) / 2, series.reshape(count, -1)])
    spice.spk14b(slot.handle, "random", slot.target, slot.center, slot.frame, slot.start, slot.end, degree)
    spice.spk14a(slot.handle, count, rows.ravel(), bounds[:-1].copy())
    spice.spk14e(slot.handle)
    return bounds


def precessing(slot: Slot) -> Array:
    normal, pole = rng.normal(size=(2, 3))
    periapsis, epoch = np.cross(normal, pole + rng.normal(size=3)), slot.start + rng.uniform(-1e6, 1e6)
    shape = rng.uniform(7e3, 4e4), rng.uniform(0, 1.2)
    spice.spkw15(*slot.head(), epoch, normal, periapsis, *shape, between(0, 3), pole, GM, 1.08e-3, 6378.0)
    return np.array([epoch])


def velocity_chebyshev(slot: Slot) -> Array:
    count, degree = between(1, 150), between(0, 27)
    series = rng.normal(size=(count, 3, degree + 2)) * 0.4 ** np.arange(degree + 2)
    series[:, :, -1] = 100 * rng.normal(size=(count, 3))
    # Whole 64ths of a day, so that the boundaries of records are exact.
    first = np.floor(slot.start / 1350) / 64
    days = np.ceil((slot.end / 86_400 - first) * 64 / count + 0.01) / 64
    scales = rng.uniform(1, 1.5e8), rng.uniform(1e4, 1e5)
    spice.spkw20(*slot.head(), days, count, degree, series.ravel(), *scales, 2_451_545 + first // 1, first % 1)
    return 86_400 * (first + days * np.arange(count))


WGS72 = [1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161e-2, 120.0, 78.0, 6378.135, 1.0]
WGS84 = [1.08262998905e-3, -2.53215306e-6, -1.61098761e-6, 7.436685316871385e-2, 120.0, 78.0, 6378.137, 1.0]
# Ranges of period in minutes, eccentricity and inclination, for each branch that SGP4 has.
ORBITS = [
    ((92, 220), (0, 0.02), (0, 3.1)),
    ((89.5, 90), (0.008, 0.016), (0, 3.1)),
    ((95, 100), (0, 2e-4), (0, 3.1)),
    ((230, 600), (0, 0.4), (0.25, 3.1)),
    ((230, 600), (0, 0.4), (0, 0.22)),
    ((1400, 1470), (0, 0.1), (0.25, 1)),
    ((1430, 1440), (0, 0.001), (0, 0.003)),
    ((700, 740), (0.5, 0.68), (1, 1.2)),
    ((715, 740), (0.68, 0.74), (1, 1.2)),
    ((3000, 6000), (0.5, 0.85), (0, 3.1)),
]


def two_line(slot: Slot) -> Array:
    period, eccentricity, inclination = ORBITS[slot.target % len(ORBITS)]
    epochs = np.sort(rng.uniform(slot.start - 3e5, slot.end + 3e5, int(rng.choice([1, 2, 5, 130]))))
    rows = [
        [0, 0, rng.uniform(-1e-5, 5e-5), rng.uniform(*inclination), rng.uniform(0, 6.28), rng.uniform(*eccentricity)]
        + [*rng.uniform(0, 6.28, 2), 2 * np.pi / rng.uniform(*period), epoch]
        for epoch in epochs
    ]
    spice.spkw10(*slot.head(), [WGS72, WGS84][between(0, 1)], len(epochs), np.ravel(rows), epochs)
    return epochs


# Each gives the epochs at which a reader has a choice to make.
WRITERS: dict[int, Callable[[Slot], Array]] = {
    1: lambda slot: differences(slot, 1),
    2: lambda slot: chebyshev(slot, 3),
    3: lambda slot: chebyshev(slot, 6),
    5: two_body,
    8: lambda slot: even_samples(slot, spice.spkw08, between(1, 15)),
    9: lambda slot: uneven_samples(slot, spice.spkw09, between(1, 15)),
    10: two_line,
    12: lambda slot: even_samples(slot, spice.spkw12, 2 * between(1, 7) + 1),
    13: lambda slot: uneven_samples(slot, spice.spkw13, 2 * between(1, 7) + 1),
    14: uneven_chebyshev,
    15: precessing,
    17: equinoctial,
    18: esa,
    19: esa_blocks,
    20: velocity_chebyshev,
    21: lambda slot: differences(slot, 21),
}
