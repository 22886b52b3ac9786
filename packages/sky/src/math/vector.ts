export interface Vector {
  x: number;
  y: number;
  z: number;
}

/** Radians in a degree. */
export const DEG = Math.PI / 180;
export const TURN = 2 * Math.PI;

export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z;

export const length = (a: Vector): number => Math.sqrt(dot(a, a));

export const scaled = (a: Vector, factor: number): Vector => ({
  x: a.x * factor,
  y: a.y * factor,
  z: a.z * factor,
});

export const unit = (a: Vector): Vector => scaled(a, 1 / length(a));

/** a + factor × b. */
export const plus = (a: Vector, b: Vector, factor = 1): Vector => ({
  x: a.x + b.x * factor,
  y: a.y + b.y * factor,
  z: a.z + b.z * factor,
});

/** The angle between two unit vectors, in radians. */
export const angleBetween = (a: Vector, b: Vector): number => acos(dot(a, b));

/** An arc cosine that gives 0 or π, not NaN, past ±1. */
export const acos = (cosine: number): number => Math.acos(Math.max(-1, Math.min(1, cosine)));

/** The same angle from -π to π. */
export const wrapRad = (angle: number): number => angle - TURN * Math.round(angle / TURN);
