import { orbitalTarget, siderealTarget } from "@aeon/core";
import { hasReference, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { validateXML } from "xmllint-wasm";
import { M83, now, request, SETUPS } from "../../../test/requests.ts";
import { WAVE_PLATE_PATTERNS } from "../../facts/instruments.ts";
import { attach, block, blocksXml } from "../../index.ts";
import { inspectBody } from "../inspect.ts";

const xmlOf = (changes) => blocksXml(request(changes), { now }).xml.replace(/>\s+</g, "><");
const dither = { rows: 2, columns: 3, offsetArcsec: 5 };
const full = {
  name: "α <Cen> & Co",
  code: "mine",
  comments: "Two\nlines",
  visits: 2,
  maxVisits: 4,
  pool: "Faint",
  expires: "+40d",
  notification: "Fast",
  target: {
    ...M83,
    ra: 359.9999999999,
    dec: -0.5,
    pmRaMasYr: 125,
    pmDecMasYr: -0.0001,
    epochYear: 2016,
  },
  acquisition: {
    positionAngleDeg: 45,
    fixedAngle: true,
    referenceStar: { ra: 1e-7, dec: -1 },
    focusedImage: true,
  },
  finderCharts: [
    attach("../a b.PDF", new Uint8Array([0, 255])),
    { url: "https://example.org/?a&b" },
  ],
};
const blocks = [
  ...Object.values(SETUPS).map((instrument) => ({ ...full, instrument })),
  ...Object.keys(WAVE_PLATE_PATTERNS).map((polarimetry) => ({
    instrument: { ...SETUPS.longslit, polarimetry },
  })),
  ...[0, 0.4, 0.9, 50, 100].map((gratingAngleDeg) => ({
    instrument: { ...SETUPS.ifu, gratingAngleDeg },
  })),
  ...[0, 0.2, 50].map((gratingAngleDeg) => ({
    instrument: { ...SETUPS.nirwals, gratingAngleDeg, flat: true, standard: true },
  })),
  {
    instrument: {
      ...SETUPS.longslit,
      dither,
      flat: true,
      arc: false,
      standard: true,
      windowHeightArcsec: 100,
    },
  },
  {
    instrument: {
      ...SETUPS.imaging,
      filter: "Johnson V",
      polarimetry: [{ quarterWaveDeg: 348.75 }],
    },
  },
  {
    instrument: { ...SETUPS.salticam, dither, flat: true },
    acquisition: { positionAngleDeg: "parallactic" },
  },
  { target: { name: "Eros", horizonsId: "433;", magnitude: { min: 11, max: 13 } } },
].flatMap((changes) => request(changes).blocks);

test("nothing that AEONlib drops is dropped", () => {
  const xml = xmlOf({ ...full, instrument: { ...SETUPS.longslit, dither } });
  for (const part of [
    "<PoolName>Faint<",
    "<MaxVisits>4<",
    "<Notification>Fast<",
    "<StepCount>6<",
  ]) {
    expect(xml).toContain(part);
  }
});

test("seconds never round to 60, and a declination above -1° keeps its sign", () => {
  expect(xmlOf({ target: { ...M83, ra: 15 - 1e-11, dec: -0.99999999999 } })).toMatch(
    /<Hours>1<.*<Minutes>0<.*<Seconds>0<.*<Sign>-<.*<Degrees>1<.*<Arcseconds>0</,
  );
  expect(xmlOf({ target: { ...M83, dec: -0.5 } })).toContain(
    "<Sign>-</Sign><Degrees>0</Degrees><Arcminutes>30<",
  );
});

test("NIRWALS's offsets are in milliarcseconds, and RSS's first station is 0_0", () => {
  expect(xmlOf({ instrument: SETUPS.nirwals })).toMatch(/<X>10000<\/X>.*<Groups>137</);
  expect(xmlOf({ instrument: { ...SETUPS.longslit, articulationDeg: 0 } })).toContain(
    "<ArtStation>0_0<",
  );
});

test("an attachment keeps its bytes and its ending, and stays in its folder", () => {
  const { xml, files } = blocksXml(request(full), { now });
  expect(files).toEqual([
    { file: expect.stringMatching(/^Included\/[\w-]+\.pdf$/), base64: "AP8=" },
  ]);
  expect(xml).toContain(`<Path>${files[0].file}</Path>`);
});

test("a core target goes straight in", () => {
  const rest = { priority: 1, instrument: SETUPS.hrs };
  const magnitudes = [
    { band: "G", value: 9 },
    { band: "R", value: 8 },
  ];
  const star = siderealTarget({ name: "Star", ra: 10, dec: -20, magnitudes });
  expect(block({ target: star, ...rest }).target).toEqual({
    name: "Star",
    ra: 10,
    dec: -20,
    magnitude: { band: "R", min: 8 },
  });
  expect(() => block({ target: { ...star, magnitudes: [] }, ...rest })).toThrow(
    /needs the brightness/,
  );

  const angles = {
    inclinationDeg: 10.8,
    ascendingNodeDeg: 304,
    argPerihelionDeg: 179,
    meanAnomalyDeg: 0,
  };
  const idOf = (name) => {
    const target = orbitalTarget({
      name,
      epochMjdTt: 61000,
      eccentricity: 0.22,
      semiMajorAxisAu: 1.46,
      ...angles,
    });
    return block({ target, targetDetails: { magnitude: { min: 12 } }, ...rest }).target.horizonsId;
  };
  expect(["433 Eros (A898 PA)", "(2013 XZ8)", "67P/Churyumov-Gerasimenko"].map(idOf)).toEqual([
    "433;",
    "2013 XZ8",
    "DES=67P;CAP;NOFRAG",
  ]);
  expect(idOf("73P-B/Schwassmann-Wachmann 3")).toBe("DES=73P-B;CAP");
  expect(() => idOf("My rock")).toThrow(/horizonsId/);
});

test("what is written is read back as the same blocks", () => {
  const masked = (xml) => xml.replace(/[\da-f-]{36}/g, "");
  const { xml } = blocksXml({ blocks }, { now });
  const { request: read, issues } = inspectBody({ xml });
  expect(issues).toEqual([]);
  const again = JSON.parse(JSON.stringify(read.blocks), (_, value) =>
    value?.file ? { ...value, base64: "AA==" } : value,
  );
  const rewritten = blocksXml({ blocks: again.map(({ laterSetups, ...rest }) => rest) }, { now });
  expect(masked(rewritten.xml)).toBe(masked(xml));
});

test("any position is read back to a milliarcsecond", () => {
  const angle = (min, max) => fc.double({ min, max, noNaN: true });
  const property = fc.property(angle(0, 359.999), angle(-90, 90), (ra, dec) => {
    const { target } = inspectBody({ xml: xmlOf({ target: { ...M83, ra, dec } }) }).request
      .blocks[0];
    expect(Math.hypot(target.ra - ra, target.dec - dec) * 3_600_000).toBeLessThan(1);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

describe.skipIf(!hasReference)("against SALT's schema", () => {
  const faultsOf = async (xml) =>
    (await validateXML({ xml, schema: referenceText("salt/proposal-6.2.xsd") })).errors.map(
      ({ message }) => message,
    );

  test("every instrument, mode and option is valid", async () => {
    const { xml } = blocksXml({ blocks }, { now });
    expect(await faultsOf(xml)).toEqual([]);
    expect(await faultsOf(xml.replace("36_28.00", "36_28.0"))).not.toEqual([]);
  });
});
