import type { CallOptions } from "@aeon/core";
import { Drift, introspectionSchema, type Outline } from "../reply/drift.ts";
import { dataOf } from "../reply/envelope.ts";
import { INTROSPECTION, OPERATIONS } from "../request/operations.ts";
import { requestJsonSchema } from "../request/schema.ts";
import type { Connection } from "./connection.ts";

export async function schemaChanges(
  { raw }: Connection,
  { signal }: CallOptions = {},
): Promise<string[]> {
  const reply = await raw(INTROSPECTION, {}, { safe: true, anonymous: true, signal });
  const drift = new Drift(dataOf(reply, introspectionSchema()).__schema);
  for (const text of Object.values(OPERATIONS)) drift.compareOperation(text);
  const { target = {}, observation = {} } = (requestJsonSchema() as Outline).properties ?? {};
  drift.compareInput(target, "TargetPropertiesInput");
  drift.compareInput(observation, "ObservationPropertiesInput");
  drift.compareInput({ enum: ["READY", "INACTIVE"] }, "ObservationWorkflowState");
  return [...drift.findings];
}
