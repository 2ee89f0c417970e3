import { MOST_MEGABYTES } from "./commands";
import { show } from "./measure";
import { cliOf, findReleased, packageOf, ROOT } from "./released";
import { runNode } from "./usage";

/** No corner may take longer than this. A release is stopped at it. */
const MOST_SECONDS = 60;
/** It is let run on for the one corner whose speed-up could not be told otherwise. */
const PATIENT_SECONDS = 300;

/** Some work as arguments to Node, in a checkout, and the least speed-up wanted over release 0.1.0. */
interface Corner {
  readonly label: string;
  args(root: string): string[];
  readonly speedUp?: number;
  readonly patience?: number;
}

const command = (line: string, speedUp?: number, patience?: number): Corner => ({
  label: line,
  args: (root) => [cliOf(root), ...line.split(" "), "--format", "json"],
  speedUp,
  patience,
});

const quantile: Corner = {
  label: "secondary.quantile(1e-6), m = 100, ρ = 30000, c = ∞",
  args: (root) => [
    "--input-type=module",
    "--eval",
    `import { createModel } from "${packageOf(root, "model")}";
     import { latticeSolver } from "${packageOf(root, "lattice-solver")}";
     latticeSolver.solve(createModel({ m: 100, rho: 30000, processors: Infinity })).secondary.quantile(1e-6);`,
  ],
  speedUp: 5,
};

const CORNERS = [
  command("waste --epsilon 1e-5", 3),
  command("waste --epsilon 1e-6", 3, PATIENT_SECONDS),
  command("waste --rho 0.999 --slots 2000", 5),
  command("waste --rho 1000 --processors infinite", 5),
  command("waste --rho 2000 --processors infinite", 5),
  command("solve --m 10000 --processors infinite --rho 20000", 5),
  command("solve --m 50000 --processors infinite --rho 100000", 5),
  command("solve --m 10000 --processors 10000 --epsilon 1e-6 --r-max 0", 5),
  command("size --rho 100000 --processors infinite --max-overflow 0.01", 5),
  command("size --m 100000 --max-overflow 0.01", 5),
  quantile,
  command("prob --m 100000 --rho 0.99 --k 0 --r 1000"),
  command("prob --m 100000 --epsilon 1e-12 --k 0 --r 1e15"),
  command("solve --m 150 --rho 0.9 --r-max 4096 --solver recurrence"),
  command("validate --m 99 --rho 0.9999 --r-max 999999"),
];

/** The dearest questions inside the limits, in CPU seconds, beside a release if one is given. */
export function benchCorners(): void {
  console.log("corners");
  const released = findReleased();
  for (const { label, args, speedUp, patience = MOST_SECONDS } of CORNERS) {
    const ours = runNode(args(ROOT), PATIENT_SECONDS);
    show(label, ours?.cpuSeconds ?? Infinity, "s", { atMost: MOST_SECONDS });
    if (!ours) continue;
    show("  peak memory", ours.megabytes, "MB", { atMost: MOST_MEGABYTES });
    if (!released) continue;
    const theirs = runNode(args(released), patience);
    const seconds = theirs?.cpuSeconds ?? patience;
    show(theirs ? "  the release" : "  the release, stopped by the clock after", seconds, "s");
    if (theirs) show("  its peak memory", theirs.megabytes, "MB");
    const target = speedUp === undefined ? undefined : { atLeast: speedUp };
    show(theirs ? "  speed-up" : "  speed-up, at least", seconds / ours.cpuSeconds, "×", target);
  }
}
