import { parseTime, quote, ServiceError } from "@aeon/core";
import { SERVICE } from "../facts/service.ts";

/** Where an object may be, relative to its nominal position. */
export interface UncertaintyMap {
  /** Null if the reply does not say. */
  time: Date | null;
  /** The reply's `#` lines, which also describe the error ellipse. */
  comments: string[];
  /** One for each variant orbit. */
  offsets: {
    /** Offset from the nominal position in right ascension, in arcseconds. */
    raArcsec: number;
    /** Offset from the nominal position in declination, in arcseconds. */
    decArcsec: number;
  }[];
}

const OFFSET = /^([+-]?\d{1,9}(?:\.\d*)?)\s+([+-]?\d{1,9}(?:\.\d*)?)(?:\s|$)/;

export function parseUncertainty(text: string): UncertaintyMap {
  const map: UncertaintyMap = { time: null, comments: [], offsets: [] };
  for (const [index, padded] of text.split("\n").entries()) {
    const line = padded.trim();
    const [, ra, dec] = OFFSET.exec(line) ?? [];
    if (ra && dec) map.offsets.push({ raArcsec: +ra, decArcsec: +dec });
    else if (line.startsWith("#")) map.comments.push(line.slice(1).trim());
    else if (line !== "") {
      throw new ServiceError(
        `Line ${index + 1} of NEOfixer's uncertainty map is ${quote(line)}, not a pair of offsets.`,
        { service: SERVICE },
      );
    }
  }
  if (map.offsets.length === 0) {
    throw new ServiceError("NEOfixer's uncertainty map has no offsets.", { service: SERVICE });
  }
  const jd = /^#\s*JD (\d{7}(?:\.\d+)?)\s/m.exec(text)?.[1];
  return { ...map, time: jd ? parseTime({ jd: +jd }) : null };
}
