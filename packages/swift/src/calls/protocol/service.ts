import type { Service } from "@aeon/core";
import { SERVICE } from "../../facts/service.ts";
import { ACCOUNT_SETTINGS } from "../options.ts";

/** What both versions tell the transport. */
export const service: Service = {
  id: SERVICE,
  authenticationHint: `Check ${ACCOUNT_SETTINGS}.`,
  maxReplyBytes: 64 * 2 ** 20,
};
