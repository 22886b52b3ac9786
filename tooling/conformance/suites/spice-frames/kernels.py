"""Writes random kernels that define frames in every way that SPICE offers."""

import ctypes
from itertools import count, product
from pathlib import Path
from typing import Any

import numpy as np
import spiceypy as spice
from spiceypy.utils.libspicehelper import libspice

Keywords = dict[str, Any]
rng = np.random.default_rng(2461020)
INERTIAL = [spice.frmnam(code) for code in range(1, 22)]
UNITS = ["DEGREES", "RADIANS", "ARCSECONDS", "ARCMINUTES", "HOURANGLE", "MINUTEANGLE", "SECONDANGLE"]
CORRECTIONS = ["NONE", "LT", "LT+S", "CN", "CN+S", "XLT", "XLT+S", "XCN", "XCN+S"]
ids = count(1_500_000)


def pick(choices: list[Any]) -> Any:
    return choices[rng.integers(len(choices))]


def assignments(prefix: str, keywords: Keywords) -> str:
    def word(value: Any) -> str:
        return f"'{value}'" if isinstance(value, str) else f"{value:.12g}"

    lists = {key: "\n".join(map(word, np.ravel(value).tolist())) for key, value in keywords.items()}
    return "".join(f"{prefix}{key} = ( {words} )\n" for key, words in lists.items())


class FramesKernel:
    def __init__(self, path: Path) -> None:
        self.path, self.text = path, "KPL/FK\n\\begindata\n"
        self.names: list[str] = []

    def add(self, kind: int, keywords: Keywords, center: int | str = 399, class_id: int | None = None) -> str:
        code = next(ids)
        name = f"F{code % 10_000}"
        head = {"NAME": name, "CLASS": kind, "CLASS_ID": class_id or code, "CENTER": center}
        self.text += f"FRAME_{name} = {code}\n" + assignments(f"FRAME_{code}_", head)
        prefix = {2: f"BODY{class_id}_", 4: f"TKFRAME_{pick([code, name])}_"}.get(kind, f"FRAME_{code}_")
        self.text += assignments(prefix, keywords)
        self.names.append(name)
        return name

    def dynamic(self, family: str, base: str, keywords: Keywords) -> str:
        stillness = pick([{"ROTATION_STATE": "ROTATING"}] * 3 + [{"ROTATION_STATE": "INERTIAL"}, {"FREEZE_EPOCH": 3e8}])
        head = {"RELATIVE": base, "DEF_STYLE": "PARAMETERIZED", "FAMILY": family}
        return self.add(5, head | stillness | keywords, 399 if "DATE" in family else pick([399, "MOON", "sun"]))

    def save(self) -> str:
        self.path.write_text(self.text)
        return str(self.path)


def axes() -> list[int]:
    return pick([list(three) for three in product([1, 2, 3], repeat=3) if three[0] != three[1] != three[2]])


def fixed_offsets(kernel: FramesKernel) -> None:
    for _ in range(90):
        quaternion = rng.normal(size=4)
        quaternion /= np.linalg.norm(quaternion)
        rounded = spice.q2m(quaternion).round(pick([3, 6, 12])) * pick([1, 1, 1, [1, 1, -1], [[1], [-1], [1]]])
        angles = {"SPEC": "ANGLES", "ANGLES": rng.uniform(-400, 400, 3), "AXES": rng.integers(1, 4, 3)}
        forms = [
            {"SPEC": "MATRIX", "MATRIX": rounded},
            {"SPEC": "QUATERNION", "Q": quaternion.round(pick([4, 12]))},
            angles,
            angles | {"UNITS": pick(UNITS)},
            angles | {"UNITS": pick(UNITS).lower(), "SPEC": "angles"},
        ]
        kernel.add(4, {"RELATIVE": pick([*INERTIAL, "IAU_MARS", "iau_moon", *kernel.names[:20]])} | pick(forms))


