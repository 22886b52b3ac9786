import type { Probe } from "@aeon/core/cli";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/site.ts";
import { salt } from "../salt.ts";

export const probe: Probe = {
  credentials: ["USERNAME", "PASSWORD"],
  async read({ signal, ...options }) {
    const reply = await salt(options).raw({ path: "status", safe: true, anonymous: true, signal });
    return parseReply(z.array(z.looseObject({})), reply.json(), SERVICE);
  },
  async readSignedIn({ signal, ...options }) {
    const reply = await salt(options).raw({ path: "user", safe: true, signal });
    return parseReply(z.looseObject({ username: z.string() }), reply.json(), SERVICE);
  },
};
