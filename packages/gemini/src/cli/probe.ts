import { readSetting, ServiceError } from "@aeon/core";
import type { Probe, ProbeRead } from "@aeon/core/cli";
import * as z from "zod";
import { connect } from "../calls/connection.ts";
import { FACTS_DATE, OCS_SERVICE, SERVICE } from "../facts/site.ts";
import { gemini, geminiOcs } from "../gemini.ts";

const compareSchema: ProbeRead = async (options) => {
  const changes = await gemini(options).schemaChanges(options);
  if (changes.length === 0) return;
  throw new ServiceError(
    `GPP's schema has moved: ${changes.join("; ")}. Whatever uses these will fail. Look for a newer @aeon/gemini.`,
    { service: SERVICE },
  );
};

export const probe: Probe = {
  credentials: ["TOKEN"],
  facts: { inputs: FACTS_DATE },
  read: compareSchema,
  async readSignedIn(options) {
    await compareSchema(options);
    await connect(options).ask("AnyProgram", {}, z.object({ programs: z.object({}) }), options);
  },
};

/** The user key cannot be tried: every call that takes it makes an observation. */
export const ocsProbe: Probe = {
  needs: ["PROGRAM"],
  read: (options) =>
    geminiOcs(options).observations(
      readSetting(OCS_SERVICE, "PROGRAM", options.env) ?? "",
      options,
    ),
};
