import { findDesignation } from "../designation/designation.ts";

/** `(433) Eros`, `1P/Halley` and `C/2023 A3`, whatever follows. */
const MARKED = /^(?:\(\d+\)|\d+[PDI]\/|[PCDXA]\/)/;
const unspaced = (text: string): string => text.replace(/\s/g, "");

/**
 * Whether a name can only be an asteroid's or a comet's, as `433`, `2004 MN4` and `1P/Halley` can.
 * `47 Tuc`, `A1689`, `1987A` and `2011fe` read as designations too, but other objects have those names.
 */
export function isSmallBodyName(name: string): boolean {
  const designation = findDesignation(name);
  if (!designation || /satellite|temporary/.test(designation.kind)) return false;
  if (/^\d{4}[A-Z]$/.test(name)) return false;
  return MARKED.test(name) || unspaced(designation.unpacked) === unspaced(name);
}

/**
 * A transient's name as the IAU writes it after the prefix: `SN 2023IXF` gives `2023ixf`, and
 * `sn1987a` gives `1987A`. Undefined for any other name.
 */
export function transientName(name: string): string | undefined {
  const [, year, letters = ""] = /^(?:SN|AT|TDE)?[ _]?([12]\d{3})([a-z]{1,4})$/i.exec(name) ?? [];
  if (!year || isSmallBodyName(name)) return undefined;
  return year + (letters.length === 1 ? letters.toUpperCase() : letters.toLowerCase());
}
