import type { Probe, ProbeRead } from "@aeon/core/cli";
import { swift } from "../swift.ts";

/** With an account, the client signs in before any read. */
const read: ProbeRead = (options) => swift(options).uvotMode({ mode: "0x30ed" }, options);

export const probe: Probe = {
  credentials: ["USERNAME", "SHARED_SECRET"],
  read,
  readSignedIn: read,
};
