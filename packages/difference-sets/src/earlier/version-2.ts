// What serves only the files that version 2 of a search has saved.
import type { Version } from "../engine/search.js";

/** Of difference sets. It keeps to the usual series. */
export const VERSION_2: Version = { version: 2, job: (job) => ({ ...job, scouts: false }) };

/** Of circulant weighing matrices. It does not glue. */
export const CIRCULANTS_2 = { version: 2 };
