import { type Issue, isRecord, type Path } from "@aeon/core";
import { error, warning } from "../facts/issues.ts";
import type { Draft } from "../request/kinds.ts";
import { repeats } from "./options.ts";

type Conditions = NonNullable<Draft["Conditions"]>;

const selectsAny = (value: unknown): boolean =>
  isRecord(value) ? Object.values(value).some(selectsAny) : value === true;

function* wrongCounts(conditions: Conditions): Iterable<Issue> {
  // A condition of no known type has its own issue, and cannot be counted.
  if (conditions.length === 0 || conditions.some((condition) => !condition?.type)) return;
  const count = (type: string): number => conditions.filter((one) => one?.type === type).length;
  const miscount = (message: string, suggestion: string): Issue =>
    error("condition-count", ["Conditions"], message, suggestion);
  const satellites = count("SatelliteCondition");
  const targets = count("GroundStationCondition") + count("LeadSatelliteCondition");
  if (satellites !== 1) {
    yield miscount(
      `A query needs exactly one SatelliteCondition, and this has ${satellites}.`,
      "List all the satellites in one.",
    );
  }
  if (satellites === conditions.length) {
    yield miscount(
      "The query does not say what the satellites should meet.",
      "Add a GroundStationCondition, LeadSatelliteCondition or RegionCondition.",
    );
  }
  if (targets > 1) {
    yield miscount(
      `A query takes one GroundStationCondition or LeadSatelliteCondition, and this has ${targets}.`,
      "Make a query for each.",
    );
  }
}

function* checkSatellites(
  {
    Satellite = [],
    SatelliteCombination = 0,
  }: Extract<Conditions[number], { type?: "SatelliteCondition" }>,
  path: Path,
  needsDirection: boolean,
): Iterable<Issue> {
  yield* repeats(
    Satellite.map((satellite) => satellite?.Id),
    [...path, "Satellite"],
  );
  if (Satellite.length > 0 && SatelliteCombination > Satellite.length) {
    yield error(
      "satellite-combination",
      [...path, "SatelliteCombination"],
      `SatelliteCombination is ${SatelliteCombination}, but the condition lists only ${Satellite.length}.`,
      "Lower it, or list more satellites.",
    );
  }
  for (const [index, satellite] of Satellite.entries()) {
    if (!needsDirection || !satellite || satellite.BFieldTraceDirection) continue;
    yield error(
      "trace-direction",
      [...path, "Satellite", index, "BFieldTraceDirection"],
      "With BFieldTraceRegions, each satellite needs a BFieldTraceDirection.",
      'Add one, such as "SameHemisphere".',
    );
  }
}

/** The rules of a search for conjunctions. */
export function* checkConditions(draft: Draft): Iterable<Issue> {
  const conditions = draft.Conditions ?? [];
  yield* wrongCounts(conditions);
  const tracesField = conditions.some(
    (one) => one?.type === "RegionCondition" && selectsAny(one.BFieldTraceRegions),
  );
  for (const [index, condition] of conditions.entries()) {
    const path = ["Conditions", index];
    if (condition?.type === "SatelliteCondition") {
      yield* checkSatellites(condition, path, tracesField);
    }
    if (
      condition?.type === "RegionCondition" &&
      !condition.SpaceRegions &&
      !selectsAny(condition)
    ) {
      const suggestion = "Give SpaceRegions, RadialTraceRegions or BFieldTraceRegions.";
      yield error("no-region", path, "The RegionCondition selects no region.", suggestion);
    }
  }
  if (draft.ResultOptions?.FormatOptions?.Cdf) {
    const path = ["ResultOptions", "FormatOptions", "Cdf"];
    yield error("cdf", path, "Only locations come as CDF.", "Leave Cdf out.");
  }
  if (draft.ExecuteOptions?.WaitForResult === false) {
    const message = "The service ignores WaitForResult, and answers when the search is done.";
    yield warning("ignored", ["ExecuteOptions", "WaitForResult"], message);
  }
}
