import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@aeon/test-kit";
import { expect, test } from "vitest";
import {
  ConfigurationError,
  createRegistry,
  InputError,
  isSmallBodyName,
  NotFoundError,
  nameResolver,
  RefusedError,
  ServiceError,
  SharedNameError,
  sleep,
  transientName,
} from "../index.ts";
import { fileNameCache } from "../node/index.ts";

const STAR = { kind: "sidereal", name: "Mira", raDeg: 34.8366, decDeg: -2.9776 };
const ROCK = { kind: "orbital", name: "3633 Mira", epochMjdTt: 61000, eccentricity: 0.1 };
const [MISS, DOWN] = [new NotFoundError("No such name."), new ServiceError("It is down.")];
const hang = (_, { signal }) => sleep(60_000, signal);

/** Facilities by id, each with its answer and how every name fits it. */
function resolverOver(answers, options?) {
  const asked = [];
  const entries = Object.entries(answers).map(([id, [answer, fit]]) => {
    const resolve = async (name, call) => {
      asked.push(`${id} ${name}`);
      if (answer instanceof Error) throw answer;
      return typeof answer === "function" ? answer(name, call) : answer;
    };
    return [id, { id, name: id, targets: { resolve, fit: fit && (() => fit) } }];
  });
  return { ...nameResolver(createRegistry(Object.fromEntries(entries)), options), asked };
}

test("asks no further than it must, and says who answered", async () => {
  const { resolve, asked } = resolverOver({
    spare: [STAR, "spare"],
    stars: [STAR],
    rocks: [MISS],
    none: [ROCK, "never"],
  });
  expect(await resolve(" PSR\u00a0B1257−12 ")).toEqual({
    target: STAR,
    resolvedBy: "stars",
    warnings: [],
  });
  expect(asked).toEqual(["stars PSR B1257-12", "rocks PSR B1257-12"]);
  await expect(resolve(" ")).rejects.toThrow(InputError);
});

test("a shared name is not guessed, and a prefix settles it", async () => {
  const { resolve } = resolverOver({ stars: [STAR], rocks: [ROCK] });
  await expect(resolve("Mira")).rejects.toThrow(SharedNameError);
  await expect(resolve("Mira")).rejects.toThrow(/"stars:Mira".*"rocks:Mira" for 3633 Mira/);
  expect((await resolve("rocks:Mira")).target).toBe(ROCK);

  const beside = (deg) => resolverOver({ a: [STAR], b: [{ ...STAR, decDeg: STAR.decDeg + deg }] });
  expect((await beside(0.01).resolve("Mira")).resolvedBy).toBe("a");
  await expect(beside(0.02).resolve("Mira")).rejects.toThrow(SharedNameError);
});

test.each([
  ["an outage beside a miss", { a: [MISS], b: [DOWN] }, ServiceError],
  ["an outage of the unlikely", { a: [MISS], b: [DOWN, "unlikely"] }, ServiceError],
  ["an outage and a spare's miss", { a: [DOWN], b: [MISS, "spare"] }, ServiceError],
  ["spares that are all down", { a: [DOWN, "spare"], b: [DOWN, "spare"] }, ServiceError],
  ["a miss and a dead spare", { a: [MISS], b: [hang, "spare"] }, NotFoundError],
  ["a miss and no account", { a: [MISS], b: [new ConfigurationError("No key.")] }, NotFoundError],
  ["a miss and a refusal", { a: [MISS], b: [new RefusedError("Which?")] }, /^Which\?$/],
])("%s", async (_, answers, error) => {
  await expect(resolverOver(answers, { patienceMs: 10 }).resolve("x")).rejects.toThrow(error);
});

test("a second opinion that never comes is warned of, soon given up, and never taken as given", async () => {
  const cache = fileNameCache(scratchFolder());
  const { resolve, asked } = resolverOver(
    { stars: [STAR], rocks: [hang] },
    { patienceMs: 100, cache },
  );
  for (const name of ["a", "a", "a"]) {
    expect((await resolve(name)).warnings).toEqual([expect.stringContaining("rocks may know")]);
  }
  expect(asked.toSorted()).toEqual(["rocks a", "rocks a", "stars a"]);
});

test("an abort ends the call with its reason", async () => {
  const signal = AbortSignal.abort(new Error("Stop."));
  await expect(resolverOver({ a: [hang] }).resolve("x", { signal })).rejects.toThrow("Stop.");
});

test("the cache keeps warnings, and drops what is old, damaged or of another version", async () => {
  const folder = scratchFolder();
  const coarse = (_, { onWarning }) => {
    onWarning("Coarse.");
    return STAR;
  };
  const { resolve, asked } = resolverOver({ stars: [coarse] }, { cache: fileNameCache(folder) });
  expect(await resolve("Mira")).toEqual(await resolve("Mira"));
  expect([asked.length, (await resolve("Mira")).warnings]).toEqual([1, ["Coarse."]]);

  const file = join(folder, "names", readdirSync(join(folder, "names"))[0]);
  const entry = JSON.parse(readFileSync(file, "utf8"));
  for (const spoilt of [{ ...entry, savedAt: "2020-01-01" }, { ...entry, version: 2 }, null]) {
    writeFileSync(file, JSON.stringify(spoilt));
    await resolve("Mira");
  }
  expect(asked).toHaveLength(4);
});

test("tells designations from the names that only look like them", () => {
  const sure = ["433", "(433) Eros", "2004 MN4", "2004MN4", "2P", "1P/Halley", "C/2023 A3"];
  const others = ["47 Tuc", "3C 273", "A1689", "2011fe", "1987A", "M42", "433 Eros", "4U 1608-52"];
  expect([...sure, ...others].filter(isSmallBodyName)).toEqual(sure);
  expect(["SN 2023IXF", "sn1987a", "2011fe", "2011FE", "M42"].map(transientName)).toEqual([
    "2023ixf",
    "1987A",
    "2011fe",
    undefined,
    undefined,
  ]);
});
