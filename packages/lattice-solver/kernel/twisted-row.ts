// AssemblyScript: one row of the sweep, eliminated from both ends at once, one end in each SIMD lane.
// It solves the equations of src/rows/scalar-solver.ts, and uses its letters.
//
// Lane 0 starts at the edge of the band and moves toward k = m. Lane 1 starts beside k = m and moves
// toward the edge. With α the rate out of a cell toward the middle, and γ the rate away from it, both run
//
//     P[j+1] = α[j] P[j] + G[j]       G[j+1] = leak α[j] P[j] + (leak + γ[j+1]) G[j]
//     B[j] = t[j] P[j] + α[j−1] B[j−1]       y[j] = (B[j] + γ[j+1] P[j] y[j+1]) / P[j+1]
//
// They meet at the middle cell, and substitute outward from it.

/** The bits by which P may grow before it is divided out. */
const PIVOT_BITS: i32 = 400;
const CELL: usize = 8;
const PAIR: usize = 16;
/** A step keeps a pair of offsets and a pair of slopes. A block has a pair of shifts and of weights. */
const STEP: usize = 32;

// Where the pairs that stay the same along a row are kept, at the start of the memory. In registers
// they would crowd out the recurrences, which would then run at half the speed.
const INFLOW: usize = 0;
const ALPHA_EACH: usize = 16;
const ALPHA_FEWEST: usize = 32;
const ALPHA_STEP: usize = 48;
const GAMMA_EACH: usize = 64;
const GAMMA_FEWEST: usize = 80;
const GAMMA_STEP: usize = 96;

/**
 * Writes row r, times `gain`, at `below` from row r + 1 at `above`, and returns its sum. They may be in
 * one place. Both are indexed by holes, from 0 to `edge`. That must be odd, and may be m + 1, whose cell is 0.
 *
 * The steps of a lane come in blocks of `blockSteps`, each in a unit of its own. For each block, `blocks`
 * holds the factor from its unit to the next one's, and to that of cell 0. If `blockSteps` is 0 the
 * whole row has one unit, and `blocks` holds four ones.
 *
 * With a speed curve, `crowds` holds c·w(n) for each cell, by holes. If it is 0, w(n) is max(1, n/c).
 */
