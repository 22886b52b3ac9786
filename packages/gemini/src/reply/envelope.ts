import {
  type AeonError,
  InvalidRequestError,
  type Issue,
  isRecord,
  RefusedError,
  ServiceError,
} from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/site.ts";

/** A reply of GPP. It can hold errors and data together, also after a mutation has taken effect. */
export interface GppReply {
  /** What was selected, as far as GPP could give it. */
  data?: unknown;
  /** What went wrong. */
  errors?:
    | { /** In GPP's words. */ message: string /** Holds `odb_error`. */; extensions?: unknown }[]
    | null
    | undefined;
}

type Errors = NonNullable<GppReply["errors"]>;

const ARGUMENT = /^Argument '(?:input\.SET\.?)?([^']*)' is invalid: (.*)$/s;

export function parseEnvelope(body: unknown): GppReply {
  const error = z.looseObject({ message: z.string() });
  const reply = parseReply(z.looseObject({ errors: z.array(error).nullish() }), body, SERVICE);
  if (reply.data || reply.errors?.length) return reply;
  throw new ServiceError(`The reply of ${SERVICE} has neither data nor errors.`, {
    service: SERVICE,
  });
}

const isTagged = ({ extensions }: Errors[number]): boolean =>
  isRecord(extensions) && "odb_error" in extensions;

function issueOf({ message }: Errors[number], part: string): Issue {
  const [, place = "", reason = message] = ARGUMENT.exec(message) ?? [];
  const path = [part, ...place.split(".").filter(Boolean)];
  return { severity: "error", code: "server", path, message: reason };
}

function failureOf(errors: Errors, part: string | undefined): AeonError {
  const options = { service: SERVICE };
  if (part)
    return new InvalidRequestError(
      errors.map((one) => issueOf(one, part)),
      options,
    );
  const words = errors.map(({ message }) => message).join(" ");
  if (errors.some(isTagged)) return new RefusedError(`${SERVICE} refused: ${words}`, options);
  const advice = `If GPP's schema has moved, aeon doctor ${SERVICE} says where.`;
  return new ServiceError(`${SERVICE} failed: ${words} ${advice}`, options);
}

/** Beside an error, a null or an empty list is no proof that nothing is there. */
const isHollow = (field: unknown): boolean =>
  !isRecord(field) ||
  Object.values(field).some((value) => Array.isArray(value) && value.length === 0);

/**
 * Gives the data, also beside errors, if all that is needed is there.
 * @param part - The part of the request that was sent, on which errors are then a verdict.
 */
export function dataOf<Data>(
  { data, errors }: GppReply,
  schema: z.ZodType<Data>,
  part?: string,
): Data {
  if (!errors?.length) return parseReply(schema, data, SERVICE);
  const parsed = schema.safeParse(data);
  if (parsed.success && isRecord(data) && !Object.values(data).some(isHollow)) return parsed.data;
  throw failureOf(errors, part);
}
