import { InputError, quote } from "@aeon/core";
import { hexMode } from "../facts/modes.ts";

/** @throws InputError unless the mode is a 16-bit code. */
export function parseUvotMode(input: number | string): string {
  const mode = hexMode(input);
  if (mode) return mode;
  throw new InputError(`${quote(input)} is not a UVOT mode. Write 0x0000 to 0xffff, as in 0x30ed.`);
}
