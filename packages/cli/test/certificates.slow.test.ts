// The writers and the checker share no code, so each tests the other.
import { readdirSync, readFileSync } from "node:fs";
import { checkCertificate } from "@algebraic-designs/certificates";
import { createRandom } from "@algebraic-designs/core";
import * as sets from "@algebraic-designs/difference-sets";
import * as write from "@algebraic-designs/difference-sets/internal";
import * as groups from "@algebraic-designs/finite-groups";
import * as smith from "@algebraic-designs/smith-normal-form";
import {
  simplicialHomologyClaim,
  smithFormClaim,
} from "@algebraic-designs/smith-normal-form/internal";
import { describe, expect, test } from "vitest";
import { runCommands } from "../../../scripts/sample-commands.mjs";

const folder = new URL("../../certificates/test/fixtures/", import.meta.url);
const fixture = (name) => readFileSync(new URL(name, folder), "utf8");
const check = (claim, options) =>
  checkCertificate(
    JSON.stringify({ format: "algebraic-designs/certificate", version: 1, claims: [claim] }),
    options,
  );
const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));

test("each command writes what algdes check accepts, and each outcome has its status", () => {
  const PROOFS = {
    "difference-sets --order 16": /^Valid.*exactly 27 classes.*Small Groups library/s,
    "difference-sets C6xC6":
      /^Valid.*the group C6 × C6 make exactly 3 classes.*SmallGroup\(36,14\)/s,
    "difference-sets C8": /^Valid.*order 8 has no difference set of any size/s,
    "relative-difference-sets C16 --forbidden 8": /^Valid.*no \(8,2,8,4\) relative/s,
    "signed-difference-sets C5 --size 4 --lambda -1": /^Valid.*is a signed \(5,4,-1\)/s,
    "circulant-weighing 105 36": /^Valid.*no proper .* CW\(105,36\).*Kronecker/s,
    "circulant-weighing 10 7": /^Valid.*no proper .* CW\(10,7\)/s,
    "smith matrix.txt": /^Valid.*2 × 3 matrix .* are 2, 6\./s,
    "homology matrix.txt": /^Valid.*H0 = Z\/2 \+ Z\/6, H1 = Z\./s,
    "homology facets.txt --facets": /^Valid.*H0 = Z, H1 = Z\./s,
  };
  const pairs = Object.keys(PROOFS).flatMap((line) => [
    `${line} --certificate p${/^(smith|hom)/.test(line) ? "" : " --threads 1"}`,
    "check p",
  ]);
  const good = fixture("1-smith-form.json");
  const files = { wrong: good.replace("156", "78"), half: good.slice(0, 100) };
  const refused = [
    "check half",
    "smith matrix.txt --hermite --certificate p",
    "smith matrix.txt --certificate no/p",
    "difference-sets C7 --shard 1/2 --certificate p",
  ];
  const results = runCommands([...pairs, "check wrong", "check wrong --json", ...refused], {
    files,
  });
  for (const [i, pattern] of Object.values(PROOFS).entries()) {
    expect(results[2 * i + 1], pairs[2 * i]).toMatchObject({
      status: 0,
      output: expect.stringMatching(pattern),
    });
  }
  const [text, json, ...rest] = results.slice(pairs.length);
  expect([text.status, text.output]).toEqual([
    4,
    expect.stringMatching(/^Invalid at claims\[0\]: the matrix has/),
  ]);
  expect([json.status, JSON.parse(json.output).valid]).toEqual([4, false]);
  expect(rest.map(({ status, output }) => [status, output])).toEqual(refused.map(() => [2, ""]));
});

test("the circulant weighing matrices of small order are certified as the search decides them", () => {
  for (const weight of [4, 9, 16]) {
    for (let order = 1; order <= 33; order++) {
      const exists = sets.findCirculantWeighingMatrix(order, weight).status === "found";
      expect(
        check(write.circulantWeighingClaim({ order, weight })).statements[0],
        `${order} ${weight}`,
      ).toMatch(exists ? /^There is a / : /^There is no /);
    }
  }
});

test("Smith forms of many shapes are certified as invariantFactors gives them", () => {
  const random = createRandom(33);
  const entries = [
    () => random.below(19) - 9,
    () => 6 * random.below(3),
    () => BigInt(random.below(999)) * 10n ** 17n + BigInt(random.below(4)),
  ];
  const dense = list(60, (i) => list(random.below(8) + 1, () => list((i % 7) + 1, entries[i % 3])));
  const sparse = [
    [300, 340],
    [340, 300],
  ].map(([rows, columns]) =>
    list(rows, () => list(columns, () => (random.below(22) ? 0 : [1, -1, 2][random.below(3)]))).map(
      (row, i) =>
        row.map((x, j) =>
          j > i + 20 ? 0 : j === i + 20 ? 1 : x || Number(random.below(25) === 0),
        ),
    ),
  );
  for (const matrix of [...dense, ...sparse]) {
    const [claim, factors] = [smithFormClaim(matrix), smith.nonzeroInvariantFactors(matrix)];
    expect([claim.rank, claim.torsion.map(BigInt)]).toEqual([
      factors.length,
      factors.filter((x) => x > 1n),
    ]);
    expect(check(claim)).toMatchObject({ valid: true });
  }
});

