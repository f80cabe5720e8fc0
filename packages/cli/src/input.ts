import { designError } from "@algebraic-designs/core";

/** Room for the table of a group of the largest order. */
const MAX_BYTES = 2 ** 27;

/** An argument as it is, or standard input for `-`. */
export async function textOf(argument: string): Promise<string> {
  if (argument !== "-") return argument;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BYTES) {
      throw designError(
        "limit-exceeded",
        `standard input is limited to ${MAX_BYTES} bytes; got more`,
      );
    }
    chunks.push(chunk);
  }
  return decode(Buffer.concat(chunks));
}

/** UTF-8, unless a byte order mark says UTF-16, as Windows writes it. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw designError("invalid-input", `standard input is not valid ${encoding}; save it as UTF-8`);
  }
}
