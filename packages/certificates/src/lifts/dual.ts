// The characters of an abelian layer G/H.
import { ensure } from "../basics/errors.js";
import { compare, factorsOf, gcd, range } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import type { Layer } from "./layer.js";

/** χ(c) = ζ^exponents[c] on the coset c, where ζ has the order of χ. */
export interface Character {
  readonly order: number;
  readonly exponents: Int16Array;
}

/** One character with each kernel. A character comes after its powers of smaller order. */
export function charactersOf({ group, least, of }: Layer, run: Run): Character[] {
  const { times, generators } = group;
  const commutes = (x: number): boolean =>
    generators.every((s) => of[times(x, s)] === of[times(s, x)]);
  ensure(range(group.order).every(commutes), "characters need an abelian quotient");
  const size = least.length;
  // The characters of a growing subgroup, as powers of one root of the order `size`.
  let members = [0];
  let all = [new Int16Array(size)];
  for (const s of generators) {
    const powers = [0];
    let power = s;
    for (; !members.includes(of[power]); power = times(power, s)) powers.push(power);
    const cosets = powers.map((x) => members.map((c) => of[times(least[c], x)]));
    all = all.flatMap((old) =>
      powers.map((_, j) => {
        run.tick(4 * size);
        const [next, step] = [old.slice(), (old[of[power]] + j * size) / powers.length];
        for (const [i, row] of cosets.entries()) {
          for (let k = 0; k < row.length; k++) next[row[k]] = (old[members[k]] + i * step) % size;
        }
        return next;
      }),
    );
    members = cosets.flat();
  }
  const byKernel = new Map(all.map((list) => [list.map((a) => Number(a === 0)).join(""), list]));
  const key = ({ order }: Character): number[] => factorsOf(order).reverse();
  const sorted = [...byKernel.values()]
    .map((list) => {
      const common = list.reduce((a, b) => gcd(a, b), size);
      return { order: size / common, exponents: list.map((a) => a / common) };
    })
    .sort((a, b) => compare(key(a), key(b)));
  // Each cyclic quotient is finished before the next is begun, so that its bounds prune early.
  const ordered = new Set<Character>();
  for (const { exponents } of sorted.toSorted((a, b) => b.order - a.order)) {
    run.tick(50 * sorted.length);
    const kernel = range(size).filter((c) => exponents[c] === 0);
    for (const power of sorted)
      if (kernel.every((c) => power.exponents[c] === 0)) ordered.add(power);
  }
  return [...ordered];
}
