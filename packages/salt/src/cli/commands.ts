import { tableOf } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import { semesterAt } from "../facts/semester.ts";
import { stateOf } from "../reply/block.ts";
import { salt } from "../salt.ts";

export const blocks = defineCommand({
  name: "blocks",
  summary: "List a proposal's blocks, with their ids and states",
  arguments: { proposal: { summary: "default: AEON_SALT_PROPOSAL", optional: true } },
  options: {
    semester: { type: "text", placeholder: "YYYY-N", summary: "default: the present one" },
  },
  async run({ proposal, semester }, context) {
    const { env, now, signal } = context;
    const json = await salt({ env }).blocks({
      proposal,
      semester: semester ?? semesterAt(now),
      signal,
    });
    const rows = json.map((block) => ({
      id: block.id,
      name: block.name,
      state: stateOf(block),
      requested: block.requested_observations,
      accepted: block.accepted_observations,
    }));
    await context.print({
      json,
      table: tableOf(rows, ["id", "name", "state", "requested", "accepted"]),
    });
  },
});

export const release = defineCommand({
  name: "release",
  summary: "Put a block that is on hold back into the queue",
  arguments: { id: { summary: "the block's id" } },
  options: { reason: { type: "text", placeholder: "TEXT", summary: "shown beside its status" } },
  async run({ id, reason }, context) {
    const { env, signal } = context;
    const json = await salt({ env }).requests.release(id, { reason, signal });
    const text = [`${json.id}: ${json.state}`, json.note].filter(Boolean).join("\n");
    await context.print({
      json,
      text,
      table: tableOf([{ id: json.id, state: json.state }], ["id", "state"]),
    });
  },
});
