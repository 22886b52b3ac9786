import { basename, join } from "node:path";
import {
  type ClientOptions,
  ConfigurationError,
  type ContentTest,
  downloadAll,
  type Environment,
  NotFoundError,
  nearestName,
  type ProgressOptions,
  quote,
  readSetting,
} from "@aeon/core";
import { cacheDirectory, folder } from "@aeon/core/node";
import { remoteKernel } from "@aeon/spice-mk/node";
import {
  findGenericKernel,
  type GenericKernel,
  type GenericKernelName,
} from "../facts/catalogue.ts";
import { genericKernels } from "../facts/generic-kernels.generated.ts";

const NAIF = "https://naif.jpl.nasa.gov/pub/naif/generic_kernels/";

/** Options of {@link fetchKernel}. `apiRoot` is the `generic_kernels/` folder of NAIF or a mirror. */
export interface FetchOptions extends ClientOptions, ProgressOptions {
  /** Fetches it again though it is cached, as files named `latest` need. Default false. */
  refresh?: boolean | undefined;
}

/** The `generic_kernels/` folder in use. */
export function kernelServer({ apiRoot, env }: ClientOptions): string {
  const root = apiRoot ?? readSetting("spice", "API_ROOT", env) ?? NAIF;
  if (!/^https?:\/\/[^/?#]*@/i.test(root)) return root;
  throw new ConfigurationError(
    "spice needs an API root with no user name or password in it. Set AEON_SPICE_API_ROOT, or pass apiRoot.",
    { service: "spice" },
  );
}

const cacheFolder = (env: Environment | undefined): string => join(cacheDirectory(env), "spice");

/** Where a generic kernel is, or would be, in the cache. */
export const cachePath = ({ path }: GenericKernel, env: Environment | undefined): string =>
  join(cacheFolder(env), basename(path));

/** @throws NotFoundError */
export function requireGenericKernel(name: string): GenericKernel {
  const kernel = findGenericKernel(name);
  if (kernel) return kernel;
  const nearest = nearestName(name, Object.keys(genericKernels));
  const guess = nearest === undefined ? "" : ` Did you mean ${nearest}?`;
  throw new NotFoundError(
    `${quote(name)} is not a generic kernel.${guess} \`aeon spice kernels\` lists them.`,
  );
}

/** A listed size refuses nothing, but a file far below it is not taken as whole on anyone's word. */
const doubting =
  (test: ContentTest, { approxBytes = 0 }: GenericKernel): ContentTest =>
  (content) => {
    const sizeIsConfirmed = content.sizeIsConfirmed && content.sizeBytes >= 0.9 * approxBytes;
    return test({ ...content, sizeIsConfirmed });
  };

/**
 * Brings one of NAIF's generic kernels into the cache, unless a whole copy is there. Gives its path.
 * The old copy stays until the new one has passed its test.
 * @example
 * ```ts
 * import { fetchKernel } from "@aeon/spice/node";
 *
 * console.log(await fetchKernel("de440s.bsp")); // Its path in the cache.
 * ```
 */
export async function fetchKernel(
  kernel: GenericKernelName | GenericKernel,
  options: FetchOptions = {},
): Promise<string> {
  const entry = typeof kernel === "string" ? requireGenericKernel(kernel) : kernel;
  const { env } = options;
  const path = cachePath(entry, env);
  const remote = kernelServer(options);
  const { test, open } = remoteKernel(remote, entry.path, options);
  const file = { name: basename(path), test: test && doubting(test, entry), open };
  const [failure] = (await downloadAll([file], folder(cacheFolder(env)), options)).failed;
  if (failure) throw failure.error;
  return path;
}
