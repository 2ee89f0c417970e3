const PAGE_BYTES = 2 ** 16;
/** The start of the memory is kept for a kernel's own constants. */
const RESERVED_BYTES = 128;
const DOUBLE_BYTES = Float64Array.BYTES_PER_ELEMENT;

/** An instance of a WebAssembly module, with a memory of its own. */
export interface WasmInstance {
  readonly memory: WebAssembly.Memory;
}

/** The instances of one module. Each is taken while in use, as a progress callback may start other work. */
export interface WasmPool<Instance> {
  /** An instance, or nothing where WebAssembly SIMD is missing or forbidden. */
  take(): Instance | undefined;
  /** Hands an instance on to the next user. */
  release(instance: Instance): void;
}

/** The instances of a module that imports its memory. It is compiled when the first is taken. */
export function wasmPool<Instance extends WasmInstance>(base64: string): WasmPool<Instance> {
  let compiled: WebAssembly.Module | null | undefined;
  const idle: Instance[] = [];
  function take(): Instance | undefined {
    if (idle.length > 0 || compiled === null) return idle.pop();
    try {
      compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
      const memory = new WebAssembly.Memory({ initial: 1 });
      const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
      return { ...(exports as unknown as Instance), memory };
    } catch {
      compiled ??= null;
      return undefined;
    }
  }
  return { take, release: (instance) => void idle.push(instance) };
}

/**
 * Lays arrays of the given lengths end to end in the memory, each at a whole number of pairs.
 * They hold what was there before, and the arrays of an earlier call are no longer valid.
 */
export function layOut<Name extends string>(
  { memory }: WasmInstance,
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
