import assert from "node:assert/strict";
import { inspect } from "node:util";
import { InvalidRequestError, OutcomeUnknownError } from "../errors.ts";
import type { RequestsCapability } from "../facility.ts";
import type { Path } from "../issue.ts";
import type { ClientOptions } from "../settings.ts";
import type { Journal } from "../submit/journal.ts";
import type { RecoveryOptions } from "../submit/recovery-times.ts";
import { answer, reset, SECRET } from "./behaviours.ts";
import type { ContractTest } from "./contract.ts";
import { type Behaviour, failureOf, withServer } from "./loopback.ts";

/** A facility that takes requests, and how to put it to work. */
export interface RequestsSubject {
  /** Makes the capability. Pass the options on, and use `secret` for its credentials. */
  create(
    options: ClientOptions & RecoveryOptions & { apiRoot: string },
    secret: string,
  ): RequestsCapability;
  /** Valid requests, such as the starter of each instrument. */
  starters: readonly object[];
  /** The time at which they are valid. */
  now: Date;
  /**
   * Whether a call is the first that must never be repeated. A call comes as text: its method and
   * path on the first line, then its headers and body.
   */
  isSubmission(call: string): boolean;
  /** The JSON with which to answer a call that must succeed before that, such as a login. */
  answer?(call: string): unknown;
}

const ODD_VALUES: unknown[] = [undefined, null, "", "x", -1, 1e300, NaN, true, [], [null], {}];

function pathsIn(value: unknown, path: Path = []): Path[] {
  const entries = typeof value === "object" && value !== null ? Object.entries(value) : [];
  return [path, ...entries.flatMap(([key, item]) => pathsIn(item, [...path, key]))];
}

function withValue(whole: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const copy = Object.assign(Array.isArray(whole) ? [] : {}, whole);
  return Object.assign(copy, { [key]: withValue(Reflect.get(copy, key), rest, value) });
}

function memoryJournal(): Journal {
  const pages = new Map<string, string>();
  return {
    place: "memory",
    read: async (name) => pages.get(name),
    write: async (name, text) => void pages.set(name, text),
    exclusively: (_, work) => work(),
  };
}

/**
 * The manners of a facility that takes requests, as tests for any runner. They call loopback only.
 * @example
 * ```ts no-run
 * import { test } from "node:test";
 * import { type RequestsSubject, requestsContractTests } from "@aeon/core/testing";
 *
 * declare const subject: RequestsSubject;
 * for (const { name, run } of requestsContractTests(subject)) test(name, run);
 * ```
 */
export function requestsContractTests(subject: RequestsSubject): ContractTest[] {
  const { starters, now, isSubmission } = subject;
  const [starter = {}] = starters;
  const create = (apiRoot = "http://127.0.0.1:1/"): RequestsCapability =>
    subject.create({ apiRoot, env: {}, retries: 1, recoveryMs: 0, settleMs: 0 }, SECRET);
  const losesReply: Behaviour = (response, call) => {
    const json = isSubmission(call) ? undefined : JSON.stringify(subject.answer?.(call));
    const asJson = answer(200, json, { "content-type": "application/json" });
    (json === undefined ? reset : asJson)(response, call);
  };

  const tests: Record<string, () => Promise<void>> = {
    async "a starter passes the check"() {
      assert.ok(starters.length > 0, "There is no starter.");
      for (const body of starters) {
        const { valid, issues } = create().check(body, { now });
        assert.ok(valid, `A starter is refused: ${inspect(issues, { depth: null })}`);
      }
    },

    async "the check never throws, whatever any field holds"() {
      const { check } = create();
      for (const path of pathsIn(starter)) {
        for (const value of ODD_VALUES) {
          const what = `${inspect(value)} at [${path.join(", ")}]`;
          assert.doesNotThrow(() => check(withValue(starter, path, value), { now }), what);
        }
      }
    },

    "an invalid body is not sent": () =>
      withServer(losesReply, async ({ url, calls }) => {
        const error = await failureOf(create(url).submit({}, { now }));
        assert.ok(error instanceof InvalidRequestError, `Expected a refusal: ${inspect(error)}`);
        assert.deepEqual(calls, []);
      }),

    "a lost reply is never sent again, also by a later call with the journal": () =>
      withServer(losesReply, async ({ url, calls }) => {
        const journal = memoryJournal();
        for (const requests of [create(url), create(url)].slice(0, create().keepsJournal ? 2 : 1)) {
          const error = await failureOf(requests.submit(starter, { now, journal }));
          assert.ok(error instanceof OutcomeUnknownError, `Expected doubt: ${inspect(error)}`);
          assert.equal(calls.filter(isSubmission).length, 1);
        }
      }),
  };
  return Object.entries(tests).map(([name, run]) => ({ name, run }));
}
