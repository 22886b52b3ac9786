import { tableOf } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import { lco } from "../lco.ts";
import { DATUM_NAMES, type WeatherDatum } from "../weather/weather.ts";

export const weatherCommand = defineCommand({
  name: "weather",
  summary: "Show the weather at a site, in means over 15 minutes",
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
    await context.print({ json: samples, table: tableOf(samples, ["time", "value"]) });
  },
});
