// Names the class of a transversal under the maps x ↦ φ(x)·s, for the automorphisms φ that fix z.
import type { Budget } from "@algebraic-designs/core";
import { popcount, range } from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { type ChainGroup, chainGroup } from "@algebraic-designs/finite-groups/internal";

/**
 * A class of relative difference sets. Digit g of `least` is a if the set holds the element 2g + a,
 * and no other member of the class has smaller digits.
 */
export type SetClass = readonly [least: string, size: string];

/** It takes a vector that is 0 on the set and 1 outside it. */
export type SetClassifier = (outside: readonly number[], budget: Budget) => SetClass;

/** Up to this many automorphisms, trying them all is quicker than `smallestVectorImage`. */
const MAX_TRIED = 1n << 19n;
const MAX_FIRST = 1024n;

/** Each automorphism is, in just one way, a map of `first` followed by one of `second`. */
interface Factors {
  readonly second: readonly Uint8Array[];
  readonly first: readonly Uint8Array[];
}

export function withTranslations(
  extension: FiniteGroup,
  { generators }: ChainGroup,
  budget: Budget,
): ChainGroup {
  const elements = range(extension.order);
  const shifts = extension.generators.map((s) => elements.map((x) => extension.multiply(x, s)));
  return chainGroup([...generators, ...shifts], budget.options);
}

export function setClassifier(
  extension: FiniteGroup,
  automorphisms: ChainGroup,
  setUp: Budget,
): SetClassifier {
  if (automorphisms.order <= MAX_TRIED) {
    const factors = factorsOf(extension, automorphisms, setUp);
    return (outside, budget) => {
      budget.spend(8 * Number(automorphisms.order));
      return tryAll(extension, factors, outside);
    };
  }
  const equivalences = withTranslations(extension, automorphisms, setUp);
  return (outside, budget) => {
    const { image, stabiliserOrder } = equivalences.smallestVectorImage(outside, budget.options);
    const digits = image.filter((_, x) => x % 2 === 0);
    return [digits.join(""), String(equivalences.order / stabiliserOrder)];
  };
}

const composites = (second: readonly Uint8Array[], first: readonly Uint8Array[]): Uint8Array[] =>
  second.flatMap((a) => first.map((b) => b.map((x) => a[x])));

/** Goes down the stabilisers of the generators, with one map for each image of the next generator. */
function factorsOf(extension: FiniteGroup, automorphisms: ChainGroup, budget: Budget): Factors {
  const identity = Uint8Array.from(range(extension.order));
  let [second, first]: Uint8Array[][] = [[identity], [identity]];
  let group = automorphisms;
  for (const s of extension.generators) {
    const reaching = new Map([[s, identity]]);
    for (const [x, map] of reaching) {
      for (const generator of group.generators) {
        if (!reaching.has(generator[x]))
          reaching.set(
            generator[x],
            map.map((y) => generator[y]),
          );
      }
    }
    if (group.order > MAX_FIRST) second = composites(second, [...reaching.values()]);
    else first = composites(first, [...reaching.values()]);
    group = group.stabiliser(s, budget.options);
  }
  return { second, first };
}

/**
 * The least member holds the identity, so s lies in the set. For each φ, all such s are tried at
 * once, as the bits of two words.
 */
function tryAll(
  extension: FiniteGroup,
  { second, first }: Factors,
  outside: readonly number[],
): SetClass {
  const n = extension.order / 2;
  // The two words at 2x mark the s for which x·s lies in the set.
  const holds = new Int32Array(4 * n);
  for (let i = 0; i < n; i++) {
    const s = 2 * i + outside[2 * i];
    for (let x = 0; x < 2 * n; x += 2) {
      holds[2 * (x + outside[extension.multiply(x, s)]) + (i >> 5)] |= 1 << i;
    }
  }
  const least = new Uint8Array(n).fill(1, 1);
  let ties = 0;
  const moved = new Int32Array(holds.length);
  for (const last of second) {
    for (let at = 0; at < holds.length; at++) moved[at] = holds[2 * last[at >> 1] + (at & 1)];
    for (const map of first) {
      let low = moved[0];
      let high = moved[1];
      let g = 1;
      for (; g < n; g++) {
        const at = 2 * map[2 * g];
        if ((low & moved[at]) | (high & moved[at + 1])) {
          low &= moved[at];
          high &= moved[at + 1];
          if (least[g] === 0) continue;
          // This image is the least so far, whatever its later digits are.
          least.fill(1, g)[g] = 0;
          ties = 0;
        } else if (least[g] === 0) break;
      }
      if (g === n) ties += popcount(low) + popcount(high);
    }
  }
  return [least.join(""), String((second.length * first.length * extension.order) / ties)];
}
