import { designError, requireIntegers } from "@algebraic-designs/core";

/** A checked copy of a list of distinct numbers from 0 to `size` − 1. */
export function readSet(given: ArrayLike<number>, what: string, size: number): number[] {
  const set = requireIntegers(given, what, 0, size - 1);
  if (new Set(set).size === set.length) return set;
  const twice = [...set].sort().find((x, i, list) => x === list[i + 1]);
  throw designError("invalid-input", `${what} must have each member once; got ${twice} twice`);
}
