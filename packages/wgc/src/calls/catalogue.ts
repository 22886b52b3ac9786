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
  /** The name of the service. */
  title: words,
  /** What the server says of it. */
  description: words,
  /** A link to the API's documentation. */
  documentation: words,
  /** Whom to ask about the server. */
  contact: words,
  /** The version of WebGeocalc. */
  version: z.string(),
  /** The id of that build. */
  build_id: words,
});
const kernelSetSchema = z.looseObject({
  /** The id by which requests name the set. */
  kernelSetId: id,
  /** The set's name. */
  caption: z.string(),
  /** The short name of its mission. */
  missionId: words,
  /** What the server says of it. */
  description: words,
  /** NAIF id of the mission's spacecraft clock. */
  sclkId: id.optional().catch(undefined),
});
const namedSchema = z.looseObject({
  /** Its NAIF id. */
  id,
  /** Its name in SPICE. */
  name: z.coerce.string(),
});
const frameSchema = namedSchema.extend({
  /** NAIF id of the body at the frame's centre. */
  centerBodyID: id.optional(),
  /** SPICE's number for the kind of frame. */
  frameClass: id.optional(),
});
const surfaceSchema = namedSchema.extend({
  /** NAIF id of the body that has the surface. */
  bodyId: id.optional(),
});
const dskSchema = z.object({
  /** The surfaces that the kernels hold. */
  surfaces: z.array(surfaceSchema),
  /** Where each surface comes from. */
  sources: z.array(
    z.looseObject({
      /** NAIF id of the surface. */
      surfaceId: id,
      /** NAIF id of the body that has the surface. */
      bodyId: id,
      /** The server's description of its origin. */
      source: z.unknown(),
    }),
  ),
  /** The bodies that have surfaces. */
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
  /** The server's name and version. */
  info(options?: CallOptions): Promise<ServerInfo>;
  /** Every kernel set that the server has. */
  kernelSets(options?: CallOptions): Promise<KernelSet[]>;
  /**
   * The set with this caption or mission id, else the only one whose caption contains the name.
   * @throws NotFoundError, or an InputError that lists the matches of an ambiguous name.
   */
  kernelSet(name: string, options?: CallOptions): Promise<KernelSet>;
  /** The bodies that a kernel set knows. */
  bodies(set: string | number, options?: CallOptions): Promise<NamedObject[]>;
  /** The reference frames that a kernel set knows. */
  frames(set: string | number, options?: CallOptions): Promise<Frame[]>;
  /** The instruments that a kernel set knows. */
  instruments(set: string | number, options?: CallOptions): Promise<NamedObject[]>;
  /** The DSK surfaces that a kernel set knows. */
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