def text_orientations(kernel: FramesKernel) -> None:
    for body, system in [(5001, 5001), (2_000_777, 2_000_777), (65_035, 6), (-900, -900), (120_000_777, 120_000_777)]:
        # For cubic phases, which no published PCK uses, CSPICE's rate is not the slope of its own rotation.
        degree, terms = pick([1, 2]), 5
        model = {key: rng.normal(size=pick([1, 2, 3])) * 30 for key in ["POLE_RA", "POLE_DEC"]}
        model["PM"] = rng.normal(size=3) * [100, 300, 1e-8]
        if system < 10**8:
            model |= {f"NUT_PREC_{key}": rng.normal(size=pick([2, terms])) for key in ["RA", "DEC", "PM"]}
        kernel.add(2, model, body, body)
        shared = {"CONSTS_REF_FRAME": pick([2, 13, 17]), "CONSTS_JED_EPOCH": 2_455_000.5}
        if system < 10**8:
            shared = {key.replace("CONSTS", "CONSTANTS"): value for key, value in shared.items()}
            shared |= {"MAX_PHASE_DEGREE": degree, "NUT_PREC_ANGLES": 500 * rng.normal(size=terms * (degree + 1))}
        kernel.text += assignments(f"BODY{system}_", shared)


def vector(prefix: str, observer: str, target: str, has_velocities: bool) -> Keywords:
    frame = pick(["J2000", "GALACTIC", "IAU_EARTH", "IAU_MOON", "IAU_SUN"])
    sight = {"OBSERVER": observer, "TARGET": target, "ABCORR": pick(CORRECTIONS)}
    around, up = rng.uniform(-1.5, 1.5, 2)
    spec = pick([
        {"SPEC": "RECTANGULAR", "VECTOR": rng.normal(size=3)},
        {"SPEC": "LATITUDINAL", "UNITS": "RADIANS", "LONGITUDE": around, "LATITUDE": up},
        {"SPEC": "RA/DEC", "UNITS": "DEGREES", "RA": 100 * around, "DEC": 50 * up},
    ])  # fmt: skip
    seen = pick([{}, {"OBSERVER": observer, "ABCORR": pick(["NONE", "LT", "CN", "XLT", "S", "XS"])}])
    keywords = pick([
        {"VECTOR_DEF": "OBSERVER_TARGET_POSITION"} | sight,
        {"VECTOR_DEF": "TARGET_NEAR_POINT"} | sight,
        {"VECTOR_DEF": "CONSTANT", "FRAME": frame} | spec | seen,
        *([{"VECTOR_DEF": "OBSERVER_TARGET_VELOCITY", "FRAME": frame} | sight] if has_velocities else []),
    ])  # fmt: skip
    return {prefix + key: value for key, value in keywords.items()}


def two_vector(kernel: FramesKernel, has_velocities: bool = False) -> None:
    for _ in range(150):
        first, second = (pick(["", "-", "+ "]) + axis for axis in rng.permutation(list("XYz"))[:2])
        vectors = vector("PRI_", "EARTH", "MOON", has_velocities) | vector("SEC_", "MOON", "VENUS", has_velocities)
        kernel.dynamic("TWO-VECTOR", pick(["J2000", "B1950", "IAU_MARS"]), {"PRI_AXIS": first, "SEC_AXIS": second} | vectors)


def velocities(kernel: FramesKernel) -> None:
    two_vector(kernel, has_velocities=True)


def tilt_velocity_frames(tilt_rad: int) -> None:
    """Has each velocity of the loaded kernels taken in a frame at a fixed angle to its own."""
    for number, key in enumerate(spice.gnpool("FRAME_*_VECTOR_DEF", 0, 1000)):
        if spice.gcpool(key, 0, 1)[0] != "OBSERVER_TARGET_VELOCITY":
            continue
        frame_key, code = key.replace("VECTOR_DEF", "FRAME"), 1_600_000 + 1000 * tilt_rad + number
        base, name = spice.gcpool(frame_key, 0, 1)[0], f"TILTED{code}"
        head = {"NAME": name, "CLASS": 4, "CLASS_ID": code, "CENTER": spice.frinfo(spice.namfrm(base))[0]}
        offset = {"RELATIVE": base, "SPEC": "ANGLES", "ANGLES": [tilt_rad] * 3, "AXES": [1, 2, 3]}
        text = f"FRAME_{name} = {code}\n" + assignments(f"FRAME_{code}_", head) + assignments(f"TKFRAME_{code}_", offset)
        spice.lmpool(text.splitlines())
        spice.pcpool(frame_key, [name])


