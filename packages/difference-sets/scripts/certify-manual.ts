// Writes and checks a certificate for each result of non-existence in the manual.
//
//     certify-manual SECONDS [PATTERN]
//
// SECONDS limits the CPU time of writing for one group, and of one check. A step that is expected
// to take longer is not tried. PATTERN picks cases by
// their names, such as "sets 160,54 234". It prints a line of CSV for each quotient or theorem.
import { createBudget, isDesignError } from "@algebraic-designs/core";
import { cyclicGroup, smallGroup } from "@algebraic-designs/finite-groups";
import { checkCertificate } from "../../certificates/src/index.js";
import {
  circulantWeighingClaim,
  differenceSetProof,
  signedDifferenceSetClaim,
} from "../src/certificates/claims.js";
import { encodeGroup } from "../src/certificates/encoding.js";
import { Prover } from "../src/certificates/prover.js";
import { CIRCULANT, differenceSetCases, SIGNED } from "./manual-cases.js";

const [seconds, pattern] = [Number(process.argv[2]), new RegExp(process.argv[3] ?? "")];

const cpu = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
let end = Infinity;
const stops = {
  signal: {
    get aborted(): boolean {
      return cpu() > end;
    },
  },
};

/** The result of some work unless it gives up, and its CPU time. */
function timed<Value>(work: () => Value): [Value | undefined, number] {
  const start = cpu();
  end = start + seconds;
  try {
    return [work(), cpu() - start];
  } catch (error) {
    if (isDesignError(error, "stopped") || isDesignError(error, "limit-exceeded"))
      return [undefined, cpu() - start];
    throw error;
  } finally {
    end = Infinity;
  }
}

function report(
  kind: string,
  parameters: number[],
  indices: number[],
  claim: object | undefined,
  writing: number,
): void {
  const text = JSON.stringify({
    format: "algebraic-designs/certificate",
    version: 1,
    claims: [claim],
  });
  const [verdict, checking] = claim ? timed(() => checkCertificate(text, stops)) : [undefined, 0];
  if (verdict && !(verdict.valid && verdict.statements[0].startsWith("There is no "))) {
    throw new Error(`${kind} ${parameters} ${indices}: ${JSON.stringify(verdict)}`);
  }
  const status = verdict ? "certified" : claim ? "not checked" : "not written";
  const times = [writing, checking].map((time) => time.toFixed(1));
  console.log([kind, parameters.join(" "), indices.join(" "), status, ...times].join());
}

console.log("kind,parameters,groups,status,writing,checking");
for (const { v, k, indices } of differenceSetCases()) {
  const budget = createBudget(stops);
  const prover = new Prover(budget, 1e9 * seconds);
  // The groups that share a quotient are checked together.
  const shares = new Map<unknown, { indices: number[]; proofs: object[]; writing: number }>();
  for (const i of indices.filter((i) => pattern.test(`sets ${v},${k} ${i}`))) {
    const [proof, writing] = timed(() => differenceSetProof(prover, smallGroup(v, i), k, budget));
    if (!proof) {
      report("sets", [v, k], [i], undefined, writing);
      continue;
    }
    const quotient = "quotient" in proof ? prover.quotients[proof.quotient as number] : undefined;
    const share = shares.get(quotient) ?? { indices: [], proofs: [], writing: 0 };
    share.indices.push(i);
    share.proofs.push(quotient ? { ...proof, quotient: 0 } : proof);
    share.writing += writing;
    shares.set(quotient, share);
  }
  for (const [quotient, { indices, proofs, writing }] of shares) {
    const groups = indices.map((i) => encodeGroup(smallGroup(v, i)));
    const cases = [{ size: k, quotients: quotient ? [quotient] : [], proofs }];
    report(
      "sets",
      [v, k],
      indices,
      { kind: "difference-sets", everyGroup: false, everySize: false, groups, cases },
      writing,
    );
  }
}
for (const [v, size, lambda] of SIGNED.filter((tuple) => pattern.test(`signed ${tuple}`))) {
  report(
    "signed",
    [v, size, lambda],
    [],
    ...timed(() => signedDifferenceSetClaim(cyclicGroup(v), { size, lambda }, stops)),
  );
}
for (const [order, weight] of CIRCULANT.filter((tuple) => pattern.test(`circulant ${tuple}`))) {
  report(
    "circulant",
    [order, weight],
    [],
    ...timed(() => circulantWeighingClaim({ order, weight }, stops)),
  );
}
