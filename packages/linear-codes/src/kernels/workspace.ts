// The WebAssembly kernels and their memory. The functions are documented in assembly/.
import { kernelLoader, type WithMemory } from "@algebraic-designs/core/internal";
import { bytes } from "../../assembly/compiled.js";

type Name =
  | "setLayout"
  | "add"
  | "addToAll"
  | "clearBuckets"
  | "fillBuckets"
  | "probe"
  | "tallyCosets"
  | "tallySpectra";

export type Kernels = WithMemory & Readonly<Record<Name, (...parameters: number[]) => number>>;

/** A larger memory is left to the collector after its use. */
const KEPT_BYTES = 2 ** 27;

const load = /* @__PURE__ */ kernelLoader<Kernels>(bytes);
let idle: Kernels | undefined;

/**
 * Lends the kernels to `work`, with the address of a region for each of the sizes. The first is at 0.
 * The regions hold what an earlier call left, and a kernel may read a word past the end of one.
 */
export function withRegions<Region extends string, Value>(
  sizes: Readonly<Record<Region, number>>,
  work: (kernels: Kernels, at: Readonly<Record<Region, number>>) => Value,
): Value {
  const at = {} as Record<Region, number>;
  let end = 0;
  for (const region of Object.keys(sizes) as Region[]) {
    at[region] = end;
    end += 64 * Math.ceil(sizes[region] / 64 + 0.25);
  }
  const roomy = end > KEPT_BYTES ? end : Math.min(KEPT_BYTES, Math.max(4 * end, 2 ** 22));
  const kernels = idle && idle.memory.buffer.byteLength >= end ? idle : load(roomy);
  idle = undefined;
  try {
    return work(kernels, at);
  } finally {
    if (end <= KEPT_BYTES) idle = kernels;
  }
}
