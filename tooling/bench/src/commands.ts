import { spawnSync } from "node:child_process";
import { show, warmSeconds } from "./measure";
import { cliOf, ROOT } from "./released";
import { runNode } from "./usage";

const CLI = cliOf(ROOT);
/** No command may need more memory than this. */
export const MOST_MEGABYTES = 500;

/** Runs a command once from cold, shows its time and memory, and returns the time. */
export function timeCommand(line: string, seconds?: number, label = line): number {
  const { seconds: taken = Infinity, megabytes = 0 } = runNode([CLI, ...line.split(" ")]) ?? {};
  show(label, taken, "s", seconds === undefined ? undefined : { atMost: seconds });
  show("  peak memory", megabytes, "MB", { atMost: MOST_MEGABYTES });
  return taken;
}

/** Whole commands, from the start of the process. */
export function benchCommands(): void {
  console.log("commands");
  const [bare, solve] = [
    ["-e", "0"],
    [CLI, "solve", "--m", "3", "--rho", "0.9"],
  ].map((args) => warmSeconds(() => spawnSync(process.execPath, args)));
  show("solve --m 3 --rho 0.9, against node -e 0", solve / bare, "×", { atMost: 2.5 });
  timeCommand("prob --m 20 --rho 0.999999999 --k 5 --r 1e9", 1);
  timeCommand("solve --m 10 --epsilon 1e-12", 1);
  timeCommand("solve --m 10000 --rho 0.9999", 5);
  timeCommand("solve --m 9 --rho 0.99999 --r-max 500000 --format csv");
}

/** Wasted space, sizing and sweeps. */
export function benchPlanning(): void {
  console.log("planning");
  timeCommand("sweep --m 1 --rho 0.99 --waste", 0.5, "E[W] at ρ = 0.99");
  timeCommand("waste --rho 0.9999", 5);
  timeCommand("size --rho 0.999 --max-overflow 1e-6", 10);
  timeCommand("sweep --m 1:100 --rho 0.9:0.99:0.01", 5);
}
