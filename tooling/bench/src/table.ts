import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { latticeSolver } from "@firstfit/lattice-solver";
import { createModel } from "@firstfit/model";
import { show, warmSeconds } from "./measure";
import { findPython } from "./python";
import { findReleased, packageOf } from "./released";

const PEER = fileURLToPath(new URL("../scipy_solves.py", import.meta.url));
/** The peer's own cut-off and rounding are far inside this. */
const AGREEMENT = 1e-8;
const SCALING_CELLS = 4e6;
const FILL_SPELLS = 4;
/** Each has the most that it may take against filling its table. Only one processor has a SciPy peer. */
const CASES = [
  { m: 10, rho: 0.999, processors: 1, rMax: 27_618, fills: 3 },
  { m: 100, rho: 0.99, processors: 1, rMax: 2750, fills: 3, speedUp: 1000 },
  { m: 10, rho: 3.996, processors: 4, rMax: 27_618, fills: 5 },
  { m: 100, rho: 7.92, processors: 8, rMax: 2750, fills: 5 },
];

interface PeerResult {
  readonly name: string;
  readonly seconds: number;
  readonly row: readonly number[];
}

const table = (m: number, rho: number, rMax: number) =>
  latticeSolver.solve(createModel({ m, rho })).table(rMax);

/** Tables beside the time that it takes merely to fill one, beside SciPy, and beside a release. */
export async function benchTable(): Promise<void> {
  const python = findPython();
  const released = findReleased();
  const theirs = released && {
    ...(await import(packageOf(released, "model"))),
    ...(await import(packageOf(released, "lattice-solver"))),
  };
  for (const { rMax, fills, speedUp, ...input } of CASES) {
    const { m, rho, processors } = input;
    console.log(`table at m = ${m}, c = ${processors}, ρ = ${rho}, rMax = ${rMax}`);
    const solve = (into?: Float64Array) =>
      latticeSolver.solve(createModel(input)).table(rMax, into);
    const ours = solve();
    const peers = python && processors === 1 ? agreeingPeers(python, [m, rho, rMax], ours) : [];
    const seconds = warmSeconds(() => solve());
    // In some spells the allocator takes fresh pages for each array, which would flatter the ratio.
    const fill = () => warmSeconds(() => new Float64Array(ours.length).fill(1));
    const filling = Math.min(...Array.from({ length: FILL_SPELLS }, fill));
    show("firstfit", 1000 * seconds, "ms");
    show("a cell", (1e9 * seconds) / ours.length, "ns", { atMost: 5 });
    show("into an array of the caller's", 1000 * warmSeconds(() => solve(ours)), "ms");
    show("allocating and filling the table", 1000 * filling, "ms");
    show("against that", seconds / filling, "×", { atMost: fills });
    if (theirs) {
      const taken = warmSeconds(() =>
        theirs.latticeSolver.solve(theirs.createModel(input)).table(rMax),
      );
      show("the release", 1000 * taken, "ms");
    }
    for (const peer of peers) show(`SciPy ${peer.name} (row 0 agrees)`, 1000 * peer.seconds, "ms");
    const fastest = Math.min(...peers.map((peer) => peer.seconds));
    const target = speedUp === undefined ? undefined : { atLeast: speedUp };
    if (peers.length > 0)
      show("speed-up over the faster of the two", fastest / seconds, "×", target);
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
