// A graph is a Cayley graph of G exactly if its automorphism group has a regular subgroup isomorphic
// to G (Sabidussi).
import { type Budget, createBudget, type Outcome, type StopOptions } from "@algebraic-designs/core";
import {
  checkOptions,
  groupBy,
  openEnded,
  range,
  requireAtMost,
  STOPS,
} from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { MAX_ORDER, regularActions, tabulate } from "@algebraic-designs/finite-groups/internal";
import { type GraphInput, graphAutomorphismGroup } from "@algebraic-designs/matrix-equivalence";
import {
  type CheckedGraph,
  headsOf,
  readGraph,
} from "@algebraic-designs/matrix-equivalence/internal";

/** A graph as a Cayley graph. Element g of the group is the vertex g. */
export interface CayleyStructure {
  readonly group: FiniteGroup;
  /** The neighbours of g are the g·s, for s in this list. A repeat is a parallel edge. */
  readonly connectionSet: number[];
}

/**
 * Decides whether a graph or a digraph is a Cayley graph. The status is `unknown` only after a stop.
 *
 * @example findCayleyStructure([[0, 1, 0], [0, 0, 1], [1, 0, 0]]).value.connectionSet // => [1]
 * @category Everyday
 */
export function findCayleyStructure(
  graph: GraphInput,
  options?: StopOptions,
): Outcome<CayleyStructure> {
  checkOptions("findCayleyStructure", arguments, 1, STOPS);
  const checked = readGraph(graph);
  const message = `a Cayley graph is recognised on at most ${MAX_ORDER} vertices; got ${checked.size}`;
  requireAtMost(checked.size, MAX_ORDER, message);
  return openEnded(() => {
    const outcome = regularGroupOf(graph, checked, createBudget(options));
    if (outcome.status !== "found") return outcome;
    const connectionSet = [...headsOf(checked.forward, 0)];
    return { status: "found", value: { group: outcome.value, connectionSet } };
  });
}

function regularGroupOf(
  graph: GraphInput,
  checked: CheckedGraph,
  budget: Budget,
): Outcome<FiniteGroup> {
  const product = byTwins(checked, budget);
  if (product) return { status: "found", value: product };
  const whole = graphAutomorphismGroup(graph, budget.options);
  if (whole.orbits.length !== 1) {
    const reason = `its automorphism group has ${whole.orbits.length} orbits on the vertices`;
    return { status: "impossible", reason };
  }
  for (const { group } of regularActions(whole, { n: checked.size, side: "left" }, budget)) {
    return { status: "found", value: group };
  }
  const reason = `its automorphism group, of order ${whole.order}, is transitive but has no regular subgroup`;
  return { status: "impossible", reason };
}

/**
 * Twins make the automorphism group huge. If a Cayley graph of Q is left when each class of m twins
 * becomes one vertex, the graph is one of Q × Cₘ. The converse fails, as Petersen's graph shows.
 */
function byTwins(graph: CheckedGraph, budget: Budget): FiniteGroup | undefined {
  const classes = twinsIn(graph, budget);
  if (!classes) return undefined;
  const m = classes[0].length;
  const [classOf, placeOf] = [range(graph.size), range(graph.size)];
  for (const [i, twins] of classes.entries()) {
    for (const [j, v] of twins.entries()) [classOf[v], placeOf[v]] = [i, j];
  }
  const neighbours = classes.map(([v]) =>
    [...headsOf(graph.forward, v)].filter((w) => placeOf[w] === 0).map((w) => classOf[w]),
  );
  const colours = classes.map(([v]) => graph.colours?.[v] ?? 0);
  const smaller = { neighbours, colours, directed: true };
  const outcome = regularGroupOf(smaller, readGraph(smaller), budget);
  if (outcome.status !== "found") return undefined;
  const { multiply } = outcome.value;
  return tabulate(
    graph.size,
    (a, b) => classes[multiply(classOf[a], classOf[b])][(placeOf[a] + placeOf[b]) % m],
    { name: `a regular group of order ${graph.size}` },
  );
}

/** The classes of vertices that differ in nothing but their names, if all have one size above 1. */
function twinsIn(
  { size, forward, backward, colours }: CheckedGraph,
  budget: Budget,
): number[][] | undefined {
  for (const areJoined of [false, true]) {
    const keyOf = (v: number): string => {
      const [out, into] = [forward, backward].map((arcs) => headsOf(arcs, v));
      budget.spend(8 * (out.length + into.length));
      const others = [out, into].map((heads) => heads.filter((w) => w !== v));
      const seen = others.map((heads) => (areJoined ? Int32Array.of(...heads, v).sort() : heads));
      return [colours?.[v], out.length, ...seen].join(";");
    };
    const classes = [...groupBy(range(size), keyOf).values()];
    if (classes.length < size && classes.every(({ length }) => length === classes[0].length))
      return classes;
  }
  return undefined;
}
