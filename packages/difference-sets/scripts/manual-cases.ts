// The results of non-existence in docs/difference-sets-results.md that `certify-manual.ts` certifies.
// Those of the open tables have their own sweep.
import { numberOfSmallGroups } from "@algebraic-designs/finite-groups";
import { isAdmissible, parametersOf } from "../src/sets/parameters.js";
import { storedDifferenceSets } from "../src/stored/index.js";

/** From order 100 on: the groups of each "v,k" that have a set, or that the usual search leaves open. */
const NOT_RULED_OUT: Record<string, string> = {
  "100,45": "11-12",
  "101,25": "1",
  "103,51": "1",
  "107,53": "1",
  "109,28": "1",
  "121,40": "1",
  "127,63": "1",
  "131,65": "1",
  "133,12": "1",
  "133,33": "1",
  "139,69": "1",
  "143,71": "1",
  "144,66": "52-55 58-71 73-79 81-87 89-95 97-105 107-108 115-116 118-197",
  "147,73": "1 3-5",
  "151,75": "1",
  "155,56": "1",
  "156,31": "1 4 6-7 9-10",
  "163,81": "1",
  "165,41": "1",
  "167,83": "1",
  "171,35": "3",
  "171,51": "1 3-4",
  "171,85": "1 3-4",
  "175,30": "2",
  "179,89": "1",
  "183,14": "1-2",
  "189,48": "1 3-8 10-12",
  "191,95": "1",
  "195,97": "1",
  "196,91": "8",
  "197,49": "1",
  "199,99": "1",
  "204,29": "5-6",
  "208,46": "9-10 28-34 49",
  "210,77": "1-6",
  "211,105": "1",
  "223,111": "1",
  "227,113": "1",
  "239,119": "1",
  "243,121": "3-9 13-20 22 25-30 32-47 49-60 62-67",
  "251,125": "1",
  "253,28": "1",
  "253,36": "1",
  "253,64": "1",
  "255,127": "1",
};

const from = (first: number, last = first): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** Up to order 100 the manual also lists what the theorem of Bruck, Ryser and Chowla rules out. */
export function* differenceSetCases(): Generator<{ v: number; k: number; indices: number[] }> {
  for (const v of from(4, 255)) {
    for (const k of from(2, v >> 1).filter((k) => (k * (k - 1)) % (v - 1) === 0)) {
      if (v > 100 && !isAdmissible(parametersOf(v, k))) continue;
      const others = (NOT_RULED_OUT[`${v},${k}`]?.split(" ") ?? []).flatMap((span) =>
        from(...(span.split("-").map(Number) as [number])),
      );
      const hasNone = (i: number): boolean =>
        v < 100 ? storedDifferenceSets(v, i).every((set) => set.length !== k) : !others.includes(i);
      const indices = from(1, numberOfSmallGroups(v)).filter(hasNone);
      if (indices.length > 0) yield { v, k, indices };
    }
  }
}

const tuples = (text: string): number[][] =>
  text.split(/\s+/).map((tuple) => tuple.split(",").map(Number));

export const SIGNED =
  tuples(`42,32,4 48,42,6 60,26,2 60,46,6 66,49,16 70,48,4 70,58,2 70,58,14 70,64,20
  72,48,12 72,54,2 72,58,6 72,60,24 80,38,2 80,62,26 80,67,2 84,30,2 84,59,2 84,65,8 84,70,10 84,78,6
  90,42,6 90,44,4 90,47,2 90,50,14 90,67,22 90,68,32 90,78,2 90,84,48 90,88,12 93,48,3 95,61,6 96,54,18
  96,61,4 96,66,30`);

export const CIRCULANT =
  tuples(`155,25 165,25 186,25 105,36 112,36 117,36 140,36 195,36 120,49 192,49
  140,64 180,64 182,64 196,64 132,81 156,81 195,81 198,81 112,100 120,100 155,100 156,100 165,100 182,100
  195,100`);
