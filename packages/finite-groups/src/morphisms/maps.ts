// Powers and commutators of all elements at once, from few rows of the table.
import { primeDivisors } from "@algebraic-designs/core/internal";
import type { TableGroup } from "../table-group.js";

/** a ↦ aᵖ for each prime divisor of the order. */
export function powerMapsOf({ order, table }: TableGroup): Uint16Array[] {
  const primes = primeDivisors(order);
  const maps = primes.map(() => new Uint16Array(order));
  const powers = new Uint16Array(order);
  const seen = new Uint8Array(order);
  for (let a = 1; a < order; a++) {
    if (seen[a]) continue;
    let n = 1;
    for (let x = a; x !== 0; x = table[a * order + x]) powers[n++] = x;
    for (let i = 1; i < n; i++) {
      seen[powers[i]] = 1;
      for (let k = 0; k < primes.length; k++) maps[k][powers[i]] = powers[(i * primes[k]) % n];
    }
  }
  return maps;
}

/** Conjugates an element by all others along a spanning tree of the Cayley graph. */
export class Commutators {
  /** Element `reached[i]` is `parents[i]` times the generator whose conjugation starts at `steps[i]`. */
  private readonly reached: Uint16Array;
  private readonly parents: Uint16Array;
  private readonly steps: Int32Array;
  private readonly conjugations: Uint16Array;
  private readonly conjugates: Uint16Array;
  private readonly result: Uint16Array;

  constructor(private readonly group: TableGroup) {
    const { order, table, inverses, generators } = group;
    const [reached, parents] = [new Uint16Array(order), new Uint16Array(order)];
    const steps = new Int32Array(order);
    const seen = new Uint8Array(order).fill(1, 0, 1);
    for (let i = 0, count = 1; count < order; i++) {
      for (let k = 0; k < generators.length; k++) {
        const next = inverses[table[inverses[generators[k]] * order + inverses[reached[i]]]];
        if (seen[next]) continue;
        seen[next] = 1;
        reached[count] = next;
        parents[count] = reached[i];
        steps[count++] = k * order;
      }
    }
    [this.reached, this.parents, this.steps] = [reached, parents, steps];
    this.conjugations = new Uint16Array(generators.length * order);
    for (const [k, g] of generators.entries())
      this.conjugations.set(group.conjugation(g), k * order);
    [this.conjugates, this.result] = [new Uint16Array(order), new Uint16Array(order)];
  }

  /** [a, b] for each b. The next call overwrites it. */
  with(a: number): Uint16Array {
    const { reached, parents, steps, conjugations, conjugates, result } = this;
    const { order, table, inverses } = this.group;
    const row = inverses[a] * order;
    conjugates[0] = a;
    for (let i = 1; i < order; i++) {
      const conjugate = conjugations[steps[i] + conjugates[parents[i]]];
      conjugates[reached[i]] = conjugate;
      result[reached[i]] = table[row + conjugate];
    }
    return result;
  }
}
