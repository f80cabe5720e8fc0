// The α in Z[ζ] with α·ᾱ = n, in fields where the decomposition groups have too little in common.
//
// Let n = a·b, with b a power of the prime q and a prime to q. Let σ fix the ideals above q. Then
// β = σ(α)·ᾱ/b is an integer with β·β̄ = a², and those are easier to list. If σ also fixes the ideal of
// every such β, then (σ − 1)² kills the ideal of α. As σ has a finite order, so does σ − 1. So σ may be
// used in the field descent, although it moves the ideals above a.
import { type Budget, designError } from "@algebraic-designs/core";
import { factorise, gcd, range } from "@algebraic-designs/core/internal";
import { powersModulo, primePart } from "../basics/arithmetic.js";
import type { Vector } from "../lattices/sublattices.js";
import { MAX_TRACES, MAX_WEIL_RANK, SMALL_RANK } from "../plans/cutoffs.js";
import { CyclotomicRing } from "./cyclotomic.js";
import { latticeFrame } from "./frames.js";
import { periodLattices } from "./periods.js";
import { compareMoved, greatestRotation, moved } from "./rotations.js";
import { MAX_NORM, ValueSearch } from "./value-search.js";

/** Keeps what it has listed, and what it has given up. */
export class WeilNumbers {
  private readonly lists = new Map<string, Vector[] | undefined>();

  constructor(private readonly budget: Budget) {}

  /**
   * Each α up to roots of unity, for a ζ of even order, as the traces of α·ζ⁻ᵃ. The norm is positive
   * and at most `MAX_NORM`. Throws `limit-exceeded` if the rank or the list is too large.
   */
  of(order: number, n: number): Vector[] {
    // A self-conjugate prime divides α half as often as it divides n.
    const root = factorise(n)
      .filter(([p]) => decompositionGroup(order, p).includes(order - 1))
      .reduce((product, [p, e]) => product * p ** (e >> 1), 1);
    if (root > 1) return this.of(order, n / root ** 2).map((x) => x.map((c) => c * root));
    const key = `${order} ${n}`;
    // If the listing throws, the key stays without a list.
    if (!this.lists.has(key)) this.lists.set(key, undefined).set(key, this.list(order, n));
    const values = this.lists.get(key);
    if (values) return values;
    throw designError("limit-exceeded", "the values of a character are past the limits");
  }

  private list(order: number, n: number): Vector[] | undefined {
    const { budget } = this;
    budget.spend(order ** 2);
    const ring = new CyclotomicRing(order);
    const search = new ValueSearch(ring, n, MAX_TRACES / order, budget);
    if (search.isHopeless) return [];
    let fixing = search.decompositionGroup;
    const factors = factorise(n)
      .map(([q, e]) => ({ group: decompositionGroup(order, q), a: n / q ** e }))
      .sort((first, second) => first.group.length - second.group.length);
    for (const { group, a } of factors) {
      if (ring.degree <= SMALL_RANK * fixing.length) break;
      if (a * a > MAX_NORM || group.every((t) => fixing.includes(t))) continue;
      fixing = productOf(fixing, this.fixingAll(group, order, a * a), order);
    }
    if (ring.degree > MAX_WEIL_RANK * fixing.length) return undefined;
    return search.list(fixing, periodLattices(ring, fixing, n, budget), latticeFrame);
  }

  private fixingAll(group: number[], order: number, n: number): number[] {
    const values = this.of(order, n);
    return values.reduce((left, x) => {
      this.budget.spend(4 * order * left.length);
      return left.filter((t) => compareMoved(greatestRotation(moved(x, t)), 1, 0, x) === 0);
    }, group);
  }
}

/** The units modulo the order that fix the ideals above the prime p. */
function decompositionGroup(order: number, p: number): number[] {
  const rest = order / primePart(order, p);
  const powers = new Set(powersModulo(p, rest));
  return range(order).filter((t) => powers.has(t % rest) && gcd(t, order) === 1);
}

function productOf(first: readonly number[], second: readonly number[], order: number): number[] {
  const product = new Set<number>();
  for (const t of second) if (!product.has(t)) for (const s of first) product.add((s * t) % order);
  return [...product];
}
