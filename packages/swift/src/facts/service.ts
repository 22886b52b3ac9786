export const SERVICE = "swift";

/** Version 2 is REST with a cookie login. Version 1.2 queues signed tokens. */
export type ProtocolVersion = "2" | "1.2";
