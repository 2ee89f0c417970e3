import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { latticeSolver } from "@firstfit/lattice-solver";
import { createModel } from "@firstfit/model";
import { show, warmSeconds } from "./measure";
import { findPython } from "./python";

const PEER = fileURLToPath(new URL("../scipy_solves.py", import.meta.url));
/** The peer's own cut-off and rounding are far inside this. */
const AGREEMENT = 1e-8;
const SCALING_CELLS = 4e6;
const CASES = [
  { m: 10, rho: 0.999, rMax: 27_618, speedUp: 180 },
  { m: 100, rho: 0.99, rMax: 2750, speedUp: 1000 },
];

interface PeerResult {
  readonly name: string;
  readonly seconds: number;
  readonly row: readonly number[];
}

const table = (m: number, rho: number, rMax: number) =>
  latticeSolver.solve(createModel({ m, rho })).table(rMax);

/** Tables beside SciPy, and beside the time that it takes merely to fill one. */
export function benchTable(): void {
  const python = findPython();
  for (const { m, rho, rMax, speedUp } of CASES) {
    console.log(`table at m = ${m}, ρ = ${rho}, rMax = ${rMax}`);
    const ours = table(m, rho, rMax);
    const peers = python ? agreeingPeers(python, [m, rho, rMax], ours) : [];
    const seconds = warmSeconds(() => table(m, rho, rMax));
    show("firstfit", 1000 * seconds, "ms");
    show("a cell", (1e9 * seconds) / ours.length, "ns", { atMost: 5 });
    show(
      "against allocating and filling the table",
      seconds / warmSeconds(() => new Float64Array(ours.length).fill(1)),
      "×",
    );
    for (const peer of peers) show(`SciPy ${peer.name} (row 0 agrees)`, 1000 * peer.seconds, "ms");
    const fastest = Math.min(...peers.map((peer) => peer.seconds));
    if (python)
      show("speed-up over the faster of the two", fastest / seconds, "×", { atLeast: speedUp });
  }
}

/** How the cost of a table grows with m and with its length. */
export function benchScaling(): void {
  console.log("scaling at ρ = 0.999");
  // Every table is large enough to come fresh from the system, so all pay alike for their pages.
  const perCell = [10, 100, 1000].map((m) => {
    const rMax = Math.round(SCALING_CELLS / (m + 1));
    const cost = (1e9 * warmSeconds(() => table(m, 0.999, rMax))) / SCALING_CELLS;
    show(`a cell at m = ${m}, rMax = ${rMax}`, cost, "ns");
    return cost;
  });
  const fill = warmSeconds(() => new Float64Array(SCALING_CELLS).fill(1));
  show("allocating and filling a cell of such a table", (1e9 * fill) / SCALING_CELLS, "ns");
  show("dearest against cheapest", Math.max(...perCell) / Math.min(...perCell), "×", { atMost: 2 });
  for (const rMax of [2000, 20_000]) {
    const [short, long] = [rMax, 10 * rMax].map((rows) =>
      warmSeconds(() => table(10, 0.999, rows)),
    );
    show(`${10 * rMax} rows against ${rMax}, at m = 10`, long / short, "×", { atMost: 12 });
  }
}

function agreeingPeers(python: string, args: readonly number[], ours: Float64Array): PeerResult[] {
  const peers: PeerResult[] = JSON.parse(
    execFileSync(python, [PEER, ...args.map(String)], { encoding: "utf8" }),
  );
  for (const { name, row } of peers) {
    const k = row.findIndex((value, i) => !(Math.abs(value / ours[i] - 1) < AGREEMENT));
    if (k >= 0)
      throw new Error(`${name} gives π(${k},0) = ${row[k]}, but firstfit gives ${ours[k]}.`);
  }
  return peers;
}
