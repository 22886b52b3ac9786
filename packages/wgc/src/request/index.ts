import { type CheckOptions, hasErrors, type Issue, isRecord, quote } from "@aeon/core";
import * as z from "zod";
import { FINDERS, search } from "./finders.ts";
import { type Kernel, kernelsSchema } from "./kernels.ts";
import { all, fields, type InputOf, type Part } from "./parts.ts";
import { namesOf, Reading } from "./reading.ts";
import { SERIES } from "./series.ts";
import { seriesTimes } from "./times.ts";

/** The 14 calculations that give rows for given times. */
export type SeriesType = keyof typeof SERIES;
/** The 11 calculations that find the intervals in which something holds. */
export type FinderType = keyof typeof FINDERS;
/** Any of the 25 calculations. */
export type CalculationType = SeriesType | FinderType;

const kernels = fields({
  /** The kernel sets or kernels to load. Later ones take precedence. */
  kernels: kernelsSchema,
});
const series = all(kernels, seriesTimes);
const finder = all(kernels, search);

/**
 * The parameters of each calculation, under WebGeocalc's names. Angles are degrees, lengths km.
 * One parameter often decides which others are needed, and the compiler holds a request to that.
 */
export type CalculationParameters = {
  [Type in SeriesType]: InputOf<typeof series> & InputOf<(typeof SERIES)[Type]>;
} & {
  [Type in FinderType]: InputOf<typeof finder> & InputOf<(typeof FINDERS)[Type]>;
};

/** A `calculationType`, with the {@link CalculationParameters} of that type. */
export type CalculationRequest<Type extends CalculationType = CalculationType> = {
  [One in Type]: { calculationType: One } & CalculationParameters[One];
}[Type];

/** The offline verdict on a request. */
export interface RequestCheck {
  /** True when no issue is an error. */
  valid: boolean;
  /** Every mistake, and a warning for what the server would run though it looks wrong. */
  issues: Issue[];
}

/** A request with its defaults filled in. Kernel sets may still go by name. */
export interface Body extends Record<string, unknown> {
  calculationType: CalculationType;
  kernels: Kernel[];
  timeSystem: string;
  timeFormat: string;
}

const PARTS: Record<string, Part> = { ...SERIES, ...FINDERS };
const everyParameter = namesOf(all(series, finder, ...Object.values(PARTS)).fields);
const typeSchema = z.literal(Object.keys(PARTS));

/** Whether a calculation is a finder. */
export const isFinder = (type: string): type is FinderType => Object.hasOwn(FINDERS, type);

function readParameters(reading: Reading): void {
  const type = String(reading.take("calculationType", typeSchema));
  const own = PARTS[type];
  if (!own) return;
  // The server takes an output time system with any calculation, though only one is said to use it.
  const outputTimes = SERIES.TIME_CONVERSION.fields;
  reading.setAside(outputTimes, `calculationType is ${type}`);
  const part = all(isFinder(type) ? finder : series, own);
  part.read(reading, []);
  reading.finish(part.fields, outputTimes);
}

/** Finds every problem in one pass, and gives the body to send if there is none. */
export function readRequest(
  request: unknown,
  { now, strict, allowUnknown }: CheckOptions = {},
): { issues: Issue[]; body?: Body } {
  if (!isRecord(request)) {
    const message = `The request must be an object, not ${quote(request)}.`;
    return { issues: [{ severity: "error", code: "type", path: [], message }] };
  }
  const found: Issue[] = [];
  const reading = new Reading(request, [], { issues: found, now, allowUnknown, everyParameter });
  readParameters(reading);
  const isExcused = ({ code }: Issue): boolean => Boolean(allowUnknown) && code === "unknown-key";
  const issues = found.map(
    (issue): Issue => (strict && !isExcused(issue) ? { ...issue, severity: "error" } : issue),
  );
  return hasErrors(issues) ? { issues } : { issues, body: reading.sent as Body };
}
