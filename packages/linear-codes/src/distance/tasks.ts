// The tasks of the search for a minimum distance, and their solver.
import { type Budget, createRandom } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import type { Code } from "../basics/code.js";
import { listOf } from "../basics/input.js";
import type { Monomial } from "../basics/monomial.js";
import { methodFor } from "../levels/costs.js";
import { firstIndependent } from "../levels/information-sets.js";
import { type Form, formOn, type LevelTask, levelTasks, searchLevel } from "../levels/level.js";
import { Census, type Counts } from "../weights/census.js";
import { wordByDescent } from "./descent.js";
import { groupWithin } from "./symmetry.js";

/** A level of each of `count` information sets that are drawn at random. It proves nothing. */
interface Guesses {
  readonly stream: number;
  readonly count: number;
  readonly level: number;
  readonly most: number;
}

export type Task =
  | ({ readonly kind: "level"; readonly set: readonly number[] } & LevelTask)
  | ({ readonly kind: "guesses" } & Guesses)
  | { readonly kind: "group"; readonly quota: number }
  | { readonly kind: "descent"; readonly weight: number }
  | { readonly kind: "weights"; readonly piece: number };

export interface Part {
  /** The first of the lightest words that the task met, if any weighs at most `most`. */
  readonly word?: number[];
  readonly generators?: Monomial[];
  readonly counts?: Counts;
}

class Lightest {
  readonly least = 1;
  part: Part = {};

  constructor(public most: number) {}

  take(word: Uint8Array, weight: number): void {
    this.part = { word: listOf(word) };
    this.most = weight - 1;
  }
}

function guess(code: Code, { stream, count, level, most }: Guesses, budget: Budget): Part {
  const random = createRandom(0, stream);
  const lightest = new Lightest(most);
  const [task] = levelTasks(level, most, methodFor(code, level, most), 1);
  for (let i = 0; i < count; i++) {
    const set = firstIndependent(code, random.shuffled(range(code.length)), budget);
    searchLevel(formOn(code, set, budget), task, lightest, budget);
  }
  return lightest.part;
}

export function solverFor(code: Code): (task: Task, budget: Budget) => Part {
  let last: Form | undefined;
  let census: Census | undefined;
  return (task, budget) => {
    if (task.kind === "guesses") return guess(code, task, budget);
    if (task.kind === "descent") return { word: listOf(wordByDescent(code, task.weight, budget)) };
    if (task.kind === "weights") {
      census ??= new Census(code);
      return { counts: census.solve(task.piece, budget) };
    }
    if (task.kind === "group") {
      const generators = groupWithin(code, task.quota, budget);
      return generators ? { generators } : {};
    }
    if (!last || task.set.some((column, i) => column !== last?.columns[i]))
      last = formOn(code, task.set, budget);
    const lightest = new Lightest(task.most);
    searchLevel(last, task, lightest, budget);
    return lightest.part;
  };
}
