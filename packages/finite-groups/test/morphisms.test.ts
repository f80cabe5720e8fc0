import { createRandom } from "@algebraic-designs/core";
import { expect, test } from "vitest";
import * as groups from "../src/index.js";
import { closure, groupsOfOrder, range, refusal, renumbered } from "./support.js";

const { cyclicGroup: C } = groups;

test("the generators of Aut(G) are automorphisms, and generate a group of the stated order", () => {
  for (const G of [1, 2, 16, 27, 36].flatMap(groupsOfOrder).map((G) => renumbered(G))) {
    const { generators, order } = groups.automorphismGroup(G);
    for (const map of generators) expect(groups.verifyIsomorphism(G, G, map).valid).toBe(true);
    expect(groups.permutationGroup(generators).order).toBe(order);
    if (order > 500) continue;
    expect(closure(range(G.order), generators, (p, q) => p.map((x) => q[x]))).toHaveLength(
      Number(order),
    );
  }
});

test("Aut(C2^7) is GL(7, 2)", () => {
  const order = range(7).reduce((product, i) => product * BigInt(128 - 2 ** i), 1n);
  const automorphisms = groups.automorphismGroup(groups.parseGroup("C2^7"));
  expect(automorphisms.order).toBe(order);
  expect(automorphisms.stabiliser(1).order).toBe(order / 127n);
});

test("the groups of order 32 are isomorphic to their copies and to nothing else", () => {
  const all = groupsOfOrder(32);
  const copies = all.map((G) => renumbered(G));
  for (const [i, G] of all.entries()) {
    const outcomes = copies.map((H) => groups.findIsomorphism(G, H));
    expect(outcomes.map(({ status }) => status)).toEqual(
      all.map((_, j) => (i === j ? "found" : "impossible")),
    );
    expect(groups.verifyIsomorphism(G, copies[i], outcomes[i].value).valid).toBe(true);
  }
});

test.runIf(process.env.SWEEP)(
  "groups of exponent 3 and order 3^7, whose elements look alike, are settled",
  () => {
    const random = createRandom(5);
    const word = (j) => range(7).map((k) => (k < 4 ? +(k === j) : random.below(3)));
    for (let trial = 0; trial < 3; trial++) {
      const conjugates = range(4).flatMap((j) =>
        range(j).map((by) => ({ generator: j, by, equals: word(j) })),
      );
      const G = groups.groupFromPolycyclicPresentation({
        relativeOrders: range(7).fill(3),
        conjugates,
      });
      const H = renumbered(G);
      expect(groups.verifyIsomorphism(G, H, groups.findIsomorphism(G, H).value).valid).toBe(true);
      expect(groups.automorphismGroup(H).order).toBe(groups.automorphismGroup(G).order);
    }
  },
);

// Orders from GAP 4.12.1. Past the order 729, these groups get cheaper colours.
test.each([
  ["PSL(2,13)", 2184n],
  ["D1000", 100000n],
  ...(process.env.SWEEP
    ? [
        ["A7", 5040n],
        ["A5 x A5", 28800n],
        ["C32 x C32", 393216n],
      ]
    : []),
])("%s has %s automorphisms, and is isomorphic to a copy", (name, order) => {
  const G = groups.parseGroup(name);
  expect(groups.automorphismGroup(G).order).toBe(order);
  if (!process.env.SWEEP || G.order > 1100) return;
  const H = renumbered(G);
  expect(groups.verifyIsomorphism(G, H, groups.findIsomorphism(G, H).value).valid).toBe(true);
});

test("a stop gives unknown, never impossible", () => {
  expect(groups.findIsomorphism(C(8), C(8), { timeLimitMs: 0 }).status).toBe("unknown");
  expect(groups.findIsomorphism(C(8), C(9))).toEqual({
    status: "impossible",
    reason: "the orders are 8 and 9",
  });
  refusal("stopped", () => groups.automorphismGroup(C(8), { signal: AbortSignal.abort() }));
});

test("a homomorphism has its kernel and image", () => {
  const S4 = groups.symmetricGroup(4);
  const sign = groups.homomorphism(S4, C(4), S4.generators, [2, 2]);
  expect(sign.kernel).toEqual(groups.derivedSubgroup(S4));
  expect(sign.image).toEqual([0, 2]);
  expect(
    refusal("invalid-input", () => groups.homomorphism(C(4), C(3), [1], [1])).message,
  ).toContain("no homomorphism");
  expect(
    refusal("invalid-input", () => groups.homomorphism(C(4), C(2), [2], [0])).message,
  ).toContain("2 of its 4");
});

test("verifiers return a counterexample", () => {
  expect(groups.verifyHomomorphism(C(3), C(3), [0, 1, 1]).counterexample).toEqual([1, 1]);
  expect(groups.verifyIsomorphism(C(4), C(4), [0, 2, 0, 2]).counterexample).toEqual([0, 2]);
  expect(groups.verifyIsomorphism(C(2), C(4), [0, 2]).counterexample).toEqual([1]);
});
