import { type Catalogue, lookUp } from "../../facts/instrument.ts";
import type { OcsConfiguration } from "../configuration.ts";
import type { READ_ONLY_KEYS } from "../fields.ts";
import type { OcsLocation, OcsRequest, RequestGroup } from "../group.ts";

type ReadOnlyKey = (typeof READ_ONLY_KEYS)[number];

/** A request whose telescope class follows from its instrument. */
export interface RequestDraft<Configuration = OcsConfiguration>
  extends Omit<OcsRequest, "configurations" | "location" | ReadOnlyKey> {
  /** What to observe and how, in the order in which it runs. */
  configurations: readonly Configuration[];
  /** Narrows the request to a site or a telescope. Default: any of the instrument's class. */
  location?: Partial<OcsLocation>;
}

/** A group with a list of requests, or with the fields of its one {@link RequestDraft} in place. */
export type GroupDraft<Configuration = OcsConfiguration> = Pick<
  RequestGroup,
  "name" | "proposal"
> & {
  /** Priority within the proposal, from 0.5 to 2. Default 1, which spends no IPP time. */
  ipp_value?: number;
  /** Default `NORMAL`. */
  observation_type?: "NORMAL" | "RAPID_RESPONSE" | "TIME_CRITICAL";
} & (
    | {
        /** Several requests, each scheduled by itself. */
        requests: readonly RequestDraft<Configuration>[];
        configurations?: never;
      }
    | (RequestDraft<Configuration> & { requests?: never })
  );

function toRequest(
  { configurations, location, ...rest }: RequestDraft,
  catalogue: Catalogue,
): OcsRequest {
  const instrument = lookUp(
    catalogue.instruments,
    configurations[0]?.instrument_type.toUpperCase() ?? "",
  );
  return {
    ...rest,
    location: { telescope_class: instrument?.telescopeClass ?? "", ...location },
    configurations: [...configurations],
  };
}

export function requestGroup(catalogue: Catalogue, draft: GroupDraft): RequestGroup {
  const { name, proposal, ipp_value = 1, observation_type = "NORMAL", ...rest } = draft;
  const requests = rest.requests ?? [rest];
  return {
    // Stray keys stay, for a check to name.
    ...(rest.requests && rest),
    name,
    proposal,
    ipp_value,
    observation_type,
    operator: requests.length > 1 ? "MANY" : "SINGLE",
    requests: requests.map((request) => toRequest(request, catalogue)),
  };
}
