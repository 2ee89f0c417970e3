import { phaseSolver } from "@firstfit/phase-solver";
import { preciseSpeeds } from "@firstfit/testing";

/** Each step is this long, in units of the fastest rate, and takes this many terms and one for each slot. */
const REACH = 30;
const TERMS = 100;

/**
 * The figures at a time, for a model with a cap, by Taylor steps of the forward equations. It
 * keeps every state, and shares no code with the solver. The diagonal is shifted to keep all terms positive.
 */
export function byTaylorSeries(model, { peak, lasting, start }, time) {
  const { m, rho, secondarySlots: cap } = model;
  const speeds = preciseSpeeds(model, m + cap).map(Number);
  const count = (m + 1) * (cap + 1);
  const first =
    start === "steady"
      ? [...phaseSolver.solve(model).table(cap)]
      : Array.from({ length: count }, (_, i) => +(i === 0));
  // The law, then its part that has seen no overflow, then the chance of one, and the count.
  let state = [...first, ...first, 0, 0];

  function shiftedFlow(x, load, shift) {
    const out = x.map((value) => shift * value);
    out.fill(0, 0, 2 * count);
    for (let i = 0; i < 2 * count; i++) {
      const [k, r] = [i % (m + 1), Math.floor((i % count) / (m + 1))];
      const speed = k + r > 0 ? speeds[k + r] / (k + r) : 0;
      out[i] += (shift - load - (k + r) * speed) * x[i];
      if (k > 0) out[i - 1] += k * speed * x[i];
      if (r > 0) out[i - m - 1] += r * speed * x[i];
      if (k < m) out[i + 1] += load * x[i];
      else if (i >= count) out[2 * count] += load * x[i];
      else {
        out[r < cap ? i + m + 1 : i] += load * x[i];
        out[2 * count + 1] += load * x[i];
      }
    }
    return out;
  }

  let now = 0;
  for (const [i, length] of [...lasting, Infinity].entries()) {
    const [load, span] = [rho * (peak[i] ?? 1), Math.max(0, Math.min(length, time - now))];
    const shift = load + speeds[m + cap] + 1;
    const steps = Math.ceil((span * shift) / REACH);
    for (let step = 0; step < steps; step++) {
      let term = state.map((value) => value * Math.exp((-shift * span) / steps));
      state = term;
      for (let n = 1; n <= TERMS + m + cap; n++) {
        term = shiftedFlow(term, load, shift).map((value) => (value * span) / steps / n);
        state = state.map((value, j) => value + term[j]);
      }
    }
    now += length;
  }
  const cells = state.slice(0, count);
  const mean = (weight) =>
    cells.reduce((sum, p, i) => sum + p * weight(i % (m + 1), Math.floor(i / (m + 1))), 0);
  return {
    cells,
    overflowProbability: mean((k) => +(k === m)),
    meanPrimary: mean((k) => k),
    meanSecondary: mean((_, r) => r),
    lossProbability: cells[count - 1],
    anyOverflowProbability: state[2 * count],
    expectedOverflows: state[2 * count + 1],
  };
}
