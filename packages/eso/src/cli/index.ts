/**
 * Adds ESO to the `aeon` program.
 * @module @aeon/eso/cli
 */
import { readSetting } from "@aeon/core";
import type { Plugin } from "@aeon/core/cli";
import { eso } from "../eso.ts";
import { findPackage } from "../facts/instrument-package.ts";
import { SERVICE } from "../facts/sites.ts";
import { requestJsonSchema } from "../request/schema.ts";
import { starterRequest } from "../request/starter.ts";
import { notify, trigger } from "./announce.ts";
import { deleteFolder, items, runs } from "./browse.ts";
import { ephemeris, instrument, types } from "./instruments.ts";
import { loadPackages } from "./package-store.ts";
import { probe } from "./probe.ts";
import { readRequestFile } from "./read-request.ts";

/** What `aeon` loads. */
export const plugin: Plugin = {
  facilities: {
    eso: async (context, setup) =>
      eso({ env: context.env, packages: await loadPackages(context, setup) }),
  },
  probes: { eso: probe },
  commands: { eso: [runs, items, deleteFolder, instrument, types, ephemeris, notify, trigger] },
  requestFiles: {
    eso: {
      schema: requestJsonSchema,
      async starter(name, context, setup, wishes) {
        const packages = await loadPackages(context, setup);
        const proposal = wishes?.proposal ?? readSetting(SERVICE, "RUN", context.env);
        const request = starterRequest(name, { ...wishes, proposal, packages, now: context.now });
        if (wishes?.filters && !findPackage(packages, request.instrument)) {
          context.warn(
            `The filters are written as you gave them, and ESO takes only its own names. After \`aeon eso instrument ${request.instrument}\`, they are checked.`,
          );
        }
        return request;
      },
      heeds: [
        "target",
        "filters",
        "exposureTimesS",
        "exposureCount",
        "window",
        "windows",
        "proposal",
        "maxAirmass",
      ],
      read: readRequestFile,
    },
  },
};
