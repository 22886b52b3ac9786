import { formatTime, InputError, isRecord } from "@aeon/core";
import { type Command, type CommandContext, defineCommand, verdictOptions } from "@aeon/core/cli";
import { defined, mapRecords } from "../request/fields.ts";
import type { RequestGroup } from "../request/group.ts";
import type { DitherBody, MosaicBody } from "../request/patterns.ts";
import { type FacilityFactory, setUpFacility } from "./setup.ts";

type Fields = Record<string, unknown>;

const DROPPED_SHOWN = 20;

const instruments = {
  type: "text",
  placeholder: "FILE",
  summary: "go by this instruments/ reply",
} as const;

/** Each is a field of the portal's, in camel case. */
const patternOptions = {
  numPoints: { type: "integer", summary: "points of a line or spiral" },
  numRows: { type: "integer", summary: "rows of a grid" },
  numColumns: { type: "integer", summary: "columns of a grid" },
  pointSpacing: { type: "number", placeholder: "ARCSEC", summary: "between points or rows" },
  lineSpacing: { type: "number", placeholder: "ARCSEC", summary: "between columns" },
  orientation: { type: "number", placeholder: "DEG", summary: "from north towards west" },
  center: { type: "flag", summary: "put the target in the middle" },
} as const;

const file = { summary: "a request group, or the body that the portal takes; - for stdin" };

function toFields(options: Fields): Fields {
  const entries = Object.entries(options).map(([key, value]) => [
    key.replace(/[A-Z]/g, (upper) => `_${upper.toLowerCase()}`),
    value === false ? undefined : value,
  ]);
  return defined(Object.fromEntries(entries));
}

/** Prints a group with each request changed, or else the result for the body as a whole. */
async function printExpanded(
  path: string,
  context: CommandContext,
  ofRequest: (request: Fields) => unknown,
  ofBody: (body: Fields) => unknown,
): Promise<void> {
  const { name, value } = await context.readDocument(path);
  if (!isRecord(value)) throw new InputError(`${name} should hold one object, with keys.`);
  const json = Array.isArray(value.requests)
    ? { ...value, requests: mapRecords(value.requests, ofRequest) }
    : ofBody(value);
  await context.print({ json });
}

/** The commands that write out a cadence, dither or mosaic. The expansions check what they get. */
export function expansionCommands(create: FacilityFactory): Command[] {
  const cadence = defineCommand({
    name: "cadence",
    summary: "Write out a cadence as one request for each window, offline",
    arguments: { file: { summary: "a group whose request has a cadence; - for stdin" } },
    options: { instruments, ...verdictOptions },
    async run({ file, instruments, ...terms }, context) {
      const { value } = await context.readDocument(file);
      const { expand } = await setUpFacility(create, context, { instruments });
      const json = expand.cadence(value as RequestGroup, { ...terms, now: context.now });
      const { group, dropped } = json;
      for (const { start, end, reason } of dropped.slice(0, DROPPED_SHOWN)) {
        context.warn(`Dropped ${formatTime(start)} to ${formatTime(end)}. ${reason}`);
      }
      const total = group.requests.length + dropped.length;
      const more = dropped.length > DROPPED_SHOWN ? " --json lists all that were dropped." : "";
      context.note(`Kept ${group.requests.length} of ${total} windows.${more}`);
      await context.print({ json, text: JSON.stringify(group, null, 2) });
    },
  });

  const dither = defineCommand({
    name: "dither",
    summary: "Repeat each configuration's exposures along a pattern, offline",
    arguments: { file },
    options: {
      pattern: { type: "text", choices: ["line", "grid", "spiral"], summary: "the shape" },
      ...patternOptions,
      instruments,
      ...verdictOptions,
    },
    async run({ file, instruments, strict, allowUnknown, ...options }, context) {
      const { expand } = await setUpFacility(create, context, { instruments });
      const ofBody = (body: Fields): unknown =>
        expand.dither({ ...body, ...toFields(options) } as unknown as DitherBody, {
          strict,
          allowUnknown,
        });
      const ofRequest = (request: Fields): unknown => ({
        ...request,
        configurations: mapRecords(request.configurations, (configuration) =>
          ofBody({ configuration }),
        ),
      });
      await printExpanded(file, context, ofRequest, ofBody);
    },
  });

  const mosaic = defineCommand({
    name: "mosaic",
    summary: "Repeat each request's configuration over a pattern of fields, offline",
    arguments: { file },
    options: {
      pattern: { type: "text", choices: ["line", "grid"], summary: "the shape" },
      ...patternOptions,
      pointOverlapPercent: { type: "number", summary: "overlap of rows, in place of spacings" },
      lineOverlapPercent: { type: "number", summary: "overlap of columns" },
      instruments,
      ...verdictOptions,
    },
    async run({ file, instruments, strict, allowUnknown, ...options }, context) {
      const { expand } = await setUpFacility(create, context, { instruments });
      const ofBody = (body: Fields): unknown =>
        expand.mosaic({ ...body, ...toFields(options) } as unknown as MosaicBody, {
          now: context.now,
          strict,
          allowUnknown,
        });
      await printExpanded(file, context, (request) => ofBody({ request }), ofBody);
    },
  });

  return [cadence, dither, mosaic];
}
