import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { contractTests, requestsContractTests } from "@aeon/core/testing";
import { serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { plugin } from "./src/cli.ts";
import { hilltop } from "./src/index.ts";

const request = { name: "M13", ra: "16:42:00", dec: 36.46, filter: "V", seconds: 30 };

const contract = contractTests({
  create: (options, token) => hilltop({ ...options, token }),
  safeCall: (client, options) => client.requests.status(1, options),
  unsafeCall: (client, options) => client.requests.submit(request, options),
});
const requestsContract = requestsContractTests({
  create: (options, token) => hilltop({ ...options, token }).requests,
  starters: [request],
  now: new Date(),
  isSubmission: (call) => call.startsWith("POST /jobs\n"),
});
for (const { name, run } of [...contract, ...requestsContract]) test(name, run);

test("submits a checked request, in degrees", async () => {
  const { url, calls } = await serve(() => ({ json: { id: 4, state: "QUEUED" } }));
  expect(await hilltop({ apiRoot: url }).requests.submit(request)).toMatchObject({
    id: 4,
    done: false,
  });
  expect(JSON.parse(calls[0].body).ra).toBeCloseTo(250.5);
});

test("its probe reads the queue, with the token", async () => {
  const { url, calls } = await serve(() => ({ json: [] }));
  await plugin.probes.hilltop.readSignedIn({ apiRoot: url, env: { AEON_HILLTOP_TOKEN: "t" } });
  expect(calls).toMatchObject([{ method: "GET", headers: { authorization: "Bearer t" } }]);
});

test("stays under 100 lines, as its guide says", () => {
  const source = join(import.meta.dirname, "src");
  const text = readdirSync(source).map((name) => readFileSync(join(source, name), "utf8"));
  expect(text.join("").split("\n").length).toBeLessThan(100);
});
