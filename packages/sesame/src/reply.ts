import { type Magnitude, quote, ServiceError, type SiderealTarget } from "@aeon/core";
import { elementsAt, parseXml, refuseReply, type XmlElement } from "@aeon/core/xml";
import { DATABASES, EXTRAGALACTIC_TYPES, SERVICE, type SesameDatabase } from "./facts.ts";

/** What Sesame knows of an object. Its `name` is the one that was asked for. */
export interface SesameTarget extends SiderealTarget {
  /** The database that answered. */
  database: SesameDatabase;
  /** What that database calls it, such as `alf Lyr`. */
  mainName?: string;
  /** The database's code for its type, such as `HII` or `SN*`. */
  objectType?: string;
  /** Such as `M4V`. */
  spectralType?: string;
  /** The larger of the errors in right ascension and declination, in mas. */
  positionErrorMas?: number;
  /** z, where the database gives one. */
  redshift?: number;
  /** Positive away from the Sun, in km/s. */
  radialVelocityKmS?: number;
}

/** A target and the doubts about it, or a miss. */
export type Answer =
  { target: SesameTarget; warnings: string[] } | { target?: undefined; isFromCache: boolean };

/** Beyond this, an object can miss a slit or a fibre. */
const COARSE_MAS = 10_000;
const TROUBLE = /refused|time[d ]*out|not respond|unavailable|unreachable|error|fail/i;

const textsAt = (element: XmlElement, ...path: string[]): string[] =>
  elementsAt(element, ...path).map(({ text }) => text);

function numberAt(element: XmlElement, ...path: string[]): number | undefined {
  const value = Number(textsAt(element, ...path)[0] || Number.NaN);
  return Number.isFinite(value) ? value : undefined;
}

const present = <Fields extends object>(fields: Fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as {
    [Key in keyof Fields]?: Exclude<Fields[Key], undefined>;
  };

/** Gaia gives galaxies motions, and distant stars parallaxes, that are only noise. */
function motionOf(resolver: XmlElement) {
  if (EXTRAGALACTIC_TYPES.has(textsAt(resolver, "otype")[0] ?? "")) return {};
  const parallaxMas = numberAt(resolver, "plx", "v") ?? 0;
  return present({
    pmRaMasYr: numberAt(resolver, "pm", "pmRA"),
    pmDecMasYr: numberAt(resolver, "pm", "pmDE"),
    parallaxMas: parallaxMas > (numberAt(resolver, "plx", "e") ?? 0) ? parallaxMas : undefined,
  });
}

function magnitudesOf(resolver: XmlElement): Magnitude[] | undefined {
  const magnitudes = elementsAt(resolver, "mag").flatMap((mag) => {
    const [band, value] = [mag.attributes.band, numberAt(mag, "v")];
    return band && value !== undefined ? [{ band, value }] : [];
  });
  return magnitudes.length > 0 ? magnitudes : undefined;
}

function targetOf(resolver: XmlElement, name: string, database: SesameDatabase) {
  if (textsAt(resolver, "jradeg").length + textsAt(resolver, "jdedeg").length === 0) return;
  const [raDeg = -1, decDeg = Infinity] = ["jradeg", "jdedeg"].map((at) => numberAt(resolver, at));
  if (raDeg < 0 || raDeg > 360 || Math.abs(decDeg) > 90) {
    throw failure(`its position of ${quote(name)} is not on the sky`);
  }
  const errors = ["errRAmas", "errDEmas"].flatMap((at) => numberAt(resolver, at) ?? []);
  const [mainName] = textsAt(resolver, "oname");
  const details = present({
    magnitudes: magnitudesOf(resolver),
    mainName: mainName?.replace(/^(?:NAME|V?\*+|\{Name\}) |[{}]/g, "").replace(/\s+/g, " "),
    objectType: textsAt(resolver, "otype")[0],
    spectralType: textsAt(resolver, "spType")[0],
    positionErrorMas: errors.length > 0 ? Math.max(...errors) : undefined,
    redshift: numberAt(resolver, "z", "v"),
    radialVelocityKmS: numberAt(resolver, "Vel", "v"),
  });
  const place = { kind: "sidereal", name, raDeg: raDeg % 360, decDeg } as const;
  return { ...place, ...motionOf(resolver), database, ...details } satisfies SesameTarget;
}

function warningsAbout(target: SesameTarget, resolver: XmlElement): string[] {
  const { database, mainName = target.name, positionErrorMas = 0 } = target;
  const name = quote(target.name);
  const [, count] = /Multiple \((\d+)\)/.exec(textsAt(resolver, "INFO").join()) ?? [];
  return [
    count && `${name} is ambiguous: ${database} has ${count} answers, and gave only ${mainName}.`,
    database === "VizieR" &&
      `The position of ${name} is from VizieR, and may be coarse or old: off by an arcminute.`,
    positionErrorMas > COARSE_MAS &&
      `The position of ${name} is coarse: ${database} gives it to ${Math.round(positionErrorMas / 1000)}″.`,
  ].filter((warning) => typeof warning === "string");
}

const failure = (reason: string): ServiceError =>
  new ServiceError(`sesame failed: ${reason}.`, { service: SERVICE, retryable: true });

/**
 * Reads the reply about one name. A miss comes under HTTP 200, as a target with no position.
 * @throws ServiceError for anything but an answer or a clean miss.
 */
export function readAnswer(xml: string, name: string): Answer {
  const root = parseXml(xml, refuseReply(SERVICE));
  const [asked] = root.name === "Sesame" ? elementsAt(root, "Target") : [];
  if (!asked) throw failure(`its reply says nothing of ${quote(name)}`);
  const resolvers = elementsAt(asked, "Resolver");
  for (const database of DATABASES) {
    for (const resolver of resolvers) {
      const isIts = resolver.attributes.name?.startsWith(database.charAt(0));
      const target = isIts && targetOf(resolver, name, database);
      if (target) return { target, warnings: warningsAbout(target, resolver) };
    }
  }
  const remarks = (tag: string): string[] =>
    [asked, ...resolvers].flatMap((element) => textsAt(element, tag));
  const notes = remarks("INFO");
  const [trouble] = [...remarks("ERROR"), ...notes.filter((note) => TROUBLE.test(note))];
  if (trouble !== undefined) throw failure(`it says ${quote(trouble)}`);
  return { isFromCache: notes.some((note) => note.includes("from cache")) };
}
