import { InputError, quote } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import { facilityId } from "../../plugins/load.ts";
import { allRequestFiles, type FilesOf, loadRequestFiles } from "../request-files.ts";
import { warningTo } from "./drafts.ts";

interface Choice {
  instrument: string;
  facility: string | undefined;
  instruments: string | undefined;
}

/**
 * The facility of `--facility` or the default one. If the default has no such instrument, it is
 * the one installed facility that has, and `isFound` is set.
 */
export async function chooseFacility(
  { instrument, facility, instruments }: Choice,
  context: CommandContext,
): Promise<FilesOf & { isFound?: boolean }> {
  const id = facilityId(facility, context);
  const usual = { id, files: await loadRequestFiles(id, context) };
  if ((facility ?? instruments) !== undefined) return usual;

  const { isUnknownInstrument } = await import("@aeon/core/requests");
  // What a starter says of a request that is thrown away may be untrue of the user's.
  const quiet = warningTo(context, () => {});
  async function knows({ files }: FilesOf): Promise<boolean> {
    try {
      await files.starter(instrument, quiet, {});
      return true;
    } catch (error) {
      return !isUnknownInstrument(error);
    }
  }
  if (await knows(usual)) return usual;

  const others: FilesOf[] = [];
  for (const other of await allRequestFiles(context)) if (await knows(other)) others.push(other);
  const [only, second] = others;
  if (!second) return only ? { ...only, isFound: true } : usual;
  const flags = others.map((other) => `--facility ${other.id}`).join(" or ");
  throw new InputError(`Several facilities have an instrument ${quote(instrument)}. Add ${flags}.`);
}
