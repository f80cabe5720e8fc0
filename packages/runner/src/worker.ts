import {
  type Budget,
  createBudget,
  designError,
  isDesignError,
  type Search,
} from "@algebraic-designs/core";
import { workerData } from "piscina";
import type { Assignment, Reply } from "./protocol.js";

type AnySearch = Search<unknown, unknown, unknown, unknown>;

let solve: ((task: unknown, budget: Budget) => unknown) | undefined;

async function loadSearch({ module, name, version }: Assignment): Promise<AnySearch> {
  const exported: Record<string, Partial<AnySearch> | undefined> = await import(module);
  const named = Object.values(exported).filter((value) => value?.name === name && value.solver);
  const search = named.find((value) => value?.version === version);
  if (search) return search as AnySearch;
  const found = named.length > 0 ? `version ${named[0]?.version}` : "no search of that name";
  const message = `expected ${module} to export the search "${name}", version ${version}; it has ${found}`;
  throw designError("invalid-input", message);
}

export default async function solveTask({ task }: { task: unknown }): Promise<Reply> {
  try {
    const assignment: Assignment = workerData;
    solve ??= (await loadSearch(assignment)).solver(assignment.problem);
    // The budget is unlimited, since a worker is stopped from outside.
    return { part: solve(task, createBudget()) };
  } catch (error) {
    if (!isDesignError(error)) throw error;
    return { error: { code: error.code, message: error.message, details: error.details } };
  }
}
