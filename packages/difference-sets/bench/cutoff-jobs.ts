// The jobs that `src/plans/cutoffs.ts` names. Each gives an answer that no cutoff may change.
import * as sets from "@algebraic-designs/difference-sets";
import {
  abelianGroup,
  centre,
  type FiniteGroup,
  numberOfSmallGroups,
  smallGroup,
} from "@algebraic-designs/finite-groups";

const from = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);
const groups = (order: number, indices = from(1, numberOfSmallGroups(order))): FiniteGroup[] =>
  indices.map((index) => smallGroup(order, index));
const classify = (list: FiniteGroup[], size?: number): number[] =>
  list.map((G) => sets.differenceSets(G, { size }).length);
const find = (list: FiniteGroup[]): string[] => list.map((G) => sets.findDifferenceSet(G).status);

/** With the first central involution as the forbidden subgroup. */
function relative(list: FiniteGroup[]): number[] {
  return list.map((G) => {
    const z = centre(G).find((z) => z > 0 && G.multiply(z, z) === 0);
    return z ? sets.relativeDifferenceSets(G, { forbidden: [0, z] }).length : 0;
  });
}

const JOBS: Record<string, () => unknown> = {
  "orders 17–63": () => classify(from(17, 63).flatMap((order) => groups(order))),
  "order 64": () => classify(groups(64, from(130, 150))),
  "order 96": () => classify(groups(96, from(60, 100))),
  "orders 70–105": () => classify([70, 78, 101, 103, 105].flatMap((order) => groups(order))),
  "long steps": () => classify([...groups(120, [5, 35]), ...groups(96, [70, 71, 194, 227])]),
  scouts: () => [...classify(groups(208, [1]), 46), ...classify(groups(160, [57]), 54)],
  rivals: () => [classify(groups(160, [57]), 54), find(groups(144, [100, 183]))],
  meeting: () => classify([...groups(70), ...groups(75), ...groups(78), ...groups(93)]),
  Frobenius: () => classify(groups(111, [1]), 55),
  relative: () => relative([...groups(72), ...groups(80)]),
  abelian: () => classify([[121], [127], [133], [175], [189], [273]].map(abelianGroup)),
  circulants: () =>
    [
      [112, 36],
      [117, 36],
      [135, 25],
      [154, 36],
      [156, 81],
      [195, 36],
    ].map(([order, weight]) => sets.findCirculantWeighingMatrix(order, weight).status),
  gluing: () =>
    [
      [170, 144],
      [300, 36],
      [508, 64],
      [775, 196],
      [825, 289],
    ].map(([order, weight]) => sets.findCirculantWeighingMatrix(order, weight).status),
  "order 243": () => find(groups(243, [49, 50])),
  constructions: () => find(groups(144, [100, 183, 190, 197])),
  symmetries: () => find(groups(100, [9])),
  hyperplanes: () => find(groups(144, [61, 130, 182])),
  existence: () => find([...groups(100, [14]), ...groups(144, [28])]),
  designs: () => sets.differenceSetDesigns(groups(96, from(60, 72))).length,
};

export const job = (name: string): unknown => JOBS[name]();
