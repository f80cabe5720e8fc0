// Each job runs here and, where GAP is installed, in GAP. Both are CPU times, without start-up.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  automorphismGroup,
  type FiniteGroup,
  groupFromPresentation,
  identifyGroup,
  normalSubgroups,
  numberOfSmallGroups,
  parseGroup,
  smallGroup,
  subgroupClasses,
} from "@algebraic-designs/finite-groups";
import { cpuTimed, duration, ratio, report } from "../../../scripts/bench.shared.js";

interface Job {
  readonly name: string;
  /** Both sides give a number, and the two must agree. */
  readonly ours: () => bigint | number;
  readonly gap: string;
}

function sumOver(order: number, measure: (group: FiniteGroup) => bigint | number): bigint {
  let sum = 0n;
  for (let i = 1; i <= numberOfSmallGroups(order); i++)
    sum += BigInt(measure(smallGroup(order, i)));
  return sum;
}

const JOBS: readonly Job[] = [
  {
    name: "Automorphism groups, all 267 of order 64",
    ours: () => sumOver(64, (G) => automorphismGroup(G).order),
    gap: "Sum(AllSmallGroups(64), G -> AutomorphismGroupPGroup(G).size)",
  },
  {
    name: "Normal subgroups, all 231 of order 96",
    ours: () => sumOver(96, (G) => normalSubgroups(G).length),
    gap: "Sum(AllSmallGroups(96), G -> Length(NormalSubgroups(G)))",
  },
  {
    name: "Classes of subgroups, all 231 of order 96",
    ours: () => sumOver(96, (G) => subgroupClasses(G).length),
    gap: "Sum(AllSmallGroups(96), G -> Length(ConjugacyClassesSubgroups(G)))",
  },
  ...Object.entries({
    D2000: "DihedralGroup(2000)",
    A7: "AlternatingGroup(7)",
    "PSL(2,16)": "PSL(2,16)",
  }).map(([name, gap]) => {
    const group = parseGroup(name);
    group.multiply(0, 0);
    return {
      name: `Classes of subgroups of ${name}`,
      ours: () => subgroupClasses(group).length,
      gap: `Length(ConjugacyClassesSubgroups(${gap}))`,
    };
  }),
  {
    name: "Identification, all 2,328 of order 128",
    ours: () => sumOver(128, (G) => identifyGroup(G)[1]),
    // A copy, since a group from the library knows its id.
    gap: "Sum(AllSmallGroups(128), G -> IdGroup(PcGroupCode(CodePcGroup(G), 128))[2])",
  },
  {
    name: "Coset enumeration of SL(2,11)",
    ours: () => groupFromPresentation("<a,b | a^2 = (ab)^3, (ab^4ab^6)^2 b^11 a^6>").order,
    gap: "Size(F / [a^2 / (a*b)^3, (a*b^4*a*b^6)^2 * b^11 * a^6])",
  },
];

function inGap(expression: string): { value: string; seconds: number } | undefined {
  const input = `LoadPackage("autpgrp");; F := FreeGroup(2);; a := F.1;; b := F.2;; start := Runtime();;
    value := ${expression};; Print("result ", value, " ", Runtime() - start, "\\n");`;
  const match = spawnSync("gap", ["-q", "-b"], { input, encoding: "utf8" }).stdout?.match(
    /result (\d+) (\d+)/,
  );
  return match ? { value: match[1], seconds: Number(match[2]) / 1000 } : undefined;
}

const rows = JOBS.map(({ name, ours, gap }) => {
  const { value, seconds } = cpuTimed(ours, 1);
  const peer = inGap(gap);
  if (!peer) return [name, duration(seconds), "skipped: needs GAP, SmallGrp and AutPGrp", ""];
  assert.equal(String(value), peer.value, name);
  return [name, duration(seconds), duration(peer.seconds), ratio(peer.seconds, seconds)];
});
report("finite-groups on one thread", [["Job", "Time", "GAP", "Speed-up"], ...rows]);
