"""Has CSPICE write a random segment of each CK type."""

import ctypes
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import spiceypy as spice
from clocks import rng
from spiceypy.utils.libspicehelper import libspice

Array = np.ndarray


@dataclass
class Slot:
    """Where a segment goes, and what its summary says. Times are ticks."""

    handle: int
    structure: int
    base: str
    has_spin: bool
    start: float
    end: float
    tick_s: float

    def head(self) -> tuple[float, float, int, str, bool, str]:
        return self.start, self.end, self.structure, self.base, self.has_spin, "random"


def epochs_of(start: float, end: float, count: int = 0) -> Array:
    steps = np.cumsum(rng.uniform(0.7, 1.3, count or int(rng.choice([2, 7, 100, 101, 200, 333]))))
    return np.round(start + (steps - steps[0]) / (steps[-1] - steps[0]) * (end - start))


def run_starts(epochs: Array) -> Array:
    return np.r_[epochs[0], epochs[1:][rng.random(len(epochs) - 1) < rng.choice([0, 0.05, 0.6])]]


def wander(count: int, step: float, flips: bool) -> Array:
    """Quaternions that are not quite of length 1."""
    rows = [rng.normal(size=4)]
    for _ in range(count):
        rows.append(rows[-1] / np.linalg.norm(rows[-1]) + step * rng.normal(size=4))
    units = np.array(rows[1:]) / np.linalg.norm(rows[1:], axis=1)[:, None]
    return units * (1 + 1e-7 * rng.normal(size=(count, 1))) * (rng.choice([1, -1], (count, 1)) if flips else 1)


def spins(count: int) -> Array:
    return rng.normal(0, 0.01, (count, 3)) * rng.choice([0, 1], (count, 1), p=[0.1, 0.9])


def instants(slot: Slot) -> Array:
    epochs = epochs_of(slot.start, slot.end)
    spice.ckw01(slot.handle, *slot.head(), len(epochs), epochs, wander(len(epochs), 1, True), spins(len(epochs)))
    return epochs


def steady(slot: Slot) -> Array:
    bounds = epochs_of(slot.start, slot.end, int(rng.choice([2, 7, 101, 102, 201, 202])))
    starts, count = bounds[:-1].copy(), len(bounds) - 1
    stops = bounds[1:] - np.round(np.diff(bounds) * rng.choice([0, 0.3], count))
    rows = starts, stops, wander(count, 1, True), spins(count), np.full(count, slot.tick_s)
    spice.ckw02(slot.handle, *slot.head()[:4], "random", count, *rows)
    return np.r_[starts, stops]


def joined(slot: Slot) -> Array:
    epochs = epochs_of(slot.start, slot.end)
    starts, count = run_starts(epochs), len(epochs)
    turns = wander(count, rng.choice([0, 1e-9, 0.01, 2]), True)
    spice.ckw03(slot.handle, *slot.head(), count, epochs, turns, spins(count), len(starts), starts)
    return epochs


def packets(epochs: Array, tick_s: float, subtype: int, flips: bool) -> tuple[Array, int]:
    """The packets of a subtype of types 5 and 6, and a degree that suits it."""
    count, step_s = len(epochs), (epochs[1] - epochs[0]) * tick_s
    turns, rates = wander(count, 0.03, flips and subtype % 2 == 1), rng.normal(0, 0.03 / step_s, (count, 7))
    parts = [[turns, rates[:, :4]], [turns], [turns, rates[:, :4], spins(count), rates[:, 4:]], [turns, spins(count)]]
    degree = 2 * rng.integers(1, 7) - 1 if subtype % 2 else 4 * rng.integers(1, 4) - 1
    return np.hstack(parts[subtype]), int(degree)


def call_fortran(name: str, *arguments: int | float | str | Array) -> None:
    def pointer(value: int | float | str | Array) -> object:
        if isinstance(value, str):
            return value.encode()
        if isinstance(value, np.ndarray):
            return value.ctypes.data_as(ctypes.c_void_p)
        return ctypes.byref(ctypes.c_int(value) if isinstance(value, int) else ctypes.c_double(value))

    getattr(libspice, name)(*map(pointer, arguments), *(len(x) for x in arguments if isinstance(x, str)))
    spice.check_for_spice_error(None)


def series(slot: Slot) -> Array:
    bounds = epochs_of(slot.start, slot.end, int(rng.choice([2, 7, 101, 102, 202])))
    starts = bounds[:-1].copy()
    stops = bounds[1:] - np.round(np.diff(bounds) * rng.choice([0, 0.3], len(starts)))
    rows = []
    for start, stop, turn, spin in zip(starts, stops, wander(len(starts), 1, True), spins(len(starts))):
        lengths = rng.integers(1, 20, 7) * ([1] * 4 + [slot.has_spin or rng.integers(2)] * 3)
        terms = [np.r_[x, 0.01 * rng.normal(size=18) * 0.5 ** np.arange(18)][:n] for x, n in zip([*turn, *spin], lengths)]
        rows.append(np.concatenate([[(start + stop) / 2, (stop - start) / 2], lengths, *terms]))
    call_fortran("ckw04b_", slot.handle, slot.start, slot.structure, slot.base, slot.has_spin, "random")
    # Given several packets at once, CSPICE writes a segment that it cannot read.
    for row, start in zip(rows, starts):
        call_fortran("ckw04a_", slot.handle, 1, len(row), row, start)
    call_fortran("ckw04e_", slot.handle, slot.end)
    return np.r_[starts, stops]


def windows(slot: Slot) -> Array:
    subtype, epochs = int(rng.integers(4)), epochs_of(slot.start, slot.end)
    (rows, degree), starts = packets(epochs, slot.tick_s, subtype, True), run_starts(epochs)
    # CSPICE divides by zero on a first run of one packet.
    starts = starts[starts != epochs[1]]
    tail = len(epochs), epochs, rows, slot.tick_s, len(starts), starts
    call_fortran("ckw05_", slot.handle, subtype, degree, *slot.head(), *tail)
    return epochs


def blocks(slot: Slot) -> Array:
    bounds = epochs_of(slot.start, slot.end, int(rng.choice([2, 8, 100, 101, 120])))
    epochs = [
        epochs_of(a - (b - a) * rng.choice([0, 0.2]), b + (b - a) * rng.choice([0, 0.2, -0.3]), rng.choice([2, 9, 101]))
        for a, b in zip(bounds, bounds[1:])
    ]
    subtypes = rng.integers(0, 4, len(epochs))
    rows, degrees = zip(*(packets(e, slot.tick_s, subtype, True) for e, subtype in zip(epochs, subtypes)))
    tables = [np.array(values, np.int32) for values in ([len(e) for e in epochs], subtypes, degrees)]
    words, rates = np.concatenate([block.ravel() for block in rows]), np.full(len(epochs), slot.tick_s)
    head = slot.handle, slot.structure, slot.base, slot.has_spin, slot.start, slot.end, "random"
    call_fortran("ckw06_", *head, len(epochs), *tables, words, rates, np.concatenate(epochs), bounds, int(rng.integers(2)))
    return np.r_[bounds, rng.choice(np.concatenate(epochs), len(bounds))]


# Each gives the ticks at which a reader has a choice to make.
WRITERS: dict[int, Callable[[Slot], Array]] = {1: instants, 2: steady, 3: joined, 4: series, 5: windows, 6: blocks}
