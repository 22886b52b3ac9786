import type { Portal } from "@aeon/portal";
import type { Case } from "./cases.ts";
import type { Fields } from "./targets.ts";

/** What the portal said, cut down to what is compared. */
export interface Answer {
  accepted: boolean;
  /** Why not, in its own words. */
  refusal?: string;
  requests?: { duration: number; largest_interval: number }[];
  expanded?: Fields;
}

/** A case with the portal's answer. */
export type Answered = Case & { portal: Answer };

const PATHS = {
  group: "requestgroups/validate/",
  cadence: "requestgroups/cadence/",
  dither: "configurations/dither/",
  mosaic: "requests/mosaic/",
};

/** Sends the body as it is, without Aeon's client. A server error counts as a refusal. */
async function ask({ apiRoot, token }: Portal, { kind, body }: Case): Promise<Answer> {
  const response = await fetch(`${apiRoot}${PATHS[kind]}`, {
    method: "POST",
    headers: { authorization: `Token ${token}`, "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  const text = await response.text();
  if (response.status === 500) return { accepted: false, refusal: "HTTP 500" };
  if (response.status === 400) return { accepted: false, refusal: text };
  if (!response.ok) throw new Error(`The portal answered ${response.status}: ${text}`);
  const reply = JSON.parse(text);
  if (kind !== "group") return { accepted: true, expanded: reply };
  const requests: Answer["requests"] = reply.request_durations.requests;
  return requests
    ? {
        accepted: true,
        requests: requests.map(({ duration, largest_interval }) => ({
          duration,
          largest_interval,
        })),
      }
    : { accepted: false, refusal: JSON.stringify(reply.errors) };
}

/** Asks two at a time, one for each of the portal's workers. */
export async function askAll(portal: Portal, cases: readonly Case[]): Promise<Answered[]> {
  const answered: Answered[] = [];
  const queue = cases.entries();
  const work = async (): Promise<void> => {
    for (const [index, one] of queue) {
      answered[index] = { ...one, portal: await ask(portal, one) };
      if (index % 250 === 249) console.error(`  asked ${index + 1} of ${cases.length}`);
    }
  };
  await Promise.all([work(), work()]);
  return answered;
}
