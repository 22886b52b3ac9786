import type { OutputUnits } from "../facts/table-settings.ts";
import { type Field, numberField, readNumber, unknownField } from "./fields.ts";
import type { UnitSuffixes } from "./tables.ts";

const SUFFIXES: UnitSuffixes = {
  "KM-S": { length: "Km", speed: "KmS", per: "S", duration: "S" },
  "AU-D": { length: "Au", speed: "AuDay", per: "Day", duration: "Days" },
  "KM-D": { length: "Km", speed: "KmDay", per: "Day", duration: "Days" },
};

/** An open orbit's apoapsis and period are printed as 9.999…E+99. */
const STANDS_FOR_INFINITY = 9e99;

const MOST_LEGEND_LINES = 100;

function readFinite(cell: string): number | null {
  const value = readNumber(cell);
  return value !== null && value > STANDS_FOR_INFINITY ? null : value;
}

function namesUnder(units: OutputUnits): Record<string, string> {
  const { length, speed, per, duration } = SUFFIXES[units];
  return {
    X: `x${length}`,
    Y: `y${length}`,
    Z: `z${length}`,
    VX: `vx${speed}`,
    VY: `vy${speed}`,
    VZ: `vz${speed}`,
    LT: `lightTime${duration}`,
    RG: `range${length}`,
    RR: `rangeRate${speed}`,
    "delta-T": "tdbMinusUtS",
    EC: "eccentricity",
    QR: `periapsis${length}`,
    IN: "inclinationDeg",
    OM: "ascendingNodeDeg",
    W: "argPeriapsisDeg",
    Tp: "periapsisJdTdb",
    N: `meanMotionDeg${per}`,
    MA: "meanAnomalyDeg",
    TA: "trueAnomalyDeg",
    A: `semiMajorAxis${length}`,
    AD: `apoapsis${length}`,
    PR: `period${duration}`,
  };
}

/** The `Output units` that the legend below a table spells out, for one cut from its header. */
export function unitsInLegend(lines: string[]): string | undefined {
  const legend = lines.slice(0, MOST_LEGEND_LINES).join("\n");
  const length = /^ *(?:X|QR|RG) .*\((au|km)\)/im.exec(legend)?.[1]?.toUpperCase();
  const time = /^ *(?:VX|N|LT) .*[(/](day|sec)\)/im.exec(legend)?.[1]?.[0]?.toUpperCase();
  const periapsis = /^ *Tp .*Julian/m.test(legend) ? ", Julian day number (Tp)" : "";
  return length && time ? `${length}-${time}${periapsis}` : undefined;
}

/**
 * The fields of a table of vectors or elements.
 * @param outputUnits - The header's line. Without it the units are not guessed, and labels stay.
 */
export function stateFields(labels: string[], outputUnits = ""): Field[] {
  const units = (Object.keys(SUFFIXES) as OutputUnits[]).find((one) => outputUnits.startsWith(one));
  const names = new Map(Object.entries(units ? namesUnder(units) : {}));
  // Under TP_TYPE=RELATIVE it is no Julian date.
  if (!/Julian/i.test(outputUnits)) names.delete("Tp");
  return labels.map((label) => {
    const name = names.get(label);
    if (!name) return unknownField(label);
    return numberField(name, label, /^(A|AD|PR)$/.test(label) ? readFinite : readNumber);
  });
}
