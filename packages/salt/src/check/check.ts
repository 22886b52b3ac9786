import {
  type CheckOptions,
  type CheckResult,
  type Path,
  quote,
  type RequestSummary,
} from "@aeon/core";
import { createReport, type Report } from "@aeon/core/requests";
import { checkCanRun, type Wanted } from "@aeon/sky";
import { firstSemesterOf, semesterRange } from "../facts/semester.ts";
import { saltSite } from "../facts/site.ts";
import { type Inspected, inspectBody, type LooseBlock } from "../request/inspect.ts";
import type { Setup } from "../request/instruments/setup.ts";
import { coreTarget } from "../request/target.ts";
import { defaultSemester } from "../request/times.ts";
import { checkBlockFields, checkTarget } from "./block.ts";
import { durationOf } from "./duration.ts";
import { checkFiles } from "./files.ts";
import { checkSetup, reporterAt } from "./setup.ts";
import { checkTimes, checkVisits, constraintsOf, type Scene } from "./sky.ts";

type Blocks = readonly (Partial<LooseBlock> | undefined)[];

const UNKNOWN: RequestSummary = { durationS: null, estimate: true };

/** Checks each setup, and gives them if all are sound. */
function checkSetups(block: Partial<LooseBlock>, path: Path, report: Report): Setup[] | undefined {
  const { instrument, laterSetups = [], acquisition } = block;
  const setups = [instrument, ...laterSetups].map((setup, index) => {
    const at = index === 0 ? [...path, "instrument"] : [...path, "laterSetups", index - 1];
    if (!setup || report.isDamaged(at)) return undefined;
    checkSetup(setup, acquisition?.referenceStar !== undefined, reporterAt(report, at));
    return setup;
  });
  return setups.every((setup) => setup !== undefined) ? setups : undefined;
}

function checkBlock(
  block: Partial<LooseBlock>,
  path: Path,
  scene: Scene,
): [RequestSummary, Wanted?] {
  const { report, now } = scene;
  const { target: given, conditions } = block;
  const targetPath = [...path, "target"];
  checkBlockFields(block, reporterAt(report, path));
  if (given && !report.isDamaged(targetPath)) checkTarget(given, reporterAt(report, targetPath));
  const setups = checkSetups(block, path, report);
  const cost =
    setups && !report.isDamaged([...path, "iterations"])
      ? durationOf(setups, block.iterations)
      : undefined;
  const summary = { ...UNKNOWN, durationS: cost?.durationS ?? null };
  const windows = checkTimes(block, path, scene);
  const isSound = !report.isFaulty(targetPath) && !report.isDamaged([...path, "conditions"]);
  if (!given || !conditions || !windows || !isSound) return [summary];

  const target = coreTarget(given);
  if (!target) {
    report.unchecked(
      "visibility",
      `Whether SALT can reach ${quote(given.name)}, which has no orbit here.`,
    );
    return [summary];
  }
  const constraints = constraintsOf(conditions);
  const wanted = { site: saltSite(), target, windows, durationS: 0, ...cost, constraints, now };
  const chance = checkCanRun(wanted, targetPath, report);
  checkVisits(block, chance.windows ?? [], reporterAt(report, path));
  return [{ ...summary, ...chance }, wanted];
}

function checkTwins(blocks: Blocks, report: Report): void {
  for (const [field, severity] of [
    ["code", "error"],
    ["name", "warning"],
  ] as const) {
    const seen = new Set<string>();
    for (const [index, value] of blocks.map((block) => block?.[field]).entries()) {
      if (value === undefined) continue;
      const message = `An earlier block has the ${field} ${quote(value)} too.`;
      if (seen.has(value))
        report[severity]({ code: "duplicate", path: ["blocks", index, field], message });
      seen.add(value);
    }
  }
}

function checkSemester(request: Inspected["request"], blocks: Blocks, now: Date, report: Report) {
  if (report.isDamaged(["semester"])) return undefined;
  const windows = blocks.flatMap((block, index) =>
    report.isDamaged(["blocks", index, "windows"]) ? [] : (block?.windows ?? []),
  );
  const { proposalCode, semester = defaultSemester(windows, now, proposalCode) } = request ?? {};
  const at = { code: "semester", path: ["semester"] };
  if (semesterRange(semester).end <= now) {
    report.error({ ...at, message: `Semester ${semester} is over.` });
    return undefined;
  }
  if (semester < firstSemesterOf(proposalCode)) {
    const message = `The blocks are for semester ${semester}, before that of the proposal ${proposalCode}.`;
    report.warning({ ...at, message, suggestion: "Move the windows, or name another semester." });
  }
  return semester;
}

/** The verdict on any value, and what each sound block asks of the sky. */
export function examine(
  body: unknown,
  options: CheckOptions = {},
  usualProposal?: string,
): [CheckResult, Wanted[]] {
  const { now = new Date() } = options;
  const inspected = inspectBody(body, usualProposal);
  const { request, issues, document } = inspected;
  const report = createReport(issues);
  // Each rule asks the report whether a part is whole before it relies on that.
  const blocks = (request?.blocks ?? []) as Blocks;
  const scene = { report, now, semester: checkSemester(request, blocks, now, report) };
  const results = blocks.map((block, index) =>
    block ? checkBlock(block, ["blocks", index], scene) : ([UNKNOWN] as const),
  );
  checkTwins(blocks, report);
  checkFiles(inspected, report);
  for (const message of document?.reading.skipped ?? []) report.unchecked("xml", message);
  if (document)
    report.unchecked("xml", "The order of the elements, and those that Aeon has no field for.");
  report.unchecked(
    "service",
    "The proposal's time and pools, and the unpublished rules of SALT's own tool.",
  );
  const verdict = report.verdict(
    results.map(([summary]) => summary),
    options,
  );
  return [verdict, results.flatMap(([, wanted]) => wanted ?? [])];
}
