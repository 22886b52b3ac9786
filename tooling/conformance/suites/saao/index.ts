import { join } from "node:path";
import { text } from "node:stream/consumers";
import { isRecord } from "@aeon/core";
import { type Figure, python } from "@aeon/harness";
import { saao } from "@aeon/saao";
import { runTrials } from "../journal/trials.ts";
import { listen } from "../portal-client/scene.ts";
import { all } from "../portal-verdict/figures.ts";
import { cases, groupOf, NOW, TERMS } from "./cases.ts";

const REQUIREMENTS = join(import.meta.dirname, "../../../bench/suites/check-fields/aeonlib.txt");
const TRIALS = 1000;

/** What AEONlib writes and Aeon leaves to the portal, whose defaults these are. */
const DEFAULTS: Record<string, unknown> = {
  acceptability_threshold: 90,
  configuration_repeats: 1,
  optimization_type: "TIME",
  proper_motion_ra: 0,
  proper_motion_dec: 0,
  parallax: 0,
  epoch: 2000,
  max_lunar_phase: 1,
};
/** AEONlib's faults: a key that the portal does not have, and PRIME's modes as empty text. */
const FAULTS: Record<string, unknown> = { max_lunar_distance: 30, mode: "" };

/** Each value of a body by its path, so that an empty object counts for nothing. */
function leaves(value: unknown, path = ""): [string, unknown][] {
  // AEONlib writes times without a zone, which the portal reads as UTC.
  if (typeof value === "string") return [[path, value.replace(/(?<=T\d\d:\d\d:\d\d)$/, "Z")]];
  if (!isRecord(value) && !Array.isArray(value)) return [[path, value]];
  return Object.entries(value).flatMap(([key, item]) => leaves(item, `${path}.${key}`));
}

function differences(ours: unknown, theirs: unknown): string[] {
  const [own, peer] = [new Map(leaves(ours)), new Map(leaves(theirs))];
  return [...new Set([...own.keys(), ...peer.keys()])].filter((path) => {
    const key = path.slice(path.lastIndexOf(".") + 1);
    if (own.has(path)) return own.get(path) !== peer.get(path);
    return ![DEFAULTS, FAULTS].some((known) => known[key] === peer.get(path));
  });
}

/** Keeps each POST by its path and its group's name. */
async function recorder() {
  const posts = new Map<string, unknown>();
  const server = await listen(async (call, response) => {
    const body = JSON.parse((await text(call)) || "{}");
    const { authorization, "content-type": type } = call.headers;
    if (call.method === "POST")
      posts.set(`${call.url} ${body.name}`, { authorization, type, body });
    const times = { created: NOW, modified: NOW };
    const stored = { ...body, ...times, id: 1, state: "PENDING", submitter: "me" };
    const reply = { ...stored, results: [], errors: {}, request_durations: { duration: 1 } };
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(reply));
  });
  return { ...server, posts, apiRoot: `${server.url}/api/` };
}

async function* besideAeonlib(): AsyncGenerator<Figure> {
  using ours = await recorder();
  using theirs = await recorder();
  const refusals = await python("3.12", REQUIREMENTS).run<Record<string, string>>(
    join(import.meta.dirname, "send_with_aeonlib.py"),
    { ...TERMS, cases, apiRoot: theirs.apiRoot },
  );
  const { requests } = saao({ apiRoot: ours.apiRoot, token: "t", env: {} });
  for (const group of cases.map(groupOf)) {
    await requests.validate(group, { now: NOW });
    await requests.submit(group, { now: NOW });
  }
  const alike = [...theirs.posts].filter(([call, sent]) => {
    const paths = differences(ours.posts.get(call), sent);
    if (paths.length > 0) console.error(`  ${call}: ${paths.join(", ")}`);
    return paths.length === 0;
  });
  yield all(
    "Calls to SAAO that equal AEONlib's, but for the portal's defaults and its two faults",
    alike.length,
    theirs.posts.size,
  );
  const refused = Object.keys(refusals).join(", ");
  yield {
    what: `Observations of ${cases.length} that only Aeon can send`,
    measured: refused || "none",
    target: "half a second, since AEONlib takes whole seconds",
    met: refused === "half a second",
  };
}

export default async function* (): AsyncGenerator<Figure> {
  yield* besideAeonlib();
  const plain = saao({ env: {} }).starter("mookodi-spec", {}, { now: NOW });
  const requests = plain.requests.map((one) => ({
    ...one,
    location: { ...one.location, site: "a" },
  }));
  const tally = await runTrials(TRIALS, { create: saao, group: { ...plain, requests } });
  const { doubles, falseSuccesses, lost, unknown } = tally;
  yield {
    what: `Doubles, false successes and silent losses in ${TRIALS} faulted submissions to SAAO`,
    measured: `${doubles}, ${falseSuccesses} and ${lost} (${unknown} ended as unknown)`,
    target: "0",
    met: doubles + falseSuccesses + lost === 0,
  };
}
