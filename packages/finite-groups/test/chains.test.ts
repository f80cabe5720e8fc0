// Random elements nearly always complete a chain, so the proofs are tested here on their own.
import { createBudget, createRandom } from "@algebraic-designs/core";
import { expect, test } from "vitest";
import { fixing, stabiliserIn } from "../src/chains/base-change.js";
import { Chain } from "../src/chains/chain.js";
import { Group } from "../src/chains/group.js";
import { effortOf } from "../src/chains/random.js";
import { findGap } from "../src/chains/verify.js";
import { wreathBound } from "../src/chains/wreath-bound.js";
import { parsePermutationGroup } from "../src/index.js";
import { chainGroup } from "../src/internal/index.js";
import { range } from "./support.js";

const effort = effortOf(createBudget());
const OVERGROUPS = [
  "C2 wr C2 wr C2 wr C2",
  "S3 wr S4",
  "S4 wr C3 x S4",
  "C3 wr C3 x C9 x C4",
  "AGL(3,2) x S4",
  "AGammaL(1,16)",
  "GL(2,5)",
  "Q16 x D12",
  "M11",
].map((text) => parsePermutationGroup(text));

/** Subgroups on shuffled points, with the deterministic algorithm's answer. */
const cases = range(process.env.SWEEP ? 1500 : 90).map((seed) => {
  const G = OVERGROUPS[seed % OVERGROUPS.length];
  const names = createRandom(seed).shuffled(range(G.degree));
  const generators = G.randomElements(1 + (seed % 4), { seed }).map((g) =>
    Uint16Array.from(names, (x) => names.indexOf(seed % 5 ? g[x] : g[g[x]])),
  );
  return { generators, twin: chainGroup(generators), degree: G.degree };
});

test("verification finds a gap in every incomplete chain, and in no complete one", () => {
  let gaps = 0;
  for (const { generators, twin, degree } of cases) {
    const chain = new Chain(degree);
    for (const g of generators) while (chain.absorb([g.slice()], effort));
    for (let gap = findGap(chain, effort); gap; gap = findGap(chain, effort), gaps++) {
      expect(twin.contains(gap)).toBe(true);
      expect(chain.absorb([gap], effort)).toBe(true);
    }
    expect(chain.order).toBe(twin.order);
  }
  expect(gaps).toBeGreaterThan(cases.length);
});

test("the order divides the wreath bound, and often meets it", () => {
  const orderOf = (generators) => chainGroup(generators).order;
  const ratios = cases.flatMap(({ generators, twin }) => {
    const bound = wreathBound(generators, orderOf, effort);
    if (bound === undefined) return [];
    expect(bound % twin.order).toBe(0n);
    return [bound / twin.order];
  });
  expect(ratios.filter((ratio) => ratio === 1n).length).toBeGreaterThan(cases.length / 10);
});

test("a change of base gives the stabilisers", () => {
  for (const { generators, twin, degree } of cases) {
    const chain = Group.generatedBy(degree, generators, effort).chain(effort);
    expect(stabiliserIn(chain, 5, effort).order).toBe(twin.stabiliser(5).order);
    const { rest } = fixing(chain, range(8), effort);
    const fixed = twin.vectorStabiliser(range(degree).map((x) => Math.min(x, 8)));
    expect([rest.order, chainGroup(rest.generators(effort)).order]).toEqual([
      fixed.order,
      fixed.order,
    ]);
  }
});
