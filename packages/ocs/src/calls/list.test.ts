import { serve } from "@aeon/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { connect } from "./connection.ts";

const itemSchema = z.object({ id: z.number() });
const range = (length) => Array.from({ length }, (_, id) => ({ id }));

async function readIds(options, onItem = () => {}) {
  const { list } = connect({ id: "demo" }, { token: "abc", ...options });
  const ids = [];
  for await (const { id } of list(itemSchema, { path: "things/" })) onItem(ids.push(id) && id);
  return ids;
}

/** A page of three, as Django REST framework cuts and links it. */
function pageOf(items, url, origin = url.origin) {
  const offset = Number(url.searchParams.get("offset"));
  const next = offset + 3 < items.length ? `${origin}${url.pathname}?offset=${offset + 3}` : null;
  return { count: items.length, next, results: items.slice(offset, offset + 3) };
}

test("yields each item once, while items come in front and read ones leave", async () => {
  const changes = fc.array(fc.constantFrom("stay", "leave", "newcomer"), { maxLength: 40 });
  const holds = async (plan) => {
    let items = range(plan.length);
    const fetch = async (url) => Response.json(pageOf(items, new URL(url)));
    const ids = await readIds({ apiRoot: "http://127.0.0.1/", fetch }, (id) => {
      if (plan[id] === "leave") items = items.filter((item) => item.id !== id);
      if (plan[id] === "newcomer") items.unshift({ id: -1 - id });
    });
    expect(ids.filter((id) => id >= 0)).toEqual([...plan.keys()]);
  };
  await fc.assert(fc.asyncProperty(changes, holds));
});

test("a link to another origin is asked of the service itself, with the token", async () => {
  const other = await serve(() => ({ json: { results: [{ id: 99 }] } }));
  const home = await serve(({ url }) => ({ json: pageOf(range(7), url, other.url.slice(0, -1)) }));
  expect(await readIds({ apiRoot: home.url })).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect(home.calls.map(({ headers }) => headers.authorization)).toEqual(
    Array(3).fill("Token abc"),
  );
  expect(other.calls).toEqual([]);
});

test.each([
  ["back", () => "?page=2"],
  ["on, to the same items", (call) => `?page=${call}`],
])("links that lead %s end in an error", async (_, link) => {
  const { url, calls } = await serve(() => ({
    json: { next: link(calls.length), results: range(2) },
  }));
  await expect(readIds({ apiRoot: url })).rejects.toThrow("is incomplete");
});

test("an estimate beyond 2^53 does not keep a list going", async () => {
  const { url, calls } = await serve(() => {
    const results = calls.length === 1 ? '[{"id": 1}]' : "[]";
    const rest = `"next": "?offset=${calls.length}", "results": ${results}`;
    return { body: `{"count": 9223372036854775807, "count_estimated": true, ${rest}}` };
  });
  expect([await readIds({ apiRoot: url }), calls.length]).toEqual([[1], 2]);
});
