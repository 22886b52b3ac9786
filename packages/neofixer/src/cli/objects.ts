import { InputError, parseDesignation } from "@aeon/core";
import { type CommandContext, defineCommand } from "@aeon/core/cli";
import { type NeofixerFacility, neofixer } from "../neofixer.ts";
import { orbitToTarget } from "../reply/orbit.ts";
import { STATUSES } from "../request/report.ts";
import { show } from "./show.ts";

/** ADES in XML takes about six times the room of 80 columns. */
const MAX_FILE_BYTES = 64 * 2 ** 20;

const object = { summary: "a designation in any form" } as const;
const site = { type: "text", placeholder: "CODE", summary: "NEOfixer's name of the site" } as const;
const requiredSite = { ...site, required: true } as const;

export const client = ({ env }: CommandContext): NeofixerFacility => neofixer({ env });

export const orbitCommand = defineCommand({
  name: "orbit",
  summary: "Show the orbits of objects, or of a site's whole list",
  arguments: { objects: { summary: "designations in any form", variadic: true, optional: true } },
  options: {
    site,
    target: { type: "flag", summary: "give them as Aeon's targets" },
  },
  async run({ objects, site, target }, context) {
    if (objects.length > 0 === Boolean(site))
      throw new InputError("Give either objects or --site.");
    const call = { signal: context.signal, onProgress: context.progress };
    const value = await client(context).orbits(site ? { site } : { objects }, call);
    if (target) return context.print({ json: value.map(orbitToTarget) });
    return show({ kind: "orbits", value }, context);
  },
});

export const ephemCommand = defineCommand({
  name: "ephem",
  summary: "Show an object's ephemeris for a site",
  arguments: { object },
  options: {
    site: requiredSite,
    start: { type: "time", summary: "the first time" },
    end: { type: "time", summary: "the last time" },
    observable: { type: "flag", summary: "only times at which it can be observed" },
    text: { type: "flag", summary: "NEOfixer's own table" },
  },
  async run({ object, site, start, end, observable, text }, context) {
    const unobs = observable ? false : undefined;
    const query = { object, site, "time-start": start, "time-stop": end, unobs };
    const { ephem, ephemText } = client(context);
    return text
      ? show({ kind: "text", value: await ephemText(query, context) }, context)
      : show({ kind: "ephem", value: await ephem(query, context) }, context);
  },
});

export const obsCommand = defineCommand({
  name: "obs",
  summary: "Show an object's astrometry, or that of a file in 80 columns or ADES",
  arguments: { object: { ...object, optional: true } },
  options: { file: { type: "text", placeholder: "FILE", summary: "read this, offline" } },
  async run({ object, file }, context) {
    if (file && !object) {
      // Loaded here, so that the other commands start without the XML parser.
      const { parseObservations } = await import("../reply/astrometry/parse.ts");
      const value = parseObservations(await context.readText(file, { maxBytes: MAX_FILE_BYTES }));
      if (value.observations.length + value.problems.length === 0) {
        throw new InputError("The file has no 80-column records, and none in ADES.");
      }
      return show({ kind: "obs", value }, context);
    }
    if (file || !object) throw new InputError("Give either an object or --file.");
    return show({ kind: "obs", value: await client(context).obs(object, context) }, context);
  },
});

export const uncertCommand = defineCommand({
  name: "uncert",
  summary: "Show where an object may be, as offsets from its nominal position",
  arguments: { object },
  options: { site: requiredSite, time: { type: "time", summary: "when; default now" } },
  run: async (query, context) =>
    show({ kind: "uncert", value: await client(context).uncert(query, context) }, context),
});

export const reportCommand = defineCommand({
  name: "report",
  summary: "Tell other observers what a site is doing about an object",
  arguments: { object },
  options: {
    site: requiredSite,
    status: { type: "text", choices: STATUSES, required: true, summary: "what it is doing" },
    time: { type: "time", summary: "since when; default now" },
    test: { type: "flag", summary: "have the report checked, but not recorded" },
  },
  async run(report, context) {
    await client(context).report(report, context);
    const { object, site, status, test } = report;
    await context.print({
      json: { object, site, status, recorded: !test },
      text: `${test ? "Checked, not recorded" : "Recorded"}: ${object} is ${status} at ${site}.`,
    });
  },
});

export const followCommand = defineCommand({
  name: "follow",
  summary: 'Show what an "API Link" from the website leads to',
  arguments: { link: { summary: "the link, in quotes" } },
  run: async ({ link }, context) => show(await client(context).follow(link, context), context),
});

export const designationCommand = defineCommand({
  name: "designation",
  summary: "Pack and unpack designations, offline",
  arguments: { designations: { summary: "in any form", variadic: true } },
  run({ designations }, context) {
    const rows = designations.map(parseDesignation);
    const columns = [{ name: "packed" }, { name: "unpacked" }, { name: "kind" }];
    return context.print({ json: rows, table: { columns, rows } });
  },
});
