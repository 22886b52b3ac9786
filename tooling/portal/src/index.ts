export { PROPOSALS, USER } from "./accounts.ts";
export { type Portal, type PortalOptions, startPortal } from "./portal.ts";
