import {
  DAY_MS,
  formatTime,
  InputError,
  type ProgressOptions,
  parseTime,
  quote,
  type TimeInput,
  type TimeWindow,
  type Transport,
} from "@aeon/core";
import { numeric, parsedBy, parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { findDatum, type WeatherDatum } from "../facts/weather.ts";

/** Which weather to fetch. */
export interface WeatherQuery {
  /** Such as `lsc`. */
  site: string;
  /** The quantity to fetch. */
  datum: WeatherDatum;
  /** Default: a day before the end. */
  start?: TimeInput | undefined;
  /** Default: now. */
  end?: TimeInput | undefined;
}

/** The mean over a quarter of an hour, or one reading of a quantity that is text. */
export interface WeatherSample {
  /** When the quarter begins, or when the text was read. */
  time: Date;
  /** In the station's own unit. Null where it measured nothing, and for text. */
  value: number | null;
  /** Only for a quantity that is text, such as `true` for `ok-to-open`. */
  text?: string;
}

const BUCKET_MS = 15 * 60_000;
/** 960 buckets. The service cuts a reply off at 1,000 without a word. */
const SPAN_PER_CALL_MS = 10 * DAY_MS;
/** A reply of single readings that is this long may have been cut off. */
const FULL_REPLY = 1000;
const LONGEST_SPAN_DAYS = 7305;

const samplesSchema = z.lazy(() => {
  const time = z.string().pipe(parsedBy("time", (text) => parseTime(text.replaceAll("/", "-"))));
  return z
    .array(
      z.looseObject({
        TimeStamp: time,
        Value: numeric(z.number()).nullish(),
        ValueString: z.string().nullish(),
      }),
    )
    .nullable();
});

type Row = NonNullable<z.output<typeof samplesSchema>>[number];
/** Asks for means, or with `agg` false for single readings, after the start and up to the end. */
type Ask = (span: TimeWindow & { agg?: false }) => Promise<Row[]>;

async function readSingly(ask: Ask, { start, end }: TimeWindow): Promise<Row[]> {
  const rows = await ask({ start, end, agg: false });
  const last = rows.at(-1)?.TimeStamp;
  const goesOn = rows.length >= FULL_REPLY && last && last > start && last < end;
  return goesOn ? rows.concat(await readSingly(ask, { start: last, end })) : rows;
}

/** The service gives 0 as the mean of text, so only its single readings tell that from a true 0. */
async function holdsText(ask: Ask, span: TimeWindow, means: Row[]): Promise<boolean> {
  if (means.some(({ Value }) => Value)) return false;
  const isText = (text: string): boolean => text !== "NaN" && Number.isNaN(Number(text));
  return (await ask({ ...span, agg: false })).some(({ ValueString }) => isText(ValueString ?? ""));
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
  const datum = findDatum(query.datum);
  const station = { site: query.site.toLowerCase(), datumname: datum.name };
  const end = parseTime(query.end ?? "now");
  const spans = split({ start: parseTime(query.start ?? new Date(end.getTime() - DAY_MS)), end });

  const ask: Ask = (span) =>
    transport.send(
      { path: "query", query: { ...station, ...span }, safe: true, signal },
      (reply) => parseReply(samplesSchema, reply.json(), transport.service) ?? [],
    );

  let { kind } = datum;
  // Both neighbours may give the bucket at a cut. The later one has seen all of it.
  const samples = new Map<number, WeatherSample>();
  for (const [done, span] of spans.entries()) {
    onProgress?.({ label: "Fetching the weather", done, total: spans.length, unit: "calls" });
    const means = kind === "text" ? [] : await ask(span);
    if (kind === "unknown" && means.length > 0) {
      kind = (await holdsText(ask, span, means)) ? "text" : "number";
    }
    const rows = kind === "text" ? await readSingly(ask, span) : means;
    for (const { TimeStamp: time, Value: value = null, ValueString: text } of rows) {
      const sample = kind === "text" ? { time, value: null, text: text ?? "" } : { time, value };
      samples.set(time.getTime(), sample);
    }
  }
  return [...samples.values()].sort((one, other) => one.time.getTime() - other.time.getTime());
}
