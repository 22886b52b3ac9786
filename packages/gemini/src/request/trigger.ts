import {
  formatTime,
  InputError,
  type Magnitude,
  parseTime,
  type Request,
  type SiderealTarget,
  type Target,
  type TimeWindow,
} from "@aeon/core";
import { chooseInstrument, requireFields, resolveWindow, type Wishes } from "@aeon/core/requests";
import { decField, editorSchema, inspect, numeric, raField, timeField } from "@aeon/core/schema";
import { coordinatesAt } from "@aeon/sky";
import * as z from "zod";
import { OCS_SERVICE } from "../facts/site.ts";
import { EXAMPLE_TARGET, magnitudesOf, wishedWindow } from "./starter.ts";
import { sloanLetter } from "./target.ts";
import type { UrlTrigger } from "./trigger-types.ts";

export const HOUR_MS = 3_600_000;
const MAGNITUDE = /^-?(\d+(\.\d+)?|\.\d+)\/([ugrizUBVRIYJHKLMNQ]|UC|AP)\/(Vega|AB|Jy)$/;

/** Other clients write every parameter as text. */
const truthFromText = (given: unknown): unknown =>
  typeof given === "string" && /^(true|false)$/i.test(given) ? /^t/i.test(given) : given;

function build() {
  const text = z.string().trim().min(1);
  const remark = z
    .string()
    .trim()
    .transform((value) => value || undefined);
  const like = (test: (value: string) => boolean, message: string) =>
    z.string().refine(test, { message });
  const magnitudes = like(
    (value) => value.split(",").every((one) => MAGNITUDE.test(one)),
    "Magnitudes are written like 18.5/r/AB,17.9/J/Vega: no spaces, a band of u g r i z U B V UC R I Y J H K L M N Q AP, and Vega, AB or Jy.",
  );
  const isDate = (value: string): boolean => z.iso.date().safeParse(value).success;
  const optional = z.strictObject({
    obsnum: numeric(z.int().min(1)),
    obs: text,
    mags: magnitudes,
    exptime: numeric(z.int().min(1).max(1200)),
    posangle: numeric(z.number().min(-360).max(360)),
    note: remark,
    noteTitle: remark,
    group: remark,
    window: z.strictObject({ start: timeField().optional(), end: timeField() }),
    windowDate: like(isDate, "windowDate is a date like 2027-01-31."),
    windowTime: like(
      (value) => /^([01]\d|2[0-3]):[0-5]\d(:00)?$/.test(value),
      "windowTime is a time like 04:30, in UTC.",
    ).transform((value) => value.slice(0, 5)),
    windowDuration: numeric(z.int().min(1).max(1e6)),
    elevationType: z.enum(["none", "airmass", "hourAngle"]),
    elevationMin: numeric(z.number()),
    elevationMax: numeric(z.number()),
    gsra: raField(),
    gsdec: decField(),
    gsprobe: z.enum(["PWFS1", "PWFS2", "OIWFS", "AOWFS"]),
    gstarget: text,
    gsmags: magnitudes,
  });
  return z.strictObject({
    prog: like(
      (value) => /^G[NS]-[\w-]+$/.test(value),
      "prog is a programme like GN-2027A-Q-102. Those that begin with G- are in GPP: use the facility gemini.",
    ),
    target: text,
    ra: raField(),
    dec: decField(),
    ready: z
      .preprocess(truthFromText, z.boolean())
      .describe("True triggers; false creates it On Hold"),
    ...optional.partial().shape,
  });
}

let built: ReturnType<typeof build> | undefined;

export function triggerSchema(): ReturnType<typeof build> {
  built ??= build();
  return built;
}

export type TriggerFields = z.output<ReturnType<typeof build>>;

export const triggerJsonSchema = (): object =>
  editorSchema(triggerSchema(), "A URL trigger for Gemini");

export function windowOf(
  { window, windowDate, windowTime, windowDuration }: TriggerFields,
  now: Date,
): TimeWindow | undefined {
  if (window) return resolveWindow(window, now);
  if (!windowDate || !windowTime || !windowDuration) return undefined;
  const start = parseTime(`${windowDate}T${windowTime}:00Z`);
  return { start, end: new Date(start.getTime() + windowDuration * HOUR_MS) };
}

