import base64 from "./kernels.wasm.json";

const PAGE_BYTES = 2 ** 16;
/** The start of the memory is kept for the constants of kernel/twisted-row.ts. */
const RESERVED_BYTES = 128;
const DOUBLE_BYTES = Float64Array.BYTES_PER_ELEMENT;

/** An instance of the kernel/ folder, which documents the arguments. Addresses are in bytes. */
export interface Kernels {
  readonly memory: WebAssembly.Memory;
  advance(...values: number[]): void;
  solveRow(...values: number[]): number;
}

let compiled: WebAssembly.Module | null | undefined;
/** An idle instance. It is taken while in use, as a progress callback may start another sweep. */
let spare: Kernels | undefined;

/** An instance with a memory of its own, or nothing where WebAssembly SIMD is missing or forbidden. */
export function takeKernels(): Kernels | undefined {
  const taken = spare;
  spare = undefined;
  if (taken || compiled === null) return taken;
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
    const memory = new WebAssembly.Memory({ initial: 1 });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return { ...(exports as unknown as Kernels), memory };
  } catch {
    compiled ??= null;
    return undefined;
  }
}

/** Hands an instance on to the next sweep. */
export function releaseKernels(kernels: Kernels): void {
  spare = kernels;
}

/**
 * Lays arrays of the given lengths end to end in the memory, each at a whole number of pairs.
 * They hold what was there before, and the arrays of an earlier call are no longer valid.
 */
export function layOut<Name extends string>(
  { memory }: Kernels,
  lengths: Record<Name, number>,
): Record<Name, Float64Array> {
  const names = Object.keys(lengths) as Name[];
  const bytesOf = (name: Name) => 2 * Math.ceil(lengths[name] / 2) * DOUBLE_BYTES;
  const missing =
    names.reduce((sum, name) => sum + bytesOf(name), RESERVED_BYTES) - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  const parts = {} as Record<Name, Float64Array>;
  let address = RESERVED_BYTES;
  for (const name of names) {
    parts[name] = new Float64Array(memory.buffer, address, lengths[name]);
    address += bytesOf(name);
  }
  return parts;
}
