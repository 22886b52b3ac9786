import type { CommandContext } from "@aeon/core/cli";
import { formatKernelIssue, type Kernel, readKernel } from "@aeon/spice-mk";
import { type PathFlags, toPathOptions } from "@aeon/spice-mk/cli";
import { MetaKernel, openKernel } from "@aeon/spice-mk/node";
import { pathOf } from "../node/open.ts";
import { spice } from "../spice.ts";
import type { SpiceFacility } from "../types.ts";

/** Standard input cannot be read by range, so it is held whole. */
const LARGEST_PIPED_BYTES = 256 * 2 ** 20;

export async function openFile(file: string, context: CommandContext): Promise<Kernel> {
  if (file !== "-") return openKernel(pathOf(file, context.env));
  return readKernel("stdin", await context.readBytes(file, { maxBytes: LARGEST_PIPED_BYTES }));
}

/** Loads the files of a command line, and passes on their warnings. */
export async function openFiles(
  files: string[],
  flags: PathFlags,
  context: CommandContext,
): Promise<SpiceFacility> {
  const facility = spice();
  for (const file of files) {
    const kernel = await openFile(file, context);
    if (kernel.type === "MK") new MetaKernel(kernel, toPathOptions(flags)).load(facility.pool);
    else facility.pool.load(kernel);
  }
  for (const { name, text } of facility.pool.kernels) {
    for (const warning of text?.warnings ?? []) context.warn(formatKernelIssue(name, warning));
  }
  return facility;
}
