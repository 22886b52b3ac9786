import { type CallOptions, InputError, NotFoundError, nearestName, quote } from "@aeon/core";
import { numeric, parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/errors.ts";
import { type Kernel, type Kernels, kernelsSchema } from "../request/kernels.ts";
import type { Connection } from "./connection.ts";

/** Ids move only when the server is set up anew, so a list may be this old. */
const LIST_LIFE_MS = 600_000;

const id = numeric(z.number());
const words = z.string().default("");

const infoSchema = z.looseObject({
  title: words,
  description: words,
  documentation: words,
  contact: words,
  version: z.string(),
  build_id: words,
});
const kernelSetSchema = z.looseObject({
  kernelSetId: id,
  caption: z.string(),
  missionId: words,
  description: words,
  sclkId: id.optional().catch(undefined),
});
const namedSchema = z.looseObject({ id, name: z.coerce.string() });
const frameSchema = namedSchema.extend({ centerBodyID: id.optional(), frameClass: id.optional() });
const surfaceSchema = namedSchema.extend({ bodyId: id.optional() });
const dskSchema = z.object({
  surfaces: z.array(surfaceSchema),
  sources: z.array(z.looseObject({ surfaceId: id, bodyId: id, source: z.unknown() })),
  bodies: z.array(namedSchema),
});

/** What a server says about itself. */
export type ServerInfo = z.output<typeof infoSchema>;
/** Kernels that a server loads together. Its `sclkId` is 0 where it has no spacecraft clock. */
export type KernelSet = z.output<typeof kernelSetSchema>;
/** A body or an instrument. */
export type NamedObject = z.output<typeof namedSchema>;
/** A reference frame. */
export type Frame = z.output<typeof frameSchema>;
/** A surface of a shape model (DSK). */
export type Surface = z.output<typeof surfaceSchema>;
/** The surfaces in some kernels, the kernel that each comes from, and the bodies they belong to. */
export type DskSurfaces = z.output<typeof dskSchema>;

/** What a server has. A kernel set is given by name or id. */
export interface WgcCatalogue {
  info(options?: CallOptions): Promise<ServerInfo>;
  kernelSets(options?: CallOptions): Promise<KernelSet[]>;
  /**
   * The set with this caption or mission id, else the only one whose caption contains the name.
   * @throws NotFoundError, or an InputError that lists the matches of an ambiguous name.
   */
  kernelSet(name: string, options?: CallOptions): Promise<KernelSet>;
  bodies(set: string | number, options?: CallOptions): Promise<NamedObject[]>;
  frames(set: string | number, options?: CallOptions): Promise<Frame[]>;
  instruments(set: string | number, options?: CallOptions): Promise<NamedObject[]>;
  surfaces(set: string | number, options?: CallOptions): Promise<Surface[]>;
  /** Also takes single kernels, and tells where each surface comes from. */
  dskSurfaces(kernels: Kernels, options?: CallOptions): Promise<DskSurfaces>;
}

const fold = (text: string): string => text.trim().replace(/\s+/g, " ").toLowerCase();

/** The sets whose caption or mission id contains a name. */
export function matchingSets(sets: readonly KernelSet[], name: string): KernelSet[] {
  return sets.filter((set) =>
    [set.caption, set.missionId].some((text) => fold(text).includes(fold(name))),
  );
}

function pickSet(sets: readonly KernelSet[], name: string): KernelSet {
  const partial = fold(name) ? matchingSets(sets, name) : [];
  const exact = partial.filter((set) =>
    [set.caption, set.missionId].map(fold).includes(fold(name)),
  );
  const matches = exact.length > 0 ? exact : partial;
  const [only] = matches;
  if (only && matches.length === 1) return only;
  if (only) {
    const lines = matches.map((set) => `\n  ${set.kernelSetId}: ${set.caption} (${set.missionId})`);
    throw new InputError(
      `${quote(name)} fits ${matches.length} kernel sets. Give a whole caption, or an id:${lines.join("")}`,
      { service: SERVICE },
    );
  }
  const nearest = nearestName(
    name,
    sets.flatMap((set) => [set.caption, set.missionId]),
  );
  const hint = nearest ? `Did you mean ${quote(nearest)}?` : "`aeon wgc kernel-sets` lists them.";
  throw new NotFoundError(`This server has no kernel set ${quote(name)}. ${hint}`, {
    service: SERVICE,
  });
}

/** Puts the id in place of each kernel set's name. */
export async function withIds(
  catalogue: WgcCatalogue,
  kernels: readonly Kernel[],
  options?: CallOptions,
): Promise<Kernel[]> {
  const resolved: Kernel[] = [];
  for (const kernel of kernels) {
    const name = kernel.type === "KERNEL_SET" && typeof kernel.id === "string" && kernel.id;
    const set = name && (await catalogue.kernelSet(name, options));
    resolved.push(set ? { type: "KERNEL_SET", id: set.kernelSetId } : kernel);
  }
  return resolved;
}

export function createCatalogue({ ask }: Connection): WgcCatalogue {
  let remembered: { sets: KernelSet[]; untilMs: number } | undefined;

  async function list<Item extends z.ZodType>(
    path: string,
    item: Item,
    { signal }: CallOptions = {},
  ): Promise<z.output<Item>[]> {
    return (await ask(z.object({ items: z.array(item) }), { path, safe: true, signal })).items;
  }

  const contents =
    <Item extends z.ZodType>(kind: string, item: Item) =>
    async (set: string | number, options?: CallOptions): Promise<z.output<Item>[]> => {
      const isId = /^\d+$/.test(`${set}`);
      const setId = isId ? set : (await catalogue.kernelSet(`${set}`, options)).kernelSetId;
      return list(`kernel-set/${setId}/${kind}`, item, options);
    };

  const catalogue: WgcCatalogue = {
    info: ({ signal } = {}) => ask(infoSchema, { path: "", safe: true, signal }),
    kernelSets: (options) => list("kernel-sets", kernelSetSchema, options),
    async kernelSet(name, options) {
      if (!remembered || remembered.untilMs < Date.now()) {
        const sets = await catalogue.kernelSets(options);
        remembered = { sets, untilMs: Date.now() + LIST_LIFE_MS };
      }
      return pickSet(remembered.sets, name);
    },
    bodies: contents("bodies", namedSchema),
    frames: contents("frames", frameSchema),
    instruments: contents("instruments", namedSchema),
    surfaces: contents("surfaces", surfaceSchema),
    async dskSurfaces(given, { signal } = {}) {
      const asked = parseInput(z.object({ kernels: kernelsSchema }), { kernels: given }, SERVICE);
      const kernels = await withIds(catalogue, asked.kernels, { signal });
      return ask(dskSchema, { path: "dsk-surfaces", json: { kernels }, safe: true, signal });
    },
  };
  return catalogue;
}
