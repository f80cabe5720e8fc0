// A solution X of X·X⁽⁻¹⁾ = T has a sum f(c) over each coset c = H·x of a subgroup. Adding up the
// equation over a double coset D = K·g·H, where F has the sums over the cosets of K, gives
//
//     Σ F(C)·f(c) = T(D),   over the pairs of cosets C = K·y and c = H·x with y·x⁻¹ in D.
//
// With K = H these are the equations of the layer of H.
import { scatter, sumOf } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { type Cosets, cosetsOf, doubleCosets, sumsOn } from "../groups/cosets.js";
import type { Group } from "../groups/group.js";

/** X·X⁽⁻¹⁾ = `target`, for an X whose coefficients are within the bounds and add up to `sum`. */
export interface Equation {
  readonly group: Group;
  readonly target: readonly number[];
  readonly minimum: number;
  readonly maximum: number;
  readonly sum: number;
}

/** The target and the bounds are those of the sums over the cosets. */
export interface Layer extends Equation, Cosets {
  readonly doubles: readonly (readonly number[])[];
}

/** Visits each solution of a layer that has the given sums in the layer above, once. */
export type Lifter = (sums: readonly number[], visit: (lift: ArrayLike<number>) => void) => void;

export function layerOf(equation: Equation, subgroup: ReadonlySet<number>): Layer {
  const { group, target, minimum, maximum, sum } = equation;
  const cosets = cosetsOf(group, subgroup);
  return {
    ...cosets,
    group,
    target: sumsOn(cosets, target),
    minimum: minimum * subgroup.size,
    maximum: maximum * subgroup.size,
    sum,
    doubles: doubleCosets(group, cosets, subgroup),
  };
}

export function isSolution(layer: Layer, f: ArrayLike<number>, run: Run): boolean {
  const { group, least, of, target } = layer;
  if (f.length !== least.length) return false;
  let sum = 0;
  for (let c = 0; c < f.length; c++) {
    if (f[c] < layer.minimum || f[c] > layer.maximum) return false;
    sum += f[c];
  }
  // The first equation, the sum of squares, is the one that a candidate most likely meets.
  for (let i = layer.doubles.length - 1; i >= 0; i--) {
    let difference = 0;
    for (const part of layer.doubles[i]) {
      run.tick(4 * f.length);
      difference -= target[part];
      for (let c = 0; c < f.length; c++) {
        if (f[c] !== 0) difference += f[c] * f[of[group.times(least[part], least[c])]];
      }
    }
    if (difference !== 0) return false;
  }
  return sum === layer.sum;
}

/** For each coset of the upper layer, the cosets of the lower one inside it. */
export function fibresOf(upper: Layer, lower: Layer): number[][] {
  const fibres = upper.least.map((): number[] => []);
  for (const [c, x] of lower.least.entries()) fibres[upper.of[x]].push(c);
  return fibres;
}

/** The target over a double coset. */
export const targetOn = (layer: Layer, parts: readonly number[]): number =>
  sumOf(parts.map((part) => layer.target[part]));

/** One combination of the equations, or of those in a subgroup: Σ weights[c][d]·f(c)·f(d) = wanted, modulo 2³². */
export function mixtureOf(
  layer: Layer,
  inside?: ReadonlySet<number>,
): { weights: Int32Array[]; wanted: number } {
  const { group, least, of } = layer;
  const weights = least.map(() => new Int32Array(least.length));
  let wanted = 0;
  for (const [i, parts] of layer.doubles.entries()) {
    if (inside && !inside.has(least[parts[0]])) continue;
    wanted = (wanted + Math.imul(scatter(i), targetOn(layer, parts))) | 0;
    for (const part of parts) {
      for (const [c, x] of least.entries())
        weights[c][of[group.times(least[part], x)]] += scatter(i);
    }
  }
  return { weights, wanted };
}
