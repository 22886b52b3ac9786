import { type Issue, isRecord, type Path, quote } from "@aeon/core";
import { error, warning } from "../facts/issues.ts";
import { AXES, COORDINATE_SYSTEMS } from "../facts/vocabulary.ts";
import type { Draft } from "../request/kinds.ts";

/** Finds the items of a list that say what an earlier one did. */
export function* repeats(names: readonly (string | undefined)[] = [], path: Path): Iterable<Issue> {
  const seen = new Set<string>();
  for (const [index, name] of names.entries()) {
    if (name === undefined) continue;
    if (seen.has(name)) {
      yield error("repeated", [...path, index], `${quote(name)} is given twice.`, "Keep one.");
    }
    seen.add(name);
  }
}

const pair = (first?: string, second?: string): string | undefined =>
  first && second && `${first} ${second}`;

function* repeatedOptions(options: Draft["OutputOptions"], key: string): Iterable<Issue> {
  yield* repeats(
    options?.CoordinateOptions?.map((option) => pair(option?.CoordinateSystem, option?.Component)),
    [key, "CoordinateOptions"],
  );
  yield* repeats(
    options?.BFieldTraceOptions?.map((option) =>
      pair(option?.CoordinateSystem, option?.Hemisphere),
    ),
    [key, "BFieldTraceOptions"],
  );
}

function* brokenTriples({ OutputOptions, FormatOptions }: Draft): Iterable<Issue> {
  const options = OutputOptions?.CoordinateOptions ?? [];
  // A misspelt option has its own issue, and may be the very axis that seems to be missing.
  if (options.some((option) => !option?.CoordinateSystem || !option.Component)) return;
  for (const system of COORDINATE_SYSTEMS) {
    const missing = AXES.filter(
      (axis) => !options.some((one) => one?.CoordinateSystem === system && one.Component === axis),
    );
    if (missing.length === 0 || missing.length === AXES.length) continue;
    // Only columns are known to be dropped; a listing may do without.
    yield (FormatOptions ? warning : error)(
      "coordinate-triple",
      ["OutputOptions", "CoordinateOptions"],
      `${system} lacks ${missing.join(" and ")}; the service drops X, Y and Z unless it is asked for all three.`,
      `Add ${missing.join(" and ")}.`,
    );
  }
}

/** Finds, at any depth, a lower limit above its upper one. Longitudes may wrap around. */
function* crossedLimits(value: unknown, path: Path): Iterable<Issue> {
  if (typeof value !== "object" || value === null) return;
  for (const [key, low] of Object.entries(value)) {
    const step = Array.isArray(value) ? Number(key) : key;
    yield* crossedLimits(low, [...path, step]);
    const upperKey = key.replace(/^Lower/, "Upper").replace(/^Min(?!Longitude)/, "Max");
    const high = isRecord(value) ? value[upperKey] : undefined;
    if (typeof low !== "number" || typeof high !== "number" || low <= high) continue;
    const message = `${key} is ${low}, above ${upperKey}, which is ${high}.`;
    yield error("limit-order", [...path, key], message, "Swap them.");
  }
}

/** The rules between the options of locations, graphs and KML. */
export function* checkOptions(draft: Draft): Iterable<Issue> {
  yield* repeats(draft.satellites, ["satellites"]);
  yield* repeats(draft.systems, ["systems"]);
  yield* repeats(
    draft.Satellites?.map((satellite) => satellite?.Id),
    ["Satellites"],
  );
  yield* repeatedOptions(draft.OutputOptions, "OutputOptions");
  if (draft.GraphOptions?.type === "TimeSeriesGraphOptions") {
    yield* repeatedOptions(draft.GraphOptions, "GraphOptions");
  }
  yield* brokenTriples(draft);
  yield* crossedLimits(draft, []);
}
