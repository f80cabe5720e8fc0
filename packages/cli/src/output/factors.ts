// --factors: the composition factors of the automorphism groups in a report.
import type { StopOptions } from "@algebraic-designs/core";
import { groupBy } from "@algebraic-designs/core/internal";
import {
  type CompositionFactor,
  type PermutationGenerators,
  permutationGroup,
} from "@algebraic-designs/finite-groups";
import { Option } from "commander";

export type Factors = readonly CompositionFactor[];

export const factorsOption = (): Option =>
  new Option("--factors", "add the composition factors of the automorphism group").conflicts(
    "format",
  );

export function factorsOf(
  group: PermutationGenerators,
  { signal, timeLimitMs }: StopOptions,
): Factors {
  const limits = { signal, timeLimitMs };
  return permutationGroup(group, limits).compositionFactors(limits);
}

/** Such as `C2^5, A6`. A simple group whose name is not certain is its order in square brackets. */
export function factorsText(factors: Factors): string {
  const powers = [...groupBy(factors, ({ name }) => name)].map(([name, { length }]) => {
    const shown = /^\d+$/.test(name) ? `[${name}]` : name;
    return length > 1 ? `${shown}^${length}` : shown;
  });
  return powers.join(", ") || "none";
}
