/**
 * The share of arrivals that overflow m slots under a cycle, in all and in each part, from the forward
 * equations of (k, r) by the midpoint rule. The mean service time is 1. With infinite processors the
 * secondary slots do not matter, and `rows` = 1 gives the periodic Erlang loss chain.
 */
export function periodicOverflow({ rates, period, m, processors, rows, stepsPerPart, periods }) {
  const width = m + 1;
  const step = period / rates.length / stepsPerPart;
  function moved(base, law, rate, time) {
    const next = base.slice();
    function flow(from, to, speed) {
      next[from] -= law[from] * speed * time;
      next[to] += law[from] * speed * time;
    }
    for (let i = 0; i < law.length; i++) {
      const [k, r] = [i % width, Math.floor(i / width)];
      const speed = Math.min(1, processors / (k + r));
      if (k < m) flow(i, i + 1, rate);
      else if (r + 1 < rows) flow(i, i + width, rate);
      if (k > 0) flow(i, i - 1, k * speed);
      if (r > 0) flow(i, i - width, r * speed);
    }
    return next;
  }
  let law = new Float64Array(width * rows);
  law[0] = 1;
  let parts = [];
  for (let i = 0; i < periods; i++) {
    parts = rates.map((rate) => {
      let full = 0;
      for (let j = 0; j < stepsPerPart; j++) {
        const middle = moved(law, law, rate, step / 2);
        for (let r = 0; r < rows; r++) full += middle[r * width + m] / stepsPerPart;
        law = moved(law, middle, rate, step);
      }
      return full;
    });
  }
  const sum = (values) => values.reduce((a, b) => a + b);
  return { parts, all: sum(parts.map((full, i) => full * rates[i])) / sum(rates) };
}
