// The names of the finite simple groups, from their orders. By the classification and the theorem of
// Artin, Tits, Kimmerle, Lyons, Sandling and Teague, two of them have the same order only if they are
// A8 and PSL(3,4), or PSp(2n,q) and O(2n+1,q) with q odd and n ≥ 3.
import { gcd, range } from "@algebraic-designs/core/internal";

/** The sporadic groups that act on at most 8,192 points, and Tits's group. */
const SPORADIC: readonly (readonly [string, bigint])[] = [
  ["M11", 7920n],
  ["M12", 95040n],
  ["M22", 443520n],
  ["M23", 10200960n],
  ["M24", 244823040n],
  ["J1", 175560n],
  ["J2", 604800n],
  ["J3", 50232960n],
  ["HS", 44352000n],
  ["McL", 898128000n],
  ["He", 4030387200n],
  ["Ru", 145926144000n],
  ["Suz", 448345497600n],
  ["Co3", 495766656000n],
  ["Co2", 42305421312000n],
  ["Fi22", 64561751654400n],
  ["2F4(2)'", 17971200n],
];

/** The name, and the order q^power · ∏ factors / divisor, where the factor ±d stands for q^d ∓ 1. */
type LieType = [name: string, power: number, factors: number[], divisor: number];

/** The groups over GF(q) whose order has q^power in it. Isomorphic ones come once, or the linear first. */
function lieTypes(q: number, power: number): LieType[] {
  const types: LieType[] = [];
  const evens = (n: number): number[] => range(n).map((i) => 2 * i + 2);
  const odd = q % 2;
  for (let n = 2; n * (n - 1) <= 2 * power; n++) {
    const degrees = range(n - 1).map((i) => i + 2);
    const alternate = degrees.map((d) => (d % 2 ? -d : d));
    types.push([`PSL(${n},${q})`, (n * (n - 1)) / 2, degrees, gcd(n, q - 1)]);
    if (n > 2) types.push([`PSU(${n},${q})`, (n * (n - 1)) / 2, alternate, gcd(n, q + 1)]);
    types.push([odd && n > 2 ? "" : `PSp(${2 * n},${q})`, n * n, evens(n), 1 + odd]);
    if (n < 4) continue;
    const residue = (q % 4) ** (2 + (n % 2)) % 4;
    types.push([
      `POmega(+1,${2 * n},${q})`,
      n * (n - 1),
      [n, ...evens(n - 1)],
      gcd(4, residue + 3),
    ]);
    types.push([
      `POmega(-1,${2 * n},${q})`,
      n * (n - 1),
      [-n, ...evens(n - 1)],
      gcd(4, residue + 1),
    ]);
  }
  // The other exceptional groups need more than 8,192 points.
  types.push([`G2(${q})`, 6, [2, 6], 1]);
  if (q % 6 === 2) types.push([`Sz(${q})`, 2, [1, -2], 1]);
  if (q === 2) types.push(["3D4(2)", 12, [2, 6, 12], 15]);
  return types.filter((type) => type[1] === power);
}

/**
 * The name of a non-abelian simple group that acts on at most 8,192 points, or its order in digits if
 * that leaves two names. `factors` are the order's primes and exponents. Order 20160 gives A8.
 */
export function simpleGroupName(order: bigint, factors: readonly [number, number][]): string {
  let [n, alternating] = [5, 60n];
  while (alternating < order) alternating *= BigInt(++n);
  if (alternating === order) return `A${n}`;
  const sporadic = SPORADIC.find((group) => group[1] === order);
  if (sporadic) return sporadic[0];
  for (const [p, exponent] of factors) {
    for (let e = 1; e <= exponent && p ** e <= 2 ** 16; e++) {
      if (exponent % e > 0) continue;
      const q = BigInt(p ** e);
      for (const [name, power, degrees, divisor] of lieTypes(p ** e, exponent / e)) {
        const product = degrees.reduce(
          (all, d) => all * (q ** BigInt(Math.abs(d)) - BigInt(Math.sign(d))),
          q ** BigInt(power),
        );
        if (product === order * BigInt(divisor)) return name || String(order);
      }
    }
  }
  return String(order);
}
