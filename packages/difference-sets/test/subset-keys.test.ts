import { createBudget } from "@algebraic-designs/core";
import { expect, test } from "vitest";
import { SubsetKeys } from "../src/lifters/subset-keys.js";
import { range, SWEEP } from "./support.js";

test.each([[7, [1, 3, 4]], [13, [4, 6, 9]], ...(SWEEP ? [[19, [7, 9, 12]]] : [])])(
  "modulo %i, every subset whose key the sizes %j share is met",
  (p, sizes) => {
    const units = range(p).slice(1);
    const sigma = units.find((u) => u > 1 && u ** 3 % p === 1);
    const least = (texts) => texts.sort()[0];
    const keyOf = (set) => {
      const profile = range(p).fill(0);
      for (const x of set) for (const y of set) profile[(x - y + p) % p]++;
      const key = range(p).map((d) => profile[d] - profile[(d * sigma) % p]);
      return least(units.map((u) => String(units.map((d) => key[(d * u) % p]))));
    };
    const orbitOf = (set) =>
      units.flatMap((u) =>
        range(p).map((t) => set.reduce((m, x) => m | (1 << ((u * x + t) % p)), 0)),
      );
    // One subset of each affine class, with its key.
    const seen = new Set();
    const classes = sizes.map(() => new Map());
    for (const mask of range(2 ** p)) {
      const set = seen.has(mask) ? [] : range(p).filter((i) => (mask >> i) & 1);
      if (!sizes.includes(set.length)) continue;
      for (const image of orbitOf(set)) seen.add(image);
      classes[sizes.indexOf(set.length)].set(mask, keyOf(set));
    }
    const keys = new SubsetKeys(p);
    const met = [...keys.matches(sizes, createBudget())].map((lists) =>
      lists.flat().map((subset) => Math.min(...orbitOf(keys.elementsOf(subset)))),
    );
    const shared = [...new Set(classes[0].values())].filter((key) =>
      classes.every((some) => [...some.values()].includes(key)),
    );
    expect(shared.length).toBeGreaterThan(0);
    for (const key of shared) {
      const masks = classes.flatMap((some) => [...some.keys()].filter((m) => some.get(m) === key));
      expect(met.find((match) => match.includes(masks[0]))).toEqual(expect.arrayContaining(masks));
    }
  },
);
