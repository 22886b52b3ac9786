import { NORTH, SOUTH } from "../facts/site.ts";

/** For the commands that need the sites and not the client. */
export const sites = { gemini: [NORTH, SOUTH], "gemini-ocs": [NORTH, SOUTH] };
