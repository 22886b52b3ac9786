import { formatTime, type Request } from "@aeon/core";
import { resolveWindow } from "@aeon/core/requests";
import { fieldsOf } from "./body.ts";
import { newUid } from "./id.ts";
import { toTarget } from "./pointing.ts";
import type { Fields } from "./schema.ts";
import type { LtRequest } from "./types.ts";
import { writeRtml } from "./write.ts";

const asJson = (fields: Fields): LtRequest => JSON.parse(JSON.stringify(fields));

/** How to write a document. */
export interface RtmlOptions {
  /** The RTML account that is to send it. */
  username: string;
  /** Default: a new one. To be valid RTML, it must start with `rtml://`. */
  uid?: string | undefined;
  /** The present, for relative times. Default: the clock. */
  now?: Date | undefined;
}

/**
 * Writes a request as the RTML document that `submit` would send. It does not run the check.
 * @throws InvalidRequestError if a field is malformed.
 * @example
 * ```ts
 * import { starterRequest, toRtml } from "@aeon/lt";
 *
 * console.log(toRtml(starterRequest("sprat"), { username: "your_account" }));
 * ```
 */
export function toRtml(
  request: LtRequest,
  { username, uid, now = new Date() }: RtmlOptions,
): string {
  const fields = fieldsOf(request);
  const { proposal } = fields;
  return writeRtml(
    { mode: "request", uid: uid ?? newUid(fields), proposal, username, now },
    fields,
  );
}

/**
 * Reads an RTML document as a request, which you can then change or keep as JSON.
 * @throws InvalidRequestError if the server would refuse its form, or misread it.
 * @example
 * ```ts
 * import { fromRtml, starterRequest, toRtml } from "@aeon/lt";
 *
 * const document = toRtml(starterRequest("io:o"), { username: "your_account" });
 * console.log(fromRtml(document).observations);
 * ```
 */
export function fromRtml(document: string): LtRequest {
  return asJson(fieldsOf(document));
}

/**
 * Makes a request as plain JSON, with angles in degrees. A core `Target` goes straight in.
 * @throws InvalidRequestError if a field is malformed, or a target moves on an orbit.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { ltRequest } from "@aeon/lt";
 *
 * const request = ltRequest({
 *   proposal: "PL27A01",
 *   target: siderealTarget({ name: "M1", ra: "05:34:31.94", dec: "+22:00:52.2" }),
 *   window: { start: "now", end: "+7d" },
 *   observations: [{ instrument: "Sprat", grating: "red", exposureTimeS: 600 }],
 * });
 * console.log(request.target);
 * ```
 */
export function ltRequest(request: LtRequest): LtRequest {
  return asJson(fieldsOf(request));
}

export function readRequest(body: unknown, now: Date): Request<LtRequest> {
  const fields = fieldsOf(body, { allowUnknown: true });
  const window = resolveWindow(fields.window, now);
  const positions = fields.observations.flatMap(({ target = fields.target }) => target ?? []);
  const distinct = new Map(positions.map((position) => [JSON.stringify(position), position]));
  const resolved = {
    ...fields,
    window: { start: formatTime(window.start), end: formatTime(window.end) },
  };
  return {
    body: asJson(resolved),
    targets: Array.from(distinct.values(), toTarget),
    windows: [window],
  };
}
