import {
  AU_KM,
  InputError,
  MJD_ORIGIN_JD,
  type OrbitalTarget,
  orbitalTarget,
  RefusedError,
} from "@aeon/core";
import { SERVICE } from "../facts/errors.ts";
import type { OutputUnits } from "../facts/table-settings.ts";
import type { ElementsRow, HorizonsTable, ObjectData } from "./tables.ts";

const refuse = (message: string): RefusedError => new RefusedError(message, { service: SERVICE });

function fromObject({ name, values }: ObjectData): OrbitalTarget {
  if (!("EPOCH" in values)) {
    throw refuse(
      `Horizons gives no elements with ${name ?? "this body"}. Ask for a table of them.`,
    );
  }
  const value = (key: string): number => Number(values[key] ?? Number.NaN);
  return orbitalTarget({
    name: name ?? "unnamed",
    epochMjdTt: value("EPOCH") - MJD_ORIGIN_JD,
    eccentricity: value("EC"),
    inclinationDeg: value("IN"),
    ascendingNodeDeg: value("OM"),
    argPerihelionDeg: value("W"),
    perihelionAu: value("QR"),
    perihelionMjdTt: value("TP") - MJD_ORIGIN_JD,
    ...(value("A") > 0 &&
      value("MA") >= 0 && { semiMajorAxisAu: value("A"), meanAnomalyDeg: value("MA") }),
  });
}

/**
 * Makes a target for `visibility` or a request, from a row of elements or from the solution in a
 * small body's data. Above an eccentricity of 0.9 it has the comet form. TDB is taken as TT.
 * @throws RefusedError unless the elements are around the Sun and on the J2000 ecliptic.
 * @example
 * ```ts
 * import { elementsToTarget, horizons } from "@aeon/horizons";
 *
 * const table = await horizons().elements({ COMMAND: "433;", CENTER: "500@10", TLIST: ["2026-03-21"] });
 * console.log(elementsToTarget(table).eccentricity);
 * ```
 */
export function elementsToTarget(
  source: HorizonsTable<"elements", Partial<ElementsRow<OutputUnits>>> | ObjectData,
  rowIndex = 0,
): OrbitalTarget {
  if (source.kind === "object") return fromObject(source);
  const { center, frame } = source;
  const name = source.target ?? "unnamed";
  if (center !== "Sun (10)") {
    throw refuse(
      `The elements of ${name} are around ${center ?? "an unnamed centre"}, and a target's must be around the Sun. Ask with CENTER "500@10".`,
    );
  }
  if (!/ecliptic/i.test(frame ?? "") || /1950/.test(frame ?? "")) {
    throw refuse(
      `The elements of ${name} are in the frame "${frame}", and a target's must be on the J2000 ecliptic. Ask with REF_PLANE "ECLIPTIC" and REF_SYSTEM "ICRF".`,
    );
  }
  const row = source.rows[rowIndex];
  if (!row)
    throw new InputError(`The table has ${source.rows.length} rows, so none at ${rowIndex}.`);
  // orbitalTarget refuses what is missing.
  const missing = Number.NaN;
  const axisAu = row.semiMajorAxisAu ?? (row.semiMajorAxisKm ?? missing) / AU_KM;
  return orbitalTarget({
    name,
    epochMjdTt: (row.jdTdb ?? missing) - MJD_ORIGIN_JD,
    eccentricity: row.eccentricity ?? missing,
    inclinationDeg: row.inclinationDeg ?? missing,
    ascendingNodeDeg: row.ascendingNodeDeg ?? missing,
    argPerihelionDeg: row.argPeriapsisDeg ?? missing,
    perihelionAu: row.periapsisAu ?? (row.periapsisKm ?? missing) / AU_KM,
    perihelionMjdTt: (row.periapsisJdTdb ?? missing) - MJD_ORIGIN_JD,
    ...(axisAu > 0 && { semiMajorAxisAu: axisAu, meanAnomalyDeg: row.meanAnomalyDeg ?? undefined }),
  });
}
