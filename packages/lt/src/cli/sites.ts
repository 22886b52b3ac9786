import { SITE } from "../facts/site.ts";

/** For the commands that need the sites and not the client. */
export const sites = { lt: [SITE] };
