import { InputError, parseDec, parseRa, quote } from "@aeon/core";
import type { RaUnit } from "../types.ts";
import { type AngleKind, arePacked, halves, readAngle } from "./angles.ts";
import { DECIMAL, isBlank, plain } from "./cells.ts";
import { nameOf } from "./labels.ts";
import type { Position } from "./locate.ts";
import { type Coordinate, joined } from "./parts.ts";
import { type AngleUnit, angleUnitOf, apartDeg, DEGREES_IN } from "./units.ts";

/** Two forms of one coordinate may be rounded differently. */
const AGREEMENT_DEG = 0.1;

/** The Open Supernova Catalog gives every measurement in one cell, the preferred one first. */
const LATER_MEASURES = /(?<=^[+-]?\d\d:\d\d:[\d.]{1,20}),[+-]?\d\d:\d\d[-+\d:.,]*$/;

/** How most lists write their angles. Whatever matches is in range. */
const USUAL_DEGREES = /^(?:[0-2]?\d?\d|3[0-5]\d)(?:\.\d{1,20})?$/;
const USUAL_HOURS = /^(?:[01]?\d|2[0-3])[: ][0-5]\d[: ][0-5]\d(?:\.\d{1,20})?$/;
const USUAL_DECLINATION = /^[+-]?[0-8]?\d(?:[: ][0-5]\d[: ][0-5]\d)?(?:\.\d{1,20})?$/;

/** Whether a coordinate is given once, and all of it in a cell of its own. */
function isOneCell(forms: Position["longitude"]): boolean {
  const { role, parts, sign, unitColumn } = forms[0];
  return forms.length === 1 && role !== "coordinates" && !parts[0] && !sign && !unitColumn;
}

/** One form of a coordinate in one row. */
interface Written {
  form: Coordinate;
  text: string;
  /** The unit that the row itself gives. */
  unit: AngleUnit;
}

/** Reads the two angles of each row, and learns the units that twin columns give away. */
export class PositionReader {
  readonly #position: Position;
  readonly #raUnit: RaUnit | undefined;
  readonly #learnt = new Map<Coordinate, AngleUnit>();
  /** The largest right ascension that was taken for degrees without being marked so. */
  largestUnmarkedDeg = -1;

  constructor(position: Position, raUnit: RaUnit | undefined) {
    this.#position = position;
    this.#raUnit = raUnit;
  }

  unitOf(form: Coordinate): AngleUnit {
    const { unit = "any", role, parts } = form;
    if (unit !== "any") return unit;
    if (role !== "ra" && role !== "coordinates") return this.#learnt.get(form) ?? unit;
    // Whole hours under `RA` have their minutes beside them.
    return this.#raUnit ?? this.#learnt.get(form) ?? (parts[0]?.key ? "hours" : unit);
  }

  /** Whether a row gives any coordinate at all. */
  isGiven(cells: readonly string[]): boolean {
    return this.#position.longitude.some(({ column }) => !isBlank(cells[column.index] ?? ""));
  }

