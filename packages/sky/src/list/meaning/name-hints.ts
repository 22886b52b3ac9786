// Roughly where an object lies, going by its name. That is enough to tell hours from degrees.

/** A rough right ascension. */
export interface Hint {
  raDeg: number;
  withinDeg: number;
  /** Whether the row itself gives it. Otherwise it rests on a name, which anyone may reuse. */
  isStated: boolean;
}

/** A position in a name is cut short, and may be of 1950. */
export const stated = (raDeg: number): Hint => ({ raDeg, withinDeg: 1.5, isStated: true });

/** As in `SDSS J123456.7+012345` and `PKS 1934-638`, but not the date `2019-05-03`. */
const CODED = /(?:^|[\p{L} _])([01]\d|2[0-3])([0-5]\d)(?:\d\d)?(?:\.?\d{1,3})?[+−-]\d\d(?!\d*-)/u;
const NUMBERED = /^(m|messier|ngc|ugc|hd|hr|hip)[ _-]*(\d+)\b/;
/** These are numbered in order of right ascension: their last number, and the precession since. */
const IN_ORDER = new Map([
  ["ngc", { last: 7840, shiftDeg: 1.8 }],
  ["ugc", { last: 12_921, shiftDeg: 0.6 }],
  ["hd", { last: 225_300, shiftDeg: 1.3 }],
  ["hr", { last: 9110, shiftDeg: 1.3 }],
  ["hip", { last: 118_322, shiftDeg: 0 }],
]);
/** The hour of each of Messier's objects, as a figure in base 24. */
const MESSIER_HOURS =
  "5ldgfhhihgigghliiihiiihiiijikl00126555lc6558377" +
  "8c7dndijjicccchdcbb8ciijkk1k1255g99dcccccccch7caabcccef1cacgbb0";
const STAR_HOURS = new Map(
  Object.entries({
    ...{ achernar: 1, polaris: 2, aldebaran: 4, rigel: 5, capella: 5, betelgeuse: 5, canopus: 6 },
    ...{ sirius: 6, castor: 7, procyon: 7, pollux: 7, regulus: 10, spica: 13, arcturus: 14 },
    ...{ antares: 16, vega: 18, altair: 19, deneb: 20, fomalhaut: 22 },
  }),
);

const inHour = (hour: number | undefined): Hint | undefined =>
  hour === undefined ? undefined : { raDeg: 15 * hour + 7.5, withinDeg: 8, isStated: false };

/** What a name says of its object's right ascension, if anything. */
export function hintInName(name: string): Hint | undefined {
  const [, hours, minutes] = CODED.exec(name) ?? [];
  if (hours) return stated(15 * Number(hours) + Number(minutes) / 4);
  const [, catalogue = "", figures] = NUMBERED.exec(name.toLowerCase()) ?? [];
  if (!figures) return inHour(STAR_HOURS.get(name.toLowerCase()));
  const [order, number] = [IN_ORDER.get(catalogue), Number(figures)];
  if (!order) {
    const hour = MESSIER_HOURS[number - 1];
    return inHour(hour === undefined ? undefined : Number.parseInt(hour, 24));
  }
  const raDeg = ((360 * number) / order.last + order.shiftDeg) % 360;
  // Objects crowd in some hours, so a number tells the place only to within a factor.
  const withinDeg = Math.min(0.45 * raDeg, 45);
  return number > order.last ? undefined : { raDeg, withinDeg, isStated: false };
}
