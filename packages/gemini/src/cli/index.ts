/**
 * Adds Gemini to the `aeon` program.
 * @module @aeon/gemini/cli
 */
import { type Environment, readSetting } from "@aeon/core";
import type { Plugin } from "@aeon/core/cli";
import type { Wishes } from "@aeon/core/requests";
import { OCS_SERVICE, SERVICE } from "../facts/site.ts";
import { gemini, geminiOcs } from "../gemini.ts";
import { requestJsonSchema } from "../request/schema.ts";
import { hasBrightness, KNOWN_BANDS, starterRequest } from "../request/starter.ts";
import { starterTrigger, triggerJsonSchema } from "../request/trigger.ts";
import { ocsProbe, probe } from "./probe.ts";

const withProgram = (service: string, env: Environment, wishes: Wishes | undefined): Wishes => ({
  ...wishes,
  proposal: wishes?.proposal ?? readSetting(service, "PROGRAM", env),
});

/** What `aeon` loads. */
export const plugin: Plugin = {
  facilities: {
    [SERVICE]: ({ env }) => gemini({ env }),
    [OCS_SERVICE]: ({ env }) => geminiOcs({ env }),
  },
  probes: { [SERVICE]: probe, [OCS_SERVICE]: ocsProbe },
  requestFiles: {
    [SERVICE]: {
      schema: requestJsonSchema,
      starter(name, context, _setup, wishes = {}) {
        const request = starterRequest(name, withProgram(SERVICE, context.env, wishes));
        if (!hasBrightness(wishes)) {
          context.warn(
            `No magnitude is known in ${KNOWN_BANDS}, so the request says r = 18. GPP calculates with that: give --mag, or correct target.sourceProfile.`,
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
        "snr",
        "magnitudes",
      ],
    },
    [OCS_SERVICE]: {
      schema: triggerJsonSchema,
      starter: (name, { env }, _setup, wishes) =>
        starterTrigger(name, withProgram(OCS_SERVICE, env, wishes)),
      heeds: ["target", "exposureTimesS", "window", "proposal", "maxAirmass", "magnitudes"],
    },
  },
};
