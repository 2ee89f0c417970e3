import base64 from "./paired-rows.wasm.json";

const PAGE_BYTES = 2 ** 16;

/** Where each part of the kernel's memory starts, in doubles. A pair holds one value for each lane. */
export type Layout = Record<keyof ReturnType<typeof partSizes> | "end", number>;

/** The doubles in each part, for calls of up to `rows` rows. */
function partSizes(m: number, rows: number) {
  return {
    /** The running sum along a line k + r = N. */
    line: 2,
    /** The factor from the working row to π. */
    weight: 2,
    /** The working row, by k, and the slopes of its elimination. */
    row: 2 * (m + 1),
    slopes: 2 * m,
    /** The speed of an item, for each N that the rows reach. */
    speeds: 2 * (m + 1 + rows),
    /** The finished rows of each lane. */
    low: rows * (m + 1),
    high: rows * (m + 1),
  };
}

/** Lays the parts end to end. */
export function layOut(m: number, rows: number): Layout {
  let end = 0;
  const starts = Object.entries(partSizes(m, rows)).map(([name, size]) => {
    end += size;
    return [name, end - size];
  });
  return { ...Object.fromEntries(starts), end };
}

/** The exports of kernel/paired-rows.ts, which documents them. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  advance(
    m: number,
    arrivalRate: number,
    serviceRate: number,
    rLow: number,
    rHigh: number,
    rows: number,
    holes: number,
    floor: number,
    ...addresses: number[]
  ): void;
}

/** The addresses that `advance` takes, in its order and in bytes. */
export function addressesOf({ line, weight, row, slopes, speeds, low, high }: Layout): number[] {
  return [line, weight, row, slopes, speeds, low, high].map(
    (at) => at * Float64Array.BYTES_PER_ELEMENT,
  );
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
