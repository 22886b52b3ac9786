import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { SiderealTarget } from "@aeon/core";
import { type Figure, python, root } from "@aeon/harness";
import { readTargets, type TargetSource } from "@aeon/sky";

// astropy writes the standard formats and converts the frames. With FIXTURES=1, the files that it
// writes of the stars in packages/sky/test/lists/stars.json are kept beside them, for `npm test`.

const DEG = Math.PI / 180;
const FIXTURES = join(root, "packages/sky/test/lists");
/** Plain text is written as easily in a test. */
const KEPT = /\.(?:ecsv|tbl|mrt|vot|fits|xlsx)$/;
const FRAMES = [
  "B1950",
  "B1900",
  "B1875",
  "B1975",
  "J1900",
  "J1975",
  "J2026.5",
  "J2050",
  "galactic",
];
const COUNT = 500;
/** Aeon takes FK5 J2000 for the ICRS, which is 0.03″ away. */
const LIMIT_ARCSEC = 0.05;

type Place = Pick<SiderealTarget, "raDeg" | "decDeg">;

/** Spread evenly over the sphere. Every third has no motion, so that tables have empty cells. */
const stars = Array.from({ length: COUNT }, (_, index): Omit<SiderealTarget, "kind"> => {
  const part = (step: number): number => ((index + 1) * step) % 1;
  const motion = {
    pmRaMasYr: 2000 * part(0.31) - 999,
    pmDecMasYr: 2000 * part(0.77) - 999,
    parallaxMas: 1 + 99 * part(0.13),
  };
  return {
    name: `Star ${index}${"abc".slice(index % 4)}`,
    raDeg: 360 * part(0.754_877_666_246_693),
    decDeg: Math.asin(2 * part(0.569_840_290_998_053) - 1) / DEG,
    ...(index % 3 > 0 && motion),
  };
});

function apartArcsec(one: Place, other: Place): number {
  const east = (((one.raDeg - other.raDeg + 540) % 360) - 180) * Math.cos(one.decDeg * DEG);
  return 3600 * Math.hypot(east, one.decDeg - other.decDeg);
}

/** Undefined for each row that gives no star, and for all of a list that is refused. */
async function starsIn(source: TargetSource): Promise<(SiderealTarget | undefined)[]> {
  const found = [];
  try {
    for await (const { target } of readTargets(source))
      found.push(target?.kind === "sidereal" ? target : undefined);
  } catch (error) {
    console.error(String(error));
  }
  return found;
}

async function isReadRightly(file: string, base64: string): Promise<boolean> {
  const found = await starsIn(Buffer.from(base64, "base64"));
  const keys = file.startsWith("motion")
    ? (["pmRaMasYr", "pmDecMasYr", "parallaxMas"] as const)
    : [];
  const isRight = (star: (typeof stars)[number], index: number): boolean => {
    const read = found[index];
    if (read?.name !== star.name || apartArcsec(read, star) > LIMIT_ARCSEC) return false;
    return keys.every(
      (key) => read[key] === star[key] || Math.abs(Number(read[key]) - Number(star[key])) < 1e-6,
    );
  };
  return found.length === COUNT && stars.every(isRight);
}

const worst = (what: string, errors: number[], limit: number, unit: string): Figure => ({
  what: `${what} (${errors.length})`,
  measured: `worst ${Math.max(...errors).toFixed(3)}${unit}`,
  target: `${limit}${unit}`,
  met: errors.length > 0 && Math.max(...errors) <= limit,
});

export default async function* (): AsyncIterable<Figure> {
  const peer = python("3.12", join(import.meta.dirname, "lists-conformance.txt"));
  const write = (list: unknown) =>
    peer.run<Record<string, string>>(join(import.meta.dirname, "formats.py"), list);
  if (process.env.FIXTURES) {
    const files = await write(JSON.parse(readFileSync(join(FIXTURES, "stars.json"), "utf8")));
    for (const [file, base64] of Object.entries(files))
      if (KEPT.test(file)) writeFileSync(join(FIXTURES, file), base64, "base64");
  }

  const files = Object.entries(await write(stars));
  const wrong = [];
  for (const [file, base64] of files) if (!(await isReadRightly(file, base64))) wrong.push(file);
  yield {
    what: `Files of ${COUNT} stars by astropy and openpyxl that are read rightly`,
    measured: `${files.length - wrong.length} of ${files.length}${wrong.length > 0 ? `; not ${wrong.join(", ")}` : ""}`,
    target: "all",
    met: wrong.length === 0,
  };

  const places = stars.map(({ raDeg, decDeg }) => [raDeg, decDeg]);
  // Away from the poles, where fifty years of motion are a straight line in RA and Dec.
  const moving = stars.flatMap(({ raDeg, decDeg, pmRaMasYr, pmDecMasYr }) =>
    pmRaMasYr && Math.abs(decDeg) < 60 ? [[raDeg, decDeg, pmRaMasYr, pmDecMasYr]] : [],
  );
  const answer = await peer.run<{ places: [number, number][][]; moving: [number, number][] }>(
    join(import.meta.dirname, "frames.py"),
    { cases: FRAMES.map((frame) => ({ frame, places })), moving },
  );
  for (const [index, frame] of FRAMES.entries()) {
    const found = await starsIn(
      ["ra,dec,frame", ...places.map((place) => `${place},${frame}`)].join("\n"),
    );
    const errors = (answer.places[index] ?? []).map(([raDeg, decDeg], at) => {
      const star = found[at];
      return star ? apartArcsec(star, { raDeg, decDeg }) : Infinity;
    });
    yield worst(`Places in ${frame}, against astropy's ICRS`, errors, LIMIT_ARCSEC, "″");
  }

  const found = await starsIn(
    ["ra,dec,pmra,pmdec,equinox", ...moving.map((star) => `${star},B1950`)].join("\n"),
  );
  const errors = answer.moving.map(([raDeg, decDeg], at) => {
    const star = found[at];
    if (!star) return Infinity;
    const degrees = (masYr = 0): number => (masYr * (2000 - (star.epochYear ?? 2000))) / 3.6e6;
    const later = {
      raDeg: star.raDeg + degrees(star.pmRaMasYr) / Math.cos(decDeg * DEG),
      decDeg: star.decDeg + degrees(star.pmDecMasYr),
    };
    return apartArcsec(later, { raDeg, decDeg });
  });
  yield worst("Moving FK4 stars in the year 2000, against ERFA's fk425", errors, LIMIT_ARCSEC, "″");
}
