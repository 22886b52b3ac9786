import { createHash } from "node:crypto";
import { createReadStream, existsSync, realpathSync } from "node:fs";
import { basename, dirname } from "node:path";
import {
  type CallOptions,
  ConfigurationError,
  type DownloadOptions,
  type DownloadReport,
  InputError,
} from "@aeon/core";
import { writeWhole } from "@aeon/core/node";
import type { Kernel } from "../kernel.ts";
import type { KernelType } from "../kernel-type.ts";
import { findRemotes } from "../listing.ts";
import { KernelPool } from "../pool.ts";
import type { TextKernel } from "../text/types.ts";
import { defaultFolder, downloadKernels, lacking } from "./download.ts";
import { openKernel } from "./file.ts";
import {
  inspect,
  type Layout,
  type ListedKernel,
  locate,
  type PathOptions,
  userPath,
} from "./locate.ts";
import { adviceOn, MissingKernelsError } from "./missing.ts";
import type { ConnectionOptions } from "./remote.ts";
import { dataOf, rewrite, type TemporaryFile, writeTemporary } from "./rewrite.ts";

/** Where a metakernel's kernels are, and where missing ones come from. */
export interface MetaKernelOptions extends PathOptions, ConnectionOptions {
  /** The URL of a folder, or an index into `remotes`. Default 0. */
  remote?: string | number | undefined;
  /**
   * The folder outside which no download lands. Default: those named in `symbols` and `remap`;
   * without any, the metakernel's own folder, or its parent if that folder is called `mk`.
   */
  folder?: string | undefined;
}

/** Options of {@link MetaKernel.open}. */
export interface OpenOptions extends MetaKernelOptions, DownloadOptions {
  /** Fetches the kernels that are missing or damaged, and with `refresh` all. Default false. */
  download?: boolean | undefined;
}

/** The kernels of one type in a metakernel. */
export interface KernelSummary {
  /** The kind of kernel, such as SPK. */
  type: KernelType;
  /** How many are listed. */
  count: number;
  /** How many of them are not on disk. */
  missing: number;
  /** Of those that are there. */
  sizeBytes: number;
}

/** A metakernel, with its paths resolved. The file itself is never changed. */
export class MetaKernel {
  /** Absolute. It is also the metakernel's name in a pool. */
  readonly path: string;
  /** The file's variables, comments and warnings. */
  readonly text: TextKernel;
  /** The value of each symbol, given or the file's own. */
  readonly symbols: Readonly<Record<string, string>>;
  /** The http, https and ftp addresses that the file names. */
  readonly remotes: readonly string[];
  readonly #kernel: Kernel;
  readonly #home: string;
  readonly #layout: Layout;
  readonly #options: MetaKernelOptions;
  #kernels: ListedKernel[];

  /** Reads a metakernel, whether or not its kernels are there. */
  constructor(file: string | Kernel, options: MetaKernelOptions = {}) {
    this.#kernel = typeof file === "string" ? openKernel(file) : file;
    const { name, text } = this.#kernel;
    if (!text) throw new InputError(`${name} is a binary kernel, not a metakernel.`);
    this.path = userPath(name);
    this.text = text;
    this.remotes = findRemotes(text);
    this.#home = dirname(existsSync(name) ? realpathSync(name) : this.path);
    this.#options = options;
    this.#layout = locate(text, this.#home, options);
    this.symbols = this.#layout.symbols;
    this.#kernels = this.#layout.places.map(inspect);
  }

  /**
   * Reads a metakernel and makes sure that all its kernels are there.
   * @throws MissingKernelsError, or the reason why a download failed.
   * @example
   * ```ts
   * import { MetaKernel } from "@aeon/spice-mk/node";
   *
   * const mk = await MetaKernel.open("plan.tm");
   * console.log(mk.kernels.map(({ path }) => path));
   * ```
   */
  static async open(file: string | Kernel, options: OpenOptions = {}): Promise<MetaKernel> {
    const metakernel = new MetaKernel(file, options);
    const [failure] = options.download ? (await metakernel.download(options)).failed : [];
    if (failure) throw failure.error;
    metakernel.assertComplete();
    return metakernel;
  }

  /** The text outside the data blocks. */
  get comments(): string {
    return this.text.comments;
  }

  /** In load order, as last seen: on reading, downloading or loading. */
  get kernels(): readonly ListedKernel[] {
    return this.#kernels;
  }

  /** The listed kernels that are not on disk. */
  get missing(): ListedKernel[] {
    return this.#kernels.filter(({ exists }) => !exists);
  }

