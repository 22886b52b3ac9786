// Refuses every connection that would leave this machine. Plain JavaScript, so that the
// processes which tests start can load it with `node --import`.
import "./no-proxies.js";
import { Socket } from "node:net";

/** @type {(host: string) => boolean} */
export const isLoopback = (host) => /^(localhost|127(\.\d+){3}|\[?::1\]?)$/.test(host);

const connect = Socket.prototype.connect;

/** @type {(this: Socket, ...given: unknown[]) => Socket} */
Socket.prototype.connect = function (...given) {
  const [first, second] = given.flat();
  const host = typeof first === "object" && first && "host" in first ? first.host : second;
  if (typeof host === "string" && !isLoopback(host)) {
    throw Object.assign(new Error(`Tests may not connect to ${host}.`), { code: "ENOTLOOPBACK" });
  }
  return Reflect.apply(connect, this, given);
};
