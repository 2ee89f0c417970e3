// AssemblyScript: the sweep for one processor, on two stretches of rows at once, one in each SIMD
// lane. It is the elimination of src/rows/banded-row.ts. Rebuild it with `node kernel/build.mjs`.

/** The product of pivots at most doubles with each cell, and is divided out this often. */
const STRETCH: i32 = 256;
const PAIR: usize = 16;

/**
 * Sweeps `rows` rows down from `rLow` and `rHigh`. The caller lays out the memory, and passes the
 * address of each part; src/rows/paired-sweep.ts describes them.
 *
 * `holes` is where the line crosses the first row. Rows are written times their weights, in rising
 * order. Every cell is kept above `floor`, clear of subnormals.
 */
export function advance(
  m: i32,
  arrivalRate: f64,
  serviceRate: f64,
  rLow: f64,
  rHigh: f64,
  rows: i32,
  holes: i32,
  floor: f64,
  lineAt: usize,
  weightAt: usize,
  x: usize,
  slopes: usize,
  speedsAt: usize,
  outLow: usize,
  outHigh: usize,
): void {
  const one = f64x2.splat(1);
  const arrival = f64x2.splat(arrivalRate);
  const service = f64x2.splat(serviceRate);
  const least = f64x2.splat(floor);
  const length = <usize>m * PAIR;
  let speeds = speedsAt + <usize>(rows - 1) * PAIR;
  let line = v128.load(lineAt);
  let weight = v128.load(weightAt);
  let r = f64x2(rLow, rHigh);

  // Each row needs the speed μ/N for N = r to r + m + 1, so neighbouring rows need the same divisions.
  let n = f64x2.sub(r, f64x2.splat(rows - 1));
  for (let at = speedsAt; at <= speeds + length + PAIR; at += PAIR) {
    v128.store(at, f64x2.div(service, n));
    n = f64x2.add(n, one);
  }

  for (let row = rows - 1; row >= 0; row--, holes--, speeds -= PAIR) {
    const above = f64x2.add(r, one);
    const inflow = f64x2.mul(arrival, above);
    const gain = f64x2.mul(arrival, r);
    let g = service;
    let b = f64x2.splat(0);
    let flow = b;
    let k = b;
    for (let at: usize = 0; at < length; ) {
      let p = one;
      let inverse = one;
      const stop = min(length, at + <usize>STRETCH * PAIR);
      do {
        k = f64x2.add(k, one);
        const speed = v128.load(speeds + at, PAIR);
        const t = f64x2.mul(speed, v128.load(x + at));
        const next = f64x2.add(f64x2.mul(arrival, p), g);
        const down = f64x2.mul(k, speed);
        inverse = f64x2.div(one, next);
        flow = f64x2.add(flow, t);
        b = f64x2.add(f64x2.mul(f64x2.mul(inflow, t), p), f64x2.mul(arrival, b));
        // μ (r P[k+1] + k G) / (k + r), expanded so that it does not wait for P[k+1].
        g = f64x2.add(f64x2.mul(f64x2.mul(gain, speed), p), f64x2.mul(service, g));
        v128.store(x + at, f64x2.add(f64x2.mul(b, inverse), least));
        v128.store(slopes + at, f64x2.mul(f64x2.mul(down, p), inverse));
        p = next;
        at += PAIR;
      } while (at < stop);
      g = f64x2.mul(g, inverse);
      b = f64x2.mul(b, inverse);
    }

    const last = f64x2.mul(v128.load(speeds + length, PAIR), v128.load(x + length));
    let value = f64x2.mul(above, f64x2.add(flow, last));
    const start = <usize>row * <usize>(m + 1) * 8;
    const low = outLow + start;
    const high = outHigh + start;
    weight = f64x2.div(weight, arrival);
    // Two cells a step, the second straight from the one before both, which halves the chain.
    let at = length;
    inline.always(put(x, low, high, at, value, weight));
    for (; at > PAIR; at -= 2 * PAIR) {
      const offset = v128.load(x + at - PAIR);
      const slope = v128.load(slopes + at - PAIR);
      const nextSlope = v128.load(slopes + at - 2 * PAIR);
      const nextOffset = f64x2.add(v128.load(x + at - 2 * PAIR), f64x2.mul(nextSlope, offset));
      inline.always(
        put(x, low, high, at - PAIR, f64x2.add(offset, f64x2.mul(slope, value)), weight),
      );
      value = f64x2.add(nextOffset, f64x2.mul(f64x2.mul(nextSlope, slope), value));
      inline.always(put(x, low, high, at - 2 * PAIR, value, weight));
    }
    if (at === PAIR) {
      inline.always(
        put(x, low, high, 0, f64x2.add(v128.load(x), f64x2.mul(v128.load(slopes), value)), weight),
      );
    }
    if (holes <= m) {
      line = f64x2.add(f64x2.mul(line, arrival), v128.load(x + length - <usize>holes * PAIR));
    }
    r = f64x2.sub(r, one);
  }
  v128.store(lineAt, line);
  v128.store(weightAt, weight);
}

/** Stores a pair of cells in the row, and times their weights in the two outputs. */
function put(x: usize, low: usize, high: usize, at: usize, value: v128, weight: v128): void {
  v128.store(x + at, value);
  const cell = f64x2.mul(value, weight);
  v128.store_lane<f64>(low + (at >> 1), cell, 0);
  v128.store_lane<f64>(high + (at >> 1), cell, 1);
}
