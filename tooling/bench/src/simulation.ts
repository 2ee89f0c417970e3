import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createModel } from "@firstfit/model";
import { simulate } from "@firstfit/simulation";
import { timeCommand } from "./commands";
import { show, warmSeconds } from "./measure";

const EVENTS = 4e6;

/** The simulator's event rate, and the replay of long traces. */
export function benchSimulation(): void {
  console.log("simulation");
  const [light, heavy] = [0.9, 0.999].map(
    (rho) =>
      EVENTS / 1e6 / warmSeconds(() => simulate(createModel({ m: 3, rho }), { events: EVENTS })),
  );
  show("events a second at ρ = 0.9", light, "million", { atLeast: 5 });
  show("at ρ = 0.999, against that", heavy / light, "×", { atLeast: 0.5 });
  const folder = mkdtempSync(join(tmpdir(), "firstfit-"));
  const file = join(folder, "trace.csv");
  timeCommand(
    `simulate --m 3 --rho 0.9 --events 2e6 --trace ${file}`,
    undefined,
    "writing a million rows",
  );
  timeCommand(`replay ${file} --m 3`, 10, "replaying them");
  rmSync(folder, { recursive: true });
}
