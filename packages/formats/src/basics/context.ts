import { describeValue, designError } from "@algebraic-designs/core";
import { type InputFormat, inputFormats, isSystem, wordsFor } from "./names.js";
import { isFamily, type ReadOptions, type Skipped, type Target } from "./reading.js";
import { lineError } from "./text.js";

function formatOf({ from, hex }: ReadOptions): InputFormat | undefined {
  if (from !== undefined && !inputFormats().includes(from)) {
    const message = `the format must be one of ${inputFormats().join(", ")}; got ${describeValue(from)}`;
    throw designError("invalid-input", message);
  }
  if (!hex) return from;
  if (from === undefined || from === "hex") return "hex";
  throw designError("invalid-input", `the rows cannot be both hexadecimal and "${from}"`);
}

function modulusOf({ modulus }: ReadOptions): bigint | undefined {
  if (modulus === undefined) return undefined;
  const isInteger = typeof modulus === "bigint" || Number.isSafeInteger(modulus);
  if (isInteger && modulus >= 1) return BigInt(modulus);
  const message = `the modulus must be a positive integer; got ${describeValue(modulus)}`;
  throw designError("invalid-input", message);
}

/** One reading of one input: what the user has asked for, and what is to be reported. */
export class Context {
  readonly from: InputFormat | undefined;
  readonly modulus: bigint | undefined;
  readonly formats = new Set<InputFormat>();
  readonly skipped: Skipped[] = [];
  /** The formats that a comment or a title names, each with the first line that does. */
  readonly named = new Map<InputFormat, Skipped>();
  /** The first warning on each topic, since a catalogue would repeat it for each of its matrices. */
  readonly warnings = new Map<string, string>();
  /** Whether a line of empty cells stands beside a table. */
  hasEmptyLines = false;
  /** Whether the matrix of a code may be its check matrix. */
  allowsChecks = false;
  private rangeEntries = 0;

  constructor(
    readonly target: Target,
    options: ReadOptions | null = {},
  ) {
    this.from = formatOf(options ?? {});
    this.modulus = target === "code" ? 2n : modulusOf(options ?? {});
  }

  /** Records the format of a part of the text, and refuses it if the user has chosen another. */
  use(format: InputFormat, line: number): void {
    const { from } = this;
    const isOfSystem =
      from !== undefined &&
      isSystem(from) &&
      (format === "lists" ||
        (from !== "json" &&
          (format === "printed" || (format === "rows" && ["matlab", "julia"].includes(from)))));
    // Strings of digits may stand in brackets.
    const isOfDigits =
      from === "digits" && isFamily(this.target) && ["lists", "printed"].includes(format);
    if (from !== undefined && format !== from && !isOfSystem && !isOfDigits) {
      const given = `${wordsFor(format)} (--from ${format})`;
      throw lineError(line, `expected ${wordsFor(from)}, as --from ${from} says; got ${given}`);
    }
    this.formats.add(from ?? format);
  }

  /** A range such as `[1 .. 9]` is short however long it is, so all of a text's share one limit. */
  spendOnRange(length: number, line: number): void {
    this.rangeEntries += length;
    if (this.rangeEntries <= 2 ** 22) return;
    throw lineError(line, "the ranges of a text are limited to 2^22 entries", "limit-exceeded");
  }

  skip(kind: Skipped["kind"], line: number, text: string): void {
    this.skipped.push({ kind, line, text });
  }

  warn(topic: string, line: number, message: string): void {
    if (!this.warnings.has(topic)) this.warnings.set(topic, `line ${line}: ${message}`);
  }
}
