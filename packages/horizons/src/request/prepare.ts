import { InvalidRequestError, type Issue, isRecord } from "@aeon/core";
import { inspect } from "@aeon/core/schema";
import type * as z from "zod";
import { SERVICE } from "../facts/errors.ts";
import { QUANTITIES, type Quantity } from "../facts/quantities.ts";
import type { TimeScale } from "../facts/table-settings.ts";
import type { Parameters } from "./bodies.ts";
import type { CommonFields } from "./schemas.ts";
import { tableTimes } from "./times.ts";

type Fields = CommonFields & {
  QUANTITIES?: readonly Quantity[];
  R_T_S_ONLY?: boolean | string;
  TIME_TYPE?: TimeScale;
};

/** A query as it is sent, with its list of times apart since that may take several calls. */
export interface Prepared {
  parameters: Parameters;
  julianDates: readonly number[] | undefined;
}

/** @param given - The query as it came, since a field with a mistake is missing from `fields`. */
function conflicts(fields: Fields, given: Record<string, unknown>, takesList: boolean): Issue[] {
  const issues: Issue[] = [];
  const refuse = (key: string, code: string, message: string): void =>
    void issues.push({ severity: "error", code, path: [key], message });
  const has = (key: string): boolean => given[key] !== undefined;

  if (has("TLIST") && ["START_TIME", "STOP_TIME", "STEP_SIZE"].some(has)) {
    refuse("TLIST", "exclusive", "Give either TLIST or a span with its step, not both.");
  }
  if (has("TLIST") && fields.R_T_S_ONLY && fields.R_T_S_ONLY !== "NO") {
    refuse("R_T_S_ONLY", "exclusive", "Rises and sets are found in a span, not at listed times.");
  }
  for (const key of takesList && !has("TLIST") ? ["START_TIME", "STOP_TIME"] : []) {
    if (!has(key))
      refuse(key, "required", `${key} is missing. Give both ends of a span, or TLIST.`);
  }
  const onCoordinates =
    typeof given.CENTER === "string" && /^c(oord)?(@|$)/i.test(`${fields.CENTER?.CENTER}`);
  if (has("SITE_COORD") !== onCoordinates) {
    refuse("SITE_COORD", "site", 'SITE_COORD and a CENTER such as "coord@399" go together.');
  }
  return issues;
}

function written(value: unknown): string | number | undefined {
  if (typeof value === "boolean") return value ? "YES" : "NO";
  return typeof value === "number" || value === undefined ? value : String(value);
}

/** @throws InvalidRequestError with every problem. */
export function prepare(schema: z.ZodObject, query: unknown): Prepared {
  const inspection = inspect(schema, query);
  const fields: Fields = inspection.value ?? {};
  const times = tableTimes(fields, fields.TIME_TYPE ?? "TDB");
  const issues = [
    ...inspection.issues,
    ...times.issues,
    ...(isRecord(query) ? conflicts(fields, query, "TLIST" in schema.shape) : []),
  ];
  if (issues.length > 0) throw new InvalidRequestError(issues, { service: SERVICE });

  const { COMMAND, CENTER, START_TIME, STOP_TIME, TLIST, TLE, QUANTITIES: names, ...rest } = fields;
  const others = Object.entries(rest).filter(([, value]) => value !== undefined);
  const parameters = {
    ...COMMAND,
    ...CENTER,
    START_TIME: times.START_TIME,
    STOP_TIME: times.STOP_TIME,
    TLE: TLE?.join("\n"),
    QUANTITIES: names && [...new Set(names)].map((name) => QUANTITIES[name][0]).join(),
    ...Object.fromEntries(others.map(([key, value]) => [key, written(value)])),
  };
  return { parameters, julianDates: times.TLIST };
}
