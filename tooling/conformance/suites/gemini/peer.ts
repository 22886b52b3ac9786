import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { isDeepStrictEqual } from "node:util";
import { siderealTarget } from "@aeon/core";
import { type GeminiRequest, gemini, starterRequest } from "@aeon/gemini";
import { type Figure, python } from "@aeon/harness";
import { rootOf } from "../../../../packages/gemini/test/arguments.ts";
import { Gpp, refusal } from "../../../../packages/gemini/test/gpp.ts";
import { clone, now, spectrum, TARGET } from "../../../../packages/gemini/test/requests.ts";

const token = "test-key";
const star = siderealTarget({
  name: "HD 1",
  ra: 40,
  dec: -1,
  pmRaMasYr: 12.5,
  pmDecMasYr: -3,
  parallaxMas: 4,
});

const REQUESTS: GeminiRequest[] = [
  clone(),
  spectrum({ priority: "HIGH", posAngleConstraint: { mode: "FIXED", angle: { degrees: 30 } } }),
  {
    ...clone(),
    target: {
      name: "1P",
      nonsidereal: { keyType: "COMET", des: "1P" },
      sourceProfile: TARGET.sourceProfile,
    },
  },
  ...["gmos-north", "gmos-south", "gmos-north-long-slit", "gmos-south-long-slit"].map((name) =>
    starterRequest(name, { proposal: "p-100", target: star }),
  ),
];

const CASES = REQUESTS.map((request) => ({
  ...request,
  observation: { ...request.observation, subtitle: "Night 1" },
}));

/** What a call does. Left out are our marker, a cap on the reply, and an argument at its default. */
function essenceOf(body: string): object {
  const kept = (key: string, value: unknown): unknown =>
    key === "LIMIT" || (key === "includeDeleted" && !value) ? undefined : value;
  return JSON.parse(JSON.stringify(rootOf(JSON.parse(body)), kept).replace(/ \[aeon-\w+\]/, ""));
}

/**
 * Sends each case through both clients. gpp-client reads it with models that were generated from
 * production's schema, so a field that those lack or name otherwise shows as a difference.
 */
export async function againstGppClient(): Promise<Figure> {
  const peer = python("3.12", join(import.meta.dirname, "gpp-client.txt"));
  const mutations: object[] = [];
  let gpp: Gpp | undefined;
  const server = createServer(async (request, response) => {
    const [body, { method, url, headers }] = [await text(request), request];
    const head = [method, url, headers.authorization, headers["content-type"]];
    if (/^\s*mutation/.test(JSON.parse(body).query)) mutations.push({ head, ...essenceOf(body) });
    response.end(JSON.stringify(gpp?.answer(body) ?? refusal("Recorded.")));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const { port } = server.address() as AddressInfo;
    const { requests } = gemini({ apiRoot: `http://127.0.0.1:${port}`, token, env: {} });
    const cases = CASES.map((request) => requests.read(request, { now }).body);
    await peer.run(join(import.meta.dirname, "send_with_gpp_client.py"), { port, token, cases });
    const theirs = mutations.splice(0);
    for (const request of CASES) {
      gpp = new Gpp();
      await requests.cancel((await requests.submit(request, { now })).id);
      const before = mutations.length;
      await requests.validate(request, { now });
      // Its two creations are those of the submission again; its two deletions are new.
      mutations.splice(before, 2);
    }
    const differing = mutations.flatMap((ours, index) =>
      isDeepStrictEqual(ours, theirs[index]) ? [] : JSON.stringify([ours, theirs[index]]),
    );
    return {
      what: `differences from gpp-client in ${mutations.length} mutations of ${CASES.length} requests`,
      measured: [differing.length, ...differing.slice(0, 1)].join(", such as "),
      target: "0",
      met: differing.length === 0 && mutations.length === theirs.length,
    };
  } finally {
    server.close().closeAllConnections();
  }
}
