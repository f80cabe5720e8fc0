// The points of a lattice on a sphere, by the method of Fincke and Pohst: choose the coordinates from
// the last to the first, and end a branch when the part that is chosen is too long already.
//
// A branch is kept until it passes the squared radius by a margin, which is at least twice the bound of
// `rounding.ts`. So no point is lost. Others may come too, and the callers check each point exactly.
import type { Budget } from "@algebraic-designs/core";
import type { Orthogonalised } from "@algebraic-designs/smith-normal-form/internal";
import { relativeError } from "./rounding.js";
import type { Vector } from "./sublattices.js";

/** The steps that saved searches count depend on this. */
const LEAST_MARGIN = 0.01;

/**
 * Calls `visit` with the coordinates of each point of the squared length `radii[0]`. Any further
 * `radii[k]` is the point's squared distance from the span of the first k vectors. If `affine`, the
 * last coordinate is 1. Otherwise only one of x and −x is visited, and 0 is not. The shape must be that
 * of `reduceBasis`, and each radius within 0.001 of the truth.
 */
export function visitSphere(
  shape: Orthogonalised,
  radii: readonly (number | undefined)[],
  affine: boolean,
  visit: (coordinates: Vector) => void,
  budget: Budget,
): void {
  const { mu, squares } = shape;
  const size = squares.length;
  const margin = Math.max(LEAST_MARGIN, 2 * relativeError(shape) * (radii[0] ?? 0));
  const z = new Float64Array(size);
  const [least, most] = [new Float64Array(size), new Float64Array(size)];
  for (let k = 0; k < size; k++) {
    const radius = radii[k];
    least[k] = radius === undefined ? 0 : radius - margin;
    most[k] = radius === undefined ? most[k - 1] : radius + margin;
  }
  // Row k has what the coordinates from k on contribute along each earlier orthogonal part.
  const offsets = Array.from({ length: size + 1 }, () => new Float64Array(size));
  const choose = (k: number, first: number, last: number, before: number): void => {
    const above = offsets[k + 1];
    const below = offsets[k];
    const row = mu[k];
    budget.spend(k + 8);
    for (let x = first; x <= last; x++) {
      const length = before + (x + above[k]) * (x + above[k]) * squares[k];
      if (length < least[k] || length > most[k]) continue;
      z[k] = x;
      if (k === 0) {
        visit(z);
        continue;
      }
      const centre = -above[k - 1] - x * row[k - 1];
      const reach = Math.sqrt(Math.max(0, most[k - 1] - length) / squares[k - 1]);
      const next = Math.ceil(centre - reach);
      if (next > centre + reach) continue;
      for (let i = 0; i < k; i++) below[i] = above[i] + x * row[i];
      choose(k - 1, next, Math.floor(centre + reach), length);
    }
  };
  if (affine) choose(size - 1, 1, 1, 0);
  // Here k is the last coordinate that is not zero.
  else for (let k = 0; k < size; k++) choose(k, 1, Math.floor(Math.sqrt(most[k] / squares[k])), 0);
}

/** About how many branches `visitSphere` has: at each depth, a ball's volume over a cell's. */
export function sphereCost({ squares }: Orthogonalised, radius: number, affine: boolean): number {
  const size = squares.length - Number(affine);
  const room = Math.max(0, affine ? radius - squares[size] : radius);
  const balls = [1, 2];
  let [cells, cost] = [1, 0];
  for (let depth = 1; depth <= size; depth++) {
    balls[depth] ??= (balls[depth - 2] * 2 * Math.PI) / depth;
    cells *= Math.sqrt(room / squares[size - depth]);
    cost += balls[depth] * cells;
  }
  return cost;
}
