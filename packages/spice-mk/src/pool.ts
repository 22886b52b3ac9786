import { InputError, NotFoundError, nearestName, quote } from "@aeon/core";
import { type Kernel, readStart } from "./kernel.ts";
import { CONTROL_VARIABLES } from "./listing.ts";
import { Variables } from "./text/assignments.ts";
import type { KernelValues } from "./text/types.ts";

function isSame(a: Kernel, b: Kernel | undefined): boolean {
  if (a.name !== b?.name || a.source.sizeBytes !== b.source.sizeBytes) return false;
  if (a.source === b.source) return true;
  if (a.source.version ?? b.source.version) return a.source.version === b.source.version;
  const other = readStart(b.source);
  return readStart(a.source).every((byte, index) => byte === other[index]);
}

/** JavaScript lets a path through where the types ask for a kernel. */
function checkKernel(kernel: Kernel): void {
  if (typeof kernel?.name === "string" && typeof kernel.source?.read === "function") return;
  const what = typeof kernel === "string" ? `the text ${quote(kernel)}` : quote(kernel);
  throw new InputError(
    `A pool loads kernels, not ${what}. Make one with openKernel(path) from @aeon/spice-mk/node, or with readKernel(name, content).`,
  );
}

function variablesOf(kernels: readonly Kernel[]): Map<string, KernelValues> {
  const variables = new Variables();
  for (const { name, text } of kernels) {
    for (const assignment of text?.assignments ?? []) {
      if (CONTROL_VARIABLES.includes(assignment.name) || variables.assign(assignment)) continue;
      throw new InputError(
        `${name}:${assignment.line}: += mixes numbers and strings in ${assignment.name}, which an earlier kernel set.`,
      );
    }
  }
  return new Map(variables);
}

/** Loaded kernels and their variables. Pools share nothing, so a program may have several. */
export class KernelPool {
  /** A kernel that two metakernels list stands here twice, and so outlives either. */
  #loads: Kernel[] = [];
  #kernels: readonly Kernel[] = [];
  #variables = new Map<string, KernelValues>();

  constructor(kernels: Iterable<Kernel> = []) {
    this.load(...kernels);
  }

  /** In load order; later ones take priority. Each change to the pool makes a new list. */
  get kernels(): readonly Kernel[] {
    return this.#kernels;
  }

  /** Every variable, as the text kernels leave it in load order. */
  get variables(): ReadonlyMap<string, KernelValues> {
    return this.#variables;
  }

  /**
   * Loads kernels, all or none. One that is loaded already moves to the end.
   * @returns False if the same kernels were the last loaded, so that nothing had to be done.
   * @throws InputError if one is no kernel, such as a path.
   */
  load(...kernels: Kernel[]): boolean {
    kernels.forEach(checkKernel);
    const isReplaced = ({ name, listedBy }: Kernel): boolean =>
      kernels.some(
        (next) => next.name === listedBy || (next.name === name && next.listedBy === listedBy),
      );
    return this.#replace([...this.#loads.filter((kernel) => !isReplaced(kernel)), ...kernels]);
  }

  /**
   * Unloads a kernel, and with a metakernel all that only it listed. Overridden values come back.
   * @param kernel - It, or its name. For a file, also the path by which it was opened, or any other to it.
   * @returns False if no kernel of that name was loaded.
   */
  unload(kernel: string | { name: string }): boolean {
    const given = typeof kernel === "string" ? kernel : kernel.name;
    const meant =
      this.#loads.find(({ name }) => name === given) ??
      this.#loads.findLast((loaded) => loaded.answersTo?.(given));
    const gone = meant?.name ?? given;
    return this.#replace(
      this.#loads.filter(({ name, listedBy }) => name !== gone && listedBy !== gone),
    );
  }

  /** Unloads everything. */
  clear(): void {
    this.#replace([]);
  }

  /**
   * The values of a numeric variable.
   * @throws NotFoundError, or InputError if it holds strings.
   */
  numbers(name: string): readonly number[] {
    const values = this.#require(name);
    if (values.every((value) => typeof value === "number")) return values;
    throw new InputError(`${name} holds strings, not numbers.`);
  }

  /**
   * The values of a string variable.
   * @throws NotFoundError, or InputError if it holds numbers.
   */
  strings(name: string): readonly string[] {
    const values = this.#require(name);
    if (values.every((value) => typeof value === "string")) return values;
    throw new InputError(`${name} holds numbers, not strings.`);
  }

  #require(name: string): KernelValues {
    const values = this.#variables.get(name);
    if (values) return values;
    const nearest = nearestName(name, this.#variables.keys());
    const guess = nearest === undefined ? "" : ` Did you mean ${nearest}?`;
    throw new NotFoundError(`No loaded kernel sets ${quote(name)}.${guess}`);
  }

  /** Gives false if the kernels and their order stay as they are. */
  #replace(loads: Kernel[]): boolean {
    const lastOfName = new Map(loads.map(({ name }, index) => [name, index]));
    const kernels = loads.filter(({ name }, index) => lastOfName.get(name) === index);
    const isChange =
      kernels.length !== this.#kernels.length ||
      kernels.some((kernel, index) => !isSame(kernel, this.#kernels[index]));
    if (isChange) {
      this.#variables = variablesOf(kernels);
      this.#kernels = Object.freeze(kernels);
    }
    this.#loads = loads;
    return isChange;
  }
}