  /** Counts and sizes by type, in the order of first appearance. */
  get summary(): KernelSummary[] {
    const rows = new Map<KernelType, KernelSummary>();
    for (const { type, exists, sizeBytes } of this.#kernels) {
      const row = rows.get(type) ?? { type, count: 0, missing: 0, sizeBytes: 0 };
      row.count++;
      row.missing += exists ? 0 : 1;
      row.sizeBytes += sizeBytes ?? 0;
      rows.set(type, row);
    }
    return [...rows.values()];
  }

  /** Where downloads would come from, if that is known. */
  get remote(): string | undefined {
    const { remote = 0 } = this.#options;
    return typeof remote === "string" ? remote : this.remotes[remote];
  }

  /**
   * @throws MissingKernelsError, which lists all that are missing and says how to get them.
   * @throws InputError if a file is no kernel, such as an HTML error page.
   */
  assertComplete(): void {
    this.#kernels = this.#layout.places.map(inspect);
    const { path, missing, symbols, remote } = this;
    if (missing.length > 0) throw new MissingKernelsError(path, missing, adviceOn(symbols, remote));
    const impostor = this.#kernels.find(({ problem }) => problem);
    if (impostor) throw new InputError(`${impostor.path} is ${impostor.problem}.`);
  }

  /** Fetches missing and damaged kernels, or with `refresh` all. One that fails stops no other. */
  async download(options: DownloadOptions = {}): Promise<DownloadReport> {
    const { places, chosen } = this.#layout;
    const wanted = options.refresh ? places : await lacking(places, this.remote !== undefined);
    if (wanted.length === 0) return { saved: [], failed: [] };
    if (this.remote === undefined) {
      const known = this.remotes.map((url, index) => `${index} for ${url}`).join(", ");
      throw new ConfigurationError(
        known
          ? `${this.path} has no remote ${this.#options.remote}. Choose ${known}, or give a URL.`
          : `${this.path} names no remote. Give one with --remote URL (in code, remote).`,
      );
    }
    const { folder } = this.#options;
    const named = folder === undefined ? chosen : [userPath(folder)];
    const allowed = named.length > 0 ? named : [defaultFolder(this.#home)];
    try {
      return await downloadKernels(wanted, allowed, this.remote, { ...this.#options, ...options });
    } finally {
      this.#kernels = places.map(inspect);
    }
  }

  /**
   * Loads the metakernel's own variables and then its kernels, all or none.
   * @throws MissingKernelsError, InputError
   */
  load(pool = new KernelPool()): KernelPool {
    this.assertComplete();
    const listed = this.#kernels.map(({ path }) => ({ ...openKernel(path), listedBy: this.path }));
    const nested = listed.find(({ text }) => text?.variables.has("KERNELS_TO_LOAD"));
    if (nested) {
      throw new InputError(`${this.path} lists ${nested.name}, but metakernels cannot be nested.`);
    }
    pool.load({ ...this.#kernel, name: this.path }, ...listed);
    return pool;
  }

  /**
   * SHA-256 of the variables and of every kernel's bytes, in order. Paths, comments and layout
   * play no part, except that a missing kernel counts by its file name.
   */
  async hash({ signal }: CallOptions = {}): Promise<string> {
    const whole = createHash("sha256").update(JSON.stringify(dataOf(this.text)));
    for (const { path, exists } of this.#layout.places.map(inspect)) {
      const part = createHash("sha256");
      for await (const chunk of exists ? createReadStream(path) : [basename(path)]) {
        signal?.throwIfAborted();
        part.update(chunk);
      }
      whole.update(part.digest());
    }
    return whole.digest("hex");
  }

  /** The text of a copy with absolute paths, which CSPICE loads from any working directory. */
  rewrite(): string {
    return rewrite(this.text, this.#layout.places);
  }

  /** Writes the rewritten copy, anywhere but over the original. */
  async save(path: string): Promise<void> {
    const target = userPath(path);
    const real = (file: string): string => (existsSync(file) ? realpathSync(file) : file);
    if (real(target) === real(this.path)) {
      throw new InputError(`${path} is the original metakernel. Choose another name for the copy.`);
    }
    await writeWhole(target, this.rewrite());
  }

  /** Writes the rewritten copy to a temporary file: `using copy = await mk.temporary()`. */
  async temporary(): Promise<TemporaryFile> {
    return writeTemporary(this.rewrite());
  }
}
