import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { latticeSolver } from "@firstfit/lattice-solver";
import { surgeSolver } from "@firstfit/transient";
import { timeCommand } from "./commands";
import { show, warmSeconds } from "./measure";
import { findPython } from "./python";

const PEER = fileURLToPath(new URL("../scipy_surge.py", import.meta.url));
const [M, RHO, PEAK, LASTING, UNTIL] = [100, 0.9, 1.5, 500, 5000];
/** The times at which our window of rows is looked at, so that the peer gets the same chain. */
const LOOKS = [500, 1000, 2000, 3000, 4000, 5000];
const AGREEMENT = 1e-8;

/** A surge beside SciPy's `expm_multiply`. Ours also finds the recovery and the first overflow. */
export function benchSurge(): void {
  console.log(`surge at m = ${M}, ρ = ${RHO}, a peak of ${PEAK} for ${LASTING}, out to ${UNTIL}`);
  const model = { m: M, rho: RHO };
  const solve = () => surgeSolver.solve({ model, peak: PEAK, lasting: LASTING, at: [UNTIL] });
  const seconds = warmSeconds(solve);
  show("firstfit", seconds, "s");
  const python = findPython();
  if (python) {
    const surge = solve();
    const rMax = Math.max(...LOOKS.map((time) => surge.law(time).lastRow));
    const input = JSON.stringify([...latticeSolver.solve(model).table(rMax)]);
    const args = [M, RHO, PEAK, LASTING, UNTIL, rMax].map(String);
    const peer = JSON.parse(execFileSync(python, [PEER, ...args], { input, encoding: "utf8" }));
    const ours = surge.points[0].overflowProbability;
    if (!(Math.abs(peer.overflowProbability / ours - 1) < AGREEMENT)) {
      throw new Error(`SciPy's overflow is ${peer.overflowProbability}, but ours is ${ours}.`);
    }
    show(`SciPy expm_multiply on rows 0 to ${rMax} (the overflow agrees)`, peer.seconds, "s");
    show("speed-up", peer.seconds / seconds, "×", { atLeast: 25 });
  }
  for (const until of [1e4, 1e6])
    timeCommand(
      `surge --m 10 --rho 0.5 --peak 3 --lasting 20 --at ${until}`,
      undefined,
      `a small surge out to ${until}`,
    );
}
