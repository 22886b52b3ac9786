import { OutcomeUnknownError } from "@aeon/core";
import type { Figure } from "@aeon/harness";
import { lco } from "@aeon/lco";
import type { RequestGroup } from "@aeon/ocs";
import type { Portal } from "@aeon/portal";
import { image, NOW } from "./scene.ts";

type Request = RequestGroup["requests"][number];
type Configuration = Request["configurations"][number];
type Parts = { request: Request; configuration: Configuration; exposure: object };

/** One key more than the plain image has. The portal keeps each of them. */
const ADDITIONS: Record<string, (parts: Parts) => unknown> = {
  enclosure: ({ request }) => Object.assign(request.location, { enclosure: "doma" }),
  note: ({ request }) => Object.assign(request, { observation_note: "second" }),
  repeats: ({ request }) => Object.assign(request, { configuration_repeats: 2 }),
  threshold: ({ request }) => Object.assign(request, { acceptability_threshold: 100 }),
  optimization: ({ request }) => Object.assign(request, { optimization_type: "AIRMASS" }),
  tag: ({ request }) => Object.assign(request, { extra_params: { alert: "a1" } }),
  airmass: ({ configuration }) => Object.assign(configuration.constraints, { max_airmass: 2 }),
  seeing: ({ configuration }) => Object.assign(configuration.constraints, { max_seeing: 2 }),
  motion: ({ configuration }) => Object.assign(configuration.target, { proper_motion_ra: 5 }),
  guiding: ({ configuration }) => Object.assign(configuration.guiding_config, { optional: false }),
  mode: ({ exposure }) => Object.assign(exposure, { mode: "central_2k_2x2", extra_params: {} }),
  defocus: ({ exposure }) => Object.assign(exposure, { extra_params: { defocus: 3 } }),
  offset: ({ exposure }) => Object.assign(exposure, { extra_params: { offset_ra: 60 } }),
};

function imageWith(name: string, add: (parts: Parts) => unknown): RequestGroup {
  const group = structuredClone(image(name));
  for (const request of group.requests) {
    for (const configuration of request.configurations) {
      for (const exposure of configuration.instrument_configs) {
        add({ request, configuration, exposure });
      }
    }
  }
  return group;
}

/**
 * Submits a group and answers 502, while the portal takes `stored` in its place.
 * @returns Whether the client reported the stored group as its own.
 */
export async function isTakenFor(
  portal: Portal,
  sent: RequestGroup,
  stored: RequestGroup,
  now: Date,
): Promise<boolean> {
  const options = { apiRoot: portal.apiRoot, token: portal.token, env: {}, recoveryMs: 0 };
  let storing: Promise<unknown> | undefined;
  const swap: typeof fetch = async (url, init) => {
    if (init?.method !== "POST") return fetch(url, init);
    storing = lco(options).requests.submit(stored, { now });
    await storing;
    return new Response("", { status: 502 });
  };
  try {
    await lco({ ...options, fetch: swap }).requests.submit(sent, { now });
    return true;
  } catch (error) {
    // A refusal of the stored group would pass for a lost connection.
    await storing;
    if (error instanceof OutcomeUnknownError) return false;
    throw error;
  }
}

export async function* namesakes(portal: Portal): AsyncGenerator<Figure> {
  const [mistaken, missed]: [string[], string[]] = [[], []];
  const names = Object.keys(ADDITIONS);
  for (const [name, add] of Object.entries(ADDITIONS)) {
    const [plain, other] = [image(`pair ${name}`), imageWith(`pair ${name}`, add)];
    if (await isTakenFor(portal, plain, other, NOW)) mistaken.push(`stored ${name}`);
    if (await isTakenFor(portal, other, plain, NOW)) mistaken.push(`sent ${name}`);
    if (!(await isTakenFor(portal, other, other, NOW))) missed.push(name);
  }
  yield {
    what: `false successes beside ${2 * names.length} namesakes that have one key more or less`,
    measured: mistaken.join(", ") || "0",
    target: "0",
    met: mistaken.length === 0,
  };
  yield {
    what: `of the ${names.length} groups with such a key, those not known again`,
    measured: missed.join(", ") || "0",
    target: "0",
    met: missed.length === 0,
  };
}
