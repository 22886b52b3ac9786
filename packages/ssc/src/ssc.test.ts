import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InvalidRequestError, NotFoundError, RateLimitError, ServiceError } from "@aeon/core";
import { folder } from "@aeon/core/node";
import { contractTests } from "@aeon/core/testing";
import { hasReference, referenceText, runSamples, scratchFolder, serve } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import {
  answerLocations,
  errorPage,
  files,
  observatories,
  queryResponse,
  response,
  STATIONS,
} from "../test/replies.ts";
import { base, data, query, search } from "../test/requests.ts";
import { requestToXml, type SscFacility, ssc } from "./index.ts";

const CALLS = {
  locations: (client, options) => client.locations(data, options),
  observatories: (client, options) => client.observatories(options),
} satisfies Record<string, (client: SscFacility, options: object) => unknown>;

describe.each(Object.entries(CALLS))("the contract, for %s", (_, safeCall) => {
  for (const { name, run } of contractTests({ create: ssc, safeCall })) test(name, run);
});

async function connect(handler, options = {}) {
  const { url, calls } = await serve(handler);
  return { client: ssc({ apiRoot: url, ...options }), calls, url };
}

describe("lists", () => {
  test.each([
    ["observatories", observatories(), "etag", '"v1"', "if-none-match", { id: "iss" }],
    ["spaseObservatories", observatories(), "etag", 'W/"v1"', "if-none-match", { id: "iss" }],
    [
      "groundStations",
      STATIONS,
      "last-modified",
      "Tue, 01 Jan 2019 00:00:00 GMT",
      "if-modified-since",
      { id: "SPA", latitudeDeg: -89.99, longitudeDeg: 0 },
    ],
  ])(
    "%s travel only when they have changed",
    async (route, body, header, mark, condition, item) => {
      const { client, calls } = await connect(({ headers }) =>
        headers[condition] === mark ? { status: 304 } : { body, headers: { [header]: mark } },
      );
      (await client[route]()).pop();
      expect(await client[route]()).toMatchObject([item]);
      expect(calls.map(({ url, headers }) => [url.pathname, headers[condition]])).toEqual([
        [`/${route}`, undefined],
        [`/${route}`, mark],
      ]);
    },
  );

  test("a part of the list is not taken for the whole", async () => {
    const { client, calls } = await connect(() => ({ body: observatories() }));
    await client.observatories({ ids: ["iss", "ace"] });
    expect(calls[0].url.search).toBe("?id=iss&id=ace");
    expect((await client.check("locations", query)).unchecked).toHaveLength(1);
  });

  test("a damaged cache is fetched anew", async () => {
    const cache = { get: () => ({ xml: "<Observ", etag: '"v1"' }), set() {} };
    const { client, calls } = await connect(() => ({ body: observatories() }), { cache });
    expect(await client.observatories()).toHaveLength(1);
    expect(calls[0].headers["if-none-match"]).toBeUndefined();
  });

  test("a request outside the coverage is refused, unless the coverage has grown", async () => {
    let end = "2010-01-01";
    const { client, calls } = await connect((call) =>
      call.url.pathname === "/observatories" ? { body: observatories(end) } : answerLocations(call),
    );
    await client.observatories();
    await expect(client.locations(data)).rejects.toMatchObject({ issues: [{ code: "coverage" }] });
    end = "2030-01-01";
    expect((await client.locations(data)).satellites).toHaveLength(1);
    expect(calls.filter(({ method }) => method === "POST")).toHaveLength(1);
  });
});

test("client examples and the WADL come as text, and a web page does not pass for them", async () => {
  const { client, calls } = await connect(() => ({
    body: calls.length < 3 ? "text" : errorPage("Down.", ""),
  }));
  expect([await client.clientExample("iss", "sscwsIdl"), await client.wadl()]).toEqual([
    "text",
    "text",
  ]);
  expect(calls.map(({ url, headers }) => [url.pathname, headers.accept])).toEqual([
    ["/observatories/iss/clientLibraryExample/sscwsIdl", "text/plain"],
    ["/application.wadl", "application/xml"],
  ]);
  await expect(client.wadl()).rejects.toBeInstanceOf(ServiceError);
});

test.each([
  ["graphs", { ...base, GraphOptions: { type: "OrbitGraphOptions" } }, response],
  ["kml", base, response],
  ["conjunctions", { ...search, ResultOptions: { QueryResultType: "Listing" } }, queryResponse],
])("%s are posted as XML, and their files can be downloaded", async (kind, request, wrap) => {
  const { client, calls } = await connect(({ method, url }) => {
    if (method === "POST")
      return { body: wrap(files(`${url.origin}/out/a.gif`, `${url.origin}/gone.gif`)) };
    return url.pathname === "/out/a.gif" ? { body: "GIF89a\0;" } : { status: 404, body: "" };
  });
  const directory = scratchFolder();
  const report = await client.download((await client[kind](request)).files, folder(directory));
  expect(calls[0]).toMatchObject({
    body: requestToXml(kind, request),
    headers: { "content-type": "application/xml" },
  });
  expect(calls[0].url.pathname).toBe(`/${kind}`);
  expect(calls[1].headers.accept).toBe("*/*");
  expect(readFileSync(join(directory, "a.gif"), "utf8")).toBe("GIF89a\0;");
  expect(report.failed).toMatchObject([{ name: "gone.gif" }]);
});

test.skipIf(!hasReference)(
  "NASA's KML request, and its reply that lacks types and sizes",
  async () => {
    const { client } = await connect(() => ({
      body: referenceText("ssc/kml/themis1.response.xml"),
    }));
    const { files } = await client.kml(referenceText("ssc/kml/themis1.request.xml"));
    expect(files).toHaveLength(6);
    expect(files[0]).toMatchObject({
      name: expect.stringMatching(/^themisa_\w+\.kmz$/),
      mimeType: null,
      sizeBytes: null,
    });
  },
);

test("an invalid request is not sent", async () => {
  const { client, calls } = await connect(answerLocations);
  await expect(client.conjunctions({ ...search, Conditions: [] })).rejects.toBeInstanceOf(
    InvalidRequestError,
  );
  expect(calls).toEqual([]);
});

describe("error pages", () => {
  const body = errorPage("Invalid Request.", "X &amp; Y are repeated.");

  test.each([
    [400, InvalidRequestError],
    [404, NotFoundError],
    [500, ServiceError],
  ])("HTTP %d is put in the page's words", async (status, kind) => {
    const { client } = await connect(() => ({ status, body }), { retries: 0 });
    const error = await client.locations(data).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(kind);
    expect(error.message).toContain(`HTTP ${status}: Invalid Request. X & Y are repeated.`);
  });

  test.each([
    [429, RateLimitError],
    [503, ServiceError],
  ])("HTTP %d is retried, unless Retry-After asks for too long", async (status, kind) => {
    const waits = ["0", "3600"];
    const { client, calls } = await connect(() => ({
      status,
      body,
      headers: { "retry-after": waits.shift() },
    }));
    const error = await client.locations(data).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(kind);
    expect([error.retryAfterMs, calls.length]).toEqual([3_600_000, 2]);
  });
});

test("the samples in the docs run", async () => {
  const { url } = await serve((call) => {
    const { pathname } = call.url;
    if (pathname.startsWith("/locations")) return answerLocations(call);
    return { body: pathname === "/conjunctions" ? queryResponse() : response() };
  });
  const output = await runSamples("docs/facilities/ssc.md", { AEON_SSC_API_ROOT: url });
  expect(output).toContain("iss 8");
});
