// The theorems that a proof may name. Each function tests all hypotheses of one.
import { ensure } from "../basics/errors.js";
import { factorsOf, isSquare, mod, partOf, powersOf, range } from "../basics/integers.js";
import { type Group, isAbelian, subgroupOf } from "../groups/group.js";

const isPrime = (p: number): boolean => factorsOf(p).length === 1;

const dividesOddly = (p: number, n: number): boolean => factorsOf(partOf(n, p)).length % 2 === 1;

/**
 * A symmetric design with 0 < λ < k has a square n = k − λ if v is even. If v is odd, then
 * z² = n·x² + (−1)^((v − 1)/2)·λ·y² has a solution other than 0, so each Hilbert symbol is 1.
 */
export function checkBruckRyserChowla(v: number, n: number, lambda: number, p: number): void {
  ensure(n > 0 && lambda > 0 && isPrime(p), "the theorem needs 0 < λ < k, and a prime");
  if (v % 2 === 0) {
    ensure(dividesOddly(p, n), `${p} does not divide k − λ to an odd power`);
    return;
  }
  ensure(p > 2, "the prime must be odd");
  const [a, b] = [dividesOddly(p, n), dividesOddly(p, lambda)];
  const [u, w] = [n / partOf(n, p), ((v % 4 === 1 ? 1 : -1) * lambda) / partOf(lambda, p)];
  const residue = mod((a && b ? -1 : 1) * (b ? u : 1) * (a ? w : 1), p);
  ensure(
    range(p).every((x) => (x * x) % p !== residue),
    `the Hilbert symbol at ${p} is 1`,
  );
}

/**
 * A character of a subgroup of prime order q induces a representation of degree v/q over Z[ζ], in
 * which G adds up to 0. There X·X⁽⁻¹⁾ = n + λG gives |det X|² = n^(v/q). A prime p that has a power
 * −1 modulo q is self-conjugate and unramified, so it divides that to an even power.
 */
export function checkDeterminant(v: number, n: number, p: number, q: number): void {
  ensure(isPrime(p) && isPrime(q) && p !== q, "the test needs two different primes");
  ensure(v % q === 0 && (v / q) % 2 === 1, `a subgroup of order ${q} does not have an odd index`);
  ensure(n > 0 && !isSquare(n) && dividesOddly(p, n), `${p} does not divide k − λ to an odd power`);
  ensure(powersOf(p, q).includes(q - 1), `no power of ${p} is −1 modulo ${q}`);
}

/**
 * The generalised dihedral group over a subgroup A of index 2, on the elements of an abelian group.
 * With the least c outside A, the element a·c stands for a·τ. Let U + V·τ solve an equation whose
 * target is constant outside A. Then U + V⁽⁻¹⁾·c solves it in the abelian group (Dillon).
 */
export function dihedralOver(group: Group, half: ReadonlySet<number>): Group {
  const { order, times } = group;
  ensure(
    isAbelian(group) && 2 * half.size === order,
    "it needs an abelian group and a subgroup of index 2",
  );
  const inverse = range(order).map((x) => [...subgroupOf(group, [x])].at(-1) as number);
  const c = range(order).find((x) => !half.has(x)) as number;
  const product = (x: number, y: number): number => {
    if (half.has(x)) return times(x, y);
    // aτ·b is a·b⁻¹·τ, and aτ·bτ is a·b⁻¹. In both cases that is x·y⁻¹.
    return times(x, inverse[y]);
  };
  return { order, generators: [...half, c], times: product };
}
