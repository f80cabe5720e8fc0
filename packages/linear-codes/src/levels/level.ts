// Level w of an information set is the words that have weight w on it.
import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { type Code, otherColumns, restricted } from "../basics/code.js";
import { addMultiple } from "../basics/field.js";
import { searchByCollisions } from "./collisions.js";
import { type Collisions, formCost, type Method } from "./costs.js";
import { type Collector, type Job, STEP } from "./job.js";
import { searchBySupports } from "./supports.js";

/** A share of the search of one level for the words of weight up to `most`, as plain data. */
export interface LevelTask {
  readonly level: number;
  readonly most: number;
  readonly collisions?: Collisions;
  /** The masks from the first number up to the second. */
  readonly masks: readonly number[];
  readonly piece: number;
  readonly pieces: number;
}

/** A generator matrix [I | A], with the code's column at each of its own. */
export interface Form {
  readonly columns: readonly number[];
  readonly code: Code;
  readonly checks: readonly Uint8Array[];
}

export function formOn(code: Code, set: readonly number[], budget: Budget): Form {
  budget.spend(formCost(code) / STEP);
  const columns = [...set, ...otherColumns(code.length, set)];
  const systematic = restricted(code, columns, budget);
  return {
    columns,
    code: systematic,
    checks: systematic.rows.map((row) => row.subarray(set.length)),
  };
}

/** Cuts a level into about `count` tasks. */
export function levelTasks(
  level: number,
  most: number,
  { collisions }: Method,
  count: number,
): LevelTask[] {
  const masks = collisions?.masks ?? 1;
  const [runs, pieces] = [Math.min(count, masks), Math.ceil(count / masks)];
  const cut = (run: number): number => Math.floor((run * masks) / runs);
  return range(runs * pieces).map((i) => {
    const run = Math.floor(i / pieces);
    return {
      level,
      most,
      ...(collisions && { collisions }),
      masks: [cut(run), cut(run + 1)],
      piece: i % pieces,
      pieces,
    };
  });
}

export function searchLevel(
  { code, columns, checks }: Form,
  task: LevelTask,
  collector: Collector,
  budget: Budget,
): void {
  const { field, length } = code;
  const { level, piece, pieces } = task;
  const sum = new Uint8Array(length);
  const report: Job["report"] = (rows, factors, weight) => {
    budget.spend(level * length);
    sum.fill(0);
    for (let i = 0; i < level; i++) {
      sum[rows[i]] = factors[i];
      addMultiple(field, sum, sum, factors[i], code.rows[rows[i]], checks.length);
    }
    const word = new Uint8Array(length);
    for (let j = 0; j < length; j++) word[columns[j]] = sum[j];
    collector.take(word, weight);
  };
  const job = { field, rows: checks, level, piece, pieces, collector, report, budget };
  if (task.collisions) searchByCollisions(job, task.collisions, task.most, task.masks);
  else searchBySupports(job);
}
