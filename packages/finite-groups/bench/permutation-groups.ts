// Permutation groups here and, where it is installed, in GAP. Both get the same bare generators, on
// shuffled points. Both are CPU times, without start-up.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createRandom } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { parsePermutationGroup, permutationGroup } from "@algebraic-designs/finite-groups";
import { cpuTimed, duration, ratio, report } from "../../../scripts/bench.shared.js";

const GAP_SECONDS = 10;
const GROUPS = [
  "M24",
  "PGL(3,7)",
  "AGL(4,2)",
  "Q8 wr S5",
  "S30",
  "PSL(10,2)",
  "AGL(6,3)",
  "PSL(2,4093)",
  "S5 wr S20",
  "C2 wr C2 wr C2 wr C2 wr C2 wr C2 wr C2 wr C2",
  "S3000",
];

function shuffledGenerators(name: string): number[][] {
  const { degree, generators } = parsePermutationGroup(name);
  const to = createRandom(1).shuffled(range(degree));
  const from = range(degree).sort((a, b) => to[a] - to[b]);
  return generators.map((g) => from.map((x) => to[g[x]]));
}

function takeApart(generators: number[][]): string {
  const G = permutationGroup(generators);
  const orders = [G, G.derivedSubgroup(), G.centre(), G.sylowSubgroup(2)].map(
    (H) => H.order % 1000003n,
  );
  return [...orders, G.compositionFactors().length].join();
}

function inGap(generators: number[][]): { value: string; seconds: number } | string {
  const input = `G := Group(List(${JSON.stringify(generators)}, l -> PermList(l + 1)));; start := Runtime();;
    value := List([G, DerivedSubgroup(G), Centre(G), SylowSubgroup(G, 2)], H -> Size(H) mod 1000003);;
    Add(value, Length(CompositionSeries(G)) - 1);; Print("result ", value, " ", Runtime() - start, "\\n");`;
  // The limit is on CPU time, and leaves two seconds for start-up.
  const command = `command -v gap >/dev/null || exit 127; ulimit -t ${GAP_SECONDS + 2}; exec gap -q -b -o 2g`;
  const { stdout, status } = spawnSync("sh", ["-c", command], { input, encoding: "utf8" });
  const match = stdout?.match(/result \[(.*)\] (\d+)/);
  if (match) return { value: match[1].replaceAll(" ", ""), seconds: Number(match[2]) / 1000 };
  return status === 127 ? "skipped: needs GAP" : `over ${GAP_SECONDS} s`;
}

const rows = GROUPS.map((name) => {
  const generators = shuffledGenerators(name);
  const { value, seconds } = cpuTimed(() => takeApart(generators));
  const start = [
    name.length > 20 ? "Sylow 2-subgroup of S256" : name,
    String(generators[0].length),
    duration(seconds),
  ];
  const peer = inGap(generators);
  if (typeof peer === "string") return [...start, peer, ""];
  assert.equal(value, peer.value, name);
  return [...start, duration(peer.seconds), ratio(peer.seconds, seconds)];
});
report("permutation groups on one thread", [
  ["Group", "Degree", "Time", "GAP", "Speed-up"],
  ...rows,
]);
