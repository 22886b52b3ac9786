import { InputError, isRecord, tableOf } from "@aeon/core";
import { type Command, type CommandContext, defineCommand } from "@aeon/core/cli";
import type { OcsFacility } from "../ocs.ts";
import type { OcsRequest, RequestGroup } from "../request/group.ts";
import type { DitherBody, MosaicBody } from "../request/patterns.ts";
import type { FacilityFactory } from "./setup.ts";

/** Only the outline is looked at here. The rest is for the portal to judge. */
async function readBody(file: string, context: CommandContext): Promise<object> {
  const { name, value } = await context.readDocument(file);
  if (isRecord(value)) return value;
  throw new InputError(`${name} should hold one object, with keys.`);
}

function expand(portal: OcsFacility, body: object, context: CommandContext): Promise<object> {
  const options = { now: context.now, signal: context.signal };
  if ("configuration" in body) return portal.expandDither(body as DitherBody, options);
  if ("request" in body) return portal.expandMosaic(body as MosaicBody, options);
  if ("requests" in body) return portal.expandCadence(body as RequestGroup, options);
  throw new InputError(
    "There is nothing to expand. A cadence has the key requests, a dither configuration, and a mosaic request.",
  );
}

/** The requests of a group, or the body itself. */
const requestsIn = (body: object): OcsRequest[] =>
  "requests" in body && Array.isArray(body.requests) ? body.requests : [body as OcsRequest];

/** The commands that have the portal work something out. They submit nothing. */
export function planningCommands(create: FacilityFactory): Command[] {
  return [
    defineCommand({
      name: "max-ipp",
      summary: "Ask the portal for the highest ipp_value that a group may have",
      arguments: { file: { summary: "the group, as JSON or YAML; - for stdin" } },
      async run({ file }, context) {
        const { env, now, signal } = context;
        const group = (await readBody(file, context)) as RequestGroup;
        const json = await create({ env }).maxAllowableIpp(group, { now, signal });
        const columns = ["max_allowable_ipp_value", "ipp_time_available"] as const;
        const table = tableOf(json, ["semester", "instrument_type", ...columns]);
        await context.print({ json, table });
      },
    }),

    defineCommand({
      name: "expand",
      summary: "Have the portal expand a cadence, dither or mosaic",
      arguments: { file: { summary: "the body that the portal takes for it; - for stdin" } },
      async run({ file }, context) {
        const body = await readBody(file, context);
        await context.print({ json: await expand(create({ env: context.env }), body, context) });
      },
    }),

    defineCommand({
      name: "airmass",
      summary: "Ask the portal for a request's airmass at each site",
      arguments: { request: { summary: "the id of a request, or a file with one; - for stdin" } },
      async run({ request }, context) {
        const { env, now, signal } = context;
        const [only, ...others] = /^\d+$/.test(request)
          ? [request]
          : requestsIn(await readBody(request, context));
        if (!only || others.length > 0) throw new InputError("Give exactly one request.");
        const json = await create({ env }).airmass(only, { now, signal });
        await context.print({ json, table: tableOf(json.samples, ["site", "time", "airmass"]) });
      },
    }),
  ];
}
