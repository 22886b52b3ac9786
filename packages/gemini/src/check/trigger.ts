import { type CheckOptions, type CheckResult, formatDuration, type TimeWindow } from "@aeon/core";
import type { Figure } from "@aeon/core/cli";
import { checkWindow, createReport, type Report } from "@aeon/core/requests";
import { inspect } from "@aeon/core/schema";
import { NORTH, SOUTH } from "../facts/site.ts";
import {
  HOUR_MS,
  type TriggerFields,
  targetOf,
  triggerSchema,
  windowOf,
} from "../request/trigger.ts";
import { type Examined, figureOf, verdictOn } from "./check.ts";
import type { Plan } from "./sky.ts";

type Key = keyof TriggerFields;

const WINDOW: Key[] = ["windowDate", "windowTime", "windowDuration"];
const GUIDE_STAR: Key[] = ["gsra", "gsdec", "gsprobe"];
const LIMITS = ["elevationMin", "elevationMax"] as const;
const RANGES = { airmass: [1, 3], hourAngle: [-5.5, 5.5] } as const;

function checkCompany(fields: TriggerFields, report: Report): void {
  const has = (key: Key): boolean => fields[key] !== undefined || report.isDamaged([key]);
  function needs(causes: readonly Key[], needed: readonly Key[]): void {
    const cause = causes.find(has);
    for (const key of cause ? needed.filter((one) => !has(one)) : []) {
      report.error({
        code: "required",
        path: [key],
        message: `${key} is missing, and ${cause} needs it.`,
      });
    }
  }
  if (has("obsnum") === has("obs")) {
    const message = "Name the template by exactly one of obsnum and obs.";
    report.error({ code: "one-of", path: ["obsnum"], message });
  }
  if (!has("window")) needs(WINDOW, WINDOW);
  else if (WINDOW.some(has)) {
    report.error({
      code: "one-of",
      path: ["window"],
      message: `Give window or ${WINDOW.join(", ")}, not both.`,
    });
  }
  needs([...GUIDE_STAR, "gstarget", "gsmags"], GUIDE_STAR);
  needs(LIMITS, ["elevationType"]);
  if (fields.elevationType !== "none") needs(["elevationType"], LIMITS);
}

function checkElevation(
  fields: TriggerFields,
  report: Report,
): Pick<Plan, "maxAirmass" | "hourAnglesH"> {
  const { elevationType: type = "none", elevationMin: low, elevationMax: high } = fields;
  const free = { maxAirmass: undefined, hourAnglesH: undefined };
  if (type === "none" || low === undefined || high === undefined) return free;
  const [least, most] = RANGES[type];
  if (least <= low && low < high && high <= most) {
    return type === "airmass"
      ? { ...free, maxAirmass: high }
      : { ...free, hourAnglesH: [low, high] };
  }
  const message = `The ${type} runs from ${low} to ${high}; it must rise, within ${least} to ${most}.`;
  report.error({ code: "range", path: ["elevationMax"], message });
  return free;
}

function checkTiming(fields: TriggerFields, now: Date, report: Report): TimeWindow | undefined {
  const path = [fields.window ? "window" : "windowDate"];
  const given = report.isDamaged(path) ? undefined : windowOf(fields, now);
  const window = given && checkWindow(given, path, { now, report });
  const lengthMs = window ? window.end.getTime() - window.start.getTime() : 0;
  if (lengthMs % HOUR_MS !== 0) {
    const message = `The window lasts ${formatDuration(lengthMs / 1000)}. The trigger takes whole hours, so ${Math.ceil(lengthMs / HOUR_MS)} are sent.`;
    report.warning({ code: "window-rounded", path, message });
  }
  return window;
}

function examine(body: unknown, now: Date): Examined {
  const { value = {}, issues } = inspect(triggerSchema(), body);
  const [fields, report] = [value as TriggerFields, createReport(issues)];
  checkCompany(fields, report);
  const [elevation, window] = [checkElevation(fields, report), checkTiming(fields, now, report)];
  report.unchecked(
    "template",
    "Whether the template exists and is On Hold, and whatever the clone takes from it.",
  );
  if (["prog", "target", "ra", "dec"].some((key) => report.isDamaged([key])) || !fields.prog)
    return { report };
  const site = fields.prog.startsWith("GN") ? NORTH : SOUTH;
  const openings = window && { windows: [window], isWhole: true };
  return {
    report,
    plan: {
      site,
      target: targetOf(fields),
      openings,
      leastS: fields.exptime ?? 0,
      now,
      ...elevation,
    },
  };
}

export const checkTrigger = (body: unknown, options: CheckOptions = {}): CheckResult =>
  verdictOn(examine(body, options.now ?? new Date()), options);

export const triggerFigure = (
  body: unknown,
  { now = new Date() }: CheckOptions = {},
): Figure | undefined => figureOf(examine(body, now));
