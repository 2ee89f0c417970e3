import base64 from "./paired-rows.wasm.json";

const PAGE_BYTES = 2 ** 16;

/** The exports of kernel/paired-rows.ts, which documents them. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  advance(
    m: number,
    rho: number,
    rLow: number,
    rHigh: number,
    rows: number,
    holes: number,
    floor: number,
    outLow: number,
    outHigh: number,
  ): void;
}

let compiled: WebAssembly.Module | null | undefined;

/** A new instance with its own memory, or nothing where WebAssembly SIMD is missing or forbidden. */
export function createKernel(bytes: number): Kernel | undefined {
  if (compiled === null) return undefined;
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    const { advance } = new WebAssembly.Instance(compiled, { env: { memory } }).exports;
    return { memory, advance: advance as Kernel["advance"] };
  } catch {
    compiled ??= null;
    return undefined;
  }
}