export const targetOf = ({
  target: name,
  ra: raDeg,
  dec: decDeg,
}: TriggerFields): SiderealTarget => ({ kind: "sidereal", name, raDeg, decDeg });

/** @throws InvalidRequestError if a field is malformed. */
export function readTrigger(given: unknown, now: Date): Request<UrlTrigger> {
  const fields = requireFields(inspect(triggerSchema(), given), given, OCS_SERVICE);
  const { window: relative, ...own } = fields;
  const window = windowOf(fields, now);
  const start = window ? formatTime(window.start) : "";
  const timing = relative &&
    window && {
      windowDate: start.slice(0, 10),
      windowTime: start.slice(11, 16),
      windowDuration: Math.ceil((window.end.getTime() - window.start.getTime()) / HOUR_MS),
    };
  return {
    body: { ...own, ...timing } as UrlTrigger,
    targets: [targetOf(fields)],
    windows: window ? [window] : [],
  };
}

/** The first magnitude in each band that the trigger knows. */
function magsOf(magnitudes: readonly Magnitude[] = []): Pick<UrlTrigger, "mags"> {
  const byBand = new Map<string, string>();
  for (const { band: given, value } of magnitudes) {
    const sloan = sloanLetter(given);
    const band = sloan ?? given;
    const text = `${Number(value.toFixed(3))}/${band}/${sloan ? "AB" : "Vega"}`;
    if (MAGNITUDE.test(text) && !byBand.has(band)) byBand.set(band, text);
  }
  return byBand.size > 0 ? { mags: [...byBand.values()].join() } : {};
}

/**
 * Makes a URL trigger for a core `Target`, with its magnitudes unless `mags` is given. The trigger
 * knows no proper motion, so that is applied up to the present.
 * @throws InputError if the target moves on an orbit.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { urlTrigger } from "@aeon/gemini";
 *
 * const target = siderealTarget({ name: "SN 2027a", ra: "00:42:00", dec: "-05:30:00" });
 * console.log(urlTrigger(target, { prog: "GS-2027A-Q-102", obsnum: 3, ready: true }));
 * ```
 */
export function urlTrigger(
  target: Target,
  parameters: Omit<UrlTrigger, "target" | "ra" | "dec">,
): UrlTrigger {
  if (target.kind !== "sidereal") {
    throw new InputError(`${target.name} moves, but the URL trigger takes only fixed targets.`);
  }
  const { raDeg, decDeg } =
    target.pmRaMasYr || target.pmDecMasYr ? coordinatesAt(target, new Date()) : target;
  const mags = parameters.mags === undefined && magsOf(target.magnitudes);
  return { ...parameters, target: target.name, ra: raDeg, dec: decDeg, ...mags };
}

/** The template holds the instrument, so only the telescope is chosen. It is left On Hold. */
export function starterTrigger(name: string, wishes: Wishes = {}): UrlTrigger {
  const prefix = chooseInstrument(name, ["gn-trigger", "gs-trigger"]).slice(0, 2).toUpperCase();
  const { target = EXAMPLE_TARGET, proposal, maxAirmass, exposureTimesS = [] } = wishes;
  if (proposal?.startsWith(prefix === "GN" ? "GS-" : "GN-")) {
    throw new InputError(`${proposal} is a programme of the other telescope, not of ${prefix}.`);
  }
  const [exptime, second] = exposureTimesS;
  if (second !== undefined) throw new InputError("A URL trigger takes one exposure time.");
  return urlTrigger(target, {
    prog: proposal ?? `${prefix}-YOUR-PROGRAM`,
    obsnum: 1,
    ready: false,
    posangle: 0,
    ...magsOf(magnitudesOf(wishes)),
    ...(exptime && { exptime }),
    window: wishedWindow(wishes),
    ...(maxAirmass && { elevationType: "airmass", elevationMin: 1, elevationMax: maxAirmass }),
  });
}
