import { InputError, type Magnitude, parseTime, quote } from "@aeon/core";
import type { CommandContext, OptionValues, Wishes } from "@aeon/core/cli";
import type { FilesOf } from "../request-files.ts";

export const wishOptions = {
  filter: {
    type: "text",
    placeholder: "NAME,…",
    summary: "in the facility's own names: gp,rp",
    repeatable: true,
  },
  exposureTime: {
    type: "text",
    placeholder: "S,…",
    summary: "in seconds: one for all filters, or one for each",
    repeatable: true,
  },
  exposureCount: { type: "integer", summary: "exposures in each filter" },
  snr: { type: "number", summary: "set exposure times to reach this signal to noise" },
  mag: {
    type: "text",
    placeholder: "[BAND=]MAG,…",
    summary: "15.2, or g=15.4,r=15; default: from the list or the resolver",
    repeatable: true,
  },
  moon: {
    type: "text",
    placeholder: "PHASE",
    summary: "for --snr; default: half",
    choices: ["new", "half", "full"],
  },
  start: { type: "text", placeholder: "TIME", summary: "of the window; default: now" },
  end: { type: "text", placeholder: "TIME", summary: "of the window, such as +7d from now" },
  proposal: { type: "text", placeholder: "ID", summary: "the proposal or programme to charge" },
  maxAirmass: { type: "number", summary: "the highest airmass at which to observe" },
} as const;

type Options = OptionValues<typeof wishOptions>;
type Context = Pick<CommandContext, "now" | "warn">;

const FLAGS: Record<keyof Wishes, string> = {
  target: "target",
  filters: "--filter",
  exposureTimesS: "--exposure-time",
  exposureCount: "--exposure-count",
  window: "--start or --end",
  windows: "--period",
  proposal: "--proposal",
  maxAirmass: "--max-airmass",
  snr: "--snr",
  magnitudes: "--mag",
  moon: "--moon",
};

function listOf(flag: string, given: readonly string[]): string[] | undefined {
  const items = given.flatMap((text) => text.split(",")).map((item) => item.trim());
  if (items.includes("")) throw new InputError(`${flag}: ${quote(given.join())} has a gap.`);
  return items.length > 0 ? items : undefined;
}

function seconds(text: string): number {
  const value = Number(text.replace(/(?<=\d)\s*s$/, ""));
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InputError(`--exposure-time: ${quote(text)} is not a number of seconds above 0.`);
}

function magnitude(text: string): Magnitude {
  const [, band = "", value] = /^(?:([a-z][\w']*)\s*[=:]\s*)?([+-]?\d*\.?\d+)$/i.exec(text) ?? [];
  if (value) return { band, value: Number(value) };
  throw new InputError(`--mag: ${quote(text)} is not a magnitude such as 15.2 or V=15.2.`);
}

function timeOf(flag: string, text: string, now: Date): Date {
  try {
    return parseTime(text, now);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${flag}: ${error.message}`) : error;
  }
}

function windowOf({ start, end }: Options, { now, warn }: Context): Wishes["window"] {
  const from = timeOf("--start", start ?? "now", now);
  if (end === undefined) return start === undefined ? undefined : { start };
  const to = timeOf("--end", end, now);
  const why = end.startsWith("+") ? ` ${end} counts from now, and not from the start.` : "";
  if (to > from) {
    if (why && !/^(now|\+)/.test(start ?? "now")) {
      warn(
        `The window ends at ${to.toISOString()}.${why} Give --end a date, if that is not meant.`,
      );
    }
    return { start, end };
  }
  throw new InputError(
    `The window ends at ${to.toISOString()}, which is not after its start at ${from.toISOString()}.${why}`,
  );
}

/** What the options ask for, the targets aside. */
export function readWishes(options: Options, context: Context): Wishes {
  const { exposureCount, proposal, maxAirmass, snr, moon } = options;
  if (snr !== undefined && snr <= 0) throw new InputError(`--snr is ${snr}, but must be above 0.`);
  if (snr === undefined && moon !== undefined) {
    throw new InputError("--moon serves only to reach a signal to noise. Add --snr.");
  }
  if (exposureCount !== undefined && exposureCount < 1) {
    throw new InputError(`--exposure-count is ${exposureCount}, but must be at least 1.`);
  }
  const wishes: Wishes = {
    filters: listOf("--filter", options.filter),
    exposureTimesS: listOf("--exposure-time", options.exposureTime)?.map(seconds),
    exposureCount,
    window: windowOf(options, context),
    proposal,
    maxAirmass,
    snr,
    magnitudes: listOf("--mag", options.mag)?.map(magnitude),
    moon,
  };
  return Object.fromEntries(Object.entries(wishes).filter(([, value]) => value !== undefined));
}

/** A wish that was dropped would make another observation than the one asked for. */
export function requireHeeded(wished: readonly (keyof Wishes)[], { id, files }: FilesOf): void {
  const unheeded = wished.filter((wish) => !files.heeds?.includes(wish));
  if (unheeded.length === 0) return;
  const flags = unheeded.map((wish) => FLAGS[wish]).join(", and no ");
  throw new InputError(
    `For ${id}, aeon init takes no ${flags}. Leave that out, and edit the request that it writes.`,
  );
}
