import { isRecord, parseTime, ServiceError } from "@aeon/core";
import { parsedBy, parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/service.ts";

export const instant = parsedBy("time", (text: string) => parseTime(text));
export const maybeNumber = z.number().nullable().default(null);
export const maybeText = z.string().nullable().default(null);

/** Gives some keys of a reply's object the names that carry their unit, and keeps the rest. */
export function renaming(names: Record<string, string>): (value: unknown) => unknown {
  const ours = new Map(Object.entries(names));
  return (value) => {
    if (!isRecord(value)) return value;
    const renamed: Record<string, unknown> = Object.create(null);
    for (const key of Object.keys(value)) renamed[ours.get(key) ?? key] = value[key];
    return renamed;
  };
}

const listSchema = z.object({
  ids: z.array(z.union([z.string(), z.number()])),
  objects: z.unknown(),
});

/** The objects of a reply in the order of its `ids`: JavaScript moves keys such as 99942 forward. */
export function inOrder<Schema extends z.ZodType>(
  schema: Schema,
  result: unknown,
): z.output<Schema>[] {
  const { ids, objects } = parseReply(listSchema, result, SERVICE);
  return ids.map((id) => {
    if (isRecord(objects) && Object.hasOwn(objects, id)) {
      return parseReply(schema, objects[id], SERVICE);
    }
    throw new ServiceError(`The reply of NEOfixer lists ${id}, but has no details of it.`, {
      service: SERVICE,
    });
  });
}
