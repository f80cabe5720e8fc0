import { gcd } from "@algebraic-designs/core/internal";
import type { TableGroup } from "../table-group.js";

export interface CyclicSubgroup {
  /** The powers of a generator, from 1 on. */
  readonly powers: readonly number[];
  /** The powers that generate it. The first is the least. */
  readonly generators: readonly number[];
}

/** The cyclic subgroups other than 1, by their least generators. */
export function cyclicSubgroups(G: TableGroup): CyclicSubgroup[] {
  const seen = new Uint8Array(G.order);
  const found: CyclicSubgroup[] = [];
  for (let a = 1; a < G.order; a++) {
    if (seen[a]) continue;
    const powers = [0];
    for (let power = a; power !== 0; power = G.table[a * G.order + power]) powers.push(power);
    const generators = powers.filter((_, i) => gcd(i, powers.length) === 1);
    for (const generator of generators) seen[generator] = 1;
    found.push({ powers, generators });
  }
  return found;
}
