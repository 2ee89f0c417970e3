import { arrivalPhases, speedCurve } from "@firstfit/model";

/**
 * P(stay > t) with no transform: the chain of the count and the phase is settled by iteration, and an
 * admitted item is then followed by uniformisation. For small models with a cap and no delay.
 */
export function steppedTail(model, t) {
  const { count: p, arrivalRates, switchRates } = arrivalPhases(model);
  const s = speedCurve(model).at;
  const slots = model.m + model.secondarySlots;
  const pace = 1.1 * (Math.max(...arrivalRates) + s(slots) + switchRates.reduce((a, b) => a + b));

  /** One step of the mass, by count and phase. If `isTagged`, one of the items takes its mass with it as it leaves. */
  function step(mass, isTagged) {
    const next = mass.slice();
    for (let n = 0; n <= slots; n++) {
      for (let i = 0; i < p; i++) {
        const move = (rate, to) => {
          const flow = (mass[n * p + i] * rate) / pace;
          next[n * p + i] -= flow;
          if (to !== undefined) next[to] += flow;
        };
        for (let j = 0; j < p; j++) move(switchRates[i * p + j], n * p + j);
        if (n < slots) move(arrivalRates[i], (n + 1) * p + i);
        if (n === 0) continue;
        const own = isTagged ? s(n) / n : 0;
        move(s(n) - own, (n - 1) * p + i);
        move(own);
      }
    }
    return next;
  }
  const sum = (mass) => mass.reduce((a, b) => a + b);

  let settled = new Float64Array((slots + 1) * p).fill(1);
  for (let i = 0; i < 8000; i++) settled = step(settled, false);
  let mass = settled.map((_, at) => (at < p ? 0 : settled[at - p] * arrivalRates[at % p]));
  let [tail, weight] = [0, Math.exp(-pace * t) / sum(mass)];
  for (let jumps = 1; jumps < 2 * pace * t + 60; jumps++) {
    tail += weight * sum(mass);
    mass = step(mass, true);
    weight *= (pace * t) / jumps;
  }
  return tail;
}
