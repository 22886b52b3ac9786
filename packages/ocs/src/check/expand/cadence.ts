import { formatTime, InvalidRequestError, type TimeWindow } from "@aeon/core";
import { checkWindow, requireFields } from "@aeon/core/requests";
import type { Salvaged } from "@aeon/core/schema";
import { groupIn } from "../../request/forms.ts";
import { inspectGroup, type ParsedGroup, type RequestGroup } from "../../request/group.ts";
import { toWire } from "../../request/wire.ts";
import { checkRequestGroup, type OcsCheckOptions, openScope } from "../check.ts";
import { requestDuration } from "../duration.ts";
import type { Observatory } from "../observatory.ts";
import { unknownKeys } from "../rules/keys/index.ts";
import { GROUP } from "../rules/keys/levels.ts";
import { checkContents } from "../rules/request.ts";
import { describeMisfit, explainMisfit, fullAllowance, lookAhead } from "../rules/visibility.ts";
import type { CheckScope } from "../scope.ts";
import { type Plan, planOf } from "../visibility/plan.ts";
import { lengthS } from "../visibility/stretches.ts";
import { copier, refuseIfInvalid } from "./guards.ts";
import { MAX_POINTS } from "./pattern.ts";

/** A window of a cadence in which the request cannot run. */
export interface DroppedWindow extends TimeWindow {
  /** Why the request cannot run in it. */
  reason: string;
}

/** A cadence, written out. */
export interface CadenceExpansion {
  /** With one request for each window in which it can run. */
  group: RequestGroup;
  /** The windows that were left out. */
  dropped: DroppedWindow[];
}

const HOUR_MS = 3_600_000;
const REQUEST = ["requests", 0];
const CADENCE = [...REQUEST, "cadence"];

/** Checks that a group is one request with a cadence, and gives the cadence's windows. */
function windowsOf({ requests = [] }: Salvaged<ParsedGroup>, scope: CheckScope): TimeWindow[] {
  const refuse = (path: (string | number)[], message: string): [] => {
    scope.report.error({ code: "cadence", path, message });
    return [];
  };
  const { cadence, windows = [] } = requests[0] ?? {};
  if (requests.length > 1) {
    return refuse(["requests"], `A cadence repeats one request, not ${requests.length}.`);
  }
  if (windows.length > 0 && cadence) {
    refuse([...REQUEST, "windows"], "A request with a cadence gets its windows from it.");
  }
  const { start, end, period, jitter } = cadence ?? {};
  if (!cadence) return refuse(CADENCE, "cadence is missing: give start, end, period and jitter.");
  if (scope.report.isDamaged(CADENCE) || !period || !jitter) return [];
  const span = checkWindow({ start, end } as TimeWindow, CADENCE, scope);
  if (!span) return [];

  const [firstMs, lastMs] = [span.start.getTime(), span.end.getTime()];
  const periodMs = Math.round(period * HOUR_MS * 1000) / 1000;
  const count = Math.max(Math.ceil((lastMs - firstMs) / periodMs), 1);
  if (count > MAX_POINTS) {
    return refuse(CADENCE, `The cadence has ${count} windows; the limit is ${MAX_POINTS}.`);
  }
  const edge = (index: number, side: number): Date => {
    const ms = firstMs + (index && index * periodMs) + (side * jitter * HOUR_MS) / 2;
    return new Date(Math.round(Math.min(Math.max(ms, firstMs), lastMs)));
  };
  return Array.from({ length: count }, (_, at) => ({ start: edge(at, -1), end: edge(at, 1) }));
}

/** Why a request cannot run in a window, if it cannot. */
function obstacle(plan: Plan, durationS: number, scope: CheckScope): string | undefined {
  if (plan.windows.every(({ end }) => end <= scope.now)) return "It has passed.";
  const outlook = lookAhead(plan, scope.allowance, scope.report);
  if (outlook) {
    return lengthS(outlook.longest) > durationS ? undefined : describeMisfit(outlook, durationS);
  }
  const why = scope.report.listUnchecked().find(({ code }) => code === "visibility")?.message;
  const message = `Only the portal can expand this cadence. Not checked: ${why}`;
  throw new InvalidRequestError([{ severity: "error", code: "cadence", path: CADENCE, message }]);
}

function reportNothingVisible(plan: Plan, durationS: number, scope: CheckScope): void {
  const outlook = lookAhead(plan, fullAllowance(), scope.report);
  // Windows that overlap can add up to a stretch that none of them holds.
  const misfit =
    outlook && lengthS(outlook.longest) <= durationS
      ? explainMisfit(outlook, durationS, scope.allowance)
      : { code: "too-long", message: "Each is too short.", suggestion: "Give a larger jitter." };
  const message = `The request can run in none of the cadence's ${plan.windows.length} windows. ${misfit.message}`;
  scope.report.error({ ...misfit, path: CADENCE, message });
}

export function expandCadence(
  body: unknown,
  observatory: Observatory,
  { now = new Date(), ...options }: OcsCheckOptions = {},
): CadenceExpansion {
  const given = groupIn(body);
  const fields = inspectGroup(given);
  const { value: draft = {}, issues } = fields;
  const scope = openScope(observatory, now, issues);
  const request = draft.requests?.[0] ?? {};
  checkContents(request, REQUEST, scope);
  const windows = windowsOf(draft, scope);
  refuseIfInvalid(scope, options, unknownKeys(GROUP, given, fields, observatory.catalogue));

  const durationS = requestDuration(request, observatory)?.totalS ?? Infinity;
  const plan = planOf(request, windows, observatory, now);
  const kept: TimeWindow[] = [];
  const dropped: DroppedWindow[] = [];
  for (const window of windows) {
    const reason = obstacle({ ...plan, windows: [window] }, durationS, scope);
    if (reason) dropped.push({ ...window, reason });
    else kept.push(window);
  }
  if (kept.length === 0) reportNothingVisible(plan, durationS, scope);
  refuseIfInvalid(scope, options);

  // Read again, since the rules have filled defaults into the draft.
  const template = toWire(requireFields(inspectGroup(given), given, observatory.id), now);
  const copy = copier(template.requests, kept.length);
  const requests = kept.flatMap(({ start, end }) =>
    copy().map(({ cadence: _, ...fields }) => ({
      ...fields,
      windows: [{ start: formatTime(start), end: formatTime(end) }],
    })),
  );
  const group: RequestGroup = {
    ...template,
    operator: kept.length > 1 ? "MANY" : "SINGLE",
    requests,
  };
  const verdict = checkRequestGroup(group, observatory, { ...options, now });
  if (!verdict.valid) throw new InvalidRequestError(verdict.issues, { service: observatory.id });
  return { group, dropped };
}
