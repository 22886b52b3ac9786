import { type Path, quote } from "@aeon/core";
import type { Report } from "@aeon/core/requests";
import { RSS_OLD_GRATINGS, rssStation } from "../facts/instruments.ts";
import { ditherSteps, plateSteps, type Setup } from "../request/instruments/setup.ts";

/** Reports at a field below some path. */
export type Reporter = Record<
  "error" | "warning",
  (code: string, field: Path, message: string, suggestion?: string) => void
>;

export function reporterAt(report: Report, path: Path): Reporter {
  const to =
    (severity: keyof Reporter): Reporter["error"] =>
    (code, field, message, suggestion) =>
      report[severity]({
        code,
        path: [...path, ...field],
        message,
        ...(suggestion && { suggestion }),
      });
  return { error: to("error"), warning: to("warning") };
}

const LONGEST_WINDOW_ARCSEC = 518;
const WIDEST_FIBRES_ARCSEC = 63;
const LITTROW_SLACK_DEG = 1;

function checkLittrow(
  setup: { gratingAngleDeg: number; articulationDeg?: number },
  say: Reporter,
): void {
  const { gratingAngleDeg, articulationDeg = Math.min(2 * gratingAngleDeg, 100) } = setup;
  if (Math.abs(articulationDeg - 2 * gratingAngleDeg) <= LITTROW_SLACK_DEG) return;
  const message = `The camera is at ${articulationDeg}°, but is normally at twice the grating's ${gratingAngleDeg}°.`;
  say.warning("articulation", ["articulationDeg"], message);
}

function checkDither(setup: Setup<"RSS" | "Salticam">, say: Reporter): void {
  const tiles = setup.dither ? setup.dither.rows * setup.dither.columns : 1;
  if (ditherSteps(setup) % tiles === 0) return;
  const message = `steps is ${ditherSteps(setup)}; it must be a multiple of the grid's ${tiles} positions.`;
  say.error("dither-steps", ["dither", "steps"], message);
}

function checkRss(setup: Setup<"RSS">, say: Reporter): void {
  if ((setup.windowHeightArcsec ?? 0) > LONGEST_WINDOW_ARCSEC) {
    const message = `The window is ${setup.windowHeightArcsec}″ high, and the detector only ${LONGEST_WINDOW_ARCSEC}″.`;
    say.error("range", ["windowHeightArcsec"], message);
  }
  for (const [index, step] of plateSteps(setup).entries()) {
    if ((step.halfWaveDeg ?? step.quarterWaveDeg) !== undefined) continue;
    say.error("required", ["polarimetry", index], "The step turns neither wave plate.");
  }
  if (setup.mode === "imaging") return;
  const { articulationDeg, grating, filter } = setup;
  const { angleDeg } = rssStation(articulationDeg ?? 0);
  if (articulationDeg !== undefined && Math.abs(articulationDeg - angleDeg) > 1e-6) {
    const message = `The camera has no station at ${articulationDeg}°.`;
    say.error("station", ["articulationDeg"], message, `The nearest is ${angleDeg}°.`);
  }
  checkLittrow(setup, say);
  if (RSS_OLD_GRATINGS.some((old) => old === grating)) {
    say.warning(
      "retired",
      ["grating"],
      `SALT's own client no longer offers the grating ${grating}.`,
    );
  }
  if (!filter.startsWith("pc")) {
    const message = `${filter} is not an order-blocking filter; those begin with pc.`;
    say.warning("order-filter", ["filter"], message);
  }
  if (setup.mode === "longslit" && !/^PL\d{4}[A-Z]\d{3}$/.test(setup.slit)) {
    const message = `${quote(setup.slit)} does not look like a long slit's barcode.`;
    say.warning("barcode", ["slit"], message, "That of the 1.5″ slit is PL0150N001.");
  }
  if (setup.mode === "mos" && !/\.rsmt$/i.test(setup.mask.file)) {
    say.warning(
      "mask",
      ["mask", "file"],
      "A mask is normally an .rsmt file from SALT's mask tool.",
    );
  }
}

function checkHrs(setup: Setup<"HRS">, say: Reporter): void {
  if (setup.blueExposureTimesS.length + setup.redExposureTimesS.length === 0) {
    say.error("required", ["blueExposureTimesS"], "Neither arm has an exposure.");
  }
  if (setup.fibreSeparationArcsec > WIDEST_FIBRES_ARCSEC) {
    const message = `The fibres are ${setup.fibreSeparationArcsec}″ apart, and SALT's own client stops at ${WIDEST_FIBRES_ARCSEC}″.`;
    say.warning("range", ["fibreSeparationArcsec"], message);
  }
}

function checkNirwals(setup: Setup<"NIRWALS">, hasReferenceStar: boolean, say: Reporter): void {
  checkLittrow(setup, say);
  const [first] = setup.steps;
  if (!hasReferenceStar && (first?.offsetXArcsec || first?.offsetYArcsec)) {
    const message =
      "The first step has an offset, which it should have only from a reference star.";
    say.warning("first-offset", ["steps", 0], message);
  }
}

/** The rules between the fields of an instrument. */
export function checkSetup(setup: Setup, hasReferenceStar: boolean, say: Reporter): void {
  if (setup.name === "HRS") checkHrs(setup, say);
  else if (setup.name === "NIRWALS") checkNirwals(setup, hasReferenceStar, say);
  else checkDither(setup, say);
  if (setup.name === "RSS") checkRss(setup, say);
}
