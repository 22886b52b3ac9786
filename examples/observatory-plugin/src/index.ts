import {
  type CallOptions,
  type CheckResult,
  type ClientOptions,
  createTransport,
  type Facility,
  type Operation,
  pathSegment,
  type RequestsCapability,
  readSetting,
  type Submission,
  siderealTarget,
  UnsupportedError,
} from "@aeon/core";
import { decField, inspect, parseInput, parseReply, raField } from "@aeon/core/schema";
import * as z from "zod";

const id = "hilltop";
const requestSchema = z.strictObject({
  name: z.string().min(1),
  ra: raField(),
  dec: decField(),
  filter: z.enum(["B", "V", "R"]),
  seconds: z.number().min(1).max(600),
});
const jobSchema = z.looseObject({ id: z.number(), state: z.string() });

export type HilltopRequest = z.input<typeof requestSchema>;

export interface HilltopFacility extends Facility {
  requests: RequestsCapability<HilltopRequest>;
  /** Your jobs. */
  queue(options?: CallOptions): Promise<z.output<typeof jobSchema>[]>;
}

function check(body: unknown): CheckResult {
  const { ok, issues, value } = inspect(requestSchema, body);
  const requests = [{ durationS: value?.seconds ?? null, estimate: true }];
  const unchecked = [{ code: "visibility", message: "Whether the target is up." }];
  return { valid: ok, issues, unchecked, requests };
}

export function hilltop(options: ClientOptions & { token?: string } = {}): HilltopFacility {
  const token = (): string | undefined => options.token ?? readSetting(id, "TOKEN", options.env);
  const credentials = (): Record<string, string> => ({ authorization: `Bearer ${token()}` });
  const transport = createTransport({ id, credentials, secrets: () => [token()] }, options);
  const job = (operation: Operation): Promise<Submission> =>
    transport.send(operation, (reply) => {
      const detail = parseReply(jobSchema, reply.json(), id);
      return { id: detail.id, state: detail.state, done: detail.state !== "QUEUED", detail };
    });

  return {
    id,
    name: "Hilltop Observatory",
    sites: [{ code: "hill", latitudeDeg: 46.5, longitudeDeg: 8, heightM: 2100, horizonDeg: 20 }],
    queue: ({ signal } = {}) =>
      transport.send({ path: "jobs", safe: true, signal }, (reply) =>
        parseReply(z.array(jobSchema), reply.json(), id),
      ),
    requests: {
      check,
      read(body) {
        const { name, ra, dec } = parseInput(requestSchema, body, id);
        return { body, targets: [siderealTarget({ name, ra, dec })], windows: [] };
      },
      validate: () => Promise.reject(new UnsupportedError("Hilltop has no online check.")),
      async submit(body, { check = true, signal } = {}) {
        const json = check ? parseInput(requestSchema, body, id) : body;
        // Not safe: the transport never sends it twice.
        return job({ path: "jobs", json, safe: false, signal });
      },
      status: (key, { signal } = {}) =>
        job({ path: `jobs/${pathSegment(key)}`, safe: true, signal }),
      cancel: (key, { signal } = {}) =>
        job({ path: `jobs/${pathSegment(key)}`, method: "DELETE", safe: true, signal }),
    },
  };
}
