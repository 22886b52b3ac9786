import { type Path, quote } from "@aeon/core";
import type { Report } from "@aeon/core/requests";
import type { Salvaged } from "@aeon/core/schema";
import { LONGEST_NAME } from "../request/pointing.ts";
import type { Fields, Position } from "../request/schema.ts";

type Request = Salvaged<Fields>;

const BRIGHTEST_NIGHT_MAG = 10;
/** From here on, the number is surely the sky's own surface brightness. */
const SURFACE_BRIGHTNESS_MAG = 15;
const BEST_SEEING_ARCSEC = 0.5;

function checkSprat({ observations = [] }: Request, report: Report): void {
  const index = observations.findIndex((one) => one?.instrument === "Sprat");
  if (index < 0 || observations.length === 1) return;
  report.error({
    code: "sprat-alone",
    path: ["observations", index],
    message: `A request with Sprat must have just one observation, and this has ${observations.length}.`,
    suggestion: "Make a request for each.",
  });
}

function checkConstraints({ constraints = {} }: Request, report: Report): void {
  const { maxSkyBrightnessMag: sky = 0, maxSeeingArcsec: seeing = 2 } = constraints;
  if (sky > BRIGHTEST_NIGHT_MAG) {
    report[sky < SURFACE_BRIGHTNESS_MAG ? "warning" : "error"]({
      code: "sky-brightness",
      path: ["constraints", "maxSkyBrightnessMag"],
      message: `The sky limit counts magnitudes above the dark sky, so ${sky} allows even daylight.`,
      suggestion: `Give a number from 0, for the darkest sky, to ${BRIGHTEST_NIGHT_MAG}.`,
    });
  }
  if (seeing < BEST_SEEING_ARCSEC) {
    const message = `The seeing is seldom as good as ${seeing}″, so the request may never run.`;
    report.warning({ code: "seeing", path: ["constraints", "maxSeeingArcsec"], message });
  }
}

function checkSeries({ series: { intervalS, toleranceS } = {} }: Request, report: Report): void {
  if (!intervalS || !toleranceS || toleranceS < 2 * intervalS) return;
  const message = `The tolerance is ${toleranceS} s; it must be below two intervals, or ${2 * intervalS} s.`;
  report.error({ code: "range", path: ["series", "toleranceS"], message });
}

function checkExactNames(targets: [Salvaged<Position> | undefined, Path][], report: Report): void {
  report.unchecked(
    "target-name",
    "Whether your programme has a target of the same name, whose position would be observed.",
  );
  const firsts = new Map<string, string>();
  for (const [{ name, ra, dec } = {}, parent] of targets) {
    if (name === undefined) continue;
    const [path, place] = [[...parent, "name"], `${ra} ${dec}`];
    if ((firsts.get(name) ?? place) !== place) {
      const message = `${quote(name)} has another position in this request, and the server keeps only the first.`;
      report.error({
        code: "target-name-reused",
        path,
        message,
        suggestion: "Rename one, or leave out exactNames.",
      });
    } else firsts.set(name, place);
    if (name.length > LONGEST_NAME) {
      const message = `The name has ${name.length} characters, and the telescope may keep only ${LONGEST_NAME}.`;
      report.warning({ code: "length", path, message });
    }
  }
}

function checkTargets({ target, observations = [], exactNames }: Request, report: Report): void {
  const targets = observations.map((one, index): [Salvaged<Position> | undefined, Path] =>
    one?.target ? [one.target, ["observations", index, "target"]] : [target, ["target"]],
  );
  const lacks = (index: number): boolean =>
    !targets[index]?.[0] && !report.isDamaged(["observations", index, "target"]);
  if (observations.some((one, index) => one && lacks(index))) {
    const suggestion = "Give one for the request, or one in each observation.";
    report.error({ code: "required", path: ["target"], message: "target is missing.", suggestion });
  }
  if (exactNames) checkExactNames(targets, report);
}

/** The rules that concern a request as a whole. */
export function checkGroup(request: Request, report: Report): void {
  for (const rule of [checkSprat, checkConstraints, checkSeries, checkTargets])
    rule(request, report);
}
