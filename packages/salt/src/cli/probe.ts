import type { Probe } from "@aeon/core/cli";
import { salt } from "../salt.ts";

export const probe: Probe = {
  credentials: ["USERNAME", "PASSWORD"],
  read: async ({ signal, ...options }) =>
    (await salt(options).raw({ path: "status", safe: true, anonymous: true, signal })).json(),
  readSignedIn: async ({ signal, ...options }) =>
    (await salt(options).raw({ path: "user", safe: true, signal })).json(),
};
