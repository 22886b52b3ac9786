import { InputError } from "@aeon/core";
import { defineCommand, type Wishes } from "@aeon/core/cli";
import { loadFacility } from "../../plugins/load.ts";
import { facilityOption, instrumentsOption } from "../requests.ts";
import { targetOptions } from "../sky/choose-targets.ts";
import { draftAll, draftSample, type Maker } from "./drafts.ts";
import { cycleOf, duringEvents, eventOptions } from "./events.ts";
import { chooseFacility } from "./facility.ts";
import { gatherTargets, namesTargets } from "./targets.ts";
import { readWishes, requireHeeded, wishOptions } from "./wishes.ts";
import { writeFolder, writeRequest } from "./write.ts";

const UNCHECKED = { valid: true, issues: [], unchecked: [], requests: [] };

/** Their files are plain bodies, which people also post to a portal by other means. */
const UNNOTED = ["lco", "ocs"];

export const init = defineCommand({
  name: "init",
  summary: "Write a checked request for a name, coordinates or a list, or one to start from",
  arguments: { instrument: { summary: "its code, or a part of it such as sinistro" } },
  options: {
    ...facilityOption,
    ...instrumentsOption,
    ...targetOptions,
    ...wishOptions,
    ...eventOptions,
    out: {
      type: "text",
      placeholder: "FILE",
      summary: "write here, as YAML if it ends in .yaml; FOLDER/ gets a file for each target",
    },
    schema: {
      type: "text",
      placeholder: "FILE",
      summary: "point editors to this output of aeon schema",
    },
    noCheck: { type: "flag", summary: "write the request even if it cannot run" },
  },
  async run(options, context) {
    const { instrument, instruments, out } = options;
    const [given, cycle] = [readWishes(options, context), cycleOf(options)];
    const facility = await chooseFacility(options, context);
    const { id, files } = facility;
    const isNoted = facility.isFound || !UNNOTED.includes(id);
    const notes = { $schema: options.schema, $facility: isNoted ? id : undefined };
    const hasTargets = namesTargets(options);
    // Targets carry their magnitudes, to any facility that has a use for them.
    const wished = (Object.keys(given) as (keyof Wishes)[]).filter(
      (wish) => wish !== "magnitudes" || !hasTargets,
    );
    if (hasTargets) wished.push("target");
    if (cycle && !files.heeds?.includes("window")) wished.push("windows");
    requireHeeded(wished, facility);

    const start: Maker["start"] = (wishes, own) =>
      files.starter(instrument, own, { instruments }, wishes);
    if (wished.length === 0 && !cycle) {
      return writeRequest(await start({}, context), out, notes, context);
    }

    const { requests, sites } = await loadFacility(id, context, { instruments });
    const check: Maker["check"] = (body) =>
      requests && !options.noCheck ? requests.check(body, { now: context.now }) : UNCHECKED;
    if (!hasTargets && !cycle) {
      const request = await draftSample(given, { start, check }, context);
      return request ? writeRequest(request, out, notes, context) : context.setExitCode(1);
    }

    const targets = await gatherTargets(options, given.magnitudes, context);
    const isApart = targets.length > 1 && !files.combine;
    if (isApart && (out === undefined || /\.(json|ya?ml)$/i.test(out))) {
      throw new InputError(
        `${id} takes one target in a request. Give --out FOLDER, and each of the ${targets.length} gets a file there.`,
      );
    }
    const subject = { targets, sites, facility };
    const wishes = cycle ? await duringEvents(cycle, given, subject, context) : given;
    const drafts = wishes ? await draftAll(targets, wishes, { start, check }, context) : [];
    const [first, ...others] = drafts.map(({ body }) => body);
    if (!first) return context.setExitCode(1);
    if (out !== undefined && (isApart || /[/\\]$/.test(out))) {
      return writeFolder(drafts, out, notes, context);
    }
    const request = others.length > 0 ? files.combine?.([first, ...others]) : undefined;
    return writeRequest(request ?? first, out, notes, context);
  },
});
