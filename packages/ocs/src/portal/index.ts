export type { PortalOptions } from "./connection.ts";
export type { SubmittedGroup } from "./replies.ts";
export type { OcsRequests } from "./requests.ts";
