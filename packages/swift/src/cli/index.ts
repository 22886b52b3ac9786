/**
 * The `aeon swift` commands.
 * @module @aeon/swift/cli
 */
import type { Plugin } from "@aeon/core/cli";
import { data, obsId } from "./data.ts";
import { resolve, saa, uvotMode, visibility } from "./pointing.ts";
import { probe } from "./probe.ts";
import { calendar, guano, job, pastRequests } from "./records.ts";
import { connect } from "./shared.ts";
import { asFlown, clock, plan } from "./timelines.ts";

/** What `@aeon/swift` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { swift: connect },
  probes: { swift: probe },
  commands: {
    swift: [
      resolve,
      visibility,
      asFlown,
      plan,
      saa,
      clock,
      uvotMode,
      pastRequests,
      calendar,
      guano,
      data,
      obsId,
      job,
    ],
  },
};
