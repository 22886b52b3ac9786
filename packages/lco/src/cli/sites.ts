// For the commands that need the sites and not the client.
export { sites } from "../facts/sites.ts";
