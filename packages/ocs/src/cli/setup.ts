import type { CommandContext, FacilitySetup } from "@aeon/core/cli";
import type { OcsFacility, OcsOptions } from "../ocs.ts";
import { readCachedCatalogue, readCatalogueFile } from "./catalogue-store.ts";

/** Makes a facility from options, as `lco` does. */
export type FacilityFactory<Made extends OcsFacility = OcsFacility> = (options: OcsOptions) => Made;

/**
 * Makes a facility for a command. Its instruments are those of `--instruments`, or else the newer
 * of the cached and the bundled ones.
 */
export async function setUpFacility<Made extends OcsFacility>(
  create: FacilityFactory<Made>,
  context: CommandContext,
  { instruments }: FacilitySetup = {},
): Promise<Made> {
  const { env } = context;
  if (instruments) return create({ env, catalogue: await readCatalogueFile(instruments, context) });
  const bundled = create({ env });
  const cached = await readCachedCatalogue(bundled.id, context);
  return cached && cached.date >= bundled.catalogue.date
    ? create({ env, catalogue: cached })
    : bundled;
}
