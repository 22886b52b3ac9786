import type { Probe } from "@aeon/core/cli";
import { tns } from "../tns.ts";

export const probe: Probe = {
  credentials: ["TOKEN", "BOT_ID", "BOT_NAME"],
  readSignedIn: (options) => tns(options).object("2022G", options),
};
