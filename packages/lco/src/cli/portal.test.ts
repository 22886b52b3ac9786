import { aeon, hasReference, referenceJson, scratchFile, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { group } from "../../test/groups.ts";
import { fakePortal } from "../../test/services.ts";

async function answering(json, words, stdin) {
  const { url, calls } = await serve(() => ({ json }));
  const env = { AEON_LCO_API_ROOT: url, AEON_LCO_TOKEN: "abc" };
  return { calls, ...(await aeon(words.split(" "), { env, stdin })) };
}

test("login reads the password from stdin, and prints a line for .env", async () => {
  const { stdout, calls } = await answering({ token: "new" }, "lco login me", " p w \r\n");
  expect(stdout).toBe("AEON_LCO_TOKEN=new\n");
  expect(JSON.parse(calls[0].body)).toEqual({ username: "me", password: " p w " });
});

test("profile shows no token", async () => {
  const { json } = await answering(
    { username: "me", tokens: { api_token: "abc" } },
    "lco profile --json",
  );
  expect(json()).toEqual({ username: "me", proposals: [], available_instrument_types: [] });
});

test("proposals shows the time left", async () => {
  const time = { semester: "2026B", std_allocation: 25, std_time_used: 14.3253, rr_allocation: 2 };
  const results = [{ id: "P1", active: true, timeallocation_set: [time] }];
  const { stdout, calls } = await answering({ results }, "lco proposals --active true --csv");
  expect(stdout.split("\n")[1]).toBe("P1,true,2026B,,10.67,2,0,0");
  expect(calls[0].url.searchParams.get("active")).toBe("True");
});

test("max-ipp reads a reply with or without the level of the telescope class", async () => {
  const range = {
    ipp_time_available: 1,
    ipp_limit: 10,
    request_duration: 1.5,
    max_allowable_ipp_value: 1.66,
    min_allowable_ipp_value: 0.5,
  };
  const reply = { A: { "1m0": { CAM: range } }, B: { CAM: range } };
  const { json } = await answering(reply, "lco max-ipp - --json", JSON.stringify(group()));
  expect(json()).toEqual(
    ["A", "B"].map((semester) => ({ semester, instrument_type: "CAM", ...range })),
  );
});

test("expand sends no pattern with a misspelt key", async () => {
  const body = JSON.stringify({ configuration: {}, pattern: "line", centre: true });
  const { code, stderr, calls } = await answering({}, "lco expand -", body);
  expect([code, calls]).toEqual([1, []]);
  expect(stderr).toContain('Did you mean "center"?');
});

test.skipIf(!hasReference).each([
  ["requestgroups-list-2023-10", "groups --state PENDING", /1820778 +Gaia21ccu_phot .* 3369323 /],
  ["observations-list-2024-07", "observations", /631156776 +3596511 +COMPLETED +lsc.aqwa.0m4a/],
])("lists the recorded %s", async (name, words, row) => {
  const page = { ...referenceJson(`lco/${name}.json`), next: null };
  expect((await answering(page, `lco ${words}`)).stdout).toMatch(row);
});

test.each([
  [{}, "Token lco"],
  [{ AEON_BLANCO_TOKEN: "own" }, "Token own"],
])("Blanco with %j sends %s to LCO's portal", async (own, authorization) => {
  const { url, calls } = await serve(() => ({ json: { id: 7, state: "PENDING" } }));
  const env = { AEON_LCO_API_ROOT: url, AEON_LCO_TOKEN: "lco", AEON_SOAR_TOKEN: "soar", ...own };
  await aeon(["status", "7", "--facility", "blanco"], { env });
  expect(calls.map(({ headers }) => headers.authorization)).toEqual([authorization]);
});

test("submit reports a group whose reply was lost, and status follows it to its end", async () => {
  const portal = await fakePortal(({ commit, cut }) => commit() && cut());
  const env = { AEON_LCO_API_ROOT: portal.url, AEON_LCO_TOKEN: "abc" };
  const file = scratchFile("a.json", group());
  const submitted = await aeon(["submit", file, "--yes", "--no-check", "--json"], { env });
  expect([submitted.code, submitted.json().id, portal.posts()]).toEqual([0, 1, 1]);

  const states = ["PENDING", "PENDING", "COMPLETED"];
  Object.defineProperty(portal.groups[0], "state", { get: () => states.shift() });
  const watched = await aeon(["status", "1", "--watch", "--interval", "0.01", "--json"], { env });
  expect(watched.stderr.match(/ 1: \w+/g)).toEqual([" 1: PENDING", " 1: COMPLETED"]);
  expect(watched.json()).toMatchObject({ id: 1, state: "COMPLETED" });
});
