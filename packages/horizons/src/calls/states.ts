import { parseTime, type StatesCapability, type TimeInput, type Vector3 } from "@aeon/core";
import { parsedBy, parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { NoMatchError, SERVICE } from "../facts/errors.ts";
import type { VectorRow } from "../reply/tables.ts";
import type { VectorsQuery } from "../request/schemas.ts";
import type { Connection } from "./connection.ts";
import { fetchTable } from "./ephemeris.ts";
import { isSmallBody, type Lookup, naifId } from "./naif.ts";

const body = z.union([z.int(), z.string().trim().min(1)]);

const querySchema = z.strictObject({
  target: body,
  observer: body,
  times: z.array(parsedBy("time", (time: TimeInput) => parseTime(time) && time)),
  frame: z.enum(["J2000", "ECLIPJ2000", "B1950"]).default("J2000"),
  correction: z.enum(["NONE", "LT", "LT+S", "CN", "CN+S"]).default("NONE"),
});

/** Horizons always iterates the light time until it has converged. */
const CORRECTIONS = { NONE: "NONE", LT: "LT", CN: "LT", "LT+S": "LT+S", "CN+S": "LT+S" } as const;

/** SPICE's B1950 is J2000 precessed by the IAU 1976 model. Horizons's own has the FK4 equinox. */
const toB1950 = ([x, y, z]: Vector3): Vector3 => [
  0.9999257079523629 * x + 0.01117893812642769 * y + 0.0048590038414544285 * z,
  -0.011178938137770135 * x + 0.9999375133499887 * y - 2.7157926258510777e-5 * z,
  -0.00485900381535927 * x - 2.716259471424704e-5 * y + 0.9999881946023742 * z,
];

export function createStates(connection: Connection, lookup: Lookup): StatesCapability {
  return {
    async get(query, options) {
      const { times, frame, correction, ...bodies } = parseInput(querySchema, query, SERVICE);
      if (times.length === 0) return [];
      const target = await naifId(bodies.target, lookup, options);
      const observer = await naifId(bodies.observer, lookup, options);
      const vectors: VectorsQuery = {
        // CAP picks a periodic comet's current apparition.
        COMMAND: isSmallBody(target) ? `DES=${target};${target < 2_000_000 ? "CAP;" : ""}` : target,
        CENTER: `500@${observer}`,
        TLIST: times,
        TIME_TYPE: "UT",
        REF_PLANE: frame === "ECLIPJ2000" ? "ECLIPTIC" : "FRAME",
        VEC_TABLE: 2,
        VEC_CORR: CORRECTIONS[correction],
      };
      const table = await fetchTable<"vectors", VectorRow<"KM-S", "UT", 2>>(
        connection,
        "vectors",
        vectors,
        options,
      );
      // Where no major body has the id, Horizons takes it for an asteroid's number.
      if (table.target?.startsWith(`${target} `)) {
        throw new NoMatchError(
          `No body has the NAIF id ${target}. Horizons took it for ${table.target}, whose id is ${20_000_000 + target}.`,
          table.objectData,
        );
      }
      const turn = frame === "B1950" ? toB1950 : (vector: Vector3): Vector3 => vector;
      return table.rows.map((row) => ({
        time: row.time,
        positionKm: turn([row.xKm, row.yKm, row.zKm]),
        velocityKmS: turn([row.vxKmS, row.vyKmS, row.vzKmS]),
      }));
    },
  };
}
