import {
  formatTime,
  parseTime,
  type Request,
  type SiderealTarget,
  type TimeInput,
} from "@aeon/core";
import { requireFields } from "@aeon/core/requests";
import { inspect, parseInput } from "@aeon/core/schema";
import { SERVICE } from "../facts/site.ts";
import { amountOf, MAS, MAS_A_YEAR } from "./quantities.ts";
import { type Fields, openSchema, requestSchema } from "./schema.ts";
import type { GeminiRequest } from "./types.ts";
import { openingsOf } from "./windows.ts";

const asJson = <Shape>(fields: Fields): Shape => JSON.parse(JSON.stringify(fields));

/**
 * A request as it is sent, with its times resolved. Unknown keys and choices stay in it.
 * @throws InvalidRequestError if a field is malformed.
 */
export function resolveRequest(body: unknown, now: Date): Fields {
  const fields = requireFields(inspect(openSchema(), body), body, SERVICE);
  const resolve = (time: TimeInput): string => formatTime(parseTime(time, now));
  for (const window of fields.observation.schedulingConstraints?.timingWindows ?? []) {
    window.startUtc = resolve(window.startUtc);
    if (window.end?.atUtc !== undefined) window.end.atUtc = resolve(window.end.atUtc);
  }
  return asJson(fields);
}

export function toTarget({ name, sidereal }: Fields["target"]): SiderealTarget | undefined {
  if (!sidereal) return undefined;
  const { ra, dec, epoch, properMotion, parallax } = sidereal;
  return {
    kind: "sidereal",
    name,
    raDeg: ra.degrees,
    decDeg: dec.degrees,
    epochYear: Number(epoch.slice(1)),
    ...(properMotion && {
      pmRaMasYr: amountOf(properMotion.ra, MAS_A_YEAR) ?? 0,
      pmDecMasYr: amountOf(properMotion.dec, MAS_A_YEAR) ?? 0,
    }),
    ...(parallax && { parallaxMas: amountOf(parallax, MAS) ?? 0 }),
  };
}

export function readRequest(body: unknown, now: Date): Request<GeminiRequest> {
  const fields = resolveRequest(body, now);
  const target = toTarget(fields.target);
  const openings = openingsOf(fields.observation.schedulingConstraints?.timingWindows ?? [], now);
  return {
    body: asJson(fields),
    targets: target ? [target] : [],
    windows: openings?.windows ?? [],
  };
}

/**
 * Makes a request as plain JSON in GPP's fields. A core `Target` goes straight in.
 * @throws InvalidRequestError if a field is malformed, or a target has orbital elements.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { geminiRequest } from "@aeon/gemini";
 *
 * const magnitudes = [{ band: "r", value: 18.5 }];
 * const request = geminiRequest({
 *   template: "G-2027A-0123-Q-0001",
 *   target: siderealTarget({ name: "SN 2027a", ra: "00:42:00", dec: "-05:30:00", magnitudes }),
 *   observation: {
 *     schedulingConstraints: {
 *       tooActivation: "RAPID",
 *       timingWindows: [{ startUtc: "now", end: { after: { hours: 24 } } }],
 *     },
 *   },
 * });
 * console.log(request.target);
 * ```
 */
export function geminiRequest(request: GeminiRequest): GeminiRequest {
  return asJson(parseInput(requestSchema(), request, SERVICE));
}
