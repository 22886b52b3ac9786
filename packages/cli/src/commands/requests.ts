import { type RequestsCapability, UnsupportedError } from "@aeon/core";
import type { CommandContext, FacilitySetup } from "@aeon/core/cli";
import { facilityId, loadFacility } from "../plugins/load.ts";

export const facilityOption = {
  facility: { type: "text", placeholder: "ID", summary: "default: AEON_DEFAULT_FACILITY, or lco" },
} as const;

export const instrumentsOption = {
  instruments: {
    type: "text",
    placeholder: "FILE",
    summary: "check against this instruments/ reply",
  },
} as const;

export { verdictOptions } from "@aeon/core/cli";

export const requestFile = {
  file: { summary: "the request, as JSON or YAML; - for stdin" },
} as const;

/** The facility that the shared options name, which must take requests. */
export async function loadRequests(
  { facility, instruments }: FacilitySetup & { facility: string | undefined },
  context: CommandContext,
): Promise<{ id: string; name: string; requests: RequestsCapability }> {
  const id = facilityId(facility, context);
  const { name, requests } = await loadFacility(id, context, { instruments });
  if (!requests) throw new UnsupportedError(`${name} takes no requests.`, { service: id });
  return { id, name, requests };
}
