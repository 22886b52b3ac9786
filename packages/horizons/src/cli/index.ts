/**
 * The `aeon horizons` commands.
 * @module @aeon/horizons/cli
 */
import { InputError } from "@aeon/core";
import { defineCommand, type Plugin } from "@aeon/core/cli";
import { writeWhole } from "@aeon/core/node";
import { parseHorizons } from "../reply/reply.ts";
import { probe } from "./probe.ts";
import { show } from "./show.ts";
import {
  approachesCommand,
  client,
  command,
  elementsCommand,
  observerCommand,
  vectorsCommand,
} from "./tables.ts";
import { flagTime, timeOption } from "./times.ts";

/** Horizons's longest table, with every quantity, has about 105 MiB. */
const MAX_FILE_BYTES = 128 * 2 ** 20;

const parseCommand = defineCommand({
  name: "parse",
  summary: "Read a reply that was saved from the website or the API, offline",
  arguments: { file: { summary: "text or JSON" } },
  async run({ file }, context) {
    const text = await context.readText(file, { maxBytes: MAX_FILE_BYTES });
    await show(() => parseHorizons(text), context).catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
    });
  },
});

const lookupCommand = defineCommand({
  name: "lookup",
  summary: "Find bodies by name, designation or id",
  arguments: { sstr: { summary: "what to look for" } },
  options: {
    group: {
      type: "text",
      choices: ["ast", "com", "pln", "sat", "sct", "mb", "sb"],
      summary: "only this kind of body",
    },
  },
  async run(query, context) {
    const matches = await client(context).lookup(query, context);
    if (matches.length === 0) context.setExitCode(1);
    await show(() => ({ kind: "lookup", matches }), context);
  },
});

const objectCommand = defineCommand({
  name: "object",
  summary: "Show what Horizons knows about a body",
  arguments: { command },
  run: ({ command }, context) => show(() => client(context).object(command, context), context),
});

const orbitCommand = defineCommand({
  name: "orbit",
  summary: "Give an asteroid, a comet or a planet as one of Aeon's targets",
  arguments: { name: { summary: "such as 433, Apophis, '2004 MN4' or 2P" } },
  options: { epoch: { ...timeOption, summary: "of the elements, in TDB; default today" } },
  async run({ name, epoch }, context) {
    const today = context.now.toISOString().slice(0, 10);
    const call = { epoch: flagTime("epoch", epoch ?? today, context), signal: context.signal };
    await context.print({ json: await client(context).orbit(name, call) });
  },
});

const spkCommand = defineCommand({
  name: "spk",
  summary: "Fetch a small body's binary ephemeris",
  arguments: { command },
  options: {
    start: { ...timeOption, required: true, summary: "in TDB" },
    end: { ...timeOption, required: true, summary: "in TDB" },
    output: { type: "text", required: true, placeholder: "FILE", summary: "such as eros.bsp" },
  },
  async run({ command, start, end, output }, context) {
    const query = {
      COMMAND: command,
      START_TIME: flagTime("start", start, context),
      STOP_TIME: flagTime("end", end, context),
    };
    await show(async () => {
      const file = await client(context).spk(query, context);
      await writeWhole(output, file.bytes);
      return file;
    }, context);
  },
});

/** What `@aeon/horizons` adds to the `aeon` program. */
export const plugin: Plugin = {
  facilities: { horizons: client },
  probes: { horizons: probe },
  commands: {
    horizons: [
      observerCommand,
      vectorsCommand,
      elementsCommand,
      approachesCommand,
      orbitCommand,
      spkCommand,
      objectCommand,
      lookupCommand,
      parseCommand,
    ],
  },
};
