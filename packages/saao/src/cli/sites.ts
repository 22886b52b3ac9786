import { lesedi } from "../facts/telescopes.ts";

/** For the commands that need the sites and not the client. */
export const sites = { saao: [lesedi] };
