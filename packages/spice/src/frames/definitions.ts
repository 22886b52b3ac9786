import { nearestName, quote, UnsupportedError } from "@aeon/core";
import type { KernelPool } from "@aeon/spice-mk";
import type { BodyNames } from "../bodies.ts";
import { IAU_FRAMES, INERTIAL_FRAMES } from "../facts/frame-names.ts";
import { Keywords } from "./keywords.ts";
import type { FrameDefinition } from "./link.ts";

const FIRST_IAU_ID = 10_001;
const EARTH = 399;

function builtInFrames(): FrameDefinition[] {
  const inertial = INERTIAL_FRAMES.map(([name], index) => {
    return { id: index + 1, name, frameClass: 1, classId: index + 1, center: 0 };
  });
  const bodyFixed = IAU_FRAMES.trim()
    .split(/\s+/)
    .flatMap((entry, index) => {
      const [name, body] = entry.split("=");
      const [id, center] = [FIRST_IAU_ID + index, Number(body)];
      return body ? [{ id, name: `IAU_${name}`, frameClass: 2, classId: center, center }] : [];
    });
  return [
    ...inertial,
    ...bodyFixed,
    { id: 10_081, name: "EARTH_FIXED", frameClass: 4, classId: 10_081, center: EARTH },
    { id: 13_000, name: "ITRF93", frameClass: 2, classId: 3000, center: EARTH },
  ];
}

/** The names, ids and classes of frames. As in SPICE, no kernel can redefine a built-in one. */
export class FrameDefinitions {
  readonly #pool: KernelPool;
  readonly #bodies: BodyNames;
  readonly #builtIn = new Map(builtInFrames().map((frame) => [frame.id, frame]));
  readonly #builtInIds = new Map([...this.#builtIn].map(([id, { name }]) => [name, id]));

  constructor(pool: KernelPool, bodies: BodyNames) {
    this.#pool = pool;
    this.#bodies = bodies;
  }

  /** The built-in frames, then those of the kernels. */
  ids(): number[] {
    const declared = [...this.#pool.variables.keys()].flatMap((variable) => {
      const id = /^FRAME_(-?\d+)_NAME$/.exec(variable)?.[1];
      return id ? [Number(id)] : [];
    });
    return [...new Set([...this.#builtIn.keys(), ...declared])].filter((id) => this.name(id));
  }

  isBuiltIn(id: number): boolean {
    return this.#builtIn.has(id);
  }

  name(id: number): string | undefined {
    const name = this.#builtIn.get(id)?.name ?? this.#first(`FRAME_${id}_NAME`);
    // SPICE keeps the id 0 for "no frame".
    return name === undefined || id === 0 ? undefined : String(name).trim();
  }

  /** For messages: `IAU_MARS (10014)`. */
  label(id: number): string {
    const name = this.name(id);
    return name === undefined ? `${id}` : `${name} (${id})`;
  }

  /** The id of a frame that is defined. */
  find(frame: number | string): number | undefined {
    const given = String(frame).trim();
    const key = given.toUpperCase();
    const id =
      this.#builtInIds.get(key) ??
      this.#first(`FRAME_${key}`) ??
      (/^[+-]?\d{1,10}$/.test(key) ? Number(key) : undefined) ??
      this.ids().find((other) => this.name(other)?.toUpperCase() === key);
    return typeof id === "number" && this.name(id) !== undefined ? id : undefined;
  }

  /**
   * @param user - What needs the frame, if not the caller: "a.bsp holds EARTH (399) in".
   * @throws UnsupportedError
   */
  id(frame: number | string, user?: string): number {
    const id = this.find(frame);
    if (id !== undefined) return id;
    const names = this.ids().map((other) => this.name(other) ?? "");
    const nearest = typeof frame === "string" ? nearestName(frame, names) : undefined;
    const guess = nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
    const subject = user ? `${user} the frame ${quote(frame)}, which` : `The frame ${quote(frame)}`;
    throw new UnsupportedError(
      `${subject} is neither built in nor defined by a loaded frames kernel (FK).${guess}`,
    );
  }

  /** The id of the frame that a keyword of another frame names. */
  idFor(frame: FrameDefinition, other: number | string): number {
    return this.id(other, `The frame ${frame.name} rests on`);
  }

  /** @throws UnsupportedError, or InputError if the definition is incomplete. */
  definition(id: number): FrameDefinition {
    const builtIn = this.#builtIn.get(id);
    if (builtIn) return builtIn;
    const keywords = this.keywords(this.id(id));
    return {
      id,
      name: this.name(id) ?? "",
      frameClass: keywords.number("CLASS"),
      classId: keywords.number("CLASS_ID"),
      // A rotation needs no centre, so one that is unknown is not an error yet.
      center: keywords.has("CENTER") ? this.#bodies.find(keywords.value("CENTER")) : undefined,
    };
  }

  /** The `FRAME_…` variables of a frame. */
  keywords(id: number): Keywords {
    const name = this.name(id) ?? `${id}`;
    return new Keywords(this.#pool, name, [`FRAME_${id}_`, `FRAME_${name}_`]);
  }

  /** The frame that turns with a body: the one that a kernel associates with it, or else its IAU frame. */
  ofBody(body: number): number | undefined {
    const name = this.#bodies.name(body)?.toUpperCase();
    const chosen = this.#first(`OBJECT_${body}_FRAME`) ?? this.#first(`OBJECT_${name}_FRAME`);
    if (chosen !== undefined) return this.id(chosen, `A kernel gives ${this.#bodies.label(body)}`);
    const frames = [...this.#builtIn.values()];
    return frames.find(({ frameClass, center }) => frameClass === 2 && center === body)?.id;
  }

  #first(variable: string): number | string | undefined {
    return this.#pool.variables.get(variable)?.[0];
  }
}
