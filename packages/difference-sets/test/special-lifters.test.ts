import { createBudget, createRandom } from "@algebraic-designs/core";
import { centre, normalSubgroups, smallGroup } from "@algebraic-designs/finite-groups";
import { expect, test } from "vitest";
import { Tower } from "../src/engine/tower.js";
import { takeLinear, visitZeros } from "../src/lifters/ternary.js";
import { SPECIAL } from "../src/plans/plans.js";
import { allVectors, DIFSETS, flatEquation, range, SWEEP } from "./support.js";

const budget = createBudget();

/** The last layer, when the last step is across a normal subgroup. */
function lastLayer(G, equation, N, plan) {
  const series = [...new Tower(G, { equation, modulo: N }, budget).series, [0]];
  const tower = new Tower(G, { equation, series, plan }, budget);
  return tower.findOne(budget, budget, () => false).layers.at(-1);
}

test("the zeros of quadratic forms are all visited", () => {
  const random = createRandom(3);
  for (const [count, equations, apart] of [
    [0, 0],
    [3, 1],
    [5, 8],
    [6, 14],
    [7, 4],
    [8, 24, 3],
  ]) {
    const size = count + 1;
    const valueAt = (form, u) =>
      form.reduce((sum, c, at) => sum + c * u[Math.floor(at / size)] * u[at % size], 0) % 3;
    const planted = [...range(count).map(() => random.below(3)), 1];
    // With some unknowns `apart`, the last forms lack the others, which the guesses then leave free.
    const occurs = (e, i, j) =>
      i <= j && !(apart && e >= 15 && [i, j].some((x) => x >= apart && x < count));
    const forms = range(equations).map((e) => {
      const form = Int32Array.from(range(size * size), (at) =>
        occurs(e, Math.floor(at / size), at % size) ? random.below(3) : 0,
      );
      form[size * size - 1] = (form[size * size - 1] + 3 - valueAt(form, planted)) % 3;
      return form;
    });
    const zeros = [...allVectors(count, 0, 2)]
      .map((u) => [...u, 1])
      .filter((u) => forms.every((form) => valueAt(form, u) === 0));
    const visited = [];
    takeLinear(forms, count);
    visitZeros(forms, count, (u) => visited.push(String(u)), budget);
    expect(visited).toEqual(expect.arrayContaining(zeros.map(String)));
  }
});

test("thirding gives the counts of DifSets, across central steps and others", () => {
  const sizes = { 27: [7, 6], ...(SWEEP && { 36: [9, 6], 45: [9, 3] }) };
  let classes = 0;
  for (const [order, index, count] of DIFSETS.filter(([order]) => order in sizes)) {
    const G = smallGroup(order, index);
    const Z = normalSubgroups(G).find(({ length }) => length === 3);
    const layer = Z && lastLayer(G, flatEquation(order, ...sizes[order], 0, 1), Z, SPECIAL);
    if (layer?.index !== order) continue;
    expect(layer).toMatchObject({ method: "thirding", classes: count });
    classes += count;
  }
  expect(classes).toBeGreaterThanOrEqual(3);
});

test("a step across a central plane gives the classes that two steps do", () => {
  // The sets (27,13,6) and (45,12,3), and the sums of (243,121,60) on 27 cosets.
  const cases = [
    [27, 2, 7, 6, 0, 1],
    [27, 5, 7, 6, 0, 1],
    ...(SWEEP ? [[27, 2, 61, 540, 0, 9]] : []),
    ...(SWEEP ? [[45, 2, 9, 3, 0, 1]] : []),
  ];
  for (const [order, index, ...parameters] of cases) {
    const [G, equation] = [smallGroup(order, index), flatEquation(order, ...parameters)];
    const isPlane = (N) =>
      N.length === 9 && N.every((g) => centre(G).includes(g) && G.multiply(g, g) === G.inverse(g));
    const usual = new Tower(G, { equation }, budget).findOne(budget, budget, () => false);
    expect(lastLayer(G, equation, normalSubgroups(G).find(isPlane), SPECIAL)).toMatchObject({
      method: "planes",
      classes: usual.layers.at(-1).classes,
    });
  }
});

test("quartets give the classes that meeting does", () => {
  // The sums of (100,45,20) on 20 cosets, and some weighing matrices.
  const cases = [
    [20, 9, 0, -3, 3],
    [20, 25, 100, 0, 5],
    [52, 4, 0, -1, 1],
    ...(SWEEP ? [[52, 9, 0, -1, 1]] : []),
  ];
  let classes = 0;
  for (const [order, ...parameters] of cases) {
    const [G, equation] = [smallGroup(order, 3), flatEquation(order, ...parameters)];
    const kernel = normalSubgroups(G).find(({ length }) => 4 * length === order);
    const [special, usual] = [{ ways: [{ lifter: "quartets" }] }, { ways: [{ lifter: "meeting" }] }]
      .map(({ ways }) => ({ ways: [{ ...ways[0], when: ["large"] }, { lifter: "backtracking" }] }))
      .map((plan) => lastLayer(G, equation, kernel, plan));
    expect(special).toEqual(usual);
    classes += usual.index === order ? usual.classes : 0;
  }
  expect(classes).toBeGreaterThan(5);
});
