import {
  formatDec,
  formatRa,
  type SiderealTarget,
  siderealTarget,
  type TimeWindow,
} from "@aeon/core";
import { coordinatesAt } from "@aeon/sky";
import type { Position } from "./schema.ts";

/** What the telescope's database keeps of a target's name. */
export const LONGEST_NAME = 32;

/** A target as it is sent, with sexagesimal coordinates. */
export interface Pointing {
  name: string;
  ra: string;
  dec: string;
}

export function toTarget({
  name,
  ra,
  dec,
  pmRaMasYr,
  pmDecMasYr,
  epochYear,
}: Position): SiderealTarget {
  return siderealTarget({
    name,
    ra,
    dec,
    ...(pmRaMasYr !== undefined && { pmRaMasYr }),
    ...(pmDecMasYr !== undefined && { pmDecMasYr }),
    ...(epochYear !== undefined && { epochYear }),
  });
}

/** FNV-1a, as six letters and digits. It must never change: programmes keep the names. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return (hash >>> 1).toString(36).padStart(6, "0");
}

function withSuffix(name: string, suffix: string): string {
  if (name.endsWith(suffix)) return name;
  return [...name].slice(0, LONGEST_NAME - suffix.length).join("") + suffix;
}

/**
 * The server knows no proper motion, and gives a name the position that it first had. So the motion
 * is applied here, and the name gets a digest of the result.
 */
export function pointingOf(
  position: Position,
  { start, end }: TimeWindow,
  isNameExact = false,
): Pointing {
  const target = toTarget(position);
  const middle = new Date((start.getTime() + end.getTime()) / 2);
  const { raDeg, decDeg } =
    target.pmRaMasYr || target.pmDecMasYr ? coordinatesAt(target, middle) : target;
  const [ra, dec] = [formatRa(raDeg, { decimals: 4 }), formatDec(decDeg, { decimals: 3 })];
  const name = isNameExact ? target.name : withSuffix(target.name, `_${digest(ra + dec)}`);
  return { name, ra, dec };
}
