import { layOut, type WasmInstance, wasmPool } from "@firstfit/numerics";
import { Mass, type Sums } from "../mass";
import base64 from "./kernels.wasm.json";
import { CELLS_PER_ROW, type Ticker, type TickRules } from "./ticker";

/** An instance of the kernel/ folder, which documents the arguments. Addresses are in bytes. */
interface Kernels extends WasmInstance {
  mix(...values: number[]): void;
  tick(...values: number[]): void;
}

const pool = /* @__PURE__ */ wasmPool<Kernels>(base64);

/** A row of the grid has cells from k = 0 to m, and then two zeros. */
const PADDING = 3;
/** The places in the kernel's `state`. */
const [FIRST, LAST, DROPPED, FULL, PRIMARY, SECONDARY, LOST, CELLS] = [0, 1, 2, 3, 4, 5, 6, 7];
/** The window of rows has room to move by this share of its height, and by a few rows more. */
const [SPARE_SHARE, SPARE_ROWS] = [0.25, 8];
/** Stands for no limit, in the kernel's 32-bit numbers. */
const UNLIMITED = 2 ** 30;

/** A ticker in WebAssembly SIMD, or nothing where that is missing or forbidden. */
export function simdTicker(mass: Mass, rules: TickRules): Ticker | undefined {
  const kernels = pool.take();
  return kernels && new SimdTicker(kernels, mass, rules);
}

/** The rows from `base` to `top` of a law and of its mixture, in the kernel's memory. */
function load(kernels: Kernels, mass: Mass, { chain }: TickRules) {
  const { m, first, last } = mass;
  const spare = Math.ceil(SPARE_SHARE * mass.rows.length) + SPARE_ROWS;
  const [base, top] = [Math.max(0, first - spare), Math.min(chain.cap + 2, last + spare)];
  const [rows, stride] = [top - base + 1, m + PADDING];
  const parts = layOut(kernels, {
    state: CELLS + 1,
    bands: rows,
    grid: rows * stride,
    mixture: rows * stride,
    leaving: chain.leaving.length,
    staying: chain.staying.length,
    counts: stride,
  });
  const bands = new Int32Array(parts.bands.buffer, parts.bands.byteOffset, 2 * rows);
  parts.state.fill(0).set([first, last, mass.dropped]);
  parts.grid.fill(0);
  parts.mixture.fill(0);
  parts.leaving.set(chain.leaving);
  parts.staying.set(chain.staying);
  for (let k = 0; k < stride; k++) parts.counts[k] = k + 1;
  for (let i = 0; i < rows; i++) {
    const row = mass.rows[base + i - first];
    bands[2 * i] = row ? row.low : m + 1;
    bands[2 * i + 1] = row ? row.high : -1;
    if (row) parts.grid.set(row.cells, i * stride);
  }
  return { ...parts, bands, base, top, stride };
}

class SimdTicker implements Ticker {
  work = 0;
  private memory: ReturnType<typeof load>;
  /** The part of the mixture that is no longer in the kernel's memory. */
  private readonly mixed: Mass;
  private readonly busyFrom: number;
  private readonly kernels: Kernels;
  private readonly rules: TickRules;

  constructor(kernels: Kernels, mass: Mass, rules: TickRules) {
    const { staying, fewestItems } = rules.chain;
    this.kernels = kernels;
    this.rules = rules;
    this.mixed = new Mass(mass.m);
    this.busyFrom = fewestItems + staying.findLastIndex((chance) => chance > 0) + 1;
    this.memory = load(kernels, mass, rules);
  }

  step(weight: number): Sums {
    const first = this.memory.state[FIRST];
    const last = this.memory.state[LAST];
    if (first > last) return { full: 0, primary: 0, secondary: 0, lost: 0 };
    if ((first > 0 && first === this.memory.base) || last + 2 > this.memory.top) this.makeRoom();

    const { state, bands, grid, mixture, leaving, staying, counts, base } = this.memory;
    const { chain, absorbs, least, mostItems } = this.rules;
    const { m } = this.mixed;
    if (weight > 0) {
      this.kernels.mix(
        weight,
        m,
        base,
        state.byteOffset,
        bands.byteOffset,
        grid.byteOffset,
        mixture.byteOffset,
      );
    }
    this.kernels.tick(
      m,
      Math.min(chain.cap, UNLIMITED),
      Number(absorbs),
      chain.arrival,
      least,
      Math.min(mostItems, UNLIMITED),
      chain.fewestItems,
      this.busyFrom,
      base,
      state.byteOffset,
      bands.byteOffset,
      grid.byteOffset,
      leaving.byteOffset,
      staying.byteOffset,
      counts.byteOffset,
    );
    this.work += state[CELLS] + CELLS_PER_ROW * (last - first + 1);
    return {
      full: state[FULL],
      primary: state[PRIMARY],
      secondary: state[SECONDARY],
      lost: state[LOST],
    };
  }

  finish(): Mass {
    this.takeMixture();
    this.mixed.dropped = this.memory.state[DROPPED];
    pool.release(this.kernels);
    return this.mixed;
  }

  /** Lays the rows out afresh, around where the window now is. */
  private makeRoom(): void {
    const { state, bands, grid, base, stride } = this.memory;
    const mass = new Mass(this.mixed.m);
    for (let i = state[FIRST] - base; i <= state[LAST] - base; i++) {
      const cells = grid.subarray(i * stride);
      mass.addCells(base + i, { cells, low: bands[2 * i], high: bands[2 * i + 1] }, 1);
    }
    mass.dropped = state[DROPPED];
    this.takeMixture();
    this.memory = load(this.kernels, mass, this.rules);
  }

  private takeMixture(): void {
    const { mixture, base, top, stride } = this.memory;
    for (let i = 0; i <= top - base; i++) {
      const cells = mixture.subarray(i * stride);
      let [low, high] = [0, this.mixed.m];
      while (low <= high && cells[low] === 0) low++;
      while (low <= high && cells[high] === 0) high--;
      this.mixed.addCells(base + i, { cells, low, high }, 1);
    }
  }
}
