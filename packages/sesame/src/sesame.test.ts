import { AeonError, InputError, NotFoundError, ServiceError } from "@aeon/core";
import { contractTests } from "@aeon/core/testing";
import { hasReference, referenceText, runSamples, serve } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sesame } from "./index.ts";
import { readAnswer } from "./reply.ts";

const reply = (inside) => `<Sesame><Target><name>x</name>${inside}</Target></Sesame>`;
const hit = (more = "", resolver = "S=Simbad") =>
  reply(
    `<Resolver name="${resolver}"><jradeg>10.5</jradeg><jdedeg>+41.25</jdedeg>${more}</Resolver>`,
  );
const MISS = reply("<INFO> *** Nothing found *** </INFO>");

/** Gives the answers in turn, and then the last again. */
async function client(...answers) {
  const { url, calls } = await serve(() => {
    const answer = answers[Math.min(calls.length, answers.length) - 1];
    return typeof answer === "string" ? { body: answer } : answer;
  });
  const asked = () => calls.map(({ url }) => url.pathname + url.search);
  return { ...sesame({ apiRoot: url, retries: 0 }).targets, asked };
}

describe("keeps the contract", () => {
  const tests = contractTests({
    create: (options) => sesame(options),
    safeCall: (made, options) => made.targets.resolve("M42", options),
  });
  for (const { name, run } of tests) test(name, run);
});

test("sends the bare name, and neither coordinates nor options", async () => {
  const { resolve, asked } = await client(hit());
  for (const name of ["PSR B0950+08", "a&b", "2011fe"]) await resolve(name);
  for (const text of ["251.51 32.36", "05h35m17s -05d23m", "-oI", "", "\ud800"]) {
    await expect(resolve(text)).rejects.toThrow(InputError);
  }
  expect(asked()).toEqual(
    ["PSR%20B0950%2B08", "a%26b", "SN%202011fe"].map((name) => `/-oxpF/SNV?${name}`),
  );
});

test.each([
  ["a 404", { status: 404, body: "gone" }],
  ["an empty body", { body: "" }],
  ["a cut reply", MISS.slice(0, -9)],
  ["no target", "<Sesame></Sesame>"],
  ["an error", reply("<ERROR>?</ERROR><INFO>Nothing found</INFO>")],
  [
    "a database that is down",
    reply('<Resolver name="S=Simbad"><INFO>Connection refused</INFO></Resolver>'),
  ],
  ["a position off the sky", hit().replace("+41.25", "91")],
])("%s is an outage, and not a miss", async (_, answer) => {
  await expect((await client(answer)).resolve("M31")).rejects.toThrow(ServiceError);
});

test("a planet's place of the moment is not taken", async () => {
  await expect((await client(hit("", "I=IMCCE"))).resolve("Mars")).rejects.toThrow(NotFoundError);
});

test("asks again past a remembered miss, and past VizieR", async () => {
  const stale = await client(reply("<INFO>*** NNNothing found *** (from cache)</INFO>"), hit());
  expect((await stale.resolve("M31")).raDeg).toBe(10.5);
  expect(stale.asked()[1]).toBe("/-oxpF/~SNV?M31");
  const fallen = await client(hit("", "V=VizieR"), hit());
  expect((await fallen.resolve("M31")).database).toBe("SIMBAD");
  expect(fallen.asked()[1]).toBe("/-oxpF/S?M31");
});

test("turns to the mirror in an outage and stays there, but not after a miss", async () => {
  const hosts = [];
  const fetch = async (url) => {
    const { host, search } = new URL(url);
    hosts.push(host.split(".")[0]);
    if (host.startsWith("cds")) return new Response("<html>Down</html>");
    return new Response(search === "?M31" ? hit() : MISS);
  };
  const { resolve } = sesame({ fetch, env: {} }).targets;
  await resolve("M31");
  await expect(resolve("nobody")).rejects.toThrow(NotFoundError);
  expect(hosts).toEqual(["cds", "vizier", "vizier"]);
});

test("gives each magnitude with its band", () => {
  const mags = '<mag band="V"><v>3.44</v><e>0.03</e><q>D</q></mag><mag band="g"><v>~</v></mag>';
  expect(readAnswer(hit(mags), "M31").target.magnitudes).toEqual([{ band: "V", value: 3.44 }]);
});

test("a damaged reply gives a place on the sky, a miss or an error of ours", () => {
  const whole = hit("<plx><v>2</v></plx>");
  const damage = fc.property(fc.nat(whole.length), fc.nat(5), fc.string(), (at, cut, text) => {
    try {
      const { target } = readAnswer(whole.slice(0, at) + text + whole.slice(at + cut), "x");
      return !target || (target.raDeg < 360 && Math.abs(target.decDeg) <= 90);
    } catch (error) {
      return error instanceof AeonError;
    }
  });
  fc.assert(damage, { seed: 1, numRuns: 300 });
});

describe.skipIf(!hasReference)("recorded replies", () => {
  const recorded = (name) => referenceText(`sesame/xml/${name}.xml`);

  test.each([
    ["m42", { raDeg: 83.8201, decDeg: -5.3876, mainName: "M 42", positionErrorMas: 5000 }],
    ["barnards-star", { pmRaMasYr: -801.551, pmDecMasYr: 10362.394, radialVelocityKmS: -110.11 }],
    ["vega-idia", { raDeg: 279.234734787, parallaxMas: 130.23, mainName: "alf Lyr" }],
    ["sn2014j-cfa", { decDeg: 69.67386, redshift: 0.00068, objectType: "SN*" }],
    ["psr-b0950-plus-sign", { raDeg: 148.28880042, parallaxMas: 7.9 }],
    ["2mass-j0415-aliases", { pmRaMasYr: 2193, spectralType: "T8.0" }],
    ["three-names-all-resolvers-2013", { raDeg: 184.74008333, database: "SIMBAD" }],
  ])("%s", (name, target) => {
    expect(readAnswer(recorded(name), "x")).toMatchObject({ target, warnings: [] });
  });

  test.each(["3c273", "m87-aliases.excerpt"])("%s has no motion", (name) => {
    expect(Object.keys(readAnswer(recorded(name), "x").target).join()).not.toMatch(/pm|parallax/);
  });

  test("a miss, and an answer that is ambiguous and coarse", async () => {
    await expect((await client(recorded("nothing-found"))).resolve("x")).rejects.toThrow(
      NotFoundError,
    );
    const warnings = [];
    const { resolve } = await client(recorded("gj860a-vizier-multiple"));
    await resolve("GJ 860 A", { onWarning: (message) => warnings.push(message) });
    expect(warnings.join()).toMatch(/ambiguous: VizieR has 2 answers.*coarse/);
  });

  test.each(["packages/sesame/README.md", "docs/facilities/sesame.md"])("%s runs", async (page) => {
    const { url } = await serve(() => ({ body: recorded("barnards-star") }));
    expect(await runSamples(page, { AEON_SESAME_API_ROOT: url })).toContain(
      "269.45207696 4.69336497",
    );
  });
});
