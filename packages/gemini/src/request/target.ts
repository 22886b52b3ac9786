import { isRecord, type Magnitude, quote } from "@aeon/core";
import type * as z from "zod";
import type { GppInput } from "./mode-types.ts";
import type { Brightness, SourceProfile } from "./types.ts";

const GAIA_BANDS = new Map([
  ["G", "GAIA"],
  ["BP", "GAIA_BP"],
  ["RP", "GAIA_RP"],
]);

/** The letter of a Sloan band that is written like `r`, `r'` or `rp`. */
export const sloanLetter = (name: string): string | undefined => /^([ugriz])['p]?$/.exec(name)?.[1];

function brightnessOf({ band, value }: Magnitude): Brightness[] {
  const inBand = (name: string, units: Brightness["units"]): Brightness[] => [
    { band: name as Brightness["band"], value, units },
  ];
  const sloan = sloanLetter(band);
  if (sloan) return inBand(`SLOAN_${sloan.toUpperCase()}`, "AB_MAGNITUDE");
  const vega = /^[UBVRIYJHKLMNQ]$/.test(band) ? band : GAIA_BANDS.get(band);
  return vega ? inBand(vega, "VEGA_MAGNITUDE") : [];
}

/**
 * Describes an unresolved source. The bands `ugriz` are read as AB magnitudes, and `UBVRIYJHKLMNQ` and
 * Gaia's `G`, `BP` and `RP` as Vega magnitudes. Other bands are left out, and of two in one band the first counts.
 * @param sed - Its spectrum, in GPP's fields. Default: flat, `{ powerLaw: 0 }`.
 * @example
 * ```ts
 * import { pointSource } from "@aeon/gemini";
 *
 * console.log(pointSource([{ band: "r", value: 18.5 }], { blackBodyTempK: 10000 }));
 * ```
 */
export function pointSource(
  magnitudes: readonly Magnitude[],
  sed: GppInput = { powerLaw: 0 },
): SourceProfile {
  const brightnesses = magnitudes
    .flatMap(brightnessOf)
    .filter((one, index, all) => all.findIndex(({ band }) => band === one.band) === index);
  return { point: { bandNormalized: { sed, brightnesses } } };
}

/** Lets a core `Target` stand where GPP's is asked for. */
export function fromCoreTarget(value: unknown, context: z.RefinementCtx): unknown {
  if (!isRecord(value)) return value;
  if (value.kind === "orbital") {
    const message = `${quote(value.name)} has orbital elements, which Gemini does not take.`;
    const suggestion =
      'Name it as Horizons does, such as nonsidereal: { keyType: "ASTEROID_NEW", des: "2024 YR4" }.';
    const params = { code: "moving-target", suggestion };
    context.issues.push({ code: "custom", message, input: value, params });
  }
  if (value.kind !== "sidereal") return value;
  const { name, raDeg, decDeg, pmRaMasYr, pmDecMasYr, parallaxMas, epochYear, magnitudes } = value;
  const sidereal = {
    ra: raDeg,
    dec: decDeg,
    epoch: `J${Number(epochYear ?? 2000).toFixed(3)}`,
    ...((pmRaMasYr ?? pmDecMasYr) !== undefined && {
      properMotion: {
        ra: { milliarcsecondsPerYear: pmRaMasYr ?? 0 },
        dec: { milliarcsecondsPerYear: pmDecMasYr ?? 0 },
      },
    }),
    // Catalogues give distant stars small negative parallaxes, which GPP refuses.
    ...(Number(parallaxMas) > 0 && { parallax: { milliarcseconds: parallaxMas } }),
  };
  const known = Array.isArray(magnitudes) ? magnitudes.filter(Boolean) : [];
  return { name, sidereal, sourceProfile: value.sourceProfile ?? pointSource(known) };
}
