import { createRandom } from "@algebraic-designs/core";
import { cyclicGroup, identifyGroup, parseGroup } from "@algebraic-designs/finite-groups";
import { expect, test } from "vitest";
import {
  differenceSetDesigns,
  differenceSetsOfDesign,
  findCayleyStructure,
  incidenceMatrix,
} from "../src/index.js";
import { failure, groupsOfOrder, range, SWEEP } from "./support.js";

const random = createRandom(32);
const ascending = (a, b) => a - b;

test.each(SWEEP ? [7, 16, 21, 27, 36, 40, 57] : [7, 21])(
  "each design on %i points gives back the classes that the search by quotients finds",
  (v) => {
    const groups = groupsOfOrder(v);
    for (const { sets } of differenceSetDesigns(groups)) {
      const points = random.shuffled(range(v));
      const own = incidenceMatrix(groups[sets[0].group], sets[0].set);
      const matrix = random.shuffled(own.map((row) => points.map((x) => row[x])));
      const found = [...differenceSetsOfDesign(matrix)];
      const places = found.map(({ group }) => identifyGroup(group)[1] - 1);
      expect(places.sort(ascending)).toEqual(sets.map(({ group }) => group));
      for (const { group, set, rows } of found) {
        expect(rows.map((row) => matrix[row])).toEqual(incidenceMatrix(group, set));
      }
    }
  },
);

test("a design without automorphisms has no difference set", () => {
  // The blocks of a (27,13,6) design, in hexadecimal.
  const blocks = `7ffc000 7e03f80 7d0207e 70e1c71 70d038f 630da4d 522e52b 4c8d2b3 4a98d56
    496559c 4556cc3 447b364 43b2ab8 311c7f0 2c38cad 296ab13 28b764a 26a61d5
    265593a 23cb4a6 1a64ae6 1a5b0d9 1997925 1731617 15a99ca 14cee1c 0fc0769`;
  const matrix = blocks
    .split(/\s+/)
    .map((block) => range(27).map((x) => (Number.parseInt(block, 16) >> x) & 1));
  expect([...differenceSetsOfDesign(matrix)]).toEqual([]);
});

test("a matrix that is no symmetric design is refused, with the cause", () => {
  const cases = [
    ["11 01 10", "3 × 2"],
    ["20 02", "not 0 or 1"],
    ["11 11", "not all"],
    ["110 010 101", "row 1 has 1"],
    ["1100 0110 0011 1001", "rows 0 and 2 share 0"],
    ["10 10", "equal"],
  ];
  for (const [text, cause] of cases) {
    const matrix = text.split(" ").map((row) => Array.from(row, Number));
    expect(() => differenceSetsOfDesign(matrix)).toThrow(failure("invalid-input", cause));
  }
});

function graphOn(vertices, areJoined) {
  const order = random.shuffled(vertices);
  const neighbours = order.map((a) => range(order.length).filter((j) => areJoined(a, order[j])));
  return { neighbours, directed: true };
}

function isCayley(graph) {
  const { status, value } = findCayleyStructure(graph);
  if (status === "impossible") return false;
  const { group, connectionSet } = value;
  const rebuilt = range(group.order).map((g) => connectionSet.map((s) => group.multiply(g, s)));
  expect(rebuilt.map((list) => list.sort(ascending))).toEqual(graph.neighbours);
  return true;
}

const pairs = (n) => range(n).flatMap((i) => range(i).map((j) => [i, j]));
const areDisjoint = (a, b) => a.every((x) => !b.includes(x));

test("Kneser's graph on pairs is a Cayley graph only for prime powers that are 3 modulo 4", () => {
  // A group that is regular on the pairs has odd order, so it is solvable and affine.
  const sizes = SWEEP ? [5, 6, 7, 8, 9, 10, 11, 15, 16, 19] : [5, 6, 7];
  const cayley = sizes.filter((n) => isCayley(graphOn(pairs(n), areDisjoint)));
  expect(cayley).toEqual(SWEEP ? [7, 11, 19] : [7]);
});

test("random Cayley digraphs are recognised, with loops and twins", () => {
  for (const G of (SWEEP ? [8, 12, 16, 60] : [8]).flatMap(groupsOfOrder)) {
    for (const density of [0, 0.15, 0.5, 0.9]) {
      const chosen = range(G.order).map(() => random.below(100) < 100 * density);
      expect(isCayley(graphOn(range(G.order), (a, b) => chosen[G.multiply(G.inverse(a), b)]))).toBe(
        true,
      );
    }
  }
  expect(isCayley(graphOn(range(200), (a, b) => a % 4 !== b % 4))).toBe(true);
});

test("doubling the vertices of Petersen's graph makes a Cayley graph, and tripling does not", () => {
  const copies = (m) => range(m).flatMap(() => pairs(5));
  expect([2, 3].map((m) => isCayley(graphOn(copies(m), areDisjoint)))).toEqual([true, false]);
});

test.runIf(SWEEP)(
  "a digraph with no automorphisms but those of a simple group gives that group",
  () => {
    const G = parseGroup("PSL(2,7)");
    const chosen = range(G.order).map(() => random.below(2));
    const graph = graphOn(range(G.order), (a, b) => chosen[G.multiply(G.inverse(a), b)]);
    expect(identifyGroup(findCayleyStructure(graph).value.group)).toEqual([168, 42]);
  },
);

test("colours, loops and parallel edges count", () => {
  const statusOf = (graph) => findCayleyStructure(graph).status;
  expect(statusOf({ neighbours: [[1], [0]], colours: [0, 1] })).toBe("impossible");
  expect(statusOf({ neighbours: [[0], []] })).toBe("impossible");
  expect(statusOf({ neighbours: [] })).toBe("impossible");
  expect(
    findCayleyStructure([
      [1, 2],
      [2, 1],
    ]).value.connectionSet,
  ).toEqual([0, 1, 1]);
  expect(findCayleyStructure([[0]]).value.group.order).toBe(cyclicGroup(1).order);
  const large = { neighbours: range(4097).map(() => []) };
  expect(() => findCayleyStructure(large)).toThrow(failure("limit-exceeded", "4097"));
});
