// What serves only the files that version 1 of a search has saved.
import type { Version } from "../engine/search.js";
import type { GroupJob } from "../engine/tasks.js";
import { PLAIN } from "../plans/plans.js";

/**
 * Of difference sets and of norm equations. It has the plain plan at every order, does not know the
 * theorem of the determinant, and keeps no record.
 */
export const VERSION_1: Version = {
  version: 1,
  job(job) {
    // The determinant is the last theorem that is tried, so no other one hides behind it.
    const screen: GroupJob["screen"] = (group, budget) => {
      const obstruction = job.screen?.(group, budget);
      return obstruction?.method === "determinant" ? undefined : obstruction;
    };
    return { ...job, plan: PLAIN, screen };
  },
  part: (part) => ({ ...part, passed: undefined }),
};

/** Of circulant weighing matrices. It takes no row from a field, and does not glue. */
export const CIRCULANTS_1 = { version: 1, rowFromField: (): undefined => undefined };
