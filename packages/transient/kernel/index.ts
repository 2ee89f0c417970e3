// AssemblyScript, for WebAssembly SIMD. Rebuild it with `node tooling/config/kernels.mjs`.
//
// One tick of src/ticks/plain-ticker.ts, which has the equation, on two neighbouring cells at once.
// src/ticks/simd-ticker.ts lays out the memory, and passes the address of each part.

const CELL: usize = 8;
const PAIR: usize = 16;
/** A row has cells from k = 0 to m, and then two zeros. */
const PADDING: i32 = 3;
/** A band is two 32-bit numbers: the lowest and the highest k of a row that may hold mass. */
const BAND: usize = 8;
const HIGH: usize = 4;

// The places in `state`. The first three are read and written, and the sums are only written.
const FIRST: usize = 0;
const LAST: usize = 8;
const DROPPED: usize = 16;
const FULL: usize = 24;
const PRIMARY: usize = 32;
const SECONDARY: usize = 40;
const LOST: usize = 48;
const CELLS: usize = 56;

/** Adds `weight` times the law to `mixture`, which is laid out like `grid`. Both start at row `base`. */
export function mix(
  weight: f64,
  m: i32,
  base: i32,
  state: usize,
  bands: usize,
  grid: usize,
  mixture: usize,
): void {
  const stride = <usize>(m + PADDING) * CELL;
  const weights = f64x2.splat(weight);
  const last = <i32>load<f64>(state, LAST) - base;
  for (let i = <i32>load<f64>(state, FIRST) - base; i <= last; i++) {
    const band = bands + <usize>i * BAND;
    const row = <usize>i * stride;
    const end = row + <usize>(load<i32>(band, HIGH) + 1) * CELL;
    for (let at = row + <usize>load<i32>(band) * CELL; at < end; at += PAIR) {
      const share = f64x2.mul(weights, v128.load(grid + at));
      v128.store(mixture + at, f64x2.add(v128.load(mixture + at), share));
    }
  }
}

/**
 * Multiplies the law by P in place, trims it, and writes the sums of the law as it was before.
 * The grid must have an empty row under the first, unless that is row 0, and two above the last.
 *
 * `leaving` and `staying` start at N = `fewestItems`, and `staying` is 0 from N = `busyFrom` on.
 * `counts` holds 1, 2, 3, and so on.
 */
export function tick(
  m: i32,
  cap: i32,
  absorbs: bool,
  arrival: f64,
  least: f64,
  mostItems: i32,
  fewestItems: i32,
  busyFrom: i32,
  base: i32,
  state: usize,
  bands: usize,
  grid: usize,
  leaving: usize,
  staying: usize,
  counts: usize,
): void {
  const stride = <usize>(m + PADDING) * CELL;
  const arrivals = f64x2.splat(arrival);
  const top = min(cap, <i32>load<f64>(state, LAST) + (absorbs ? 0 : 1));
  let first = top + 1;
  let last = -1;
  let dropped: f64 = 0;
  let full: f64 = 0;
  let lost: f64 = 0;
  let climbing: f64 = 0;
  let cells = 0;
  let primary = f64x2.splat(0);
  let secondary = primary;

  for (let r = max(0, <i32>load<f64>(state, FIRST) - 1); r <= top; r++) {
    const band = bands + <usize>(r - base) * BAND;
    const row = grid + <usize>(r - base) * stride;
    const corner = row + <usize>m * CELL;
    const atCorner = load<f64>(corner);
    full += atCorner;
    if (r === cap) lost = atCorner;
    const overflowing = absorbs ? 0 : arrival * atCorner;
    const intoCorner = climbing + (r === cap ? overflowing : 0);
    climbing = overflowing;

    let low = load<i32>(band);
    let high = load<i32>(band, HIGH);
    if (high >= 0) {
      low = max(0, low - 1);
      high = min(m, high + 1);
    }
    low = min(low, load<i32>(band, BAND));
    high = max(high, load<i32>(band, BAND + HIGH));
    if (intoCorner > 0) {
      low = min(low, m);
      high = m;
    }
    if (low > high) continue;
    cells += high - low + 1;

    const secondaries = f64x2.splat(r + 1);
    const items = <usize>(low + r - fewestItems) * CELL;
    const end = row + <usize>(high + 1) * CELL;
    const idleEnd = row + <usize>max(0, min(high + 1, busyFrom - r)) * CELL;
    let at = row + <usize>low * CELL;
    let leavingAt = leaving + items;
    let countAt = counts + <usize>low * CELL;
    let rowPrimary = f64x2.splat(0);
    let rowSecondary = rowPrimary;
    // The cells to the right of one pair are those to the left of the next, before they were overwritten.
    let left = f64x2(0, load<f64>(at));
    for (let stayingAt = staying + items; at < idleEnd; stayingAt += PAIR) {
      const right = v128.load(at, CELL);
      const fromRight = f64x2.mul(v128.load(countAt), right);
      const fromAbove = f64x2.mul(secondaries, v128.load(at + stride));
      const departed = f64x2.mul(v128.load(leavingAt, CELL), f64x2.add(fromRight, fromAbove));
      const stayed = f64x2.mul(v128.load(stayingAt), v128.load(at));
      v128.store(at, f64x2.add(f64x2.add(stayed, f64x2.mul(arrivals, left)), departed));
      rowPrimary = f64x2.add(rowPrimary, fromRight);
      rowSecondary = f64x2.add(rowSecondary, fromAbove);
      left = right;
      at += PAIR;
      leavingAt += PAIR;
      countAt += PAIR;
    }
    while (at < end) {
      const right = v128.load(at, CELL);
      const fromRight = f64x2.mul(v128.load(countAt), right);
      const fromAbove = f64x2.mul(secondaries, v128.load(at + stride));
      const departed = f64x2.mul(v128.load(leavingAt, CELL), f64x2.add(fromRight, fromAbove));
      v128.store(at, f64x2.add(f64x2.mul(arrivals, left), departed));
      rowPrimary = f64x2.add(rowPrimary, fromRight);
      rowSecondary = f64x2.add(rowSecondary, fromAbove);
      left = right;
      at += PAIR;
      leavingAt += PAIR;
      countAt += PAIR;
    }
    // The last pair may have reached past k = m.
    store<f64>(corner, 0, CELL);
    store<f64>(corner, load<f64>(corner) + intoCorner);
    primary = f64x2.add(primary, rowPrimary);
    secondary = f64x2.add(secondary, rowSecondary);

    for (; low <= high; high--) {
      const cell = row + <usize>high * CELL;
      if (load<f64>(cell) >= least && high + r <= mostItems) break;
      dropped += load<f64>(cell);
      store<f64>(cell, 0);
    }
    for (; low <= high; low++) {
      const cell = row + <usize>low * CELL;
      if (load<f64>(cell) >= least) break;
      dropped += load<f64>(cell);
      store<f64>(cell, 0);
    }
    const isEmpty = low > high;
    store<i32>(band, isEmpty ? m + 1 : low);
    store<i32>(band, isEmpty ? -1 : high, HIGH);
    if (isEmpty) continue;
    first = min(first, r);
    last = r;
  }

  store<f64>(state, first, FIRST);
  store<f64>(state, last, LAST);
  store<f64>(state, load<f64>(state, DROPPED) + dropped, DROPPED);
  store<f64>(state, full, FULL);
  store<f64>(state, sumOfLanes(primary), PRIMARY);
  store<f64>(state, sumOfLanes(secondary), SECONDARY);
  store<f64>(state, lost, LOST);
  store<f64>(state, cells, CELLS);
}

function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
