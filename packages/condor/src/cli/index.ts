/**
 * The `aeon condor` commands.
 * @module @aeon/condor/cli
 */
import { defineCommand, type Plugin } from "@aeon/core/cli";
import { condor } from "../condor.ts";
import { probe } from "./probe.ts";
import { searchCommand } from "./search.ts";

const exposureCommand = defineCommand({
  name: "exposure",
  summary: "Show every field of one exposure",
  arguments: { filename: { summary: "such as pi-7.2021-06-01-10:41:27.fits.fz" } },
  async run({ filename }, context) {
    const json = await condor({ env: context.env }).exposure(filename, context);
    const rows = Object.entries(json).map(([field, value]) => ({ field, value }));
    return context.print({
      json,
      table: { columns: [{ name: "field" }, { name: "value" }], rows },
    });
  },
});

const loginCommand = defineCommand({
  name: "login",
  summary: "Trade a password, typed or on stdin, for a token",
  arguments: { username: { summary: "of your account on Condor's site" } },
  async run({ username }, context) {
    const { env } = context;
    const password = await context.readPassword();
    const token = await condor({ env }).login({ username, password }, context);
    return context.print({ json: { token }, text: `AEON_CONDOR_TOKEN=${token}` });
  },
});

/** What `@aeon/condor` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { condor: ({ env }) => condor({ env }) },
  probes: { condor: probe },
  commands: { condor: [searchCommand, exposureCommand, loginCommand] },
};
