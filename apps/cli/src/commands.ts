import type { Command } from "commander";

interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  /** Flags that work, for the end of the help. */
  readonly example: string;
  /** Only the command that runs is loaded, which keeps start-up short. */
  load(): Promise<{ define(command: Command): void | Promise<void> }>;
}

export const commands: readonly CommandEntry[] = [
  {
    name: "plan",
    summary: "From a server's log: the slots and response times that it will have as traffic grows",
    example: "--sample --growth 1,1.5,2 --try-processors 2",
    load: () => import("./commands/plan"),
  },
  {
    name: "solve",
    summary: "How often arrivals overflow, the other measures, and the first rows of π(k,r)",
    example: "--m 3 --rho 0.9",
    load: () => import("./commands/solve"),
  },
  {
    name: "prob",
    summary: "One probability π(k,r), however far out and however small",
    example: "--m 20 --rho 0.999999999 --k 5 --r 1e9",
    load: () => import("./commands/prob"),
  },
  {
    name: "waste",
    summary: "The space lost to holes: its mean, variance and whole law",
    example: "--rho 0.99",
    load: () => import("./commands/waste"),
  },
  {
    name: "size",
    summary:
      "The slots or processors that meet a target or cost least, or the highest load for m slots",
    example: "--arrival-rate 3000/min --mean-service 70ms --cores 4 --max-overflow 0.1%",
    load: () => import("./commands/size"),
  },
  {
    name: "sweep",
    summary: "The measures over lists and ranges of m, load and processors",
    example: "--m 1:20 --rho 0.5,0.9",
    load: () => import("./commands/sweep"),
  },
  {
    name: "surge",
    summary: "Overflow while the load is too high, and how long the slots take to recover",
    example: "--m 20 --rho 0.8 --peak 1.5 --lasting 100",
    load: () => import("./commands/surge"),
  },
  {
    name: "compare",
    summary: "The solvers side by side, as a table or a figure",
    example: "--m 3 --rho 0.9,0.99 --k 2,3 --r 10,100 --solver lattice,heavy-traffic",
    load: () => import("./commands/compare"),
  },
  {
    name: "paper",
    summary: "Compute the paper's two tables afresh, beside the printed figures",
    example: "",
    load: () => import("./commands/paper"),
  },
  {
    name: "simulate",
    summary: "Simulate the slots, with intervals and the exact values beside them",
    example: "--m 3 --rho 0.8 --seed 1 --events 1e6",
    load: () => import("./commands/simulate"),
  },
  {
    name: "replay",
    summary: "Put a recorded trace through the slots, beside the prediction of the model",
    example: "--sample --max-overflow 1%",
    load: () => import("./commands/replay"),
  },
  {
    name: "fit",
    summary: "Fit a bursty workload to a recorded trace, for use with --workload",
    example: "--sample",
    load: () => import("./commands/fit"),
  },
  {
    name: "validate",
    summary: "Check a solver's answer against the balance equations",
    example: "--m 10 --rho 0.99",
    load: () => import("./commands/validate"),
  },
  {
    name: "solvers",
    summary: "List the solvers and, given a model, say which apply",
    example: "--m 3 --rho 0.9",
    load: () => import("./commands/solvers"),
  },
];
