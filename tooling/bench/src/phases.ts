import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { phaseSolver } from "@firstfit/phase-solver";
import { timeCommand } from "./commands";
import { show, warmSeconds } from "./measure";
import { findPython } from "./python";
import { cliOf, ROOT } from "./released";
import { runNode } from "./usage";

const PEER = fileURLToPath(new URL("../scipy_bursts.py", import.meta.url));
const CASE = { m: 100, rho: 0.7, burstFactor: 5, burstShare: 0.1, burstLength: 100 };
/** The peer's cut-off, which gives it about ten digits. Our own is further out. */
const PEER_ROWS = 8000;
const AGREEMENT = 1e-8;
const LONG_QUEUE = "--burst-factor 3 --burst-share 0.1 --burst-length 100";
/** Its band is the whole row, so every cell is computed. */
const KERNEL_CASE = { m: 200, rho: 1.1, secondarySlots: 4000 };

/** The measures with bursts beside SciPy's sparse LU, and the cost of a cell by the number of phases. */
export function benchPhases(): void {
  console.log("measures at m = 100, ρ = 0.7, in bursts of factor 5, share 0.1 and length 100");
  const solve = () => phaseSolver.solve(CASE).measures();
  const seconds = warmSeconds(solve);
  show("firstfit", 1000 * seconds, "ms");
  const python = findPython();
  if (python) {
    const args = [...Object.values(CASE), PEER_ROWS].map(String);
    const peer = JSON.parse(execFileSync(python, [PEER, ...args], { encoding: "utf8" }));
    if (!(Math.abs(peer.overflowProbability / solve().overflowProbability - 1) < AGREEMENT)) {
      throw new Error(
        `SciPy's overflow is ${peer.overflowProbability}, but ours is ${solve().overflowProbability}.`,
      );
    }
    show("SciPy sparse LU (the overflow agrees)", peer.seconds, "s");
    show("speed-up", peer.seconds / seconds, "×", { atLeast: 200 });
  }

  for (const phases of [1, 2, 4, 8]) {
    const arrivalRates = Array.from({ length: phases }, (_, i) => i + 1);
    const switchRates = arrivalRates.map((_, i) =>
      arrivalRates.map((_, j) => (i === j ? 0 : 0.01)),
    );
    const workload = {
      format: "firstfit-workload",
      version: 1,
      serviceRate: 1,
      arrivalRates,
      switchRates,
    } as const;
    const taken = warmSeconds(() => phaseSolver.solve({ ...KERNEL_CASE, workload }).measures());
    show(
      `a cell of ${phases} × ${phases}`,
      (1e9 * taken) / (KERNEL_CASE.m * KERNEL_CASE.secondarySlots),
      "ns",
    );
  }
  timeCommand(
    "size --rho 0.7 --burst-factor 5 --burst-share 0.1 --burst-length 100 --max-overflow 1%",
    10,
    "size for 1% in those bursts",
  );
  timeCommand(`solve --m 1000 --rho 0.99 ${LONG_QUEUE}`, 10, "solve of a long queue");
  timeCommand(`size --m 3000 ${LONG_QUEUE} --max-overflow 1%`, 10, "its highest load at m = 3000");
  timeFit();
}

function timeFit(): void {
  const folder = mkdtempSync(join(tmpdir(), "firstfit-"));
  const log = join(folder, "log.csv");
  try {
    const bursts = "--rho 0.5 --burst-factor 5 --burst-share 0.1 --burst-length 30";
    runNode([
      cliOf(ROOT),
      ...`simulate --m 3 ${bursts} --events 1e5 --save-trace ${log}`.split(" "),
    ]);
    timeCommand(`fit ${log}`, 5, "fit of 50,000 rows");
    timeCommand(
      `fit ${log} --processors infinite --rate 0.01`,
      5,
      "the same as 50 at a time, on infinite processors",
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
