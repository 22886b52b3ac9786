import { type Path, quote, suggestChoice } from "@aeon/core";
import type { Report } from "@aeon/core/requests";
import type { Salvaged } from "@aeon/core/schema";
import {
  ELEMENTS,
  type Element,
  factsOf,
  INSTRUMENT_NAMES,
  type InstrumentFacts,
  SUCCESSORS,
} from "../facts/instruments.ts";
import type { Observation } from "../request/schema.ts";

const DITHER_POINTS = 9;
/** Six times the widest field, so no mosaic or blind offset needs more. */
const FARTHEST_OFFSET_ARCSEC = 3600;

interface Subject {
  observation: Salvaged<Observation>;
  instrument: string;
  facts: InstrumentFacts;
  path: Path;
  report: Report;
}

function checkElement(
  key: Element,
  { observation, instrument, facts, path: parent, report }: Subject,
): void {
  const [value, choices, path] = [observation[key], facts.choices[key], [...parent, key]];
  if (!choices) {
    const message = `${instrument} has no ${key}.`;
    if (value) report.error({ code: "not-offered", path, message, suggestion: "Leave it out." });
    return;
  }
  if (value === undefined ? key === "rotorSpeed" : choices.includes(value)) return;
  const suggestion = suggestChoice(value, choices);
  if (value === undefined) {
    report.error({ code: "required", path, message: `${instrument} needs a ${key}.`, suggestion });
  } else if (facts.removed?.includes(value)) {
    const message = `${value} is retired from ${instrument}. The server confirms it, but it cannot be observed.`;
    report.error({ code: "retired", path, message, suggestion: suggestChoice(undefined, choices) });
  } else {
    // An inquiry tells whether the server has learnt a new filter. Another case is just a slip.
    const isSlip = choices.some((choice) => choice.toLowerCase() === value.toLowerCase());
    const message = `${instrument} has no ${key} ${quote(value)}.`;
    report.error({
      code: "choice",
      path,
      message,
      suggestion,
      ...(!isSlip && key === "filter" && { provisional: true }),
    });
  }
}

function checkBinning({
  observation: { binning },
  instrument,
  facts: { binnings },
  path,
  report,
}: Subject): void {
  if (binning === undefined || binnings.includes(binning)) return;
  const finding = { code: "binning", path: [...path, "binning"] };
  if (binnings.length === 1) {
    report.error({
      ...finding,
      message: `binning is ${binning}, but ${instrument} is never binned.`,
    });
  } else {
    const message = `binning is ${binning}. The server confirms any number, but ${instrument} is known to take ${binnings.join(" or ")}.`;
    report.warning({ ...finding, message });
  }
}

function checkCount({
  observation: { exposureCount = 1 },
  instrument,
  path,
  report,
}: Subject): void {
  const finding = { code: "exposure-count", path: [...path, "exposureCount"] };
  if (instrument === "Moptop" && exposureCount > 1) {
    const message = `Moptop takes no count, so the server would ignore ${exposureCount}.`;
    report.error({
      ...finding,
      message,
      suggestion: "Give the length of the whole run as exposureTimeS.",
    });
  }
  if (instrument === "LIRIC" && exposureCount < DITHER_POINTS) {
    const message = `LIRIC dithers on ${DITHER_POINTS} points, but the count is ${exposureCount}.`;
    report.warning({
      ...finding,
      message,
      suggestion: `Ask for ${DITHER_POINTS} exposures or more.`,
    });
  }
}

function checkOffset({ observation: { offset }, path, report }: Subject): void {
  const arcsec = Math.hypot(offset?.raArcsec ?? 0, offset?.decArcsec ?? 0);
  if (arcsec <= FARTHEST_OFFSET_ARCSEC) return;
  report.warning({
    code: "offset",
    path: [...path, "offset"],
    message: `The offset is ${(arcsec / 3600).toFixed(1)}°, and the sky is checked only at the target.`,
    suggestion: "An offset is in arcseconds. Give a distant field a target of its own.",
  });
}

/** The rules of an observation's instrument. */
export function checkObservation(
  observation: Salvaged<Observation>,
  path: Path,
  report: Report,
): void {
  const { instrument } = observation;
  if (instrument === undefined) return;
  const [facts, successor] = [factsOf(instrument), SUCCESSORS.get(instrument)];
  if (successor) {
    const message = `${instrument} is retired, so a request for it can never be observed.`;
    report.error({
      code: "retired",
      path: [...path, "instrument"],
      message,
      suggestion: `The nearest is ${successor}.`,
    });
  } else if (facts) {
    const subject = { observation, instrument, facts, path, report };
    for (const key of ELEMENTS) checkElement(key, subject);
    checkBinning(subject);
    checkCount(subject);
    checkOffset(subject);
  } else {
    const message = `There is no instrument ${quote(instrument)}.`;
    report.error({
      code: "choice",
      path: [...path, "instrument"],
      message,
      suggestion: suggestChoice(instrument, INSTRUMENT_NAMES),
    });
  }
}
