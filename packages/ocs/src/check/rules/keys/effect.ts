import { isRecord, quote } from "@aeon/core";
import { numberFromText } from "@aeon/core/schema";
import { defaultOf } from "../../../facts/defaults.ts";
import { lookUp } from "../../../facts/instrument.ts";
import { isWithin, type Stray } from "./meaning.ts";
import type { Setting } from "./settings.ts";

type Assumption = [agrees: RegExp, what: string];

const FRAME: Assumption = [/^(ICRS|FK5|J2000|equatorial)$/i, "reads every position as ICRS"];
const ZONE: Assumption = [/^(UTC?|GMT|Z|\+?0[0:]*)$/i, "reads a time without a zone as UTC"];

/** What the portal has no field for, and takes for granted. */
const ASSUMPTIONS: Readonly<Record<string, Assumption>> = {
  equinox: [/^(J ?)?2000(\.0*)?$|^ICRS$/i, "reads every position as ICRS, at equinox J2000"],
  coordinate_system: FRAME,
  frame: FRAME,
  radesys: FRAME,
  timezone: ZONE,
  time_zone: ZONE,
  tz: ZONE,
  min_airmass: [/^[01](\.0*)?$/, "has no lower limit on the airmass"],
  min_lunar_phase: [/^0(\.0*)?$/, "has no lower limit on the Moon's phase"],
};

/** They describe an observation, and do not shape it. */
const LABELS = ["observation_note", "dither_pattern", "mosaic_pattern"];

export const isAssumed = ({ key }: Stray): boolean => Object.hasOwn(ASSUMPTIONS, key);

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
  const { key, value, holder } = stray;
  if (isBlank(value)) return undefined;
  const [assumed, what] = lookUp(ASSUMPTIONS, key) ?? [];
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
  const isPositive = typeof value !== "object" && Number(value) > 0;
  const isLimit = holder.at(-1) === "constraints" && /^(min|max)/i.test(key) && isPositive;
  return isLimit && meaning.length === 0
    ? "The portal would observe without this limit."
    : undefined;
}
