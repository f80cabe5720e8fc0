// Groups that are read without a multiplication table.
import { isDesignError, type StopOptions } from "@algebraic-designs/core";
import {
  groupFromPermutations,
  type ParsedGroup,
  type ParsedPermutationGroup,
} from "@algebraic-designs/finite-groups";
import {
  LARGE_HINT,
  parsePermutationGroupWith,
  requireOrderWithinLimit,
} from "@algebraic-designs/finite-groups/internal";
import { smallGroup } from "@algebraic-designs/small-groups";
import { groupSettings } from "./group-settings.js";

export function parsePermutations(
  text: string,
  { signal, timeLimitMs }: StopOptions,
): ParsedPermutationGroup {
  const options = { signal, timeLimitMs, maxCosets: groupSettings.maxCosets };
  return parsePermutationGroupWith({ smallGroup }, text, options);
}

/** Whether `parseGroup` stopped at a name that only the reader of permutation groups knows. */
export const isForPermutations = (error: unknown): boolean =>
  isDesignError(error, "invalid-input") && error.message.endsWith("parsePermutationGroup");

/** The table of such a group, if it is small enough to have one. */
export function tabulated(group: ParsedPermutationGroup): ParsedGroup {
  const { name, notes, order } = group;
  requireOrderWithinLimit(order, name, LARGE_HINT);
  return Object.assign(groupFromPermutations(group), { name, notes });
}
