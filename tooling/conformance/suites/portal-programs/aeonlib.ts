import { join } from "node:path";
import { python } from "@aeon/harness";
import { PROPOSALS } from "@aeon/portal";
import type { Case } from "../portal-verdict/cases.ts";
import { type Group, span } from "../portal-verdict/groups.ts";

const REQUIREMENTS = join(import.meta.dirname, "../../../bench/suites/check-fields/aeonlib.txt");

/** Groups that AEONlib has written, each named for its instrument. */
export async function aeonlibCases(): Promise<Case[]> {
  const groups = await python("3.12", REQUIREMENTS).run<Group[]>(
    join(import.meta.dirname, "write_with_aeonlib.py"),
    { proposal: PROPOSALS.ample, ...span(20, 21) },
  );
  return groups.map((body) => ({
    kind: "group",
    name: `${body.requests[0].configurations[0].instrument_type}`,
    body,
  }));
}
