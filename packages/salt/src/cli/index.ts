/**
 * SALT in the `aeon` program.
 * @module @aeon/salt/cli
 */
import { readSetting } from "@aeon/core";
import type { Plugin, RequestFiles } from "@aeon/core/cli";
import { SERVICE } from "../facts/site.ts";
import { magnitudeOf } from "../request/block.ts";
import { requestJsonSchema } from "../request/json-schema.ts";
import type { BlockRequest } from "../request/schema.ts";
import { starterRequest, UNKNOWN_MAGNITUDE } from "../request/starter.ts";
import { salt } from "../salt.ts";
import { blocks, release } from "./commands.ts";
import { probe } from "./probe.ts";
import { readRequestFile } from "./read.ts";

const requestFiles: RequestFiles = {
  schema: requestJsonSchema,
  heeds: ["target", "filters", "exposureTimesS", "exposureCount", "window", "windows", "proposal"],
  starter(instrument, context, _setup, wishes = {}) {
    const { target, proposal = readSetting(SERVICE, "PROPOSAL", context.env) } = wishes;
    const request = starterRequest(instrument, { ...wishes, proposal, now: context.now });
    if (target && !magnitudeOf(target)) {
      const { band, min, max } = UNKNOWN_MAGNITUDE;
      context.warn(`The target's magnitude is not known. Replace ${band} ${min} to ${max}.`);
    }
    return request;
  },
  combine(starters) {
    const requests = starters as readonly BlockRequest[];
    return { ...requests[0], blocks: requests.flatMap((request) => request.blocks) };
  },
  read: readRequestFile,
};

/** What the `aeon` program loads. */
export const plugin: Plugin = {
  facilities: { salt: ({ env }) => salt({ env }) },
  requestFiles: { salt: requestFiles },
  probes: { salt: probe },
  commands: { salt: [blocks, release] },
};
