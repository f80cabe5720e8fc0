import { createRandom } from "@algebraic-designs/core";
import { expect } from "vitest";
import { groupFromTable, numberOfSmallGroups, smallGroup } from "../src/index.js";

export const range = (length) => Array.from({ length }, (_, i) => i);

export const tableOf = (G) =>
  range(G.order).map((a) => range(G.order).map((b) => G.multiply(a, b)));

export const groupsOfOrder = (order) =>
  range(numberOfSmallGroups(order)).map((i) => smallGroup(order, i + 1));

export function renumbered(G, seed = 1) {
  const old = [0, ...createRandom(seed).shuffled(range(G.order).slice(1))];
  const fresh = range(G.order).sort((a, b) => old[a] - old[b]);
  return groupFromTable(old.map((a) => old.map((b) => fresh[G.multiply(a, b)])));
}

/** The error that a call throws, which must have the given code. */
export function refusal(code, call) {
  try {
    call();
  } catch (error) {
    expect(error.code, error.stack).toBe(code);
    return error;
  }
  throw new Error("the call was not refused");
}

/** Everything that products of some items reach, the slow way. */
export function closure(identity, generators, multiply) {
  const found = new Map([[String(identity), identity]]);
  for (const a of found.values()) {
    for (const s of generators) found.set(String(multiply(a, s)), multiply(a, s));
  }
  return [...found.values()];
}
