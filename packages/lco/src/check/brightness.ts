import type { Magnitude } from "@aeon/core";
import { BANDS } from "../facts/bands.ts";

/** Beyond this ratio of wavelengths, a star's colour matters more than its magnitude. */
const FARTHEST = 1.65;

/** `rp`, `r'` and `r-ZTF` are all `r`. */
export const bandName = (name: string): string =>
  name.replace(/^([ugriz])[ps'′]$|^(\w+)-.*$/, "$1$2").replace(/^Z$/, "z");

/**
 * The magnitude in a band: as given, or else from the nearest band, for a spectrum that is flat in
 * AB magnitudes. Undefined if none is near.
 */
export function magnitudeIn(
  band: string,
  magnitudes: readonly Magnitude[],
): { value: number; from: Magnitude; isConverted: boolean } | undefined {
  const inBand = (name: string) => magnitudes.find((one) => bandName(one.band) === name);
  const wanted = BANDS.get(band);
  const near = magnitudes.flatMap((from) => {
    const given = BANDS.get(bandName(from.band));
    if (!given || !wanted) return [];
    const distance = Math.abs(Math.log(given.wavelengthNm / wanted.wavelengthNm));
    const value = from.value + given.toAb - wanted.toAb;
    return distance <= Math.log(FARTHEST) ? [{ from, value, distance }] : [];
  });
  const own = inBand(band) ?? inBand("");
  if (own) return { value: own.value, from: own, isConverted: false };
  const [nearest] = near.sort((a, b) => a.distance - b.distance);
  return nearest && { value: nearest.value, from: nearest.from, isConverted: true };
}
