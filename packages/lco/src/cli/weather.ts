import { quote, tableOf } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import { DATUM_NAMES, type WeatherDatum } from "../facts/weather.ts";
import { lco } from "../lco.ts";

export const weatherCommand = defineCommand({
  name: "weather",
  summary: "Show the weather at a site, in means over 15 minutes or as text",
  arguments: {
    site: { summary: "such as lsc" },
    datum: { summary: `${Object.keys(DATUM_NAMES).join(", ")}, or the service's own name` },
  },
  options: {
    start: { type: "time", summary: "default: a day before the end" },
    end: { type: "time", summary: "default: now" },
  },
  async run({ site, datum, start, end }, context) {
    const { env, now, signal, progress: onProgress } = context;
    const query = { site, datum: datum as WeatherDatum, start, end: end ?? now };
    const samples = await lco({ env }).weather(query, { signal, onProgress });
    if (samples.length === 0) {
      context.warn(
        `The service has no ${quote(datum)} at ${site} for that time. It says the same of a site or a name that it does not know.`,
      );
    }
    const rows = samples.map(({ time, value, text }) => ({ time, value: text ?? value }));
    await context.print({ json: samples, table: tableOf(rows, ["time", "value"]) });
  },
});
