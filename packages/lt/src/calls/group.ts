import type { CallOptions, Submission } from "@aeon/core";
import type { RtmlReply } from "../reply/document.ts";
import { type LtDetail, statusOf, submissionOf } from "../reply/submission.ts";
import type { GroupId } from "../request/id.ts";
import { writeRtml } from "../request/write.ts";
import type { Connection } from "./connection.ts";

function ask(
  connection: Connection,
  mode: "update" | "abort",
  group: GroupId,
  options?: CallOptions,
): Promise<RtmlReply> {
  const heading = { ...group, mode, username: connection.username(), now: new Date() };
  return connection.exchange(writeRtml(heading), { ...group, mode }, options);
}

export async function status(
  connection: Connection,
  group: GroupId,
  options?: CallOptions,
): Promise<Submission<LtDetail>> {
  return statusOf(group, await ask(connection, "update", group, options));
}

export async function cancel(
  connection: Connection,
  group: GroupId,
  options?: CallOptions,
): Promise<Submission<LtDetail>> {
  const aborted = submissionOf(
    group,
    await ask(connection, "abort", group, options),
    "ABORTED",
    true,
  );
  return {
    ...aborted,
    note: "The group is deleted, and status no longer shows what of it has run.",
  };
}
