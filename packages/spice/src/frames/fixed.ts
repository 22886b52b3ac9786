// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction
import { INERTIAL_FRAMES } from "../facts/frame-names.ts";
import type { FrameContext } from "./context.ts";
import { Keywords } from "./keywords.ts";
import { FixedLink, type FrameDefinition } from "./link.ts";
import { invert, newTransform, setQuaternion, turn } from "./matrix.ts";
import { cross, dot, scaled, unit } from "./moving-vector.ts";

/** One of NAIF's built-in inertial frames, other than J2000. */
export function inertialLink({ classId, id }: FrameDefinition, context: FrameContext): FixedLink {
  const row = INERTIAL_FRAMES[classId - 1];
  if (!row) throw context.definitions.keywords(id).fault("CLASS_ID", "names no inertial frame");
  const [, base, ...turns] = row;
  const transform = newTransform();
  // By way of degrees, the angles have the same last bit as CSPICE's.
  for (const [axis, arcseconds] of turns) {
    turn(transform, axis, (arcseconds * (1 / 3600)) / (180 / Math.PI));
  }
  invert(transform, false);
  return new FixedLink(base, transform);
}

/** Kernels round their matrices, so SPICE squares the columns up, starting from the first. */
function fromMatrix(keywords: Keywords, transform: Float64Array): void {
  const numbers = keywords.numbers("MATRIX", 9);
  const given = [0, 3, 6].map((at) => [...numbers.slice(at, at + 3), 0, 0, 0]);
  const x = unit(given[0]!);
  const z = unit(cross(x, given[1]!));
  // A left-handed matrix stays so.
  const columns = [x, cross(z, x), dot(z, given[2]!) < 0 ? scaled(z, -1) : z];
  for (let k = 0; k < 9; k++) transform[k] = columns[k % 3]![Math.floor(k / 3)]!;
  if (!transform.every(Number.isFinite)) throw keywords.fault("MATRIX", "is not a rotation");
}

function fromAngles(keywords: Keywords, transform: Float64Array): void {
  const [angles, axes] = [keywords.numbers("ANGLES", 3), keywords.axes()];
  const radians = keywords.has("UNITS") ? keywords.angleUnit() : 1;
  for (const k of [2, 1, 0]) turn(transform, axes[k]!, angles[k]! * radians);
}

function fromQuaternion(keywords: Keywords, transform: Float64Array): void {
  setQuaternion(Float64Array.from(keywords.numbers("Q", 4)), 0, transform);
}

/** A fixed offset from another frame, which SPICE calls a TK frame. Aliases are such frames too. */
export function offsetLink(frame: FrameDefinition, { pool, definitions }: FrameContext): FixedLink {
  const prefixes = [frame.classId, definitions.name(frame.classId) ?? frame.name].map(
    (key) => `TKFRAME_${key}_`,
  );
  const keywords = new Keywords(pool, frame.name, prefixes);
  const isSetTwice = (key: string): boolean =>
    prefixes[0] !== prefixes[1] && prefixes.every((prefix) => pool.variables.has(prefix + key));
  const twice = ["RELATIVE", "SPEC", "MATRIX", "Q", "ANGLES", "AXES", "UNITS"].find(isSetTwice);
  if (twice) throw keywords.fault(twice, `competes with ${prefixes[1]}${twice}. Keep only one`);
  const parent = definitions.idFor(frame, keywords.value("RELATIVE"));
  const transform = newTransform();
  const forms = { MATRIX: fromMatrix, ANGLES: fromAngles, QUATERNION: fromQuaternion };
  keywords.choice("SPEC", forms)(keywords, transform);
  return new FixedLink(parent, transform);
}
