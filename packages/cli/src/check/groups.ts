// A certificate has the tables of its groups, and no names that could mislead. The library names them.
import type { Work } from "../run/work.js";

interface Claim {
  readonly kind: string;
  readonly everyGroup?: boolean;
  readonly groups: readonly { readonly order: number; readonly columns: number[][] }[];
}

/** The ids of the groups that a valid certificate picks out, if the library can identify them all. */
export async function identifyGroups(
  text: string,
  work: Work,
): Promise<(readonly [number, number])[]> {
  const groups = (JSON.parse(text).claims as Claim[])
    .filter(({ kind, everyGroup }) => kind.endsWith("difference-sets") && !everyGroup)
    .flatMap((claim) => claim.groups);
  if (groups.length === 0) return [];
  const { savedSubject } = await import("../input/subject.js");
  const ids = work.here(() =>
    groups.map(({ order, columns }) => savedSubject({ order, actions: columns }).id),
  );
  return ids.every((id) => id !== null) ? ids : [];
}
