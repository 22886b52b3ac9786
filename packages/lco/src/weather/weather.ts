import {
  DAY_MS,
  formatTime,
  InputError,
  type ProgressOptions,
  parseTime,
  quote,
  suggestChoice,
  type TimeInput,
  type TimeWindow,
  type Transport,
} from "@aeon/core";
import { numeric, parsedBy, parseReply } from "@aeon/core/schema";
import * as z from "zod";

/** The service's name for each quantity that it documents. */
export const DATUM_NAMES = {
  temperature: "Weather Air Temperature Value",
  "sky-minus-ambient": "Boltwood Sky Minus Ambient Temperature",
  humidity: "Weather Humidity Value",
  pressure: "Weather Barometric Pressure Value",
  "wind-speed": "Weather Wind Speed Value",
  "wind-direction": "Weather Wind Direction Value",
  "sky-brightness": "Weather Sky Brightness Value",
} as const;

/** A short name, or any of the service's own, such as `Weather Ok To Open`. */
export type WeatherDatum = keyof typeof DATUM_NAMES | `${string} ${string}`;

/** Which weather to fetch. */
export interface WeatherQuery {
  /** Such as `lsc`. */
  site: string;
  datum: WeatherDatum;
  /** Default: a day before the end. */
  start?: TimeInput | undefined;
  /** Default: now. */
  end?: TimeInput | undefined;
}

/** The mean over a quarter of an hour. */
export interface WeatherSample {
  /** When the quarter begins. */
  time: Date;
  /** In the station's own unit. Null where it measured nothing. */
  value: number | null;
}

const BUCKET_MS = 15 * 60_000;
/** 960 buckets. The service cuts a reply off at 1,000 without a word. */
const SPAN_PER_CALL_MS = 10 * DAY_MS;
const LONGEST_SPAN_DAYS = 7305;

const samplesSchema = z.lazy(() => {
  const time = z.string().pipe(parsedBy("time", (text) => parseTime(text.replaceAll("/", "-"))));
  return z
    .array(z.looseObject({ TimeStamp: time, Value: numeric(z.number()).nullish() }))
    .nullable();
});

function datumName(datum: string): string {
  const [, name] = Object.entries(DATUM_NAMES).find(([short]) => short === datum) ?? [];
  if (name || String(datum).includes(" ")) return name ?? datum;
  const choices = suggestChoice(datum, Object.keys(DATUM_NAMES));
  throw new InputError(`There is no weather datum ${quote(datum)}. ${choices}`);
}

/** Cuts between buckets, so that no mean is taken over half of one. */
function split({ start, end }: TimeWindow): TimeWindow[] {
  const [startMs, endMs] = [start.getTime(), end.getTime()];
  if (!(endMs > startMs && endMs - startMs <= LONGEST_SPAN_DAYS * DAY_MS)) {
    throw new InputError(
      `The end, ${formatTime(end)}, must come after the start, ${formatTime(start)}, and within 20 years of it.`,
    );
  }
  const originMs = Math.floor(startMs / BUCKET_MS) * BUCKET_MS;
  return Array.from({ length: Math.ceil((endMs - originMs) / SPAN_PER_CALL_MS) }, (_, index) => ({
    start: new Date(Math.max(startMs, originMs + index * SPAN_PER_CALL_MS)),
    end: new Date(Math.min(endMs, originMs + (index + 1) * SPAN_PER_CALL_MS)),
  }));
}

export async function fetchWeather(
  transport: Transport,
  query: WeatherQuery,
  { signal, onProgress }: ProgressOptions = {},
): Promise<WeatherSample[]> {
  if (!/^[a-z]{3}$/i.test(query.site ?? "")) {
    throw new InputError(`${quote(query.site)} is not the three letters of a site, such as lsc.`);
  }
  const station = { site: query.site.toLowerCase(), datumname: datumName(query.datum) };
  const end = parseTime(query.end ?? "now");
  const spans = split({ start: parseTime(query.start ?? new Date(end.getTime() - DAY_MS)), end });

  // Both neighbours may give the bucket at a cut. The later one has seen all of it.
  const samples = new Map<number, WeatherSample>();
  for (const [done, span] of spans.entries()) {
    onProgress?.({ label: "Fetching the weather", done, total: spans.length, unit: "calls" });
    const rows = await transport.send(
      { path: "query", query: { ...station, ...span }, safe: true, signal },
      (reply) => parseReply(samplesSchema, reply.json(), transport.service),
    );
    for (const { TimeStamp: time, Value: value = null } of rows ?? []) {
      samples.set(time.getTime(), { time, value });
    }
  }
  return [...samples.values()].sort((one, other) => one.time.getTime() - other.time.getTime());
}
