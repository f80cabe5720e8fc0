// Estimates of the nanoseconds that a checker needs for one step, by each method of the certificate
// format. They choose the route and the methods, and no proof rests on them.
import { range, total } from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { type Cosets, type Equation, isQuotient, type Layer } from "../basics/layer.js";
import { newCharacters } from "../characters/classes.js";
import { doubleCosets } from "../engine/chain.js";
import type { Subgroup } from "../engine/subgroup-classes.js";

export interface Method {
  readonly method: "backtracking" | "halving" | "lattice" | "characters";
  /** For backtracking in two halves: the subgroup whose cosets are dealt to them. */
  readonly blocks?: Subgroup;
  readonly cost: number;
}

/** The limits of the checker's methods, in cosets. */
const MOST = { backtracking: 1024, lattice: 256 };
const SAMPLE = 6;

/** Entry e counts the choices whose sum of squares is e above the least. */
type Counts = number[];

function product(a: Counts, b: Counts): Counts {
  const c = a.map(() => 0);
  for (const [j, y] of b.entries()) {
    if (y > 0) for (let i = 0; i + j < a.length; i++) c[i + j] += a[i] * y;
  }
  return c;
}

function leastSquares(sum: number, count: number): number {
  const q = Math.floor(sum / count);
  return count * q * q + (sum - count * q) * (2 * q + 1);
}

/** The ways to split a sum into some coefficients, up to an excess of `most`. */
function splittings(
  { minimum, maximum }: Cosets,
  most: number,
): (sum: number, count: number) => Counts {
  const known = new Map<string, Counts>();
  return function split(sum, count): Counts {
    let counts = known.get(`${sum} ${count}`);
    if (counts) return counts;
    counts = new Array<number>(most + 1).fill(0);
    const rest = count - 1;
    for (
      let v = Math.max(minimum, sum - rest * maximum);
      v <= Math.min(maximum, sum - rest * minimum);
      v++
    ) {
      const excess = v * v + (rest && leastSquares(sum - v, rest)) - leastSquares(sum, count);
      if (excess > most) continue;
      const others = rest > 0 ? split(sum - v, rest) : [1];
      for (let e = 0; e < others.length && e + excess <= most; e++) counts[e + excess] += others[e];
    }
    known.set(`${sum} ${count}`, counts);
    return counts;
  };
}

/** The nodes of an enumeration in a reduced lattice, by the Gaussian heuristic. */
function enumeration(rank: number, logVolume: number, norm: number): number {
  const balls = [1, 2 * Math.sqrt(norm)];
  for (let k = 2; k <= rank; k++) balls[k] = (balls[k - 2] * 2 * Math.PI * norm) / k;
  return total(
    range(rank + 1).map(
      (k) => (balls[k] * 1.015 ** (k * (rank - k))) / Math.exp((k * logVolume) / (rank || 1)),
    ),
  );
}

/** The number of independent equations modulo 2 that halving has for the sums that can split in several ways. */
function parityChecks(coarse: Layer, fine: Layer, F: readonly number[]): number {
  const { group, representatives } = coarse;
  const basis: bigint[] = [];
  for (let g = 1; g < group.order && basis.length < 31; g++) {
    const lift = fine.projection[representatives[g]];
    const others = fine.group.multiply(lift, lift) === 0 ? [g] : [g, group.inverse(g)];
    const bits = F.map((x, C) =>
      2 * fine.minimum < x && x < 2 * fine.maximum
        ? total(others.map((h) => F[group.multiply(h, C)])) & 1
        : 0,
    );
    let row = BigInt(`0b${bits.join("")}`);
    for (const other of basis) if ((row ^ other) < row) row ^= other;
    if (row > 0n) basis.push(row);
  }
  return basis.length;
}

