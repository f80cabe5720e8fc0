// Field descent. If α·ᾱ = n and the automorphism σ fixes the ideal of α, then σ(α)/α is an integer
// all of whose conjugates have the absolute value 1. By Kronecker's theorem it is a root of unity.
// So α lies in a lattice on which each such σ acts as a root of unity, and that has a small rank.
import type { Budget } from "@algebraic-designs/core";
import { gcd, range, total } from "@algebraic-designs/core/internal";
import { powersModulo } from "../basics/arithmetic.js";
import { cut, unitVectors, type Vector } from "../lattices/sublattices.js";
import type { CyclotomicRing } from "./cyclotomic.js";

/**
 * Lattices of the rank degree/|fixing|. Each α whose conjugates under the group of units `fixing` are
 * multiples of it by roots of unity lies in one of them, once it is multiplied by a root of unity.
 */
export function eigenlattices(
  ring: CyclotomicRing,
  fixing: readonly number[],
  budget: Budget,
): Vector[][] {
  const { order, degree, roots } = ring;
  let lattices = [unitVectors(degree)];
  // Multiplying α by a power of ζ^free keeps the choices so far.
  let free = 1;
  for (const t of generatorsOf(fixing, order)) {
    // Let σ(α) = ζᶜ·α. Multiplying α by ζˢ adds s·(t − 1) to c, and σ's order must take α back to α.
    const classes = gcd(free * (t - 1), order);
    const turns = total(powersModulo(t, order));
    const choices = range(classes).filter((c) => (c * turns) % order === 0);
    free *= order / classes;
    lattices = choices.flatMap((c) => {
      const equations = range(degree).map(() => new Float64Array(degree));
      for (let i = 0; i < degree; i++) {
        const [image, multiple] = [roots[(i * t) % order], roots[(i + c) % order]];
        for (let j = 0; j < degree; j++) equations[j][i] = image[j] - multiple[j];
      }
      return lattices.map((lattice) => {
        const basis = lattice.map((x) => x.slice());
        for (const equation of equations) {
          budget.spend(2 * basis.length * degree);
          cut(basis, equation);
        }
        return basis;
      });
    });
    lattices = lattices.filter((basis) => basis.length > 0);
  }
  return lattices;
}

/** Those of large order come first, as they lower the rank most. */
export function generatorsOf(group: readonly number[], modulus: number): number[] {
  const cycles = group.map((t) => powersModulo(t, modulus)).sort((a, b) => b.length - a.length);
  const generated = new Set([1]);
  const generators: number[] = [];
  for (const cycle of cycles) {
    if (cycle.every((t) => generated.has(t))) continue;
    generators.push(cycle[1]);
    for (const s of [...generated]) for (const t of cycle) generated.add((s * t) % modulus);
  }
  return generators;
}
