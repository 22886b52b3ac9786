import {
  DAY_MS,
  formatDuration,
  formatTime,
  InputError,
  type Path,
  type RequestSummary,
  type Site,
  type SiteWindow,
  type Target,
  type TimeWindow,
} from "@aeon/core";
import type { Figure } from "@aeon/core/cli";
import type { Report } from "@aeon/core/requests";
import { toSpan, toWindow } from "../math/spans.ts";
import { airmassFigure } from "../plot/airmass.ts";
import { uniteWindows } from "../windows.ts";
import { planner } from "./planner.ts";
import type { Constraints } from "./query.ts";
import { allowancesOf, longestS, spansThatFit } from "./tracks.ts";

/** What a request asks of the sky. */
export interface Wanted {
  /** Where the telescope stands, with its pointing limits. */
  site: Site;
  /** What it observes. */
  target: Target;
  /** When it may run. What lies before `now` does not count. */
  windows: readonly TimeWindow[];
  /** The unbroken time that it takes. */
  durationS: number;
  /** Limits on darkness, airmass and the Moon. */
  constraints?: Constraints | undefined;
  /** The present time. */
  now: Date;
}

/** Whether and when a request can run. */
export interface Chance extends Required<Pick<RequestSummary, "windows" | "longestStretchS">> {
  /** Why it cannot. Absent if it can. */
  misfit?: {
    /** Whether the target is never visible, or never for long enough. */
    code: "not-visible" | "too-long";
    /** The reason, for people. */
    message: string;
    /** A change that would help. */
    suggestion?: string;
  };
}

const MOST_DRAWN_DAYS = 366;

const lengthS = ({ start, end }: TimeWindow): number => (end.getTime() - start.getTime()) / 1000;

const stillOpen = ({ windows, now }: Wanted): TimeWindow[] =>
  uniteWindows(
    windows
      .filter(({ start, end }) => end > now && end > start)
      .map(({ start, end }) => ({ start: start > now ? start : now, end })),
  );

function whyNever(wanted: Wanted, open: TimeWindow[]): NonNullable<Chance["misfit"]> {
  const { site, target, constraints } = wanted;
  const [widest] = open.toSorted((a, b) => lengthS(b) - lengthS(a));
  if (!widest) return { code: "not-visible", message: "No window is still to come." };
  const reason = planner(site, { ...constraints, ...widest }).obstacle(target)?.message ?? "";
  const next = planner(site, { ...constraints, ...(open.at(-1) ?? widest) }).next(target);
  return {
    code: "not-visible",
    message: `${target.name} cannot be observed in the window${open.length > 1 ? "s" : ""}. ${reason}`,
    ...(next && { suggestion: `It is next observable at ${formatTime(next).slice(0, 16)}Z.` }),
  };
}

/**
 * Says when a request can run at a site, and if it cannot, why.
 * @throws InputError if a constraint or a window is beyond what the sky is computed for.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { canRun, night } from "@aeon/sky";
 *
 * const site = { code: "ctio", latitudeDeg: -30.167, longitudeDeg: -70.805, heightM: 2198 };
 * const m83 = siderealTarget({ name: "M83", ra: "13:37:01", dec: "-29:51:57" });
 * const dark = night(site, "2026-03-26");
 * const chance = canRun({ site, target: m83, windows: [dark], durationS: 3600, now: dark.start });
 * console.log(chance.misfit?.message ?? chance.windows);
 * ```
 */
export function canRun(wanted: Wanted): Chance {
  const { site, target, constraints, durationS } = wanted;
  const open = stillOpen(wanted);
  const stretches = open.flatMap((window) =>
    planner(site, { ...constraints, ...window })
      .windows(target)
      .map(toSpan),
  );
  const allowances = allowancesOf(site, target, stretches);
  const longestStretchS = longestS(allowances);
  const windows = allowances
    .flatMap((allowance) => spansThatFit(allowance, durationS))
    .map((span): SiteWindow => ({ site: site.code, ...toWindow(span) }));
  if (windows.length > 0) return { windows, longestStretchS };
  if (stretches.length === 0) return { windows, longestStretchS, misfit: whyNever(wanted, open) };
  const message = `The longest ${site.reach ? "track" : "stretch"} is ${formatDuration(longestStretchS)}, and you need ${formatDuration(durationS)}.`;
  const suggestion = site.reach
    ? "A request must fit one track. Shorten it, or split it into several."
    : "Shorten the request, or widen its windows or constraints.";
  return { windows, longestStretchS, misfit: { code: "too-long", message, suggestion } };
}

/**
 * For authors of facilities: {@link canRun} as a rule of a check, which never throws. A request that
 * is too long only by its overheads gets a warning, since those are estimates.
 * @param wanted - `leastS` is the time that it surely takes, such as its exposures alone.
 * @param path - Where a misfit is reported.
 * @returns The fields for the request's summary.
 */
export function checkCanRun(
  wanted: Wanted & { leastS?: number | undefined },
  path: Path,
  report: Pick<Report, "error" | "warning" | "unchecked">,
): Pick<RequestSummary, "windows" | "longestStretchS"> {
  try {
    const { misfit, ...summary } = canRun(wanted);
    const mayFit =
      misfit?.code === "too-long" && summary.longestStretchS >= (wanted.leastS ?? Infinity);
    if (misfit) report[mayFit ? "warning" : "error"]({ ...misfit, path });
    return summary;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report.unchecked("visibility", `Whether the target is up for long enough: ${error.message}`);
    return {};
  }
}

/** The airmass of a request's target, bold where it can run. Nothing if no window is to come. */
export function canRunFigure(wanted: Wanted): Figure | undefined {
  const open = stillOpen(wanted);
  const [start, end] = [open[0]?.start, open.at(-1)?.end];
  if (!start || !end) return undefined;
  const { windows } = canRun(wanted);
  const figure = airmassFigure([wanted.target], {
    ...wanted.constraints,
    sites: [wanted.site],
    start,
    end: new Date(Math.min(end.getTime(), start.getTime() + MOST_DRAWN_DAYS * DAY_MS)),
    highlight: () => windows,
  });
  return { ...figure, subtitle: "Bold where the request can run. Times are UTC." };
}
