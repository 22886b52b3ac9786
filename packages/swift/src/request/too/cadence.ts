import { InputError, quote } from "@aeon/core";

const UNITS = ["second", "minute", "hour", "day", "week", "month", "year", "orbit"];
const CADENCE = new RegExp(`^(\\d{1,9}(?:\\.\\d{1,9})?)\\s{0,9}((?:${UNITS.join("|")})s?)$`, "i");

/**
 * Reads the time between visits, and writes it as the service does: `2 days`.
 * @throws InputError
 */
export function parseCadence(input: string): string {
  const [, amount, unit] = (typeof input === "string" && CADENCE.exec(input.trim())) || [];
  if (Number(amount) > 0) return `${amount} ${unit?.toLowerCase()}`;
  throw new InputError(
    `${quote(input)} is not a cadence. Write a number above 0 and a unit, as in "2 days". Units: ${UNITS.join(", ")}.`,
  );
}

/** The same cadence in the units of version 2, which has no hours or years. */
export function inVersion2Units(cadence: string): string {
  const [amount, unit = ""] = cadence.split(" ");
  const times = (factor: number): number => Number((Number(amount) * factor).toFixed(6));
  if (unit.startsWith("hour")) return `${times(60)} minutes`;
  return unit.startsWith("year") ? `${times(12)} months` : cadence;
}
