import { type ProgressOptions, ServiceError } from "@aeon/core";
import { SERVICE } from "../facts/errors.ts";
import type { HorizonsTable } from "../reply/tables.ts";
import { prepare } from "../request/prepare.ts";
import { elementsSchema, observerSchema, vectorsSchema } from "../request/schemas.ts";
import type { Connection } from "./connection.ts";

/** The most that Horizons takes in one list. */
const TIMES_PER_CALL = 10_000;
/** Above the rounding of a printed Julian date, and below a millisecond. */
const SAME_TIME_DAYS = 1e-8;

/** Each kind's schema, and the layout that is asked for whatever the query. */
const KINDS = {
  vectors: [vectorsSchema, {}],
  elements: [elementsSchema, { TP_TYPE: "ABSOLUTE" }],
  observer: [observerSchema, { CAL_FORMAT: "BOTH", ANG_FORMAT: "DEG" }],
} as const;

type Row = Record<string, unknown>;

/** Horizons sorts the times, and its cut-offs drop some. */
function pairWithTimes(rows: Row[], times: string[], mayDrop: boolean): [string, Row][] {
  const fail = (what: string): ServiceError =>
    new ServiceError(`Horizons gave ${what}.`, { service: SERVICE });
  if (!mayDrop && rows.length !== times.length) {
    throw fail(`${rows.length} rows for ${times.length} times`);
  }
  let at = 0;
  return rows.map((row) => {
    const jd = Number(row.jdUt ?? row.jdTdb ?? row.jdTt);
    while (Number(times[at]) < jd - SAME_TIME_DAYS) at++;
    const time = times[at++];
    if (time !== undefined && Math.abs(+time - jd) <= SAME_TIME_DAYS) return [time, row];
    throw fail(`a row for JD ${jd}, which was not asked for`);
  });
}

/**
 * Fetches a table over a span, or at listed times in the caller's order.
 * @typeParam Typed - What the query's options make of the rows.
 */
export async function fetchTable<Kind extends keyof typeof KINDS, Typed extends object>(
  { read, operation }: Connection,
  kind: Kind,
  query: unknown,
  options: ProgressOptions = {},
): Promise<HorizonsTable<Kind, Typed>> {
  const [schema, layout] = KINDS[kind];
  const { parameters, julianDates } = prepare(schema, query);
  const all = {
    ...parameters,
    EPHEM_TYPE: kind.toUpperCase(),
    CSV_FORMAT: "YES",
    TIME_DIGITS: "FRACSEC",
    TLIST_TYPE: julianDates && "JD",
    ...layout,
  };
  const fetch = async (times?: string[]): Promise<HorizonsTable<Kind, Typed & Row>> =>
    (await read(kind, operation(all, times, options))) as unknown as HorizonsTable<
      Kind,
      Typed & Row
    >;
  if (!julianDates) return fetch();

  const asked = julianDates.map((jd) => jd.toFixed(9));
  const distinct = [...new Set(asked)].sort((a, b) => +a - +b);
  const rowAt = new Map<string, Row>();
  let table: HorizonsTable<Kind, Typed & Row> | undefined;
  let done = 0;
  do {
    const times = distinct.slice(done, done + TIMES_PER_CALL);
    const batch = await fetch(times);
    for (const pair of pairWithTimes(batch.rows, times, kind === "observer")) rowAt.set(...pair);
    table = table?.rows.length ? table : batch;
    done += times.length;
    options.onProgress?.({ label: "Computing", done, total: distinct.length, unit: "times" });
  } while (done < distinct.length);
  return { ...table, rows: asked.flatMap((time) => rowAt.get(time) ?? []) as Typed[] };
}
