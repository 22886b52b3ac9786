import { InputError, quote } from "@aeon/core";
import { type CommandContext, defineCommand } from "@aeon/core/cli";
import { condor } from "../condor.ts";
import { FILTERS, TRANSFER_STATUSES } from "../facts.ts";
import type { Exposure } from "../reply.ts";
import type { ExposureQuery } from "../request.ts";
import { readTimeUs } from "../request-times.ts";

const SHOWN_BY_DEFAULT = 100;
const MAIN_COLUMNS = [
  "filename",
  "startTime",
  "telescopeId",
  "filter",
  "targetName",
  "raDeg",
  "decDeg",
];
const TIME = { type: "text", placeholder: "TIME" } as const;

function readField(assignment: string): [string, string] {
  const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
  if (name) return [name, value];
  throw new InputError(`--field: ${quote(assignment)} is not NAME=VALUE.`);
}

/** CSV has every field that any exposure has; people get the main ones. */
function print(exposures: Exposure[], context: CommandContext): Promise<void> {
  const others = context.format === "csv" ? exposures.flatMap(Object.keys) : [];
  const columns = [...new Set([...MAIN_COLUMNS, ...others])].map((name) => ({ name }));
  return context.print({ json: exposures, table: { columns, rows: exposures } });
}

export const searchCommand = defineCommand({
  name: "exposures",
  summary: "Search the exposures",
  options: {
    ra: { type: "text", placeholder: "ANGLE", summary: "degrees, or sexagesimal hours" },
    dec: { type: "text", placeholder: "ANGLE", summary: "degrees" },
    radius: { type: "number", placeholder: "DEG", summary: "of the cone around --ra and --dec" },
    start: { ...TIME, summary: "any time, or UNIX SECONDS, or UNIX_US MICROSECONDS" },
    end: { ...TIME, summary: "as --start" },
    filter: { type: "text", placeholder: "NAME", summary: FILTERS.join(", ") },
    telescope: { type: "integer", summary: "0 to 5" },
    transferStatus: { type: "text", summary: "of the raw file", choices: TRANSFER_STATUSES },
    wcsStatus: { type: "text", summary: "of the astrometry, such as completed" },
    ordering: { type: "text", summary: "which come first", choices: ["newest", "oldest"] },
    field: {
      type: "text",
      placeholder: "NAME=VALUE",
      summary: "any other parameter or raw field",
      repeatable: true,
    },
    limit: { type: "integer", summary: `stop after so many; default ${SHOWN_BY_DEFAULT}` },
    all: { type: "flag", summary: "do not stop" },
    count: { type: "flag", summary: "only tell how many there are" },
  },
  async run(values, context) {
    const { ra, dec, filter, ordering, limit = SHOWN_BY_DEFAULT } = values;
    if (limit < 1) throw new InputError(`--limit is ${limit}; it must be at least 1.`);
    const [min_datetime, max_datetime] = [values.start, values.end].map((time) =>
      time === undefined ? time : { unixUs: readTimeUs(time, context.now) },
    );
    // The client checks the filter and the fields.
    const query = {
      ...{ ra, dec, filter, ordering, min_datetime, max_datetime },
      delta_deg: values.radius,
      telescope_id: values.telescope,
      file_transfer_status: values.transferStatus,
      wcs_status: values.wcsStatus,
      ...Object.fromEntries(values.field.map(readField)),
    } as ExposureQuery;
    const client = condor({ env: context.env });
    if (values.count) {
      const json = { count: await client.count(query, context) };
      return context.print({ json, table: { columns: [{ name: "count" }], rows: [json] } });
    }

    const exposures: Exposure[] = [];
    for await (const exposure of client.archive.search(query, context)) {
      if (exposures.length === limit && !values.all) {
        context.warn(`There are more than these ${limit}. Pass --limit or --all.`);
        break;
      }
      exposures.push(exposure);
      context.progress({ label: "Searching", done: exposures.length, unit: "exposures" });
    }
    return print(exposures, context);
  },
});
