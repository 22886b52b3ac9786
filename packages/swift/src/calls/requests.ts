import {
  type CallOptions,
  type CheckOptions,
  ConfigurationError,
  hasErrors,
  InputError,
  InvalidRequestError,
  NotFoundError,
  quote,
  type RequestsCapability,
  ServiceError,
  type Submission,
  type SubmitOptions,
  siderealTarget,
  UnsupportedError,
  weighIssues,
} from "@aeon/core";
import { requireValid, submitOnce } from "@aeon/core/requests";
import { checkRequest, inspectRequest } from "../check/check.ts";
import { SERVICE } from "../facts/service.ts";
import { issuesOf, isWaiting, type JobStatus } from "../reply/status.ts";
import type { ParsedRequest, TooRequest } from "../request/too/request.ts";
import { asGiven, spellOut } from "../request/too/wire.ts";
import type { WireFields } from "../request/wire-fields.ts";
import { requireAccount, type SwiftOptions } from "./options.ts";
import { pastRequests } from "./past-requests.ts";
import { heed } from "./protocol/heed.ts";
import type { Protocol } from "./protocol/types.ts";

/**
 * The `requests` capability of Swift. A submission's id is its TOO id in version 2 and its job
 * number in version 1.2, where `too-16821` names a TOO id. `detail` has the service's own fields.
 */
export type SwiftRequests = RequestsCapability<TooRequest, Record<string, unknown>>;

type TooSubmission = Submission<Record<string, unknown>>;

/** The id of a request that the service gave no number. */
const NO_ID = "none";
const VERDICTS = ["Accepted", "Validated", "Rejected"];
const ID = /^(too-)?(\d{1,15})$/i;

/** A body's fields, and those of its keys that Aeon does not know, if they are allowed. */
function parseRequest(
  body: unknown,
  { allowUnknown }: CheckOptions = {},
): { request: ParsedRequest; unknown: Record<string, unknown> } {
  const { value, issues } = inspectRequest(body);
  if (hasErrors(weighIssues(issues, { allowUnknown }))) {
    throw new InvalidRequestError(issues, { service: SERVICE });
  }
  const unknown = issues.map(({ path: [key = ""] }) => [key, Reflect.get(Object(body), key)]);
  return { request: value as ParsedRequest, unknown: Object.fromEntries(unknown) };
}

export function createRequests(protocol: Protocol, options: SwiftOptions): SwiftRequests {
  const { version } = protocol;

  function fromOurUser(fields: WireFields): WireFields {
    const { username } = requireAccount(options, "A TOO request");
    if ((fields.username ?? username) === username) return { ...fields, username };
    throw new ConfigurationError(
      `The request is from ${quote(fields.username)}, but the account is ${quote(username)}. Leave username out of the request.`,
      { service: SERVICE },
    );
  }

  /** What is sent for a body that has passed the check. */
  function checkedFields(body: unknown, now: Date, terms: CheckOptions): WireFields {
    const { request, unknown } = parseRequest(body, terms);
    return { ...asGiven(unknown, version), ...spellOut(request, version, now) };
  }

  function idOf({ jobNumber, tooId }: JobStatus): number | string {
    if (version === "2") return tooId ?? NO_ID;
    return jobNumber ?? (tooId === null ? NO_ID : `too-${tooId}`);
  }

  async function decisionOn(tooId: number, call?: CallOptions): Promise<Omit<TooSubmission, "id">> {
    const listed = (await pastRequests(protocol, { tooId }, call)).find(
      (too) => too.tooId === tooId,
    );
    if (!listed) {
      const message = `Swift does not list TOO ${tooId}. It lists a request only once it is approved.`;
      throw new NotFoundError(message, { service: SERVICE });
    }
    const state = listed.decision ?? "Approved";
    return { state, done: !/^pending$/i.test(state), detail: listed.detail };
  }

  function approve(body: unknown, { check = true, ...checkOptions }: SubmitOptions): WireFields {
    if (!check) return asGiven(body, version);
    const { now = new Date() } = checkOptions;
    requireValid(checkRequest(body, version, { ...checkOptions, now }), SERVICE);
    return checkedFields(body, now, checkOptions);
  }

  async function file(fields: WireFields, { signal }: CallOptions): Promise<TooSubmission> {
    const status = await protocol.file(fields, { safe: false, signal });
    heed(status, options);
    // Version 1.2 says Accepted also of what it only checked.
    const onlyChecked = fields.validate_only === true && status.state === "Accepted";
    const state = onlyChecked ? "Validated" : status.state;
    return { id: idOf(status), state, done: !isWaiting(status), detail: status.detail };
  }

  return {
    check: (body, terms) => checkRequest(body, version, terms),

    read(body, terms) {
      const { target_name: name, ra, dec } = parseRequest(body, terms).request;
      // A request has an urgency, and leaves the dates to the planners.
      return { body, targets: [siderealTarget({ name, ra, dec })], windows: [] };
    },

    async validate(body, { now = new Date(), allowUnknown, signal } = {}) {
      const { requests, valid } = checkRequest(body, version, { now, allowUnknown });
      // Spelling out would paper over some mistakes, which the service should get to see.
      const fields = valid ? checkedFields(body, now, { allowUnknown }) : asGiven(body, version);
      const request = { ...fromOurUser(fields), validate_only: true };
      try {
        const status = await protocol.file(request, { safe: true, signal });
        if (!VERDICTS.includes(status.state)) {
          const message = `Swift has given no verdict: the request is ${quote(status.state)}.`;
          throw new ServiceError(message, { service: SERVICE, retryable: isWaiting(status) });
        }
        const issues = issuesOf(status);
        return { valid: !hasErrors(issues), issues, unchecked: [], requests };
      } catch (error) {
        if (!(error instanceof InvalidRequestError)) throw error;
        return { valid: false, issues: [...error.issues], unchecked: [], requests };
      }
    },

    keepsJournal: true,
    submit: (body, submitOptions = {}) =>
      submitOnce(
        {
          service: SERVICE,
          root: () => protocol.transport.url("").href,
          env: options.env,
          body,
          prepare() {
            const fields = fromOurUser(approve(body, submitOptions));
            return { send: () => file(fields, submitOptions) };
          },
          // Swift lists a request only once it is approved, so its answer then is all that is sure.
          recall: async (receipt) => ({ ...receipt, detail: {} }),
          howToLook: "Look for Swift's confirmation in your e-mail, or on your TOO account's page.",
        },
        submitOptions,
      ),

    async status(given, call) {
      const [, tag, digits] = ID.exec(`${given}`.trim()) ?? [];
      if (!digits) throw new InputError(`${quote(given)} is not the id of a Swift request.`);
      const number = Number(digits);
      if (version === "2") return { id: number, ...(await decisionOn(number, call)) };
      if (tag) return { id: `too-${number}`, ...(await decisionOn(number, call)) };
      const job = await protocol.job(number, call);
      for (const { message } of issuesOf(job)) options.onWarning?.(message);
      return { id: number, state: job.state, done: !isWaiting(job), detail: job.detail };
    },

    async cancel() {
      throw new UnsupportedError("Swift's service has no way to withdraw a TOO request.", {
        service: SERVICE,
      });
    },
  };
}
