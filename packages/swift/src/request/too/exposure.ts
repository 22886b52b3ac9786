import type { ParsedRequest } from "./request.ts";

/** How a request's time divides. */
export interface Exposure {
  totalS: number;
  perVisitS: number;
}

/** Derives the total from the visits, or the visits from the total, in whole seconds. */
export function exposureOf(request: Partial<ParsedRequest>): Exposure | undefined {
  const { exposure, exp_time_per_visit: given, num_of_visits: visits } = request;
  if (visits === undefined) return undefined;
  const perVisitS = given ?? (exposure && Math.floor(exposure / visits));
  return perVisitS === undefined ? undefined : { totalS: perVisitS * visits, perVisitS };
}