/** The methods worth trying for the lifts of some sums. `large` has subgroups of small index. */
export function methodsFor(
  group: FiniteGroup,
  { target, sum }: Equation,
  [coarse, fine]: readonly Cosets[],
  sums: readonly (readonly number[])[],
  large: readonly Subgroup[],
): Method[] {
  const [K, H] = [coarse.subgroup, fine.subgroup];
  const [m, size] = [fine.representatives.length, K.length / H.length];
  const methods: Method[] = [];
  const isNormal = isQuotient(coarse) && isQuotient(fine);
  // This is only where the cost starts. It rises with the work that the engine needs by characters.
  if (isNormal && newCharacters(coarse, fine))
    methods.push({ method: "characters", cost: 1e6 + 100 * m * (m + sums.length) });
  if (m > MOST.backtracking || size > 32) return methods;

  const squares = total(H.map((h) => target[h]));
  const sample = range(Math.min(SAMPLE, sums.length)).map(
    (i, _, { length }) => sums[Math.floor((i * sums.length) / length)],
  );
  const slacks = sample.map((F) => squares - total(F.map((x) => leastSquares(x, size))));
  const split = splittings(fine, Math.max(0, ...slacks));
  // The part of the norm that this step adds, and the share of candidates that one equation leaves.
  const spread = Math.max(1, squares - sum ** 2 / m);
  const added = Math.max(1, squares - total(sample[0].map((x) => x * x)) / size);
  const share = 1 / Math.max(2, spread * Math.sqrt((2 * Math.PI) / m));
  const equationsIn = (A: Subgroup): number =>
    doubleCosets(group, H, H, A).upToInversion - doubleCosets(group, K, K, A).upToInversion - 1;

  const members = new Set(K);
  const containing = large.filter((A) => A.filter((g) => members.has(g)).length === K.length);
  const plain = containing
    .filter((A, i) => A.length !== containing[i - 1]?.length)
    .map((A): Method => {
      const block: number[] = [];
      let count = 0;
      for (const x of range(group.order)) {
        if (block[x] !== undefined) continue;
        for (const a of A) block[group.multiply(a, x)] = count;
        count++;
      }
      const kept = share ** equationsIn(A);
      const costs = sample.map((F, i) => {
        if (slacks[i] < 0) return 0;
        const halves = [0, 1].map(() => range(slacks[i] + 1).map((e): number => (e ? 0 : 1)));
        for (const [C, x] of coarse.representatives.entries()) {
          const side = 2 * block[x] + 1 < count ? 0 : 1;
          halves[side] = product(halves[side], split(F[C], size));
        }
        // The halves are mostly listed up to the rotations of a fibre.
        const [first, second] = halves.map((half) => total(half) / size);
        const pairs = product(halves[0], halves[1])[slacks[i]] / size;
        return (
          (first + second * Math.ceil((first * m) / 2 ** 28)) * (200 + 4 * m) +
          pairs * kept * (100 + 10 * m)
        );
      });
      const cost = 100 * m * m + sums.length * (10 * m * m + total(costs) / costs.length);
      return { method: "backtracking", blocks: count > 1 ? A : undefined, cost };
    });
  if (isNormal && size === 2) {
    const costs = sample.map((F, i) => {
      if (slacks[i] < 0) return 0;
      const all = F.reduce(
        (counts, x) => product(counts, split(x, 2)),
        range(slacks[i] + 1).map((e): number => (e ? 0 : 1)),
      );
      return (total(all) / 2 ** parityChecks(coarse as Layer, fine as Layer, F)) * (100 + 10 * m);
    });
    plain.push({
      method: "halving",
      cost: sums.length * (10 * m * m + total(costs) / costs.length),
    });
  }
  if (m <= MOST.lattice) {
    const linear = doubleCosets(group, K, H).count - doubleCosets(group, K, K).count;
    const free = m - m / size;
    const logVolume =
      (m / size / 2) * Math.log(size) +
      linear * Math.log(Math.max(1, spread / Math.sqrt(m)) * Math.sqrt(m / added));
    const nodes = enumeration(Math.max(0, free - linear), logVolume, added);
    if (linear > 0)
      plain.push({
        method: "lattice",
        cost: sums.length * (40 * m * m + 60 * free ** 3 + 100 * nodes),
      });
  }
  return [...methods, plain.reduce((a, b) => (b.cost < a.cost ? b : a))];
}
