import { aeon, scratchFile, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { group, NOW } from "../../test/groups.ts";

const now = ["--now", NOW.toISOString()];
const moon = (max_lunar_distance) =>
  group({ configuration: { constraints: { max_lunar_distance } } });
const newFilter = group({
  exposure: { optical_elements: { filter: "K" } },
  configuration: { instrument_type: "1m0-SciCam-Sinistro" },
});

/** A portal that accepts all, or nothing, and shows no earlier group. */
async function portal(accepts) {
  const errors = accepts ? {} : { non_field_errors: ["No."] };
  return serve(({ method, url }) => {
    if (method === "GET") return { json: { count: 0, next: null, results: [] } };
    if (url.pathname.includes("validate")) {
      return { json: { errors, request_durations: { requests: [{ duration: 200 }] } } };
    }
    return accepts
      ? { status: 201, json: { id: 7, state: "PENDING" } }
      : { status: 400, json: errors };
  });
}

test.each([
  ["a harmless key", moon(30), [], true, 0],
  ["that with --strict", moon(30), ["--strict"], true, 1],
  ["a slip", moon(60), [], true, 1],
  ["that with --allow-unknown", moon(60), ["--allow-unknown"], true, 0],
  ["a filter that only the portal knows", newFilter, [], true, 0],
  ["a filter that neither knows", newFilter, [], false, 1],
])("check --online and submit agree about %s", async (_, body, flags, accepts, expected) => {
  const { url, calls } = await portal(accepts);
  const env = { AEON_LCO_API_ROOT: url, AEON_LCO_TOKEN: "abc" };
  const words = [scratchFile("a.json", body), ...flags, ...now];
  const checked = await aeon(["check", "--online", ...words], { env });
  const submitted = await aeon(["submit", "--yes", ...words], { env });
  expect([checked.code, submitted.code]).toEqual([expected, expected]);

  const posts = calls.filter(({ method }) => method === "POST");
  const sent = posts.filter(({ url }) => !url.pathname.includes("validate"));
  expect(sent.map((call) => call.body)).toEqual(expected === 0 ? [posts[0].body] : []);
});

test("an expansion takes the same flags", async () => {
  const dither = "lco dither - --pattern line --num-points 2 --point-spacing 3".split(" ");
  const codeOf = async (body, flag) =>
    (await aeon([...dither, flag], { stdin: JSON.stringify(body) })).code;
  expect(await codeOf(moon(60), "--allow-unknown")).toBe(0);
  expect(await codeOf(moon(30), "--strict")).toBe(1);
});
