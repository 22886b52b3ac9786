import { type Drafting, type OcsFacility, type OcsOptions, ocs } from "@aeon/ocs";
import { rules } from "./check/rules.ts";
import { asListed, tailor } from "./check/tailor.ts";
import { catalogue } from "./facts/instruments.generated.ts";
import { lesedi, telescopes } from "./facts/telescopes.ts";

/** The South African Astronomical Observatory, with all the calls of a portal. */
export interface SaaoFacility extends OcsFacility, Drafting {}

/**
 * Makes a client of SAAO's portal. Checking a request needs no token or network.
 * @param options - What is left out comes from `AEON_SAAO_TOKEN`, `AEON_SAAO_API_ROOT` and the like.
 * @example
 * ```ts
 * import { saao } from "@aeon/saao";
 *
 * const { starter, requests } = saao();
 * console.log(requests.check(starter("mookodi-img", { filters: ["g'", "r'"] })).valid); // true
 * ```
 */
export function saao(options: OcsOptions = {}): SaaoFacility {
  const portal = ocs(
    {
      id: "saao",
      name: "South African Astronomical Observatory",
      defaultRoot: "https://ocsio.saao.ac.za/api/",
      catalogue,
      sites: [lesedi],
      telescopes,
      hasUnknownPlaces: true,
      rules,
      tailor,
    },
    options,
  );
  return {
    ...portal,
    starter: (name, wishes = {}, given) =>
      portal.starter(name, asListed(portal.catalogue, name, wishes), given),
    draft: async (name, wishes, given) =>
      portal.draft(name, asListed(portal.catalogue, name, wishes), given),
  };
}
