// AssemblyScript: the sweep where no processor idles, on two stretches of rows at once, one in each SIMD
// lane. With λ the arrival rate, and v(n) = capacity/n the speed of each of n items, row r of π is
//
//     t[k] = (r+1) v(k+r+1) π(k,r+1)          B[k] = t[k] P[k] + λ B[k−1]
//     P[k+1] = λ P[k] + G[k]                  G[k+1] = r v(k+r+1) λ P[k] + capacity G[k]
//     π(m,r) = Σ t[k] / λ                     π(k,r) = (B[k] + (k+1) v(k+r+1) P[k] π(k+1,r)) / P[k+1]
//
// from P[0] = 1 and G[0] = capacity.

const CELL: usize = 8;
const PAIR: usize = 16;
/** A column is three pairs: its cells, the slopes of their elimination, and k + 1. */
const COLUMN: usize = 48;
const SLOPE: usize = 16;
const COUNT: usize = 32;
/** No cell of a raised row falls under 2^−900, so that none is subnormal, which is slow. */
const FLOOR: f64 = 1.1830521861667747e-271;

/**
 * Sweeps `rows` rows down from `rLow` and `rHigh`, and writes them in rising order. The caller lays out
 * the memory, and passes the address of each part; src/rows/paired-sweep.ts describes them.
 *
 * `holes` is where the line k + r = N, which is being summed, crosses the first row. The working row is
 * `raise` times π: that keeps the digits of cells near underflow, and costs a tenth more than a `raise` of 1.
 */
export function advance(
  raise: f64,
  m: i32,
  arrivalRate: f64,
  capacityRate: f64,
  rLow: f64,
  rHigh: f64,
  rows: i32,
  holes: i32,
  line: usize,
  columns: usize,
  speedsAt: usize,
  outLow: usize,
  outHigh: usize,
): void {
  // Each call is compiled apart, with `isRaised` as a constant.
  if (raise > 1)
    inline.always(
      sweepRows(
        true,
        1 / raise,
        m,
        arrivalRate,
        capacityRate,
        rLow,
        rHigh,
        rows,
        holes,
        line,
        columns,
        speedsAt,
        outLow,
        outHigh,
      ),
    );
  else
    inline.always(
      sweepRows(
        false,
        1,
        m,
        arrivalRate,
        capacityRate,
        rLow,
        rHigh,
        rows,
        holes,
        line,
        columns,
        speedsAt,
        outLow,
        outHigh,
      ),
    );
}

function sweepRows(
  isRaised: bool,
  lowering: f64,
  m: i32,
  arrivalRate: f64,
  capacityRate: f64,
  rLow: f64,
  rHigh: f64,
  rows: i32,
  holes: i32,
  line: usize,
  columns: usize,
  speedsAt: usize,
  outLow: usize,
  outHigh: usize,
): void {
  const lower = f64x2.splat(lowering);
  const one = f64x2.splat(1);
  const arrival = f64x2.splat(arrivalRate);
  const capacity = f64x2.splat(capacityRate);
  const last = columns + <usize>m * COLUMN;
  let speeds = speedsAt + <usize>(rows - 1) * PAIR;
  let r = f64x2(rLow, rHigh);
  // One past the end of the row that is written next, in the lower lane's output.
  let out = outLow + <usize>rows * <usize>(m + 1) * CELL;
  const apart = outHigh - outLow;

  // Each row needs the speeds for N = r + 1 to r + m + 1, so neighbouring rows need the same divisions.
  let n = f64x2.sub(r, f64x2.splat(rows - 2));
  for (let at = speedsAt; at <= speeds + <usize>m * PAIR; at += PAIR) {
    v128.store(at, f64x2.div(capacity, n));
    n = f64x2.add(n, one);
  }

  for (; out > outLow; holes--, speeds -= PAIR) {
    let p = one;
    let g = capacity;
    let b = f64x2.splat(0);
    let flow = b;
    let at = columns;
    let speedAt = speeds;
    for (; at < last; at += COLUMN, speedAt += PAIR) {
      const speed = v128.load(speedAt);
      const leak = f64x2.mul(r, speed);
      const t = f64x2.mul(f64x2.add(leak, speed), v128.load(at));
      const down = f64x2.mul(f64x2.mul(v128.load(at, COUNT), speed), p);
      flow = f64x2.add(flow, t);
      b = f64x2.add(f64x2.mul(t, p), f64x2.mul(arrival, b));
      const onward = f64x2.mul(arrival, p);
      p = f64x2.add(onward, g);
      g = f64x2.add(f64x2.mul(leak, onward), f64x2.mul(capacity, g));
      const inverse = f64x2.div(one, p);
      const offset = f64x2.mul(b, inverse);
      v128.store(at, isRaised ? f64x2.add(offset, f64x2.splat(FLOOR)) : offset);
      v128.store(at, f64x2.mul(down, inverse), SLOPE);
    }

    const t = f64x2.mul(f64x2.mul(f64x2.add(r, one), v128.load(speedAt)), v128.load(at));
    let cell = f64x2.div(f64x2.add(flow, t), arrival);
    out -= CELL;
    inline.always(put(at, cell, out, apart, isRaised ? f64x2.mul(cell, lower) : cell));
    // Two cells a step, the second straight from the one before both, which halves the chain.
    while (at > columns + COLUMN) {
      at -= 2 * COLUMN;
      out -= 2 * CELL;
      const offset = v128.load(at, COLUMN);
      const slope = v128.load(at, COLUMN + SLOPE);
      const nextSlope = v128.load(at, SLOPE);
      const nextOffset = f64x2.add(v128.load(at), f64x2.mul(nextSlope, offset));
      const between = f64x2.add(offset, f64x2.mul(slope, cell));
      cell = f64x2.add(nextOffset, f64x2.mul(f64x2.mul(nextSlope, slope), cell));
      v128.store(at, between, COLUMN);
      v128.store(at, cell);
      const low = v128.shuffle<f64>(cell, between, 0, 2);
      const high = v128.shuffle<f64>(cell, between, 1, 3);
      v128.store(out, isRaised ? f64x2.mul(low, lower) : low);
      v128.store(out + apart, isRaised ? f64x2.mul(high, lower) : high);
    }
    if (at > columns) {
      cell = f64x2.add(v128.load(columns), f64x2.mul(v128.load(columns, SLOPE), cell));
      out -= CELL;
      inline.always(put(columns, cell, out, apart, isRaised ? f64x2.mul(cell, lower) : cell));
    }
    if (holes <= m) {
      v128.store(line, f64x2.add(v128.load(line), v128.load(last - <usize>holes * COLUMN)));
    }
    r = f64x2.sub(r, one);
  }
}

/** Stores a pair of cells in their column, and as probabilities in the two outputs. */
function put(column: usize, cell: v128, out: usize, apart: usize, probability: v128): void {
  v128.store(column, cell);
  v128.store_lane<f64>(out, probability, 0);
  v128.store_lane<f64>(out + apart, probability, 1);
}
