import { differenceSetClaim } from "@algebraic-designs/difference-sets/internal";
import { groupFromData } from "@algebraic-designs/finite-groups";
import type { Subject } from "../input/subject.js";
import { type CertificateOptions, certify } from "../output/certificate.js";
import type { Work } from "../run/work.js";

/** One claim for each order. With --order, the subjects are all the groups of each. */
export function certifyDifferenceSets(
  subjects: readonly Subject[],
  options: CertificateOptions & { readonly size?: number; readonly order?: unknown },
  work: Work,
): Promise<void> {
  const wishes = { size: options.size, everyGroup: options.order !== undefined };
  return certify(options, () =>
    [...new Set(subjects.map(({ order }) => order))].map((order) => {
      const groups = subjects.filter((subject) => subject.order === order);
      return work.here(({ signal }) =>
        differenceSetClaim(
          groups.map((data) => groupFromData(data)),
          wishes,
          { signal },
        ),
      );
    }),
  );
}
