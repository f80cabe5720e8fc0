import { at, Failure, refusal, requireAtMost } from "./basics/errors.js";
import { type CheckOptions, Run } from "./basics/run.js";
import { list, malformed, oneOf, record, variants } from "./basics/shapes.js";
import { checkDesignClaim } from "./designs/claim.js";
import { designShapes } from "./format/designs.js";
import { matrixShapes } from "./format/matrices.js";
import { checkMatrixClaim } from "./matrices/claim.js";

export type CertificateVerdict =
  | {
      readonly valid: true;
      /** What was proved, in words. */
      readonly statements: string[];
      /** The theorems and stored facts that the proofs rest on. */
      readonly reliesOn: string[];
    }
  | {
      readonly valid: false;
      /** The way from the top of the file to the step that fails. */
      readonly step: string;
      readonly reason: string;
    };

const MAX_LENGTH = 2 ** 27;

function parse(text: string): unknown {
  if (typeof text !== "string") throw malformed("a certificate", "the text of its file", text);
  requireAtMost(text.length, MAX_LENGTH, "the length of a certificate");
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    // The parser quotes the text, which may have characters that control a terminal.
    const cause = (error as Error).message.replace(/\p{C}/gu, " ");
    const message = `a certificate must be one whole JSON document; this is cut short or malformed (${cause})`;
    throw refusal("invalid-input", message);
  }
}

/**
 * Checks the text of a certificate. A proof that fails gives a verdict. A text that is cut short or
 * malformed throws `invalid-input`, and a proof that needs more than the checker's limits throws
 * `limit-exceeded`.
 *
 * @category Everyday
 */
export function checkCertificate(text: string, options: CheckOptions = {}): CertificateVerdict {
  const run = new Run(options);
  const { claims } = record({
    format: oneOf("algebraic-designs/certificate"),
    version: oneOf(1),
    claims: list(variants("kind", { ...designShapes(), ...matrixShapes() }), 1),
  })(parse(text), "certificate");
  try {
    const statements = claims.flatMap((claim, i) =>
      at(`claims[${i}]`, () => {
        run.tick(1000);
        return "cases" in claim ? checkDesignClaim(claim, run) : checkMatrixClaim(claim, run);
      }),
    );
    return { valid: true, statements, reliesOn: [...run.reliesOn] };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { valid: false, step: error.place.join(" → "), reason: error.reason };
  }
}
