// Counts as doubles, exact below 2⁵³. Tasks depend on them, so they use only the four operations,
// which round alike on every machine.
import { designError } from "@algebraic-designs/core";

export function binomial(n: number, k: number): number {
  if (k < 0 || k > n) return 0;
  let value = 1;
  for (let i = 1; i <= Math.min(k, n - k) && value < Infinity; i++) {
    value = (value * (n - i + 1)) / i;
  }
  return value;
}

export function power(base: number, exponent: number): number {
  if (exponent <= 0) return 1;
  const half = power(base * base, exponent >> 1);
  return exponent % 2 === 0 ? half : half * base;
}

/** The vectors of a length and a weight over GF(q). */
export function sphere(q: number, length: number, weight: number): number {
  return weight > length ? 0 : binomial(length, weight) * power(q - 1, weight);
}

/** Every cost in this package is an estimate in nanoseconds on one core. */
export const HOUR = 3.6e12;

function describeCost(cost: number): string {
  const hours = cost / HOUR;
  if (hours === Infinity) return "more than 1e+290 years";
  const [amount, unit] =
    hours < 48 ? [hours, "hours"] : hours < 17532 ? [hours / 24, "days"] : [hours / 8766, "years"];
  return `about ${amount < 1e6 ? Number(amount.toPrecision(2)) : amount.toPrecision(2)} ${unit}`;
}

export function requireWithinReach(
  what: string,
  cost: number,
  maxHours: number,
  advice = "",
): void {
  if (cost <= maxHours * HOUR && cost < Infinity) return;
  const limit = `${maxHours} ${maxHours === 1 ? "hour" : "hours"}`;
  const message = `${what} would take ${describeCost(cost)} on one core, and the limit is ${limit}${advice}`;
  throw designError("limit-exceeded", message, { limit: maxHours, estimatedHours: cost / HOUR });
}