def other_dynamic(kernel: FramesKernel) -> None:
    models = {"PREC_MODEL": "EARTH_IAU_1976", "NUT_MODEL": "EARTH_IAU_1980", "OBLIQ_MODEL": "EARTH_IAU_1980"}
    others = ["J2000", "FK4", "IAU_EARTH", "IAU_MOON"]
    for _ in range(12):
        for plane in ["MEAN_EQUATOR", "TRUE_EQUATOR", "MEAN_ECLIPTIC"]:
            kernel.dynamic(f"{plane}_AND_EQUINOX_OF_DATE", pick(["J2000", "J2000", "ECLIPJ2000"]), models)
        angles = {f"ANGLE_{k}_COEFFS": (rng.normal(size=3) * [1, 1e-7, 1e-17])[: pick([1, 2, 3])] for k in [1, 2, 3]}
        kernel.dynamic("EULER", pick(others), {"EPOCH": 1e8, "AXES": axes(), "UNITS": pick(UNITS)} | angles)
        factors = {key: [pick(others) for _ in range(3)] for key in ["FROM_FRAMES", "TO_FRAMES"]}
        kernel.dynamic("PRODUCT", pick(others), factors)


def switches(kernel: FramesKernel) -> None:
    for _ in range(20):
        bases = [pick([*INERTIAL, "IAU_MARS", "IAU_IO", *kernel.names]) for _ in range(4)]
        starts = rng.uniform(-1e9, 5e8, 4).round()
        stops = pick([starts + 6e8, [spice.et2utc(et + 6e8, "ISOC", 0) for et in starts]])
        kernel.add(6, {"ALIGNED_WITH": bases} | pick([{}, {"START": starts, "STOP": stops}, {"START": starts, "STOP": stops}]))


def fortran(name: str, *values: int | float | str | np.ndarray) -> None:
    """Calls a writer for which there is no C wrapper."""

    def pointer(value: int | float | str | np.ndarray) -> object:
        if isinstance(value, str):
            return value.encode()
        if isinstance(value, np.ndarray):
            return value.ctypes.data_as(ctypes.c_void_p)
        return ctypes.byref(ctypes.c_int(value) if isinstance(value, int) else ctypes.c_double(value))

    getattr(libspice, name)(*map(pointer, values), *(len(value) for value in values if isinstance(value, str)))
    spice.check_for_spice_error(None)


def binary_pck(path: Path, bodies: list[int]) -> str:
    """Segments of types 2, 3 and 20 that overlap, leave gaps and differ in their base frames."""
    handle = spice.pckopn(str(path), "random", 0)
    for body, kind in product(bodies, [2, 3, 20, 2]):
        start, records, degree, base = float(rng.integers(-9, 5) * 1e5), 40, pick([3, 9, 20]), pick(INERTIAL)
        end, step = start + records * 10_800, 10_800.0

        def series(components: int, terms: int) -> np.ndarray:
            return rng.normal(size=(records, components, terms)) * 0.3 ** np.arange(terms)

        if kind == 2:
            spice.pckw02(handle, body, base, start, end, "random", step, records, degree, series(3, degree + 1).ravel(), start)
        elif kind == 3:
            starts = start + step * np.arange(records)
            packets = np.column_stack([starts + step / 2, [step / 2] * records, series(6, degree + 1).reshape(records, -1)])
            fortran("pck03b_", handle, "random", body, base, start, end, degree)
            fortran("pck03a_", handle, records, packets, starts)
            fortran("pck03e_", handle)
        else:
            layout = (0.125, records, degree, series(3, degree + 2), 0.5, 86_400.0, 2_451_545.0, start / 86_400)
            fortran("pckw20_", handle, body, base, start + 1, end - 1, "random", *layout)
    spice.pckcls(handle)
    return str(path)
