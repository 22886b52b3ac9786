// biome-ignore-all lint/style/noNonNullAssertion: indices are in range by construction

/** More samples than any writer puts in a window. */
export const LARGEST_WINDOW = 32;

const column = (): Float64Array => new Float64Array(LARGEST_WINDOW);

/** The window's epochs, in seconds from its first. */
export const nodes = column();
/** The window's samples, one after the other. */
export const packets = new Float64Array(14 * LARGEST_WINDOW);
/** The time to interpolate at, in seconds from the window's first epoch. */
export const argument = new Float64Array(1);

const weights = column();
/** The slope of each Lagrange polynomial at its own node. */
const ownSlopes = column();
const basis = column();
const slopes = column();

/** Works out what depends on the nodes alone. */
export function prepareNodes(size: number): void {
  for (let j = 0; j < size; j++) {
    let product = 1;
    let derivative = 0;
    for (let k = 0; k < size; k++) {
      if (k === j) continue;
      const gap = nodes[j]! - nodes[k]!;
      derivative = derivative * gap + product;
      product *= gap;
    }
    weights[j] = 1 / product;
    ownSlopes[j] = derivative / product;
  }
}

/** Each Lagrange polynomial and its slope, from the products to the left and right of its node. */
export function evaluateBasis(size: number): void {
  const t = argument[0]!;
  let product = 1;
  let derivative = 0;
  for (let j = 0; j < size; j++) {
    basis[j] = product;
    slopes[j] = derivative;
    derivative = derivative * (t - nodes[j]!) + product;
    product *= t - nodes[j]!;
  }
  product = 1;
  derivative = 0;
  for (let j = size - 1; j >= 0; j--) {
    slopes[j] = weights[j]! * (slopes[j]! * product + basis[j]! * derivative);
    basis[j]! *= weights[j]! * product;
    derivative = derivative * (t - nodes[j]!) + product;
    product *= t - nodes[j]!;
  }
}

/** Lagrange interpolation of every word of the packets, or with `ofSlope` the slope of each. */
export function lagrange(
  size: number,
  stride: number,
  result: Float64Array,
  ofSlope = false,
): void {
  const factors = ofSlope ? slopes : basis;
  for (let component = 0; component < stride; component++) {
    // Counted from the middle sample, the terms are small and lose little to rounding.
    const middle = packets[stride * (size >> 1) + component]!;
    let sum = 0;
    for (let j = 0; j < size; j++) sum += factors[j]! * (packets[stride * j + component]! - middle);
    result[component] = ofSlope ? sum : middle + sum;
  }
}

/**
 * Hermite interpolation of the `width` values at `offset` in each packet, which their rates
 * follow. Writes the values to `result` at `at`, and the rates after them.
 */
export function hermite(
  size: number,
  stride: number,
  offset: number,
  result: Float64Array,
  at: number,
  width = 3,
): void {
  const t = argument[0]!;
  for (let axis = 0; axis < width; axis++) {
    const middle = packets[stride * (size >> 1) + offset + axis]!;
    let value = 0;
    let rate = 0;
    for (let j = 0; j < size; j++) {
      // Each node adds a straight line times the square of its Lagrange polynomial.
      const height = packets[stride * j + offset + axis]! - middle;
      const tilt = packets[stride * j + offset + axis + width]! - 2 * ownSlopes[j]! * height;
      const line = height + tilt * (t - nodes[j]!);
      const polynomial = basis[j]!;
      value += line * polynomial * polynomial;
      rate += polynomial * (tilt * polynomial + 2 * line * slopes[j]!);
    }
    result[at + axis] = middle + value;
    result[at + axis + width] = rate;
  }
}
