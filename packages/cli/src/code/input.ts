// The code that `algdes code` is asked about.
import { designError, isDesignError } from "@algebraic-designs/core";
import { readCodeMatrix } from "@algebraic-designs/formats";
import {
  graphCode,
  hadamardMatrixCode,
  type LinearCode,
  linearCode,
  matrixCode,
} from "@algebraic-designs/linear-codes";
import { readInput } from "../input/files.js";
import { readGraphFile } from "../input/graphs.js";
import { readDenseMatrix } from "../input/matrices.js";
import { readSettings } from "../input/options.js";
import { reading } from "../input/reading.js";

export interface SourceOptions {
  readonly field?: number;
  readonly check?: boolean;
  readonly reduce?: boolean;
  readonly hadamard?: boolean;
  readonly graph?: boolean;
}

async function codeOfRows(path: string, { field, check }: SourceOptions): Promise<LinearCode> {
  const bytes = await readInput(path);
  const { from, hex } = readSettings;
  try {
    const matrix = reading(path, () => readCodeMatrix(bytes, { field, check, from, hex }));
    return linearCode(matrix.rows, { field: matrix.field });
  } catch (error) {
    if (!isDesignError(error, "invalid-input")) throw error;
    const hints = [
      [/give a generator matrix/, "or add --check"],
      [
        /must (?:have only 0, 1|be 0 or 1|be from 0 to)/,
        "--field sets the field, and --reduce takes integers modulo its characteristic",
      ],
    ] as const;
    const hint = hints.find(([pattern]) => pattern.test(error.message))?.[1];
    throw hint ? designError(error.code, `${error.message}; ${hint}`, error.details) : error;
  }
}

/** The span of the rows that a file gives. */
export async function readSpan(path: string, options: SourceOptions): Promise<LinearCode> {
  const { field } = options;
  if (options.hadamard) return hadamardMatrixCode(await readDenseMatrix(path), { field });
  if (options.reduce || readSettings.blocks)
    return matrixCode(await readDenseMatrix(path), { field });
  if (!options.graph) return codeOfRows(path, options);
  const graphs = await readGraphFile(path, readSettings.from);
  if (graphs.length === 1) return graphCode(graphs[0].graph, { field });
  throw designError("invalid-input", `expected one graph; got ${graphs.length}`);
}
