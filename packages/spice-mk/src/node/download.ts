import { basename, dirname } from "node:path";
import {
  type Destination,
  type DownloadOptions,
  type DownloadReport,
  downloadAll,
  RefusedError,
  type RemoteFile,
} from "@aeon/core";
import { folder } from "@aeon/core/node";
import { testFor } from "../content/kernel-test.ts";
import { fileSource } from "./file.ts";
import { inspect, type Place, pathBelow } from "./locate.ts";
import { type ConnectionOptions, remoteKernel } from "./remote.ts";

/**
 * Where downloads may land if the user has named no folder: beside the metakernel, or in the tree
 * of which its `mk` folder is a part. The file's own `PATH_VALUES` have no say.
 */
export const defaultFolder = (home: string): string =>
  basename(home).toLowerCase() === "mk" ? dirname(home) : home;

/** Whether a kernel that is there is beyond doubt a bad download. */
async function isDamaged({ path }: Place): Promise<boolean> {
  const source = fileSource(path);
  const { sizeBytes } = source;
  const read = async (offset: number, length: number): Promise<Uint8Array> => {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, sizeBytes - offset)));
    source.read(bytes, offset);
    return bytes;
  };
  const content = { name: basename(path), sizeBytes, sizeIsConfirmed: true, isNew: false, read };
  return (await testFor(path)?.(content)) !== undefined;
}

/** The kernels that are missing, and with `mend` also those that are damaged. */
export async function lacking(places: readonly Place[], mend: boolean): Promise<Place[]> {
  const found: Place[] = [];
  for (const place of places) {
    if (!inspect(place).exists || (mend && (await isDamaged(place)))) found.push(place);
  }
  return found;
}

/** Fetches kernels to their places, and refuses those that lie in none of the allowed folders. */
export async function downloadKernels(
  places: readonly Place[],
  allowed: readonly string[],
  remote: string,
  options: DownloadOptions & ConnectionOptions,
): Promise<DownloadReport> {
  const refused: DownloadReport["failed"] = [];
  const folders = new Map<RemoteFile, string>();
  for (const { entry, path, root } of new Map(
    places.map((place) => [place.path, place]),
  ).values()) {
    const home = allowed.find((candidate) => pathBelow(candidate, path));
    const name = home && pathBelow(home, path);
    if (home && name) {
      // On the server, a leading symbol stands for the remote.
      const remotePath = (root && pathBelow(root.folder, path)) ?? name;
      folders.set({ ...remoteKernel(remote, remotePath, options), name }, home);
    } else {
      const error = new RefusedError(
        `${entry} was not fetched: ${path} is outside ${allowed.join(" and ")}. Choose the kernel folder with --set SYMBOL=FOLDER or --folder.`,
      );
      refused.push({ name: entry, error });
    }
  }
  const destination: Destination = {
    save: (file, saving) => folder(folders.get(file) as string).save(file, saving),
  };
  const { saved, failed } = await downloadAll(folders.keys(), destination, options);
  return { saved, failed: [...refused, ...failed] };
}
