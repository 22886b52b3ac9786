import type { Request, Target } from "@aeon/core";
import { ephemerisFromOrbit } from "./ephemeris/from-orbit.ts";
import { readFields } from "./schema.ts";
import type { EsoConstraints, EsoRequest, EsoTarget, EsoTemplate } from "./types.ts";
import { fromSidereal, minutesOf, toSidereal, wireTarget, wireWindow } from "./wire.ts";

/** A request whose target may be one of Aeon's own. */
export interface EsoRequestInput<Template = EsoTemplate, Constraints = EsoConstraints>
  extends Omit<EsoRequest<Template, Constraints>, "target"> {
  /** An orbit needs `absoluteTimeConstraints`, over which its ephemeris is written. */
  target: EsoTarget | Target;
}

/**
 * Makes a request. A star is put into ESO's units, and an orbit becomes an ephemeris file.
 * @param now - What the relative windows of an orbit count from. Default: the clock.
 * @throws InputError if an orbit has no windows.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { esoRequest } from "@aeon/eso";
 *
 * const target = siderealTarget({ name: "HD 1234", ra: 10.5, dec: -36.8, pmRaMasYr: -14.75 });
 * const request = esoRequest({ run: "116.28N5.001", instrument: "FORS2", name: "HD 1234", target });
 * console.log(request.target.ra, request.target.properMotionRa); // 00:42:00.000 -0.01475
 * ```
 */
export function esoRequest<Template = EsoTemplate, Constraints = EsoConstraints>(
  input: NoInfer<EsoRequestInput<Template, Constraints>>,
  now: Date = new Date(),
): EsoRequest<Template, Constraints> {
  const { target } = input;
  if (!("kind" in target)) return { ...input, target };
  if (target.kind === "sidereal") return { ...input, target: fromSidereal(target) };
  const named = { ...input, target: { name: target.name } };
  if (input.ephemeris !== undefined) return named;
  // The windows are fixed now, so that they cannot drift off the ephemeris.
  const windows = (input.absoluteTimeConstraints ?? []).map((one) =>
    wireWindow(minutesOf(one, now)),
  );
  const ephemeris = ephemerisFromOrbit(target, { at: input.instrument, windows });
  return { ...named, absoluteTimeConstraints: windows, ephemeris };
}

export function readRequest(body: EsoRequest, now: Date): Request<EsoRequest> {
  const fields = readFields(body);
  const windows = (fields.absoluteTimeConstraints ?? []).map((one) => minutesOf(one, now));
  const target = toSidereal(fields.target);
  return {
    body: {
      ...body,
      target: wireTarget(fields.target),
      ...(windows.length > 0 && { absoluteTimeConstraints: windows.map(wireWindow) }),
    },
    targets: target ? [target] : [],
    windows,
  };
}
