import { type Answer, type Received, serve, type TestServer } from "@aeon/test-kit";

const RULE = "*".repeat(40);
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** A reply in Horizons's layout, around made-up values. */
export function report(
  labels: string,
  rows: string[],
  header: Record<string, string> = {},
): string {
  const settings = Object.entries(header).map(([name, value]) => `${name.padEnd(16)}: ${value}`);
  return [RULE, ...settings, RULE, labels, RULE, "$$SOE", ...rows, "$$EOE", RULE, ""].join("\n");
}

function calendar(jd: number): string {
  const iso = new Date(Math.round((jd - 2440587.5) * 864e5)).toISOString();
  return `${iso.slice(0, 5)}${MONTHS[+iso.slice(5, 7) - 1]}${iso.slice(7, 10)} ${iso.slice(11, 23)}`;
}

/** The parameters of a call to the main or the file API, without their quotes. */
export function parametersOf({ url, body }: Received): Record<string, string> {
  const pairs = body
    ? [...body.matchAll(/^(\w+)=((?:\n?'[^']*')+)/gm)].map((match) => match.slice(1))
    : [...url.searchParams];
  return Object.fromEntries(pairs.map(([key, value]) => [key, value.replaceAll("'", "").trim()]));
}

/** What Horizons calls the bodies that tests ask for by name. */
const BODIES: Record<string, string> = {
  "433;": "433 Eros (A898 PA)",
  "Eros;": "433 Eros (A898 PA)",
  899: "Neptune (899)",
};

/** Sorts the listed times, as Horizons does. A vector's x is its Julian date. */
export function tableFor(call: Received): Answer {
  const {
    COMMAND,
    TLIST = "2461120.5",
    EPHEM_TYPE,
    TIME_TYPE = "TDB",
    OUT_UNITS,
  } = parametersOf(call);
  const dates = TLIST.split(/\s+/).sort((a, b) => +a - +b);
  const header = {
    "Target body name": BODIES[COMMAND] ?? "12345 Example (2026 FA1)",
    "Center body name": "Sun (10)",
    "Output units": `${OUT_UNITS}, deg, Julian Day Number (Tp)`,
    "Reference frame": "Ecliptic of J2000.0",
  };
  const times = `JD${TIME_TYPE}, Calendar Date (${TIME_TYPE})`;
  const [labels, row] = {
    VECTORS: [
      `${times}, X, Y, Z, VX, VY, VZ,`,
      (jd) => `${jd}, A.D. ${calendar(jd)}, ${jd}, 0, 0, 0, 0, 1,`,
    ],
    ELEMENTS: [
      `${times}, EC, QR, IN, OM, W, Tp, MA, A,`,
      (jd) => `${jd}, A.D. ${calendar(jd)}, 0.5, 1.2, 3, 170, 10, ${jd}, 0, 2.4,`,
    ],
    OBSERVER: [
      "Date__(UT)__HR:MN:SC.fff, Date_________JDUT, , , R.A._(ICRF), DEC_(ICRF), APmag,",
      (jd) => ` ${calendar(jd)}, ${jd}, ,m, 180.0, -0.5, 19.5,`,
    ],
  }[EPHEM_TYPE];
  return {
    json: { signature: { version: "1.2" }, result: report(labels, dates.map(row), header) },
  };
}

export const serveHorizons = (): Promise<TestServer> => serve(tableFor);
