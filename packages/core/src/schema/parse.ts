import * as z from "zod";
import { InvalidRequestError, ServiceError } from "../errors.ts";
import { formatIssue, type Issue } from "../issue.ts";
import { isRecord } from "../words.ts";
import { explain } from "./explain.ts";
import { headOf } from "./head.ts";
import { type Salvaged, salvage } from "./walk.ts";

/** More than anyone can mend: the input is something else altogether. */
const MAX_ISSUES = 10_000;

/** A value that fits its schema, or what could be read of it and every reason why not. */
export type Inspection<Value> =
  | {
      /** Whether the value fits the schema. */
      ok: true;
      /** The value, with its defaults filled in. */
      value: Value;
      /** Every error and warning that was found. */
      issues: Issue[];
    }
  | {
      /** Whether the value fits the schema. */
      ok: false;
      /** The parts that could be read. */
      value: Salvaged<Value> | undefined;
      /** Every error and warning that was found. */
      issues: Issue[];
    };

function flood(): Inspection<never> {
  const message = `There are more than ${MAX_ISSUES} problems. Is this the right input?`;
  return {
    ok: false,
    value: undefined,
    issues: [{ severity: "error", code: "too-many-issues", path: [], message }],
  };
}

/** `aeon init` writes these for editors and for itself, and a program may read such a file. */
function withoutNotes(given: unknown): unknown {
  if (!isRecord(given) || !("$facility" in given || "$schema" in given)) return given;
  const { $facility, $schema, ...rest } = given;
  return rest;
}

/** zod generates code for each object that it meets, which a few small parses do not repay. */
const INTERPRETED_USES = 3;
const uses = new WeakMap<z.core.$ZodType, number>();

/** Counts a use of a schema, and tells whether it is one of the first. */
function isNew(schema: z.core.$ZodType): boolean {
  const count = uses.get(schema) ?? 0;
  if (count < INTERPRETED_USES) uses.set(schema, count + 1);
  return count < INTERPRETED_USES;
}

/**
 * Checks a user's value against a schema. The parts that fit are kept even when others do not, so
 * that rules between fields can run in the same pass.
 * A refinement names its rule and way out in `params: { code, suggestion }`.
 */
export function inspect<Schema extends z.core.$ZodType>(
  schema: Schema,
  given: unknown,
): Inspection<z.output<Schema>> {
  const input = withoutNotes(given);
  let result: z.ZodSafeParseResult<z.output<Schema>>;
  try {
    // zod gathers every problem before it tells of any, at a kilobyte each.
    const head = headOf(input);
    if (head && (z.safeParse(schema, head).error?.issues.length ?? 0) > MAX_ISSUES) return flood();
    result = z.safeParse(schema, input, isNew(schema) && !head ? { jitless: true } : undefined);
  } catch (error) {
    // zod spreads a list's problems into a call, so a hundred thousand overflow the stack.
    if (error instanceof RangeError && /call stack|too many/i.test(error.message)) return flood();
    throw error;
  }
  if (result.success) return { ok: true, value: result.data, issues: [] };
  const { issues } = result.error;
  const count = issues.reduce((sum, issue) => sum + ("keys" in issue ? issue.keys.length : 1), 0);
  if (count > MAX_ISSUES) return flood();
  return {
    ok: false,
    value: salvage(schema, input) as Salvaged<z.output<Schema>> | undefined,
    issues: issues.flatMap((issue) => explain(schema, input, issue)),
  };
}

/**
 * Parses what a user wants sent.
 * @throws InvalidRequestError with every problem.
 */
export function parseInput<Schema extends z.core.$ZodType>(
  schema: Schema,
  input: unknown,
  service: string,
): z.output<Schema> {
  const inspection = inspect(schema, input);
  if (inspection.ok) return inspection.value;
  throw new InvalidRequestError(inspection.issues, { service });
}

/**
 * Parses what a service sent. Use loose schemas that cover only the fields relied on.
 * @throws ServiceError, which names the first field that does not fit.
 */
export function parseReply<Schema extends z.core.$ZodType>(
  schema: Schema,
  body: unknown,
  service: string,
): z.output<Schema> {
  const result = z.safeParse(schema, body);
  if (result.success) return result.data;
  const [first] = result.error.issues.slice(0, 1).flatMap((issue) => explain(schema, body, issue));
  const detail = first?.path.length ? formatIssue(first) : "It has another shape altogether.";
  throw new ServiceError(`The reply of ${service} is not what Aeon expects. ${detail}`, {
    service,
  });
}
