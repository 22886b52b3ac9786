import { NotFoundError } from "@aeon/core";
import { serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { listOf, OBSERVATION, orbitOf, put, rpcError } from "../../test/stand-in.ts";
import { neofixer } from "../index.ts";

/** @param keys - The packed designation that each `object` is answered with. */
async function connect(keys: Record<string, string>) {
  const { url } = await serve(({ url: { pathname, searchParams } }) => {
    const found = [...searchParams.values()].map((object) => keys[object]);
    if (found.includes(undefined)) return rpcError(-32602, "Unknown object specified.");
    if (pathname === "/obs/") return { body: put(OBSERVATION, 1, found[0].padEnd(12)) };
    return listOf(found.map((packed) => orbitOf(packed, packed)));
  });
  return neofixer({ apiRoot: url });
}

test("an object that has been numbered is found by its provisional designation", async () => {
  const client = await connect({ "2008 TC4": "z4134", z4134: "z4134", "00433": "00433" });
  expect((await client.orbit("2008 tc4")).packed).toBe("z4134");
  expect(await client.orbits({ objects: [433, "K08T04C"] })).toHaveLength(2);
  expect((await client.obs("2008 TC4")).observations).toMatchObject([{ object: "614134" }]);
  await expect(client.obs("2008 TC5")).rejects.toThrow(NotFoundError);
});

test.each([
  ["P12Rb3K", "P12Rb3K", "K26F01A"],
  ["2013 JJ2", "2013 JJ2", "K10P01A"],
  ["2003 WY25", "K03W25Y", "0289P"],
  ["107P", "0107P", "04015"],
])("%s, sent as %s, may be %s", async (name, sent, packed) => {
  expect((await (await connect({ [sent]: packed })).orbit(name)).packed).toBe(packed);
});

test.each([
  ["73P-C", "0073P      c", "0073P"],
  ["2024 YR4", "K24Y04R", "02024"],
  ["2012 TC373", "K12Tb3C", "K12TB3C"],
  ["433", "00433", "0433P"],
])("%s, sent as %s, is not %s", async (name, sent, packed) => {
  const client = await connect({ [sent]: packed });
  await expect(client.targets.resolve(name)).rejects.toThrow(`gave ${packed}.`);
  await expect(client.orbits({ objects: [name] })).rejects.toThrow(`gave ${packed}.`);
});

test("records of another number are refused", async () => {
  await expect((await connect({ "00433": "00434" })).obs(433)).rejects.toThrow("gave 434.");
});