  /**
   * Longitude and latitude in degrees, in the list's own frame.
   * @throws InputError
   */
  read(cells: readonly string[], isGalactic = false): [number, number] {
    const usual = !isGalactic && this.#readUsual(cells);
    if (usual) return usual;
    const lons = written(this.#position.longitude, cells, 0);
    const lats = written(this.#position.latitude, cells, 1);
    const [lon, lat] = [lons[0], lats[0]];
    if (!lon || !lat) {
      const what = lon ? "declination" : "right ascension";
      const other = this.#position.others.find(({ index }) => !isBlank(cells[index] ?? ""));
      const advice = !lon && other ? ` To read ${nameOf(other)}, choose it with --columns.` : "";
      throw new InputError(`There is no ${what} in ${quote(cells.join(" ").trim())}.${advice}`);
    }
    const kind = isGalactic ? "l" : "ra";
    if (arePacked(lon.text, lat.text)) {
      return [
        readAngle(lon.text, "packed", kind, true),
        readAngle(lat.text, "packed", "latitude", true),
      ];
    }
    return [this.#agreed(lon, lons, kind), this.#agreed(lat, lats, "latitude")];
  }

  /** The same result sooner, for two plain cells that leave no doubt. */
  #readUsual(cells: readonly string[]): [number, number] | undefined {
    const { longitude, latitude } = this.#position;
    if (!isOneCell(longitude) || !isOneCell(latitude)) return undefined;
    const ra = cells[longitude[0].column.index] ?? "";
    const dec = cells[latitude[0].column.index] ?? "";
    const [raUnit, decUnit] = [this.unitOf(longitude[0]), this.unitOf(latitude[0])];
    const isDecimal = USUAL_DEGREES.test(ra);
    if (raUnit !== "any" && raUnit !== (isDecimal ? "deg" : "hours")) return undefined;
    if (decUnit !== "any" && decUnit !== "deg") return undefined;
    if (!(isDecimal || USUAL_HOURS.test(ra)) || !USUAL_DECLINATION.test(dec)) return undefined;
    const raDeg = parseRa(ra);
    if (isDecimal && raUnit === "any")
      this.largestUnmarkedDeg = Math.max(this.largestUnmarkedDeg, raDeg);
    return [raDeg, parseDec(dec)];
  }

  #degrees({ form, text, unit: inRow }: Written, kind: AngleKind): number {
    const unit = inRow === "any" || form.unit !== "any" ? this.unitOf(form) : inRow;
    // One unit for a cell with both angles cannot make the second hours.
    const own =
      kind === "latitude" && unit === "hours" && form.role === "coordinates" ? "deg" : unit;
    return readAngle(text, own, kind, form.column.chosenUnit !== undefined);
  }

  /** Whether only convention makes it degrees. */
  #isBare({ form, text, unit }: Written): boolean {
    return (
      unit === "any" &&
      (this.#learnt.has(form) || this.unitOf(form) === "any") &&
      DECIMAL.test(text)
    );
  }

  #agreed(first: Written, all: Written[], kind: AngleKind): number {
    const witness = all.length > 1 ? (all.find((one) => !this.#isBare(one)) ?? first) : first;
    const witnessDeg = this.#degrees(witness, kind);
    const isUnmarked = kind === "ra" && !this.#learnt.has(witness.form) && this.#isBare(witness);
    if (isUnmarked && witnessDeg > this.largestUnmarkedDeg) {
      this.largestUnmarkedDeg = witnessDeg;
    }
    let degrees = witnessDeg;
    for (const twin of all) {
      if (twin === witness) continue;
      const twinDeg = this.#twinDegrees(twin, witness, witnessDeg, kind);
      if (twin === first) degrees = twinDeg;
      if (apartDeg(twinDeg, witnessDeg) <= AGREEMENT_DEG) continue;
      const [one, other] = all
        .filter((each) => each === twin || each === witness)
        .map(({ form, text }) => `${nameOf(form.column)} ${quote(text)}`);
      throw new InputError(`${one} and ${other} disagree. Choose one with --columns.`);
    }
    return degrees;
  }

  /** NaN for a twin that is no angle, which then disagrees like any other. */
  #twinDegrees(twin: Written, witness: Written, witnessDeg: number, kind: AngleKind): number {
    try {
      const isBare = this.#isBare(twin) && !this.#isBare(witness);
      return isBare ? this.#settled(twin, witnessDeg, kind) : this.#degrees(twin, kind);
    } catch (error) {
      if (error instanceof InputError && !error.message.includes("--columns")) return Number.NaN;
      throw error;
    }
  }

  /** A bare number, in the unit that brings it nearest to its twin. */
  #settled({ form, text }: Written, twinDeg: number, kind: AngleKind): number {
    const units = kind === "ra" ? (["deg", "hours", "rad"] as const) : (["deg", "rad"] as const);
    const inUnit = (unit: keyof typeof DEGREES_IN): number => Number(text) * DEGREES_IN[unit];
    const miss = (unit: keyof typeof DEGREES_IN): number => Math.abs(inUnit(unit) - twinDeg);
    const [nearest = "deg", second = "deg"] = units.toSorted((a, b) => miss(a) - miss(b));
    if (miss(nearest) > AGREEMENT_DEG) return readAngle(text, "any", kind, false);
    if (miss(second) > AGREEMENT_DEG) this.#learnt.set(form, nearest);
    return readAngle(text, nearest, kind, false);
  }
}

function textOf(form: Coordinate, cells: readonly string[], half: 0 | 1): string {
  const cell = cells[form.column.index] ?? "";
  if (form.role === "coordinates") return isBlank(cell) ? "" : halves(cell)[half];
  if (form.sign || form.parts.length > 0) return joined(form, cells);
  return DECIMAL.test(cell) ? cell : plain(cell.replace(LATER_MEASURES, ""));
}

const unitIn = ({ unitColumn }: Coordinate, cells: readonly string[]): AngleUnit =>
  (unitColumn && angleUnitOf(cells[unitColumn.index] ?? "")) ?? "any";

function written(forms: Coordinate[], cells: readonly string[], half: 0 | 1): Written[] {
  const found: Written[] = [];
  for (const form of forms) {
    const text = textOf(form, cells, half);
    if (!isBlank(text)) found.push({ form, text, unit: unitIn(form, cells) });
  }
  return found;
}
