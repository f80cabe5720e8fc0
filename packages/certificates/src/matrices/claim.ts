// A claim about a matrix or a complex, and the sentence that says what it proves.
import { at, ensure } from "../basics/errors.js";
import type { Run } from "../basics/run.js";
import type { MatrixClaim } from "../format/matrices.js";
import { checkComplex, simplicialMaps } from "./complexes.js";
import { type Factors, factorsOf } from "./factors.js";
import { checkMatching } from "./matching.js";
import { type Matrix, matrixOf } from "./sparse.js";

function runsOf(list: readonly bigint[]): [value: bigint, count: number][] {
  const counts = new Map<bigint, number>();
  for (const value of list) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts];
}

function groupText({ rank, torsion }: Factors): string {
  const finite = runsOf(torsion).map(([n, count]) => (count > 1 ? `(Z/${n})^${count}` : `Z/${n}`));
  return [...finite, ...(rank > 0 ? [rank > 1 ? `Z^${rank}` : "Z"] : [])].join(" + ") || "0";
}

function factorsText({ rank, torsion }: Factors): string {
  const runs = [[1n, rank - torsion.length] as const, ...runsOf(torsion)].filter(
    ([, count]) => count > 0,
  );
  const list = runs.map(([factor, count]) => (count > 1 ? `${factor} (${count} times)` : factor));
  return rank > 0
    ? `the rank ${rank}, and its nonzero invariant factors are ${list.join(", ")}`
    : "the rank 0";
}

const agrees = (found: Factors, claimed: { rank: number; torsion: (number | string)[] }): boolean =>
  found.rank === claimed.rank && found.torsion.join() === claimed.torsion.join();

/**
 * The pivots of `clearing` are a unimodular submatrix of one map. As the maps compose to 0, the cells
 * of its rows give columns of the next map that are combinations of the others there. So do the
 * cells of its columns for the rows of the map before.
 */
function checkHomology(
  maps: readonly Matrix[],
  points: number,
  claim: Exclude<MatrixClaim, { kind: "smith-form" }>,
  run: Run,
): string {
  const { reductions, groups } = claim;
  ensure(reductions.length === maps.length, "each map needs one reduction");
  for (const [k, map] of maps.entries()) {
    at(`reductions[${k}]`, () => at("clearing", () => checkMatching(map, reductions[k].clearing)));
  }
  const factors = maps.map((map, k) => {
    const absent = {
      rows: reductions[k + 1]?.clearing.columns ?? [],
      columns: reductions[k - 1]?.clearing.rows ?? [],
    };
    return at(`reductions[${k}]`, () => factorsOf(map, reductions[k], absent, run));
  });
  const cells =
    claim.kind === "homology" || points > 0 ? [points, ...maps.map(({ rows }) => rows.length)] : [];
  ensure(groups.length === cells.length, "each degree needs one group");
  const texts = cells.map((count, k) => {
    const rank = count - (factors[k - 1]?.rank ?? 0) - (factors[k]?.rank ?? 0);
    const group = { rank, torsion: factors[k]?.torsion ?? [] };
    at(`groups[${k}]`, () => ensure(agrees(group, groups[k]), `H${k} is ${groupText(group)}`));
    return `H${k} = ${groupText(group)}`;
  });
  if (cells.length === 0) return "in the file is empty.";
  return `in the file, with ${cells.join(", ")} cells from degree 0 up, has the integral homology ${texts.join(", ")}.`;
}

export function checkMatrixClaim(claim: MatrixClaim, run: Run): string {
  if (claim.kind === "simplicial-homology") {
    return `The simplicial complex ${checkHomology(...simplicialMaps(claim.facets, run), claim, run)}`;
  }
  if (claim.kind === "homology") {
    const maps = claim.maps.map((map, k) => at(`maps[${k}]`, () => matrixOf(map)));
    checkComplex(maps, run);
    return `The chain complex ${checkHomology(maps, maps[0].width, claim, run)}`;
  }
  const matrix = at("matrix", () => matrixOf(claim.matrix));
  const factors = at("reduction", () =>
    factorsOf(matrix, claim.reduction, { rows: [], columns: [] }, run),
  );
  ensure(agrees(factors, claim), `the matrix has ${factorsText(factors)}`);
  return `The ${matrix.rows.length} × ${matrix.width} matrix in the file has ${factorsText(factors)}.`;
}
