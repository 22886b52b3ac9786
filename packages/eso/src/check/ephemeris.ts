import { DAY_MS, formatTime, InputError, type TimeWindow } from "@aeon/core";
import type { Report } from "@aeon/core/requests";
import { type Fix, readPaf, SPACING_ARCSEC, separationArcsec } from "../request/ephemeris/paf.ts";

const path = ["ephemeris"];
/** A file may leave out the day and high airmass. A shorter pause than this is a step. */
const SHORTEST_GAP_MS = 3 * 3_600_000;

const timeOf = (ms: number): string => formatTime(new Date(ms));

function checkSpacing(fixes: Fix[], report: Report): void {
  const steps = fixes.slice(1).map((fix, index) => {
    const before = fixes[index] ?? fix;
    return { ms: fix.ms, lengthMs: fix.ms - before.ms, arcsec: separationArcsec(before, fix) };
  });
  const short = steps.filter(({ lengthMs }) => lengthMs < SHORTEST_GAP_MS);
  const wide = (short.length > 0 ? short : steps).find(({ arcsec }) => arcsec > SPACING_ARCSEC);
  if (!wide) return;
  report.warning({
    code: "ephemeris-spacing",
    path,
    message: `The target moves by ${wide.arcsec.toFixed(1)}″ in the step to ${timeOf(wide.ms)}, and ESO asks for ${SPACING_ARCSEC}″ at most.`,
    suggestion: "Use a shorter step.",
  });
}

function checkCover(fixes: Fix[], windows: TimeWindow[], now: Date, report: Report): void {
  const [firstMs = 0, lastMs = 0] = [fixes[0]?.ms, fixes.at(-1)?.ms];
  const span = `The ephemeris runs from ${timeOf(firstMs)} to ${timeOf(lastMs)}`;
  const open = windows.map(({ start, end }) => [Math.max(+start, +now), +end] as const);
  const meets = open.map(([startMs, endMs]) => startMs <= lastMs && endMs >= firstMs);
  const code = "ephemeris-cover";
  if (lastMs < +now) report.error({ code, path, message: `${span}, which has passed.` });
  else if (meets.length > 0 && !meets.includes(true)) {
    report.error({ code, path, message: `${span}, which is outside every window.` });
  } else if (
    open.length === 0 ||
    meets.includes(false) ||
    open.some(([startMs, endMs]) => startMs < firstMs - DAY_MS || endMs > lastMs + DAY_MS)
  ) {
    const suggestion = "Keep absoluteTimeConstraints within it.";
    report.warning({
      code,
      path,
      message: `${span}, but the OB may run at other times.`,
      suggestion,
    });
  }
}

/** @returns Its positions, or none if it cannot be read. */
export function checkEphemeris(
  text: string,
  windows: TimeWindow[],
  now: Date,
  report: Report,
): Fix[] {
  try {
    const fixes = readPaf(text);
    checkSpacing(fixes, report);
    if (!report.isFaulty(["absoluteTimeConstraints"])) checkCover(fixes, windows, now, report);
    return fixes;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report.error({
      code: "ephemeris",
      path,
      message: `This is not an ephemeris file of ESO's. ${error.message}`,
    });
    return [];
  }
}
