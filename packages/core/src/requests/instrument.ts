import { InputError } from "../errors.ts";
import { quote, suggestChoice } from "../words.ts";

const squash = (name: string): string => name.toUpperCase().replace(/[^A-Z\d]/g, "");

/**
 * The instrument that a user means: its code, or a part of it that no other has. Case and
 * punctuation do not matter.
 * @throws InputError, which lists the choices.
 */
export function chooseInstrument<Code extends string>(name: string, codes: readonly Code[]): Code {
  const [upper, bare] = [name.toUpperCase(), squash(name)];
  const readings = [
    codes.filter((code) => code.toUpperCase() === upper),
    codes.filter((code) => code.toUpperCase().includes(upper)),
    codes.filter((code) => squash(code) === bare),
    codes.filter((code) => bare && squash(code).includes(bare)),
  ];
  const [first, ...others] = readings.find((matches) => matches.length > 0) ?? [];
  if (first && others.length === 0) return first;
  const choices = first ? suggestChoice(undefined, [first, ...others]) : suggestChoice(name, codes);
  throw new InputError(
    `${quote(name)} names ${first ? "several instruments" : "no instrument"}. ${choices}`,
  );
}

/** Whether {@link chooseInstrument} found none, so that the name may be another facility's. */
export function isUnknownInstrument(error: unknown): boolean {
  return error instanceof InputError && error.message.includes(" names no instrument. ");
}
