import { quote } from "@aeon/core";
import type { Report } from "@aeon/core/requests";
import type { Fields } from "../request/schema.ts";

const LONGEST_NAME = 64;
/** Barnard's Star, the fastest, moves by 10.4″ a year. */
const FASTEST_ARCSEC_YR = 11;
/** Some hundreds of stars are faster, whereas most move by 1 to 11 milliarcseconds. */
const FAST_ARCSEC_YR = 1;
/** Only a close approach is faster, whereas a rate in arcseconds an hour is mostly above it. */
const FAST_ARCSEC_S = 1;
const LARGEST_CHART_BYTES = 2 ** 20;

export function checkName(name: string, report: Report): void {
  const [path, stray] = [["name"], /[^\w +.-]/u.exec(name)?.[0]];
  if (stray) {
    const suggestion = "Use letters, digits, spaces and + - _ . only.";
    report.error({
      code: "name",
      path,
      message: `The name of an OB cannot hold ${quote(stray)}.`,
      suggestion,
    });
  } else if (name.includes("No Name")) {
    report.error({ code: "name", path, message: 'The name of an OB cannot hold "No Name".' });
  } else if (name.length > LONGEST_NAME) {
    const message = `The name has ${name.length} characters, and ESO is thought to take ${LONGEST_NAME}.`;
    report.warning({ code: "name-length", path, message });
  }
}

export function checkTarget(target: Fields["target"], hasEphemeris: boolean, report: Report): void {
  const missing = (["ra", "dec"] as const).filter((key) => target[key] === undefined);
  for (const key of hasEphemeris && missing.length === 2 ? [] : missing) {
    const suggestion = "Give ra and dec, or for a moving target an ephemeris.";
    report.error({
      code: "required",
      path: ["target", key],
      message: `${key} is missing.`,
      suggestion,
    });
  }
  for (const key of ["properMotionRa", "properMotionDec"] as const) {
    const motion = target[key] ?? 0;
    if (Math.abs(motion) <= FAST_ARCSEC_YR) continue;
    const isPossible = Math.abs(motion) <= FASTEST_ARCSEC_YR;
    report[isPossible ? "warning" : "error"]({
      code: "proper-motion",
      path: ["target", key],
      message: `${key} is ${motion} arcseconds a year, which is faster than ${isPossible ? "nearly " : ""}any star.`,
      suggestion: `If that is in milliarcseconds, write ${Number((motion / 1000).toPrecision(12))}.`,
    });
  }
  for (const key of ["differentialRa", "differentialDec"] as const) {
    const rate = target[key] ?? 0;
    if (Math.abs(rate) <= FAST_ARCSEC_S) continue;
    report.warning({
      code: "differential-rate",
      path: ["target", key],
      message: `${key} is ${rate} arcseconds a second, which only a close approach reaches.`,
      suggestion: `If that is in arcseconds an hour, write ${Number((rate / 3600).toPrecision(5))}.`,
    });
  }
}

export function checkChart(jpeg: Uint8Array, index: number, report: Report): void {
  const path = ["findingCharts", index];
  if (jpeg[0] !== 0xff || jpeg[1] !== 0xd8 || jpeg[2] !== 0xff) {
    report.error({
      code: "chart",
      path,
      message: "The chart is not a JPEG, whatever its name says.",
    });
  } else if (jpeg.length > LARGEST_CHART_BYTES) {
    const message = `The chart has ${jpeg.length} bytes, and ESO takes ${LARGEST_CHART_BYTES} at most.`;
    report.error({ code: "chart-size", path, message });
  }
}
