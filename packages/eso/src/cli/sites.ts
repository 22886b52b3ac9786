import { SITES } from "../facts/sites.ts";

/** For the commands that need the sites and not the client. */
export const sites = { eso: SITES };
