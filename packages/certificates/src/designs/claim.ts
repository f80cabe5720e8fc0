// A claim about some groups of one order, and the sentences that say what it proves.
import { at, ensure } from "../basics/errors.js";
import { primesOf, range, sumOf } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import type { DesignClaim } from "../format/designs.js";
import { checkEveryGroup } from "../groups/every-group.js";
import { type Group, groupOf, isAbelian, subgroupOf } from "../groups/group.js";
import { type Problem, problemOf } from "./problems.js";
import { checkProof, type Result } from "./proofs.js";

/** An abelian group is named by its invariants, which the orders of its elements determine. */
function nameOf(group: Group): string {
  const { order } = group;
  if (!isAbelian(group))
    return `the non-abelian group of order ${order} whose table is in the file`;
  const orders = range(order).map((x) => subgroupOf(group, [x]).size);
  const killedBy = (e: number): number => orders.filter((o) => e % o === 0).length;
  const invariants = [1];
  for (const p of primesOf(order)) {
    for (let e = p; order % e === 0; e *= p) {
      for (let i = 0, ratio = killedBy(e) / killedBy(e / p); ratio > 1; i++, ratio /= p) {
        invariants[i] = p * (invariants[i] ?? 1);
      }
    }
  }
  return `the group ${invariants.map((e) => `C${e}`).join(" × ")}`;
}

const counted = (count: number, one: string, many: string): string =>
  `${count} ${count === 1 ? one : many}`;

function sentenceOf(
  { name, definition }: Problem,
  results: readonly Result[],
  where: string,
): string {
  const meaning = `Here that is an X in the group ring with ${definition}.`;
  const counts = results.filter((result) => result !== "exists");
  if (counts.length < results.length) {
    const some = results.filter((result) => result === "exists" || result.classes > 0).length;
    return `There is a ${name} in ${results.length > 1 ? `just ${some} of ` : ""}${where}. ${meaning}`;
  }
  const classes = counts.map((result) => result.classes);
  if (sumOf(classes) === 0)
    return `There is no ${name} in ${results.length > 1 ? "any of " : ""}${where}. ${meaning}`;
  const solutions = counts.reduce((sum, result) => sum + result.solutions, 0n);
  return [
    `The ${name}s in ${where} make exactly ${counted(sumOf(classes), "class", "classes")}, with ${solutions} sets in all.`,
    ...(results.length > 1
      ? [`In the file's order of the groups, the numbers of classes are ${classes.join(", ")}.`]
      : []),
    `Such a set is an X in the group ring with ${definition}.`,
    "Its class has its images under right translations and the automorphisms that keep the equation.",
  ].join(" ");
}

export function checkDesignClaim(claim: DesignClaim, run: Run): string[] {
  const { kind } = claim;
  const { order } = claim.groups[0];
  ensure(
    claim.groups.every((given) => given.order === order),
    "the groups differ in order",
  );
  // A table is built each time that it is needed, so that only a few are held at once.
  const groups = claim.groups.map(
    (given, i) => () => at(`groups[${i}]`, () => groupOf(given, run)),
  );
  const isEvery = kind === "difference-sets" && claim.everyGroup;
  if (isEvery) checkEveryGroup(groups, order, run);
  else for (const group of groups) group();
  const several = `the ${groups.length} groups of order ${order}${isEvery ? "" : " whose tables are in the file"}`;
  const where = groups.length > 1 ? several : nameOf(groups[0]());
  const sentences = claim.cases.map((given, c) =>
    at(`cases[${c}]`, () => {
      ensure(given.proofs.length === groups.length, "each group needs one proof");
      const used = new Set(given.proofs.map((proof) => "quotient" in proof && proof.quotient));
      ensure(
        given.quotients.every((_, i) => used.has(i)),
        "no proof uses one of the quotients",
      );
      const refuted = new Set<string>();
      const results = given.proofs.map((proof, i) => {
        const problem = problemOf(kind, given, groups[i]());
        return at(`proofs[${i}]`, () =>
          checkProof(kind, problem, proof, given.quotients, refuted, run),
        );
      });
      return sentenceOf(problemOf(kind, given, groups[0]()), results, where);
    }),
  );
  if (kind === "difference-sets" && claim.everySize) {
    for (let k = 2; 2 * k <= order; k++) {
      const isListed = claim.cases.some(({ size }) => size === k);
      ensure(isListed || (k * (k - 1)) % (order - 1) !== 0, `the size ${k} has no case`);
    }
    const other = sentences.length > 0 ? "other " : "";
    sentences.push(
      `A group of order ${order} has no difference set of any ${other}size from 2 to half its order, as λ is no integer.`,
    );
  }
  return sentences;
}
