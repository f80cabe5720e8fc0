import { designError } from "@algebraic-designs/core";

/** The largest order of a `FiniteGroup`. Its multiplication table then takes 32 MB. */
export const MAX_ORDER = 4096;

/** The most points that a permutation can move. */
export const MAX_DEGREE = 8192;

/** Refuses a group that is too large, before anything is allocated for it. */
export function requireOrderWithinLimit(order: number, what: string): void {
  if (order <= MAX_ORDER) return;
  const given = Number.isSafeInteger(order) ? `order ${order}` : "a far greater order";
  throw designError(
    "limit-exceeded",
    `a group's order is limited to ${MAX_ORDER}; ${what} has ${given}`,
    {
      limit: MAX_ORDER,
    },
  );
}
