import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Run } from "../src/basics/run.js";
import { valuesOf } from "../src/cyclotomic/values.js";
import { Lattice } from "../src/lattices/lattice.js";
import { visitSphere } from "../src/lattices/sphere.js";
import { range } from "./support.js";

const run = new Run({});

test("a sphere has just the points that trying a box finds", () => {
  const form = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 6, maxLength: 6 });
  const box = range(7 ** 5).map((i) => range(5).map((j) => (Math.floor(i / 7 ** j) % 7) - 3));
  const property = fc.property(fc.array(form, { maxLength: 2 }), fc.nat(15), (forms, norm) => {
    const linear = (x, a) => x.reduce((sum, c, j) => sum + c * a[j], 0);
    const lattice = Lattice.standard(5, (i, j) => Number(i === j), run);
    const found = [];
    const cutBy = (a) =>
      lattice.cut(lattice.rows.map((row, i) => linear(row, a) + (i === lattice.rank ? a[5] : 0)));
    if (forms.every(cutBy))
      visitSphere(lattice, norm, (x) => found.push(String(lattice.point(x))), run);
    const expected = box.filter(
      (x) => linear(x, x) === norm && forms.every((a) => linear(x, a) + a[5] === 0),
    );
    expect(found.sort()).toEqual(expected.map(String).sort());
  });
  fc.assert(property, { seed: 33, numRuns: process.env.SWEEP ? 200 : 20 });
});

/** From PARI, by the program below: the order of ζ, the norm, and the number of values up to roots of unity. */
const COUNTS = [
  [4, 25, 3],
  [6, 49, 3],
  [8, 9, 3],
  [10, 2, 0],
  [10, 11, 4],
  [12, 13, 4],
  [14, 8, 4],
  [14, 36, 3],
  [18, 19, 8],
  [20, 25, 9],
  [24, 36, 5],
  [26, 9, 9],
  [16, 49, 9],
  [22, 45, 6],
  [26, 27, 16],
  [28, 64, 13],
  [30, 16, 5],
  [30, 31, 16],
  [40, 36, 9],
  [42, 36, 3],
  [42, 49, 13],
  [46, 36, 3],
  [48, 25, 9],
  [52, 9, 9],
  [56, 16, 9],
  [60, 36, 25],
  [62, 25, 81],
  [62, 4, 1],
  [70, 36, 9],
  [78, 81, 41],
];

test.each(COUNTS.slice(0, process.env.SWEEP ? undefined : 12))(
  "Z[ζ] of order %d has, of norm %d, %d values",
  (order, n, count) => {
    expect(valuesOf(order, n, run)).toHaveLength(count);
  },
);

/** It tests each ideal A with A·Ā = (n) for a generator α, and n/(α·ᾱ) for being u·ū with a unit u. */
const PROGRAM = `
values(m, n) = my(K = bnfinit(polcyclo(m), 1), bar = (a -> subst(lift(nfbasistoalg(K, a)), x, Mod(x, K.pol)^(m - 1))), F = idealfactor(K, n), count = 0, U = matconcat([bnfisunit(K, u * bar(u)) | u <- K.fu]), r = #K.fu, mate = vector(#F~, i, [j | j <- [1..#F~], F[j,1].p == F[i,1].p && nfeltval(K, bar(F[i,1].gen[2]), F[j,1]) > 0][1]), free = [i | i <- [1..#F~], i <= mate[i]]); \\
  forvec(k = [[0, F[i,2]] | i <- free], my(e = vector(#F~), ok = 1); \\
    for(j = 1, #free, my(i = free[j]); e[i] = k[j]; if(mate[i] == i, ok = ok && 2 * k[j] == F[i,2], e[mate[i]] = F[i,2] - k[j])); \\
    if(!ok, next); my(g = bnfisprincipal(K, idealfactorback(K, F[,1], e), 3)); if(g[1] != 0, next); \\
    my(a = nfbasistoalg(K, g[2]), v = bnfisunit(K, n / (a * bar(a))), c = if(r, matsolve(U[1..r,], v[1..r]), [])); \\
    if(denominator(c) == 1 && a * bar(a) * prod(i = 1, r, (K.fu[i] * bar(K.fu[i]))^c[i]) == n, count++)); count;
`;

const hasPari = process.env.SWEEP && spawnSync("gp", ["--version"]).status === 0;

test.runIf(hasPari)("PARI gives the first of those counts", () => {
  const some = COUNTS.slice(0, 12);
  const input = PROGRAM + some.map(([order, n]) => `print(values(${order}, ${n}))\n`).join("");
  const { stdout } = spawnSync("gp", ["-q", "-s", "200M"], { input, encoding: "utf8" });
  expect(stdout.trim().split("\n").map(Number)).toEqual(some.map(([, , count]) => count));
});
