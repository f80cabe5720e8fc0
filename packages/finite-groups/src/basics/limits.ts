import { designError } from "@algebraic-designs/core";

/** The largest order of a group with a multiplication table, which then takes 32 MB. */
export const MAX_ORDER = 4096;

/** The largest order of a product of cyclic groups, which can do without a table. */
export const MAX_ABELIAN_ORDER = 1_000_000;

/** The most points that a permutation can move. */
export const MAX_DEGREE = 8192;

function refuseOrder(
  order: number | bigint,
  what: string,
  rule: string,
  limit: number,
  hint?: string,
): never {
  const known = typeof order === "bigint" ? order < 10n ** 200n : Number.isSafeInteger(order);
  const given = known ? `order ${order}` : "a far greater order";
  throw designError("limit-exceeded", `${rule}; ${what} has ${given}${hint ? `. ${hint}` : ""}`, {
    limit,
  });
}

/** Refuses a group that is too large for a table, before anything is allocated for it. */
export function requireOrderWithinLimit(order: number | bigint, what: string, hint?: string): void {
  if (order <= MAX_ORDER) return;
  const rule = `this needs a multiplication table, so a group's order is limited to ${MAX_ORDER}`;
  refuseOrder(order, what, rule, MAX_ORDER, hint);
}

export function requireAbelianOrderWithinLimit(order: number, what: string): void {
  if (order <= MAX_ABELIAN_ORDER) return;
  const rule = `a group's order is limited to ${MAX_ORDER}, or ${MAX_ABELIAN_ORDER} for a product of cyclic groups`;
  refuseOrder(order, what, rule, MAX_ABELIAN_ORDER);
}
