import { isRecord, quote } from "@aeon/core";
import { numberFromText } from "@aeon/core/schema";
import { defaultOf } from "../../../facts/defaults.ts";
import { lookUp } from "../../../facts/instrument.ts";
import { isWithin, type Stray } from "./meaning.ts";
import type { Setting } from "./settings.ts";
import { squash, wordsOf } from "./words.ts";

type Assumption = [agrees: RegExp, what: string];

const FRAME: Assumption = [/^(ICRS|FK5|J2000|equatorial)$/i, "reads every position as ICRS"];
const ZONE: Assumption = [/^(UTC?|GMT|Z|\+?0[0:]*)$/i, "reads a time without a zone as UTC"];
const NIGHT: Assumption = [/^(nautical|-12(\.0*)?)$/i, "observes once the Sun is 12° down"];

/** What the portal has no field for, and takes for granted. The keys are squashed. */
const ASSUMPTIONS: Readonly<Record<string, Assumption>> = {
  equinox: [/^(J ?)?2000(\.0*)?$|^ICRS$/i, "reads every position as ICRS, at equinox J2000"],
  coordinatesystem: FRAME,
  coordsystem: FRAME,
  coordsys: FRAME,
  frame: FRAME,
  radesys: FRAME,
  timezone: ZONE,
  tz: ZONE,
  twilight: NIGHT,
  maxsunaltitude: NIGHT,
  minairmass: [/^[01](\.0*)?$/, "has no lower limit on the airmass"],
  minlunarphase: [/^0(\.0*)?$/, "has no lower limit on the Moon's phase"],
};

/** They describe an observation, and do not shape it. */
const LABELS = ["observation_note", "dither_pattern", "mosaic_pattern"];

export const isAssumed = ({ key }: Stray): boolean => Object.hasOwn(ASSUMPTIONS, squash(key));

/** Among the constraints, a key with such a word asks for a condition of the sky. */
const CONDITION =
  /^(min|max)|^(limit|airmass|altitude|elevation|ha|hour|lunar|sun|dark|sky|seeing|photometric|clouds?)$/;
const NO_LIMIT = /^(0|false|any|none)$/i;

function isLimit({ key, value, holder }: Stray): boolean {
  if (holder.at(-1) === "location") return /^(exclude|avoid)/i.test(key);
  return (
    holder.at(-1) === "constraints" &&
    wordsOf(key).some((word) => CONDITION.test(word)) &&
    (typeof value === "object" || !NO_LIMIT.test(String(numberFromText(value))))
  );
}

function isBlank(value: unknown): boolean {
  if (isRecord(value)) return Object.keys(value).length === 0;
  return Array.isArray(value) ? value.length === 0 : (value ?? "") === "";
}

/** Whether a value asks for nothing but what applies. The portal reads text freely. */
function agrees(asked: unknown, applies: unknown): boolean {
  if (isBlank(asked)) return true;
  if (applies === undefined || applies === null) return false;
  if (Array.isArray(asked)) {
    return Array.isArray(applies) && asked.every((item, at) => agrees(item, applies[at]));
  }
  if (isRecord(asked)) {
    const inner = (key: string): unknown => lookUp(applies as Record<string, unknown>, key);
    return Object.entries(asked).every(([key, item]) => agrees(item, inner(key) ?? defaultOf(key)));
  }
  const plain = (value: unknown): string => String(numberFromText(value)).toLowerCase();
  return typeof applies !== "object" || applies instanceof Date
    ? plain(asked) === plain(applies)
    : false;
}

/**
 * Version 2 had `target` and `constraints` on the request, and programs still leave them there.
 * What the configuration itself states is then what is meant.
 */
function isOverridden({ value, holder }: Stray, { given, applies, ...home }: Setting): boolean {
  const isOuter = home.holder.length > holder.length && isWithin(home.holder, holder);
  if (!isOuter || !isRecord(value) || !isRecord(given)) return false;
  const unstated = Object.entries(value).filter(([key]) => !Object.hasOwn(given, key));
  return agrees(Object.fromEntries(unstated), applies);
}

function isLost(stray: Stray, setting: Setting): boolean {
  // A switch that is named after the value, as in `rapid_response: true`.
  if (setting.name === "observation_type" && typeof stray.value === "boolean") {
    return stray.value !== (squash(stray.key) === squash(String(setting.applies)));
  }
  return !(
    LABELS.includes(setting.name) ||
    agrees(stray.value, setting.applies) ||
    // Libraries write out defaults, whatever their users set beside them.
    (setting.given !== undefined && agrees(stray.value, defaultOf(setting.name))) ||
    isOverridden(stray, setting)
  );
}

/** How the observation differs from what a stray key asks for, if it does. */
export function effectOfDropping(stray: Stray, meaning: readonly Setting[]): string | undefined {
  const { key, value } = stray;
  if (isBlank(value)) return undefined;
  const [assumed, what] = lookUp(ASSUMPTIONS, squash(key)) ?? [];
  if (assumed) {
    const holds = typeof value !== "object" && assumed.test(String(value).trim());
    return holds ? undefined : `The portal ${what}, so ${quote(value)} would be ignored.`;
  }
  const lost = meaning.find((setting) => isLost(stray, setting));
  if (lost?.isBlock) return "The portal would ignore what it holds.";
  if (lost) {
    const applies = lost.applies === undefined ? "unset" : quote(lost.applies);
    return `As written, ${lost.name} would be ${applies}, not ${quote(value)}.`;
  }
  return meaning.length === 0 && isLimit(stray)
    ? "The portal would observe without this limit."
    : undefined;
}