export function solveRow(
  m: f64,
  processors: f64,
  arrival: f64,
  service: f64,
  r: f64,
  edge: i32,
  sumAbove: f64,
  gain: f64,
  above: usize,
  below: usize,
  steps: usize,
  blocks: usize,
  blockSteps: i32,
  crowds: usize,
): f64 {
  // Every rate is multiplied by c, so that w(n) needs no division. While processors idle, w(n) is 1.
  const shares: f64 = crowds > 0 || m + r > processors ? 1 : 0;
  const c = shares > 0 ? processors : 1;
  const half = edge >> 1;
  const lowK = m - edge;
  const topItems = crowds > 0 ? load<f64>(crowds) : max(c, shares * (m + r));
  const nextItems = crowds > 0 ? load<f64>(crowds, CELL) : max(c, shares * (m - 1 + r));
  const lowItems =
    crowds > 0 ? load<f64>(crowds + <usize>edge * CELL) : max(c, shares * (lowK + r));
  const first = (service * (r + 1) * gain * sumAbove * c) / topItems;

  // Then they are divided by a power of two, so that the least pivot is from 1 to 2.
  const least = service * c * r + min(arrival * lowItems, service * c * (m - half));
  const unit = reinterpret<f64>((<u64>(1023 - exponentOf(least))) << 52);
  const up = arrival * unit;
  const down = service * c * unit;
  const greatest = down * (m + r) + up * topItems;
  const stretch = <usize>(blockSteps > 0 ? blockSteps : PIVOT_BITS / (exponentOf(greatest) + 1));
  const blockSize: usize = blockSteps > 0 ? STEP : 0;

  const one = f64x2.splat(1);
  const leak = f64x2.splat(down * r);
  const inflow = arrival * gain * down * (r + 1);
  v128.store(INFLOW, f64x2.splat(inflow));
  // A rate is a count, n or k, times the rate for each.
  v128.store(ALPHA_EACH, f64x2(up, down));
  v128.store(ALPHA_FEWEST, f64x2(c, 0));
  v128.store(ALPHA_STEP, f64x2(shares, -1));
  v128.store(GAMMA_EACH, f64x2(down, up));
  v128.store(GAMMA_FEWEST, f64x2(0, c));
  v128.store(GAMMA_STEP, f64x2(1, -shares));
  let alphaCount = f64x2(shares * (lowK + r), m - 1);
  let gammaCount = f64x2(lowK, shares * (m - 1 + r));

  // What moves left from the edge comes back, and what moves right into k = m does not.
  let g = f64x2.add(leak, f64x2(0, up * nextItems));
  let carried = f64x2(0, down * m * first);
  let far = above + <usize>edge * CELL;
  let near = above + CELL;
  let block = blocks;
  const end = steps + <usize>half * STEP;
  for (let at = steps; at < end; block += blockSize) {
    let p = one;
    const stop = min(end, at + stretch * STEP);
    do {
      const t = f64x2.mul(
        v128.load(INFLOW),
        v128.load_lane<f64>(near, v128.load_zero<f64>(far), 1),
      );
      gammaCount = f64x2.add(gammaCount, v128.load(GAMMA_STEP));
      let alpha = f64x2.pmax(alphaCount, v128.load(ALPHA_FEWEST));
      let gamma = f64x2.pmax(gammaCount, v128.load(GAMMA_FEWEST));
      if (crowds > 0) {
        alpha = v128.load_lane<f64>(crowds + (far - above), alpha, 0);
        gamma = v128.load_lane<f64>(crowds + (near - above) + CELL, gamma, 1);
      }
      alpha = f64x2.mul(v128.load(ALPHA_EACH), alpha);
      gamma = f64x2.mul(v128.load(GAMMA_EACH), gamma);
      alphaCount = f64x2.add(alphaCount, v128.load(ALPHA_STEP));
      const onward = f64x2.mul(alpha, p);
      const next = f64x2.add(onward, g);
      const b = f64x2.add(f64x2.mul(t, p), carried);
      const inverse = f64x2.div(one, next);
      g = f64x2.add(f64x2.mul(leak, onward), f64x2.mul(f64x2.add(leak, gamma), g));
      carried = f64x2.mul(alpha, b);
      v128.store(at, f64x2.mul(b, inverse));
      v128.store(at, f64x2.mul(f64x2.mul(gamma, p), inverse), PAIR);
      p = next;
      far -= CELL;
      near += CELL;
      at += STEP;
    } while (at < stop);
    const inverse = f64x2.div(one, p);
    g = f64x2.mul(g, inverse);
    carried = f64x2.mul(f64x2.mul(carried, inverse), v128.load(block));
  }

  // Each lane's g counts the leak, so taking one away loses less than a bit.
  const middle = (inflow * load<f64>(near) + sumOfLanes(carried)) / (sumOfLanes(g) - down * r);
  store<f64>(below, first);
  near += below - above;
  far = near;
  store<f64>(near, middle);

  let y = f64x2.splat(middle);
  let sum = f64x2(0, half > 0 ? middle * load<f64>(block - blockSize, PAIR + CELL) : middle);
  let start = end - (half > 0 ? ((<usize>half - 1) % stretch) + 1 : 0) * STEP;
  for (let at = end; at > steps; start -= stretch * STEP) {
    block -= blockSize;
    if (blockSize > 0) y = f64x2.div(y, v128.load(block));
    let part = f64x2.splat(0);
    // Two steps at a time, the second straight from the cell before both, which halves the chain.
    while (at > start + STEP) {
      at -= 2 * STEP;
      near -= 2 * CELL;
      const offset = v128.load(at, STEP);
      const slope = v128.load(at, STEP + PAIR);
      const nextSlope = v128.load(at, PAIR);
      const nextOffset = f64x2.add(v128.load(at), f64x2.mul(nextSlope, offset));
      const between = f64x2.add(offset, f64x2.mul(slope, y));
      y = f64x2.add(nextOffset, f64x2.mul(f64x2.mul(nextSlope, slope), y));
      v128.store(far, v128.shuffle<f64>(between, y, 0, 2), CELL);
      v128.store(near, v128.shuffle<f64>(y, between, 1, 3));
      far += 2 * CELL;
      part = f64x2.add(part, f64x2.add(between, y));
    }
    if (at > start) {
      at -= STEP;
      near -= CELL;
      far += CELL;
      y = f64x2.add(v128.load(at), f64x2.mul(v128.load(at, PAIR), y));
      v128.store_lane<f64>(far, y, 0);
      v128.store_lane<f64>(near, y, 1);
      part = f64x2.add(part, y);
    }
    sum = f64x2.add(sum, f64x2.mul(part, v128.load(block, PAIR)));
  }
  return sumOfLanes(sum) + first;
}

/** ⌊log₂ x⌋, for a normal x above 0. */
function exponentOf(x: f64): i32 {
  return <i32>(reinterpret<u64>(x) >> 52) - 1023;
}

function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
