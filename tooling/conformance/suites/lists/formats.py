"""Has astropy and openpyxl write some stars in each format, and gives the files in base64."""

import base64
import json
import sys
import tempfile
import warnings
from collections.abc import Callable
from datetime import timedelta
from pathlib import Path

import astropy.units as u
import openpyxl
from astropy.coordinates import FK4, FK5, SkyCoord
from astropy.io import fits, votable
from astropy.io.votable.tree import CooSys
from astropy.table import MaskedColumn, Table

warnings.simplefilter("ignore")

Writer = Callable[[Path], object]

stars = json.load(sys.stdin)
names = [star["name"] for star in stars]
sky = SkyCoord([star["raDeg"] for star in stars], [star["decDeg"] for star in stars], unit="deg")
b1950 = sky.transform_to(FK4(equinox="B1950"))
j1975 = sky.transform_to(FK5(equinox="J1975"))


def optional(key: str, unit: u.UnitBase, written_in: u.UnitBase) -> MaskedColumn:
    values = [(star.get(key, 0) * unit).to_value(written_in) for star in stars]
    return MaskedColumn(values, mask=[key not in star for star in stars], unit=written_in)


def table(ra_unit: u.UnitBase = u.deg, dec_unit: u.UnitBase = u.deg, small: u.UnitBase = u.mas) -> Table:
    return Table(
        {
            "name": names,
            "ra": u.Quantity(sky.ra).to(ra_unit),
            "dec": u.Quantity(sky.dec).to(dec_unit),
            "pmra": optional("pmRaMasYr", u.mas / u.yr, small / u.yr),
            "pmdec": optional("pmDecMasYr", u.mas / u.yr, small / u.yr),
            "parallax": optional("parallaxMas", u.mas, small),
        }
    )


def with_arrays() -> Table:
    """Columns of other types stand before the coordinates, so that their sizes count."""
    wide = table(u.rad, u.rad, u.arcsec)
    wide.add_column([[1.0, 2.0, 3.0]] * len(stars), name="flux", index=0)
    wide.add_column([True] * len(stars), name="seen", index=0)
    wide.add_column([2**62 + 1] * len(stars), name="count", index=0)
    return wide


def sexagesimal() -> Table:
    ra = sky.ra.to_string(u.hour, sep=" ", precision=4, pad=True)
    dec = sky.dec.to_string(sep=" ", precision=3, pad=True, alwayssign=True)
    return Table({"name": names, "ra": ra, "dec": dec})


def split() -> Table:
    sign, *dms = sky.dec.signed_dms
    parts = [names, *sky.ra.hms, ["-" if one < 0 else "+" for one in sign], *dms]
    return Table(parts, names=["name", "RAh", "RAm", "RAs", "DE-", "DEd", "DEm", "DEs"])


def as_votable(path: Path, source: Table, serialization: str) -> None:
    votable.from_table(source).to_xml(str(path), tabledata_format=serialization)


def votable_in_fk4(path: Path) -> None:
    """Only the UCDs and the COOSYS say what these columns are."""
    document = votable.from_table(Table({"who": names, "x": b1950.ra, "y": b1950.dec}))
    document.coordinate_systems.append(CooSys(ID="old", system="eq_FK4", equinox="B1950"))
    who, x, y = document.get_first_table().fields
    who.ucd, x.ucd, y.ucd = "meta.id;meta.main", "pos.eq.ra;meta.main", "pos.eq.dec;meta.main"
    x.ref = y.ref = "old"
    document.to_xml(str(path))


def fits_in_fk4(path: Path) -> None:
    hdu = fits.table_to_hdu(Table({"OBJECT": names, "RA": b1950.ra.deg, "DEC": b1950.dec.deg}))
    hdu.header["EQUINOX"] = 1950.0
    fits.HDUList([fits.PrimaryHDU([[1, 2], [3, 4]]), hdu]).writeto(path)


def fits_ascii(path: Path) -> None:
    fits.TableHDU.from_columns(
        [
            fits.Column("NAME", "A20", array=names),
            fits.Column("RA", "D25.17", unit="deg", array=sky.ra.deg),
            fits.Column("DEC", "F14.9", unit="deg", array=sky.dec.deg),
        ]
    ).writeto(path)


def workbook(path: Path) -> None:
    """The right ascensions are times, as a spreadsheet stores them when they are typed."""
    book = openpyxl.Workbook()
    sheet = book.create_sheet("Stars")
    sheet.append(["Tonight"])
    sheet.append([])
    sheet.append(["Name", "RA", "Dec"])
    for name, place in zip(names, sky):
        sheet.append([name, timedelta(hours=place.ra.hour), place.dec.deg])
    book.save(path)


def writer(source: Table, form: str, **options: str) -> Writer:
    return lambda path: source.write(path, format=form, **options)


def coords(place: SkyCoord) -> Table:
    return Table({"name": names, "coord": place})


WRITERS: dict[str, Writer] = {
    "motion.csv": writer(table(), "ascii.csv"),
    "motion.tsv": writer(table(), "ascii.tab"),
    "motion.rdb": writer(table(), "ascii.rdb"),
    "motion-basic.txt": writer(table(), "ascii.basic"),
    "motion-commented.txt": writer(table(), "ascii.commented_header"),
    "motion-bars.txt": writer(table(), "ascii.fixed_width"),
    "motion-ruled.txt": writer(table(), "ascii.fixed_width_two_line"),
    "sexagesimal-ruled.txt": writer(sexagesimal(), "ascii.fixed_width_two_line"),
    "sexagesimal.rst": writer(sexagesimal(), "ascii.rst"),
    "sexagesimal-headerless.txt": writer(sexagesimal(), "ascii.no_header"),
    "motion-hours.ecsv": writer(table(u.hourangle, u.deg, u.arcsec), "ascii.ecsv"),
    "motion-arrays.ecsv": writer(with_arrays(), "ascii.ecsv", delimiter=","),
    "fk4.ecsv": writer(coords(b1950), "ascii.ecsv"),
    "fk5.ecsv": writer(coords(j1975), "ascii.ecsv"),
    "galactic.ecsv": writer(coords(sky.galactic), "ascii.ecsv"),
    "motion.tbl": writer(table(u.rad, u.rad, u.arcsec), "ascii.ipac"),
    "motion.mrt": writer(table(), "ascii.mrt"),
    "split-ruled.txt": writer(split(), "ascii.fixed_width_two_line"),
    "motion.vot": lambda path: as_votable(path, with_arrays(), "tabledata"),
    "motion-binary.vot": lambda path: as_votable(path, with_arrays(), "binary"),
    "motion-binary2.vot": lambda path: as_votable(path, with_arrays(), "binary2"),
    "fk4.vot": votable_in_fk4,
    "motion.fits": writer(with_arrays(), "fits"),
    "motion.fits.gz": writer(table(), "fits"),
    "fk4.fits": fits_in_fk4,
    "fk5.fits": writer(coords(j1975), "fits"),
    "ascii.fits": fits_ascii,
    "times.xlsx": workbook,
}

with tempfile.TemporaryDirectory() as folder:
    for name, write in WRITERS.items():
        write(Path(folder, name))
    files = {name: base64.b64encode(Path(folder, name).read_bytes()).decode() for name in WRITERS}
json.dump(files, sys.stdout)
