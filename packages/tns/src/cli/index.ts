/**
 * The `aeon tns` commands.
 * @module @aeon/tns/cli
 */
import { tableOf } from "@aeon/core";
import { defineCommand, type Plugin } from "@aeon/core/cli";
import { tns } from "../tns.ts";
import { probe } from "./probe.ts";

const objectCommand = defineCommand({
  name: "object",
  summary: "Show every field of one transient",
  arguments: { name: { summary: "such as SN 2023ixf or ZTF23aaklqou", variadic: true } },
  options: {
    photometry: { type: "flag", summary: "with its photometry" },
    spectra: { type: "flag", summary: "with the list of its spectra" },
  },
  async run({ name, photometry, spectra }, context) {
    const { env, signal } = context;
    const json = await tns({ env }).object(name.join(" "), { photometry, spectra, signal });
    const rows = Object.entries(json.record).map(([field, value]) => ({ field, value }));
    await context.print({ json, table: tableOf(rows, ["field", "value"]) });
  },
});

const searchCommand = defineCommand({
  name: "search",
  summary: "Find transients in a cone, by a survey's name, or made public since a time",
  options: {
    ra: { type: "text", placeholder: "ANGLE", summary: "degrees, or 14:03:38 in hours" },
    dec: { type: "text", placeholder: "ANGLE", summary: "of the cone's centre" },
    radius: { type: "number", placeholder: "ARCSEC", summary: "of the cone" },
    internalName: { type: "text", placeholder: "NAME", summary: "such as ZTF23aaklqou" },
    since: { type: "time", summary: "such as -2d" },
  },
  async run({ ra, dec, radius, internalName, since }, context) {
    const query = { ra, dec, radius, internal_name: internalName, public_timestamp: since };
    const json = await tns({ env: context.env }).search(query, context);
    await context.print({ json, table: tableOf(json, ["name", "objid"]) });
  },
});

/** What `@aeon/tns` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { tns: ({ env }) => tns({ env }) },
  probes: { tns: probe },
  commands: { tns: [objectCommand, searchCommand] },
};