test.each([
  [[]],
  [[[]]],
  [[["a"], [1], ["1"]]],
  [
    [
      [0.5, 2n ** 60n],
      [3, 0.5],
      [3, 2n ** 60n],
    ],
  ],
])("the odd complex %# is certified", (facets) => {
  const claim = simplicialHomologyClaim(facets);
  expect(claim.groups).toEqual(smith.simplicialHomology(facets));
  expect(check(claim)).toMatchObject({ valid: true });
});

/** Each copy of a value with one number changed, one flag turned, or one item of a list dropped. */
function* mutations(value) {
  if (typeof value === "number") yield* [value + 1, value - 1];
  else if (typeof value === "boolean") yield !value;
  else if (typeof value === "string") yield* /^\d+$/.test(value) ? [`${value}0`] : [];
  else if (Array.isArray(value)) {
    for (const [i, item] of value.entries()) {
      // A few places stand for the rest of a long list.
      if (i > 2 && i < value.length - 1) continue;
      yield value.toSpliced(i, 1);
      for (const other of mutations(item)) yield value.with(i, other);
    }
  } else {
    for (const [key, item] of Object.entries(value))
      for (const other of mutations(item)) yield { ...value, [key]: other };
  }
}

/** The answer in a claim about a matrix or a complex must be the library's. */
function requireTrueAnswer(claim) {
  const dense = ({ width, rows }) => ({
    rows: rows.length,
    columns: width,
    entries: rows.flatMap(({ at, values }, i) => at.map((j, k) => [i, j, values[k]])),
  });
  const plain = ({ rank, torsion }) => ({ rank, torsion: torsion.map(Number) });
  if (claim.kind === "smith-form") {
    const factors = smith.nonzeroInvariantFactors(dense(claim.matrix));
    return expect(claim).toMatchObject(
      plain({ rank: factors.length, torsion: factors.filter((x) => x > 1n) }),
    );
  }
  const homology = claim.facets
    ? smith.simplicialHomology(claim.facets)
    : smith.homologyGroups(claim.maps.map(dense), { cells: "rows" });
  return expect(claim.groups).toEqual(homology.map(plain));
}

function requireTrue(claim, statements) {
  if (!claim.cases) return requireTrueAnswer(claim);
  const all = claim.groups.map(({ order, columns }) =>
    groups.groupFromData({ order, actions: columns }),
  );
  for (const [i, { size, lambda, forbidden }] of claim.cases.entries()) {
    const [G] = all;
    const count = {
      "difference-sets": () => all.flatMap((G) => sets.differenceSets(G, { size })).length,
      "relative-difference-sets": () =>
        sets.relativeDifferenceSets(G, { size, forbidden: groups.subgroup(G, forbidden) }).length,
      "signed-difference-sets": () =>
        Number(sets.findSignedDifferenceSet(G, { size, lambda }).status === "found"),
      "circulant-weighing-matrices": () =>
        Number(sets.findCirculantWeighingMatrix(G.order, size).status === "found"),
    }[claim.kind]();
    expect(statements[i]).toMatch(
      count === 0 ? /^There is no / : new RegExp(`^There is a |exactly ${count} class`),
    );
  }
}

/** A mutant may ask for a far longer search. This signal counts the checker's work, and not the time. */
function allowance(looks = 100) {
  return {
    get aborted() {
      return looks-- < 0;
    },
  };
}

describe("no mutation passes as a proof of something false", () => {
  /** Of the larger files, only every so many mutations are tried. */
  const STRIDES = {
    "1-lattice.json": 3,
    "1-matching.json": 7,
    "1-circulant.json": 5,
    "1-non-existence.json": 3,
  };
  const names = readdirSync(folder).filter((name) => name.endsWith(".json"));

  test.each(names)("%s", (name) => {
    const claim = JSON.parse(fixture(name)).claims.at(-1);
    const subject = (c) =>
      JSON.stringify([
        c.groups,
        c.matrix,
        c.maps,
        c.facets,
        c.rank,
        c.torsion,
        c.cases?.map(({ size, lambda, forbidden }) => [size, lambda, forbidden]),
      ]);
    const { statements } = check(claim);
    let [tried, rejected] = [0, 0];
    for (const mutant of mutations(claim)) {
      if (tried++ % (STRIDES[name] ?? 1) > 0) continue;
      let verdict = { valid: false };
      try {
        verdict = check(mutant, { signal: allowance() });
      } catch (error) {
        if (!["invalid-input", "stopped"].includes(error.code)) throw error;
      }
      if (!verdict.valid) rejected++;
      else if (subject(mutant) !== subject(claim) || verdict.statements[0] !== statements[0])
        requireTrue(mutant, verdict.statements);
    }
    expect(rejected).toBeGreaterThan(10);
  });
});
