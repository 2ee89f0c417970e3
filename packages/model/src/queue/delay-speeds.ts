// An item is served by c shared processors, and also waits elsewhere for z service times. The two
// stages are replaced by one of the same throughput: the flow-equivalent server of Chandy, Herzog and Woo.
//
//     s(n) = G(n−1)/G(n),    G(n) = Σⱼ T(n,j),    T(n,j) = z^(n−j)/(n−j)! / (min(1,c) ⋯ min(j,c)).
//
// T(n,j) weighs the states with j of the n items at the processors. In units of T(n,c), let a(n) be the sum
// over j < c, and b(n) the rest. Each has a recurrence in n with only positive terms.

/** A term this much smaller than another is lost in rounding. */
const NEGLIGIBLE = 1e-20;

/** s(1), s(2), … up to where it is c to rounding. */
export function delaySpeeds(c: number, z: number): Float64Array {
  // b(n) = 1 + b(n−1) (n − c)/(cz), from b(c) = 1. Both lists are indexed by n − c.
  const busy = [1];
  for (let extra = 1; busy[extra - 1] * NEGLIGIBLE < c; extra++)
    busy.push(1 + (busy[extra - 1] * extra) / (c * z));
  const top = c + busy.length - 1;

  let idle = 0;
  for (let j = c, term = 1; j > 0 && term > NEGLIGIBLE * idle; j--) {
    term *= (j * z) / (top - j + 1);
    idle += term;
  }

  const speeds = new Float64Array(top).map((_, i) => (i + 1) / (1 + z));
  speeds[top - 1] = c;
  // Below the n at which b is negligible, no item waits for a processor, and s(n) = n/(1 + z).
  for (let n = top; n > c && NEGLIGIBLE * idle < busy[n - c]; n--) {
    // a(n−1) = (n a(n) + c) z/((1 + z)(n − c))
    const idleBelow = ((n * idle + c) * z) / ((1 + z) * (n - c));
    const speed = (((n - c) / z) * (idleBelow + busy[n - c - 1])) / (idle + busy[n - c]);
    // c − s(n) is under c a/b, so s is c itself once that is below rounding.
    const isLevel = idle < (Number.EPSILON / 4) * busy[n - c];
    speeds[n - 1] = isLevel ? c : Math.min(speed, n / (1 + z), speeds[n] ?? c);
    idle = idleBelow;
  }
  return speeds;
}
