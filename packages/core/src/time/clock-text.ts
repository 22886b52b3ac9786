import { DOES_NOT_EXIST, fail } from "./fault.ts";

/** A time of day. */
export interface Clock {
  /** Whole minutes since midnight. */
  minutes: number;
  /** 60 and more in a leap second. */
  seconds: number;
}

const OFFSET = String.raw`(?: ?(?<zone>Z|[+-](?:\d\d(?::?\d\d)?|\d:\d\d))(?![\d:A-Z]))?`;
const END = String.raw`(?: ?(?<half>[AP])\.?M\b\.?)?${OFFSET}`;
const FRACTION = String.raw`(?:(?:\.|,(?=\d+(?:$| ?[Z+-])))(?<fraction>\d*))?`;
const START = String.raw`(?:(?<=[\d ])T|(?<![\d.]| -))`;

/** `14:26:08.5`, `T142608`, `14h26m08.5s`, `3 PM`, and figures apart after a date with its year first. */
const CLOCKS = [
  String.raw`${START}(?<h>\d\d?):(?<m>\d\d?)(?::(?<s>\d\d?))?(?!\d)${FRACTION}`,
  String.raw`(?<=\d)T(?:(?<h>\d\d)(?:(?<m>\d\d)(?<s>\d\d)?)?${FRACTION})?(?![\dA-Y])`,
  String.raw`(?<=^\d{8})[ -](?<h>\d\d)(?<m>\d\d)(?<s>\d\d)?(?!\d)${FRACTION}`,
  String.raw`${START}(?<h>\d\d?)H(?: ?(?<m>\d\d?)(?:M(?: ?(?<s>\d\d?)${FRACTION}S)?|$))?`,
  String.raw`(?<= )(?<h>\d\d?)(?= ?[AP]\.?M\b)`,
  String.raw`(?<=^\d{4}[ /-]\w+[ /-]\d\d?) (?<h>\d\d?)(?: (?<m>\d\d?)(?: (?<s>\d\d?)${FRACTION})?)?$`,
].map((form) => new RegExp(form + END));

/** More digits could round 59.999… up to a leap second. */
const MOST_DECIMALS = 12;

/** A part of a day, an hour or a minute, on top of whole minutes. */
export function clockAfter(minutes: number, moreSeconds: number): Clock {
  const seconds = Number(moreSeconds.toFixed(9));
  return {
    minutes: minutes + Math.floor(seconds / 60),
    seconds: Number((seconds % 60).toFixed(9)),
  };
}

/** The time of day that figures stand for. The fraction belongs to the last that is given. */
export function clockOf(hour: number, minute?: string, second?: string, fraction = ""): Clock {
  const [wholeMinute, wholeSecond] = [Number(minute ?? 0), Number(second ?? 0)];
  if (hour > 23 || wholeMinute > 59 || wholeSecond > 60) fail(DOES_NOT_EXIST);
  const minutes = hour * 60 + wholeMinute;
  if (!fraction) return { minutes, seconds: wholeSecond };
  const seconds = Number(`${wholeSecond}.${fraction.slice(0, MOST_DECIMALS)}`);
  return second ? { minutes, seconds } : clockAfter(minutes, seconds * (minute ? 60 : 3600));
}

/** Takes the time of day, and any `Z` or offset after it, out of text in capitals. */
export function takeClock(text: string): { rest: string; clock?: Clock; zone?: string } {
  for (const form of CLOCKS) {
    const match = form.exec(text);
    if (!match) continue;
    const { h = "0", m, s, fraction, half, zone } = match.groups ?? {};
    if (half && (+h < 1 || +h > 12)) fail(DOES_NOT_EXIST);
    const hour = half ? (+h % 12) + (half === "P" ? 12 : 0) : +h;
    const rest = `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`;
    return { rest, clock: clockOf(hour, m, s, fraction), ...(zone && { zone }) };
  }
  return /\d ?Z$/.test(text) ? { rest: text.slice(0, -1), zone: "Z" } : { rest: text };
}
