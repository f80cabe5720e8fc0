// Sublattices that equations and congruences cut out. A lattice is a list of integer vectors, held
// in doubles. Each change of basis is exact, or throws `limit-exceeded`.
import type { Budget } from "@algebraic-designs/core";
import { gcd, primeDivisors, range } from "@algebraic-designs/core/internal";
import { addMultiple, dot } from "@algebraic-designs/smith-normal-form/internal";

export type Vector = Float64Array;

export function unitVectors(length: number): Vector[] {
  return range(length).map((i) => new Float64Array(length).fill(1, i, i + 1));
}

export function combination(coefficients: ArrayLike<number>, basis: readonly Vector[]): Vector {
  const sum = new Float64Array(basis[0].length);
  for (let i = 0; i < basis.length; i++) {
    if (coefficients[i] !== 0) addMultiple(sum, coefficients[i], basis[i]);
  }
  return sum;
}

/** Replaces each entry by its least residue that is not negative. */
export function reduceModulo(x: Vector, modulus: number): Vector {
  for (let i = 0; i < x.length; i++) x[i] -= Math.floor(x[i] / modulus) * modulus;
  return x;
}

/** The dot product with y, which skips the zeros of y if they are most of it. */
export function formOf(y: Vector): (x: Vector) => number {
  const places: number[] = [];
  for (let i = 0; i < y.length; i++) if (y[i] !== 0) places.push(i);
  if (4 * places.length > y.length) return (x) => dot(x, y);
  const terms = Float64Array.from(places, (i) => y[i]);
  const met = new Float64Array(places.length);
  return (x) => {
    for (let i = 0; i < met.length; i++) met[i] = x[places[i]];
    return dot(met, terms);
  };
}

/**
 * Leaves in `basis` a basis of the vectors that are orthogonal to `equation`, by Euclid's algorithm.
 * Returns the vector that it took out, if any. With a `modulus`, the vectors are residues.
 */
export function cut(basis: Vector[], equation: Vector, modulus?: number): Vector | undefined {
  const apply = formOf(equation);
  const values = basis.map((x) => (modulus ? apply(x) % modulus : apply(x)));
  for (;;) {
    let least = -1;
    for (let i = 0; i < values.length; i++) {
      if (values[i] === 0) continue;
      if (least < 0 || Math.abs(values[i]) < Math.abs(values[least])) least = i;
    }
    if (least < 0) return undefined;
    let alone = true;
    for (let i = 0; i < values.length; i++) {
      if (i === least || values[i] === 0) continue;
      const quotient = Math.round(values[i] / values[least]);
      addMultiple(basis[i], -quotient, basis[least]);
      if (modulus) reduceModulo(basis[i], modulus);
      values[i] -= quotient * values[least];
      alone &&= values[i] === 0;
    }
    if (!alone) continue;
    const [taken] = basis.splice(least, 1);
    const order = modulus ? modulus / gcd(values[least], modulus) : 0;
    if (modulus && order < modulus) {
      const multiple = taken.map((x) => (x * order) % modulus);
      basis.push(multiple);
    }
    return taken;
  }
}

/**
 * A basis of the vectors that a linear map takes to 0 modulo the prime power q. `images` has the
 * residues of the image of each vector of `basis`, and is used up. `columns` gets some places of the
 * images, which alone would give the same kernel.
 */
export function kernelModulo(
  basis: readonly Vector[],
  images: readonly Vector[],
  q: number,
  budget: Budget,
  columns?: number[],
): Vector[] {
  const rows = unitVectors(basis.length).map((mixture, i) => ({ mixture, image: images[i] }));
  const scaled: Vector[] = [];
  // A pivot has the fewest prime factors of all that is left, so it divides its row and its column.
  const [p] = primeDivisors(q);
  for (let divisor = 1; divisor < q; divisor *= p) {
    const isPivot = (x: number): boolean => x !== 0 && (x | 0) % (divisor * p) !== 0;
    for (;;) {
      const at = rows.findIndex(({ image }) => image.some(isPivot));
      if (at < 0) break;
      const [{ mixture, image }] = rows.splice(at, 1);
      const column = image.findIndex(isPivot);
      columns?.push(column);
      let inverse = 1;
      while ((inverse * image[column]) % q !== divisor) inverse++;
      budget.spend(4 * rows.length * (image.length + mixture.length));
      for (const row of rows) {
        const factor = ((row.image[column] / divisor) * inverse) % q;
        if (factor === 0) continue;
        addMultiple(row.image, -factor, image);
        addMultiple(row.mixture, -factor, mixture);
        reduceModulo(row.image, q);
        reduceModulo(row.mixture, q);
      }
      scaled.push(mixture.map((x) => (x * q) / divisor));
    }
  }
  // The mixtures are triangular with 1 on the diagonal, so as integers they are a basis still.
  return [...scaled, ...rows.map(({ mixture }) => mixture)].map((c) => combination(c, basis));
}
