import {
  type CheckOptions,
  type CheckResult,
  InputError,
  nearestName,
  type Path,
  quote,
  type RequestSummary,
  type SiderealTarget,
  siderealTarget,
  type TimeWindow,
} from "@aeon/core";
import type { Figure } from "@aeon/core/cli";
import { createReport, type Report } from "@aeon/core/requests";
import { inspect } from "@aeon/core/schema";
import { canRunFigure } from "@aeon/sky";
import { findPackage, type InstrumentPackage } from "../facts/instrument-package.ts";
import { INSTRUMENT_NAMES, siteOf } from "../facts/sites.ts";
import { type Fix, separationArcsec } from "../request/ephemeris/paf.ts";
import { type Fields, requestSchema } from "../request/schema.ts";
import { toSidereal } from "../request/wire.ts";
import { checkChart, checkName, checkTarget } from "./block.ts";
import { checkConstraints } from "./constraints.ts";
import { checkEphemeris } from "./ephemeris.ts";
import { checkSky, type Plan, wantedBy } from "./sky.ts";
import { checkTemplates } from "./templates.ts";
import { checkAbsolute, checkSidereal } from "./windows.ts";

type Packages = readonly InstrumentPackage[];

/** How far a moving target may stray from the one position at which its sky is checked. */
const NEARLY_FIXED_ARCSEC = 2 * 3600;

/** The items of a list, of which the malformed are undefined. */
const soundItems = <Item>(
  items: Item[] | undefined,
  key: string,
  report: Report,
): (Item | undefined)[] =>
  (items ?? []).map((item, index) => (report.isDamaged([key, index]) ? undefined : item));

function checkInstrument(request: Partial<Fields>, packages: Packages, report: Report): void {
  const { instrument = "", constraints = {}, duplicateOf, templates } = request;
  const known = findPackage(packages, instrument);
  const isCopy = duplicateOf !== undefined;
  checkConstraints(constraints, known, report);
  if (known) checkTemplates(soundItems(templates, "templates", report), { known, isCopy }, report);
  else if (instrument) {
    report.unchecked(
      "instrument-package",
      `The names of templates, their parameters, and the instrument's own constraints. \`aeon eso instrument ${instrument} --refresh\` fetches them.`,
    );
  }
  if (!isCopy && !templates?.length) {
    const message = "The OB has no templates, so ESO will not certify it.";
    report.warning({ code: "no-templates", path: ["templates"], message });
  }
  if (known || siteOf(instrument)) return;
  const nearest = nearestName(instrument, INSTRUMENT_NAMES);
  report.warning({
    code: "unknown-instrument",
    path: ["instrument"],
    message: `Aeon does not know the instrument ${quote(instrument)}.`,
    ...(nearest && { suggestion: `Did you mean ${quote(nearest)}?` }),
  });
}

function typicalPosition(
  name: string,
  fixes: Fix[],
  windows: TimeWindow[],
): SiderealTarget | undefined {
  const used = fixes.filter(({ ms }) =>
    windows.some(({ start, end }) => +start <= ms && ms <= +end),
  );
  const middle = used[Math.floor(used.length / 2)];
  if (!middle || used.some((fix) => separationArcsec(fix, middle) > NEARLY_FIXED_ARCSEC))
    return undefined;
  return siderealTarget({ name, ra: middle.raDeg, dec: middle.decDeg });
}

function planOf(request: Partial<Fields>, now: Date, report: Report): Plan | undefined {
  const { target, ephemeris, instrument = "", constraints } = request;
  const lists = ["absoluteTimeConstraints", "siderealTimeConstraints"] as const;
  const windows = checkAbsolute(
    soundItems(request.absoluteTimeConstraints, lists[0], report),
    now,
    report,
  );
  const sidereal = checkSidereal(
    soundItems(request.siderealTimeConstraints, lists[1], report),
    report,
  );
  const fixes = ephemeris ? checkEphemeris(ephemeris, windows, now, report) : undefined;
  if (!target || ["target", "ephemeris", ...lists].some((key) => report.isFaulty([key])))
    return undefined;
  const position = fixes ? typicalPosition(target.name, fixes, windows) : toSidereal(target);
  const site = siteOf(instrument);
  if (!position || !site) return undefined;
  const limit = (name: string): number | undefined => {
    const path: Path = ["constraints", name];
    return constraints?.[name] === undefined || report.isFaulty(path)
      ? undefined
      : Number(constraints[name]);
  };
  const limits = {
    airmass: limit("airmass"),
    fli: limit("fli"),
    moonDistance: limit("moonDistance"),
  };
  return { site, target: position, windows, sidereal, now, ...limits };
}

function examine(
  body: unknown,
  packages: Packages,
  now: Date,
): { report: Report; plan: Plan | undefined; isMoving: boolean } {
  const { value, issues } = inspect(requestSchema(), body);
  const report = createReport(issues);
  // What is malformed is absent, and the report drops whatever a rule says of it.
  const request = (value ?? {}) as Partial<Fields>;
  const isMoving = request.ephemeris !== undefined || report.isDamaged(["ephemeris"]);
  if (request.name) checkName(request.name, report);
  if (request.target) checkTarget(request.target, isMoving, report);
  checkInstrument(request, packages, report);
  for (const [index, chart] of soundItems(
    request.findingCharts,
    "findingCharts",
    report,
  ).entries()) {
    if (chart) checkChart(chart.jpeg, index, report);
  }
  return { report, plan: planOf(request, now, report), isMoving };
}

export function checkRequest(
  body: unknown,
  packages: Packages,
  options: CheckOptions = {},
): CheckResult {
  const { report, plan, isMoving } = examine(body, packages, options.now ?? new Date());
  // A moving target's position is rough here, so the sky can only warn of it.
  const chance = plan && checkSky(plan, isMoving ? { ...report, error: report.warning } : report);
  if (!plan)
    report.unchecked(
      "visibility",
      "Whether the target is up: that needs a known site, sound windows, and a target that stays within 2°.",
    );
  report.unchecked(
    "run",
    "Whether the run is yours, is for this instrument, and covers the windows.",
  );
  report.unchecked(
    "verification",
    "The execution time, and the rules between parameters, which only ESO's server knows.",
  );
  const summary: RequestSummary = { durationS: null, estimate: true, ...chance };
  return report.verdict([summary], options);
}

export function requestFigure(
  body: unknown,
  { now = new Date() }: CheckOptions = {},
): Figure | undefined {
  const { plan } = examine(body, [], now);
  try {
    return plan && canRunFigure(wantedBy(plan));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
